/** `queue.need`. `a→b` means that b depends on a. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Layer } from "effect"
import { DAGData, DAGQueue, Node, Snapshot, type Task, Workers } from "topoqueue"
import { type Body, resultOf, run, shards, timed, total } from "./needSupport.js"
import { dag, gauge, openStore, queueOf, states } from "../support/queues.js"

describe.each([
  ["the default store", () => Layer.empty],
  ["a store", () => openStore().layer]
])("with %s", (_, layer) => {
  it.effect("need gives results in the order asked, for ids and nodes alike", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ sum: [], declared: { payload: 5 } })
      const ask: Body = (task) =>
        Effect.map(queue.need(task, [...shards(2), "declared", ...shards(1, 2)]), (all) => [...all])
      yield* run(queue, { sum: ask })
      expect(yield* resultOf(queue, "sum")).toEqual([
        ["s2", 2],
        ["declared", 5],
        ["s1", 1]
      ])
    }).pipe(Effect.provide(layer()))
  )

  it.effect("a rerun keeps the finished nodes that it asks for again, and drops the rest", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ sum: [] })
      yield* run(queue, { sum: total(queue, () => shards(10, 20)) })
      yield* queue.invalidate("sum")
      expect(yield* run(queue, { sum: total(queue, () => shards(20, 30)) })).toEqual(["sum", "s30"])
      expect([yield* resultOf(queue, "sum"), yield* queue.ids()]).toEqual([50, ["sum", "s20", "s30"]])
    }).pipe(Effect.provide(layer()))
  )
})

it.effect("any nesting finishes at concurrency 1 with a pool of 1, and no limit is exceeded", () =>
  Effect.gen(function* () {
    const resources = { gpu: 1 }
    const queue = yield* queueOf(
      { a: { resources, payload: 3 }, b: { resources, payload: 3 } },
      { resources }
    )
    const busy = gauge()
    const work = busy.around(Effect.yieldNow())
    const handler = (task: Task<any>) =>
      Effect.gen(function* () {
        yield* work
        const children =
          task.payload === 0
            ? []
            : [0, 1].map((i) => Node.make(task.id + i, { resources, payload: task.payload - 1 }))
        const results = yield* queue.need(task, children)
        yield* work
        return [...results.values()].reduce((a: number, b: any) => a + b, 1)
      })
    for (const concurrency of [1, 4]) {
      expect((yield* Workers.run(queue, handler, { concurrency })).done).toBe(30)
      expect([yield* resultOf(queue, "a"), busy.peak]).toEqual([15, 1])
      yield* queue.invalidate(yield* queue.ids())
    }
  })
)

it.effect("a task that comes back goes ahead of nodes that have not started", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ parent: { priority: 1 }, other: [] })
    const log: Array<string> = []
    const say = (line: string) => () => Effect.sync(() => log.push(line))
    yield* run(queue, {
      parent: (task) => Effect.flatMap(queue.need(task, Node.make("child", { priority: 1 })), say("parent")),
      other: say("other")
    })
    expect(log).toEqual(["parent", "other"])
  })
)

it.effect("a failure is NodeNotDone with the root cause, and the task may go on", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ top: [] })
    yield* run(queue, {
      top: (task) => Effect.flip(queue.need(task, [...shards(1), Node.make("middle")])),
      middle: (task) => queue.need(task, [Node.make("stuck", { deps: ["bad"] }), Node.make("bad")]),
      bad: () => Effect.fail("broken")
    })
    expect(yield* resultOf(queue, "top")).toMatchObject({
      _tag: "NodeNotDone",
      id: "middle",
      state: "FAILED",
      cause: "broken"
    })
    expect(yield* states(queue)).toEqual({ top: "DONE", s1: "DONE", middle: "FAILED", bad: "FAILED" })
    expect(yield* queue.rebuildSet("bad")).toEqual(["bad", "middle", "top"])
  })
)

it.effect("a call that would close a cycle names it, and changes nothing", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: [], b: ["a"] })
    const task = yield* queue.getReady
    const error: any = yield* Effect.flip(queue.need(task, Node.make("c", { deps: ["b"] })))
    expect(error.problems).toEqual([{ _tag: "Cycle", path: ["a", "c", "b", "a"] }])
    expect([yield* queue.ids(), yield* queue.graphVersion]).toEqual([["a", "b"], 0])
  })
)

it.effect("two tasks that keep disagreeing about one id get InvalidGraph", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: [], b: [] })
    const ask: Body = (task) => queue.need(task, Node.make("x", { fingerprint: task.id }))
    yield* run(queue, { a: ask, b: ask }, { concurrency: 2 })
    const [failed] = yield* queue.ids("FAILED")
    expect(yield* queue.explain(failed)).toMatchObject({ error: { _tag: "InvalidGraph" } })
  })
)

timed("a time-out gives up a found node, and the task goes on", function* () {
  const queue = yield* queueOf({ a: [] })
  const a: Body = (task) => Effect.ignore(Effect.timeout(queue.need(task, Node.make("slow")), 10))
  const fiber = yield* Effect.fork(run(queue, { a, slow: () => Effect.never }))
  yield* Effect.sleep(1)
  expect(yield* queue.explain("a")).toMatchObject({ _tag: "WaitingForNeeds", waitingFor: ["slow"] })
  yield* Fiber.join(fiber)
  expect(yield* states(queue)).toEqual({ a: "DONE" })
})

timed("finished work survives a resume from JSON in the middle, at any depth", function* () {
  const { layer } = openStore()
  const bodies = (queue: DAGQueue.DAGQueue<any, any>) => ({
    sum: total(queue, () => Node.make("middle")),
    middle: total(queue, () => shards(10, 20, 30))
  })
  const first = yield* Effect.provide(queueOf({ sum: [] }), layer)
  const fiber = yield* Effect.fork(run(first, { ...bodies(first), s30: () => Effect.never }))
  yield* Effect.sleep(1)
  const json = yield* Snapshot.toJson(yield* first.snapshot)
  yield* Fiber.interrupt(fiber)
  const resume = yield* Snapshot.fromJson(json)
  const second = yield* Effect.provide(DAGQueue.make(dag({ sum: [] }), { resume }), layer)
  expect(yield* run(second, bodies(second))).toEqual(["sum", "middle", "s30"])
  expect(yield* resultOf(second, "sum")).toBe(60)
  yield* second.mergeDag(DAGData.make([]))
  expect([yield* second.ids(), (yield* second.snapshot).version]).toEqual([[], 1])
})
