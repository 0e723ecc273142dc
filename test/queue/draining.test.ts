/** `until`, and `failFast: "drain"`. */
import { describe, expect } from "@effect/vitest"
import { Cause, Deferred, Effect, Schedule } from "effect"
import { DAGQueue, Workers } from "topoqueue"
import { type Body, diary, run, shards, timed, total } from "./needSupport.js"
import { independent, now, openStore, queueOf, states } from "../support/queues.js"

describe("until", () => {
  timed("what runs finishes and counts, and nothing more starts", function* () {
    const queue = yield* Effect.provide(DAGQueue.make(independent(6)), openStore(() => Effect.sleep(1)).layer)
    const stats = yield* Workers.run(queue, () => Effect.sleep(10), {
      concurrency: 2,
      until: Effect.sleep(15)
    })
    expect([stats, yield* now]).toMatchObject([{ done: 4, ready: 2, running: 0 }, 22])
  })

  for (const [name, until] of Object.entries({ succeeded: Effect.void, failed: Effect.fail("over") }))
    timed(`nothing starts if it has already ${name}`, function* () {
      expect(yield* run(yield* queueOf({ a: [] }), {}, { until })).toEqual([])
    })

  timed("its defect ends the run", function* () {
    const queue = yield* queueOf({ a: [] })
    const until = Effect.delay(Effect.die("bug"), 5)
    const exit = yield* Effect.exit(Workers.run(queue, () => Effect.never, { until }))
    expect([Cause.squash(exit.cause), yield* states(queue)]).toEqual(["bug", { a: "READY" }])
  })

  timed("it is stopped when the work ends first", function* () {
    const { lines, work } = diary()
    yield* run(yield* queueOf({ a: [] }), { a: () => Effect.sleep(1) }, { until: work("until", 100, 5) })
    expect([lines, yield* now]).toEqual([["until starts", "until ends"], 6])
  })

  timed("it ends the run of an open queue", function* () {
    const queue = yield* queueOf({ a: [] }, { keepOpen: true })
    expect((yield* Workers.run(queue, () => Effect.void, { until: Effect.sleep(5) })).done).toBe(1)
  })

  timed("a handler that completes it is the last to start", function* () {
    const queue = yield* DAGQueue.make<any, any>(independent(5))
    const stop = yield* Deferred.make<void>()
    const bodies = { n1: () => Deferred.succeed(stop, undefined) }
    expect(yield* run(queue, bodies, { until: Deferred.await(stop) })).toEqual(["n0", "n1"])
    expect(yield* queue.ids("DONE")).toEqual(["n0", "n1"])
  })

  timed("no retry starts or is waited for, and a final failure gives RunFailed", function* () {
    const queue = yield* queueOf({ early: { maxRetries: 1 }, late: { maxRetries: 1 }, last: [] })
    const handler: Body = ({ id }) => Effect.delay(Effect.fail(id), id === "early" ? 1 : 10)
    const options = { concurrency: 3, until: Effect.sleep(5), backoff: Schedule.spaced(6) }
    const { failures } = yield* Effect.flip(Workers.run(queue, handler, options))
    expect([failures.map(({ id }) => id), yield* now]).toEqual([["last"], 10])
    expect([(yield* queue.node("early")).attempts, (yield* queue.node("late")).attempts]).toEqual([1, 1])
  })

  timed("waiting tasks are released, and the found node that was running counts", function* () {
    const queue = yield* queueOf({ a: [] })
    const bodies = { a: total(queue, () => shards(1, 2)), s1: () => Effect.delay(Effect.succeed(1), 10) }
    yield* run(queue, bodies, { until: Effect.sleep(5) })
    expect(yield* states(queue)).toEqual({ a: "READY", s1: "DONE" })
    expect((yield* queue.node("a")).attempts).toBe(0)
    expect(yield* run(queue, bodies)).toEqual(["a", "s2"])
  })

  timed("a task that waits uninterruptibly is released too", function* () {
    const queue = yield* queueOf({ a: [] })
    const a: Body = (task) => Effect.uninterruptible(queue.need(task, shards(1, 2)))
    yield* run(queue, { a, s1: () => Effect.sleep(10) }, { until: Effect.sleep(5) })
    expect(yield* states(queue)).toEqual({ a: "READY", s1: "DONE" })
  })

  timed("a task that is back from need but has no worker is released, and does not go on", function* () {
    const queue = yield* queueOf({ a: [], x: [], busy: [] })
    const { lines, say } = diary()
    const ask: Body = (task) => Effect.zipRight(queue.need(task, "x"), say("a goes on"))
    const a: Body = (task) => Effect.all([ask(task), Effect.never], { concurrency: 2 })
    yield* run(queue, { a, x: () => Effect.sleep(10) }, { until: Effect.sleep(5) })
    expect([lines, yield* queue.ids("READY")]).toEqual([[], ["a", "busy"]])
  })

  timed("a task that begins to wait during the drain is released too", function* () {
    const queue = yield* queueOf({ a: [] })
    const a: Body = (task) => Effect.delay(queue.need(task, shards(1)), 10)
    expect(yield* run(queue, { a }, { until: Effect.sleep(5) })).toEqual(["a"])
    expect(yield* states(queue)).toEqual({ a: "READY" })
  })

  timed("a task that was taken but stands behind another run's handler is handed back", function* () {
    const resources = { gpu: 1 }
    const nodes = { serve: { resources, priority: 2 }, hog: { priority: 1 }, next: { resources } }
    const queue = yield* queueOf(nodes, { resources })
    const serve: Body = (task) => Effect.zipRight(queue.markDone(task), Effect.never)
    yield* Effect.fork(run(queue, { serve, hog: () => Effect.never }))
    expect(yield* Effect.delay(run(queue, {}, { until: Effect.sleep(5) }), 1)).toEqual([])
    expect(yield* states(queue)).toEqual({ serve: "DONE", hog: "RUNNING", next: "READY" })
  })

  timed("a drain can be interrupted", function* () {
    const queue = yield* queueOf({ a: [] })
    yield* Effect.ignore(Effect.timeout(run(queue, { a: () => Effect.never }, { until: Effect.sleep(1) }), 5))
    expect(yield* states(queue)).toEqual({ a: "READY" })
  })
})

describe('failFast: "drain"', () => {
  timed("migrate finishes after lint fails, and nothing new starts", function* () {
    const queue = yield* queueOf({ migrate: [], lint: [], deploy: ["migrate"], docs: { priority: -1 } })
    const handler: Body = ({ id }) =>
      id === "lint" ? Effect.delay(Effect.fail("style"), 1) : Effect.sleep(10)
    const { failures } = yield* Effect.flip(
      Workers.run(queue, handler, { concurrency: 2, failFast: "drain" })
    )
    expect(failures.map(({ id }) => id)).toEqual(["lint"])
    expect(yield* states(queue)).toEqual({ migrate: "DONE", lint: "FAILED", deploy: "READY", docs: "READY" })
  })

  timed("a failure that has a retry left starts no drain", function* () {
    const queue = yield* queueOf({ a: { maxRetries: 1 }, b: ["a"] })
    const a: Body = (task) => (task.attempts ? Effect.void : Effect.fail("once"))
    expect(yield* run(queue, { a }, { failFast: "drain" })).toEqual(["a", "a", "b"])
  })
})
