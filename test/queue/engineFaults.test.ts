/** Ways in which the engine's short cuts could show. `a→b` means that b depends on a. */
import { afterEach, describe, expect, it, vi } from "@effect/vitest"
import { Cause, Effect, Exit, Fiber, Logger, Option, STM, TestClock } from "effect"
import { DAGData, DAGQueue, Node, QueuePolicy, QueueState, Simulation, Workers } from "topoqueue"
import { Invariants } from "topoqueue/testing"
import {
  chain,
  dag,
  isWaiting,
  left,
  openStore,
  queueOf,
  recordingSink,
  settle,
  start
} from "../support/queues.js"

describe("under fake timers that are advanced synchronously", () => {
  afterEach(() => void vi.useRealTimers())

  it("100 tasks all finish with no turn of the event loop", async () => {
    vi.useFakeTimers()
    const run = Effect.flatMap(DAGQueue.make(chain(100)), (queue) =>
      Workers.run(queue, () => Effect.sleep(10))
    )
    let done = 0
    void Effect.runPromise(run).then((stats) => (done = stats.done))
    for (let i = 0; i < 2000 && done === 0; i++) {
      vi.advanceTimersByTime(10)
      await Promise.resolve()
    }
    expect(done).toBe(100)
  })
})

describe("a child that a handler forks has stopped", () => {
  const withChild = (log: Array<string>, then: Effect.Effect<unknown, unknown>) => {
    const finalizer = Effect.map(Effect.sleep(10), () => log.push("child stopped"))
    return Effect.all([Effect.fork(Effect.ensuring(Effect.never, finalizer)), Effect.sleep(1), then])
  }

  it.effect("before its result is saved, and so before a dependent starts", () =>
    Effect.gen(function* () {
      const log: Array<string> = []
      const store = openStore((call, id) => Effect.sync(() => log.push(`${call} ${id}`)))
      const queue = yield* Effect.provide(queueOf({ a: [], b: ["a"] }), store.layer)
      const handler = ({ id }) => (id === "a" ? withChild(log, Effect.void) : Effect.sync(() => log.push(id)))
      const run = yield* start(Workers.run(queue, handler, { concurrency: 2 }))
      yield* TestClock.adjust(11)
      yield* Fiber.join(run)
      expect(log).toEqual(["child stopped", "save a", "b", "save b"])
    })
  )

  it.effect("before its failure is reported", () =>
    Effect.gen(function* () {
      const log: Array<string> = []
      const queue = yield* queueOf({ a: [], b: { after: ["a"] } })
      const handler = ({ id }) =>
        id === "a" ? withChild(log, Effect.fail("x")) : Effect.sync(() => log.push(id))
      const run = yield* start(Effect.flip(Workers.run(queue, handler, { concurrency: 2 })))
      yield* TestClock.adjust(11)
      yield* Fiber.join(run)
      expect(log).toEqual(["child stopped", "b"])
    })
  )
})

describe("a store that is called on the worker's fiber", () => {
  const runWith = (save: Effect.Effect<unknown, unknown>, handler: Effect.Effect<unknown>) =>
    Effect.gen(function* () {
      const store = openStore((call) => (call === "save" ? save : Effect.void))
      const queue = yield* Effect.provide(queueOf({ a: [] }), store.layer)
      return yield* start(Effect.exit(Workers.run(queue, () => handler)))
    })

  it.effect("has its children stopped before the node is DONE", () =>
    Effect.gen(function* () {
      const child = Effect.ensuring(Effect.never, Effect.sleep(10))
      const store = openStore(() => Effect.zipRight(Effect.fork(child), Effect.sleep(1)))
      const queue = yield* Effect.provide(queueOf({ a: [] }), store.layer)
      yield* start(Workers.run(queue, () => Effect.void))
      yield* TestClock.adjust(10)
      expect((yield* queue.stats).running).toBe(1)
      yield* TestClock.adjust(1)
      expect((yield* queue.join).done).toBe(1)
    })
  )

  it.effect("can time itself out", () =>
    Effect.gen(function* () {
      const run = yield* runWith(Effect.timeout(Effect.never, 10), Effect.void)
      yield* TestClock.adjust(10)
      expect(String(yield* Fiber.join(run))).toContain("ResultStoreError")
    })
  )
})

it.effect("a transaction that waits for a READY node wakes as each retry delay ends", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: { maxRetries: 1 }, b: { maxRetries: 1 } })
    const tasks = [yield* queue.getReady, yield* queue.getReady]
    const waiter = yield* start(
      STM.commit(STM.retryUntil(queue.state, (state) => QueueState.stats(state).ready === 2))
    )
    yield* queue.markFailed(tasks[0], { retryAfter: "1 minute" })
    yield* queue.markFailed(tasks[1], { retryAfter: "1 hour" })
    yield* Effect.zipRight(settle, TestClock.adjust("1 minute"))
    expect(yield* isWaiting(waiter)).toBe(true)
    yield* TestClock.adjust("59 minutes")
    expect(QueueState.stats(yield* Fiber.join(waiter)).ready).toBe(2)
  })
)

