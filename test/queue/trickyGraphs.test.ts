/** Faults that users of other schedulers have met. `a→b` means that b depends on a. */
import { expect, it } from "@effect/vitest"
import { Effect, Fiber, Option, TestClock } from "effect"
import { DAGData, DAGQueue, Node, Snapshot, type Task, Workers } from "topoqueue"
import {
  dag,
  drain,
  left,
  queueOf,
  recordingSink,
  start,
  stateOf,
  states,
  takeAll
} from "../support/queues.js"

it.effect('__proto__→constructor→"" runs in order, also after a JSON and a snapshot round trip', () =>
  Effect.gen(function* () {
    const ids = ["__proto__", "constructor", ""]
    const data = DAGData.make(
      ids.map((id, i) => Node.make(id, { deps: i > 0 ? [ids[i - 1]] : [] })).reverse()
    )
    const queue = yield* DAGQueue.make(data)
    const reread = yield* DAGData.fromJson(yield* DAGData.toJson(data))
    const resume = yield* Snapshot.fromJson(yield* Snapshot.toJson(yield* queue.snapshot))
    for (const each of [queue, yield* DAGQueue.make(reread), yield* DAGQueue.make(undefined, { resume })])
      expect(yield* drain(each)).toEqual(ids)
  })
)

it.effect("40 stacked diamonds: failing or invalidating the top visits each node once", () =>
  Effect.gen(function* () {
    const spec: Record<string, Array<string>> = { top0: [] }
    for (let i = 0; i < 40; i++)
      Object.assign(spec, {
        [`l${i}`]: [`top${i}`],
        [`r${i}`]: [`top${i}`],
        [`top${i + 1}`]: [`l${i}`, `r${i}`]
      })
    const { events, layer } = recordingSink()
    const queue = yield* Effect.provide(queueOf(spec), layer)
    yield* queue.markFailed(yield* queue.getReady)
    expect((yield* queue.stats).blocked).toBe(120)
    expect(yield* queue.invalidate("top0")).toHaveLength(121)
    yield* queue.markFailed(yield* queue.getReady, { cascade: true })
    yield* queue.join
    const count = (tag: string) => events.filter(({ _tag }) => _tag === tag).length
    expect([count("NodeInvalidated"), count("NodeCanceled")]).toEqual([121, 120])
  })
)

it.effect("a dep that is listed twice counts once", () =>
  Effect.gen(function* () {
    const literal = { ...Node.make("c"), deps: ["a", "a"] }
    const queue = yield* DAGQueue.make(DAGData.make([...dag({ a: [], b: ["a", "a"] }).nodes, literal]))
    expect(yield* drain(queue)).toEqual(["a", "b", "c"])
  })
)

it("the error for a missing dep names both nodes", () => {
  expect(left(DAGData.validate(dag({ b: ["ghost"] }))).message).toMatch(/"b".*"ghost"/)
})

it("r→a→b→c→a and c→z: the cycle names a, b and c, and neither r nor z", () => {
  const error = left(DAGData.validate(dag({ r: [], a: ["r", "c"], b: ["a"], c: ["b"], z: ["c"] })))
  expect(error.problems).toEqual([{ _tag: "Cycle", path: ["a", "c", "b", "a"] }])
  expect(new Set(error.message.match(/"\w"/g))).toEqual(new Set(['"a"', '"b"', '"c"']))
})

it.effect("a→c and x, with failFast: x fails while a runs, and c never starts", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: [], c: ["a"], x: [] })
    const started: Array<string> = []
    const handler = ({ id }: Task<unknown>) => {
      started.push(id)
      return id === "x" ? Effect.delay(Effect.fail("x"), 5) : Effect.uninterruptible(Effect.sleep(10))
    }
    const run = yield* start(Effect.flip(Workers.run(queue, handler, { concurrency: 4, failFast: true })))
    yield* TestClock.adjust(20)
    expect([(yield* Fiber.join(run))._tag, started]).toEqual(["RunFailed", ["a", "x"]])
  })
)

it.effect("a→b: a's task is reported failed and then done, and b stays PENDING", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: [], b: ["a"] })
    const a = yield* queue.getReady
    expect([yield* queue.markFailed(a), yield* queue.markDone(a)]).toEqual([true, false])
    expect(yield* states(queue)).toEqual({ a: "FAILED", b: "PENDING" })
  })
)

it.effect("a→b and c: a fails, c runs, b does not, and join returns", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: [], b: ["a"], c: [] })
    yield* queue.markFailed(yield* queue.getReady)
    expect(yield* drain(queue)).toEqual(["c"])
    expect(yield* queue.join).toMatchObject({ failed: 1, done: 1, blocked: 1 })
  })
)

it.effect("a→b: a is invalidated while b runs, so b's result is dropped and b runs again", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: [], b: ["a"] })
    yield* queue.markDone(yield* queue.getReady)
    const b = yield* queue.getReady
    yield* queue.invalidate("a")
    expect([yield* queue.markDone(b, "stale"), yield* queue.result("b")]).toEqual([false, Option.none()])
    expect(yield* drain(queue)).toEqual(["a", "b"])
  })
)

it.effect("a is taken, canceled, invalidated and taken again: the first task cannot touch the second", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: [] })
    const first = yield* queue.getReady
    yield* Effect.all([queue.cancel("a"), queue.invalidate("a")])
    const second = yield* queue.getReady
    expect([yield* queue.markDone(first), yield* stateOf(queue, "a")]).toEqual([false, "RUNNING"])
    expect(yield* queue.markDone(second)).toBe(true)
  })
)

const gpu = { resources: { gpu: 1 } }

it.effect("three nodes that share a pool of 1 all run, although all fail", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: gpu, b: gpu, c: gpu }, gpu)
    const { failures } = yield* Effect.flip(Workers.run(queue, Effect.fail, { concurrency: 3 }))
    expect(failures.map(({ id }) => id)).toEqual(["a", "b", "c"])
  })
)

it.effect("a full pool with urgent nodes waiting does not hold up a node that needs no pool", () =>
  Effect.gen(function* () {
    const urgent = { ...gpu, priority: 9 }
    expect(yield* takeAll(yield* queueOf({ a: urgent, b: urgent, c: urgent, low: [] }, gpu))).toEqual([
      "a",
      "low"
    ])
  })
)

it.effect("a pool of 1 still has exactly 1 unit after a node that uses it is cut off", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: [], b: { ...gpu, deps: ["a"] } }, { ...gpu, earlyCutoff: true })
    yield* Effect.zipRight(drain(queue, String), queue.invalidate("a"))
    expect(yield* drain(queue, String)).toEqual(["a"])
    yield* queue.addNodes(dag({ x: gpu, y: gpu }).nodes)
    expect(yield* takeAll(queue)).toEqual(["x"])
  })
)