it("a queue with a sink can be made in one runSync and used in others", () => {
  const { events, layer } = recordingSink()
  const queue = Effect.runSync(Effect.provide(queueOf({ a: [], b: ["a"] }), layer))
  Effect.runSync(queue.withTask(() => Effect.void))
  expect(Effect.runSync(Workers.run(queue, () => Effect.void)).done).toBe(2)
  expect(events).toHaveLength(4)
})

describe("a handler's error", () => {
  it.effect("is the cause of RunFailed, so its stack is printed", () =>
    Effect.gen(function* () {
      const thrown = new TypeError("no such field")
      const error = yield* Effect.flip(Workers.run(yield* queueOf({ a: [] }), () => Effect.die(thrown)))
      expect(error.cause).toBe(thrown)
    })
  )

  it.effect("shows the message inside Effect.tryPromise's", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      const handler = () => Effect.tryPromise(() => Promise.reject(new Error("connection refused")))
      expect((yield* Effect.flip(Workers.run(queue, handler))).message).toContain("connection refused")
      expect((yield* queue.explain("a")).message).toContain("connection refused")
    })
  )

  it.effect.each([
    [{ keepOpen: true }, false, 1],
    [{ keepOpen: true }, true, 0],
    [{}, false, 0]
  ] as const)("is logged, once final, only if nothing else would show it: %j", ([options, hasSink, times]) =>
    Effect.gen(function* () {
      const logged: Array<unknown> = []
      const logger = Logger.make(({ message, cause }) => logged.push([String(message), Cause.squash(cause)]))
      const make = queueOf({ a: { maxRetries: 2 } }, options)
      const queue = yield* hasSink ? Effect.provide(make, recordingSink().layer) : make
      const run = Effect.ignore(Workers.run(queue, () => Effect.fail("broken")))
      yield* start(Effect.provide(run, Logger.replace(Logger.defaultLogger, logger)))
      expect((yield* queue.join).failed).toBe(1)
      expect(logged).toEqual(Array(times).fill(['The task "a" failed', "broken"]))
    })
  )
})

it.effect("a policy that throws halfway through a report leaves the state as it was", () =>
  Effect.gen(function* () {
    let isBroken = true
    const policy = QueuePolicy.layer({ score: ({ id }) => [isBroken && id === "c" ? NaN : 0] })
    const queue = yield* Effect.provide(queueOf({ x: [], a: [], b: ["a"], c: ["a"], y: [] }), policy)
    yield* queue.markDone(yield* queue.getReady)
    const task = yield* queue.getReady
    const before = yield* queue.snapshot
    expect(Exit.isFailure(yield* Effect.exit(queue.markDone(task, "lost")))).toBe(true)
    expect(yield* queue.snapshot).toEqual(before)
    isBroken = false
    expect(yield* queue.markDone(task, "kept")).toBe(true)
    expect(yield* queue.result("a")).toEqual(Option.some("kept"))
    expect(Invariants.check(yield* queue.state)).toEqual([])
  })
)

describe("from plain JavaScript", () => {
  it.each(["dependsOn", "depends_on", "dependencies", "needs", "Deps"])(
    "%s is refused, naming deps",
    (key) => {
      const node = Node.make("b", { [key]: ["a"] })
      for (const b of [node, { ...node }, { id: "b", [key]: ["a"] }] as Array<any>) {
        const error = left(DAGData.validate(DAGData.make([Node.make("a"), b])))
        expect(error.problems).toMatchObject([{ _tag: "InvalidField", id: "b", field: "deps" }])
        expect(error.message).toContain(`no option "${key}"`)
      }
    }
  )

  it("other unknown options are ignored, and so are these beside deps", () => {
    const options: Array<any> = [{ name: "x" }, { needs: [] }, { deps: [], dependencies: ["react"] }]
    for (const each of options) expect(Node.make("a", each)).toEqual(Node.make("a"))
  })

  it.effect("an array in place of a graph is refused, naming DAGData.make", () =>
    Effect.gen(function* () {
      const nodes: any = dag({ a: [] }).nodes
      const queue = yield* queueOf({})
      const errors = [
        yield* Effect.flip(DAGQueue.make(nodes)),
        yield* Effect.flip(DAGQueue.make(nodes, { resume: yield* queue.snapshot })),
        yield* Effect.flip(queue.mergeDag(nodes)),
        left(QueueState.make(nodes)),
        left(Simulation.run(nodes)),
        left(DAGData.validate(nodes)),
        left(DAGData.levels(nodes))
      ]
      for (const { _tag, message } of errors)
        expect([_tag, message]).toEqual(["InvalidGraph", expect.stringContaining("DAGData.make(nodes)")])
    })
  )
})
