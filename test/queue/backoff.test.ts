import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Option, Schedule, TestClock } from "effect"
import { DAGQueue, Snapshot, type Task, Workers } from "topoqueue"
import { dag, isWaiting, now, queueOf, start, stateOf } from "../support/queues.js"

const spec = { a: { maxRetries: 3 } }
const delayed = (retryAfter: number) =>
  Effect.tap(queueOf(spec), (queue) =>
    Effect.flatMap(queue.getReady, (task) => queue.markFailed(task, { retryAfter }))
  )

describe("retryAfter", () => {
  it.effect("keeps the node PENDING, and the queue unfinished, for just that long", () =>
    Effect.gen(function* () {
      const queue = yield* delayed(100)
      yield* TestClock.adjust(99)
      expect([yield* stateOf(queue, "a"), yield* queue.isFinished]).toEqual(["PENDING", false])
      expect(yield* queue.pollReady).toEqual(Option.none())
      yield* TestClock.adjust(1)
      expect([yield* stateOf(queue, "a"), (yield* queue.stats).ready]).toEqual(["READY", 1])
    })
  )

  it.effect("wakes takers in time, also for a shorter delay that began later", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: { maxRetries: 1 }, b: { maxRetries: 1 } })
      const [a, b] = [yield* queue.getReady, yield* queue.getReady]
      const take = Effect.zipWith(queue.getReady, now, ({ id }, time) => `${id} at ${time}`)
      yield* queue.markFailed(a, { retryAfter: 100 })
      const quitter = yield* start(take)
      const takers = [yield* start(take), yield* start(take)]
      yield* queue.markFailed(b, { retryAfter: 30 })
      yield* Fiber.interrupt(quitter)
      yield* TestClock.adjust(100)
      expect(yield* Fiber.joinAll(takers)).toEqual(["b at 30", "a at 100"])
    })
  )

  it.effect("may be longer than the longest timer", () =>
    Effect.gen(function* () {
      const taker = yield* start((yield* delayed(2 ** 32)).getReady)
      yield* TestClock.adjust(2 ** 32 - 1)
      expect(yield* isWaiting(taker)).toBe(true)
      yield* TestClock.adjust(1)
      expect((yield* Fiber.join(taker)).id).toBe("a")
    })
  )

  it.effect("means nothing when no retry is left", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      yield* queue.markFailed(yield* queue.getReady, { retryAfter: "1 hour" })
      expect(yield* queue.join).toMatchObject({ failed: 1 })
    })
  )

  it.effect("ends with a cancel, and does not come back", () =>
    Effect.gen(function* () {
      const queue = yield* delayed(100)
      const joined = yield* start(queue.join)
      yield* queue.cancel("a")
      yield* Fiber.join(joined)
      yield* TestClock.adjust(100)
      expect(yield* stateOf(queue, "a")).toBe("CANCELED")
    })
  )

  it.effect("goes on across a snapshot, with the time that it had left", () =>
    Effect.gen(function* () {
      const source = yield* delayed(100)
      yield* TestClock.adjust(40)
      const resume = yield* Effect.flatMap(Snapshot.toJson(yield* source.snapshot), (text) =>
        Snapshot.fromJson(text)
      )
      const queue = yield* DAGQueue.make(dag(spec), { resume })
      const taker = yield* start(Effect.zip(queue.getReady, now))
      yield* TestClock.adjust(500)
      expect(yield* Fiber.join(taker)).toMatchObject([{ id: "a", attempts: 1 }, 100])
      expect(yield* stateOf(yield* DAGQueue.make(dag(spec), { resume }), "a")).toBe("READY")
    })
  )
})

describe("the backoff option", () => {
  /** When each run of an always failing handler began. */
  const startsOf = <E>(
    queue: DAGQueue.DAGQueue,
    backoff: Schedule.Schedule<unknown, E>,
    fail: (task: Task<unknown>) => Effect.Effect<never, E>
  ) =>
    Effect.gen(function* () {
      const starts: Record<string, Array<number>> = {}
      const handler = (task: Task<unknown>) =>
        Effect.flatMap(now, (time) => ((starts[task.id] ??= []).push(time), fail(task)))
      const run = yield* start(Effect.flip(Workers.run(queue, handler, { backoff })))
      yield* TestClock.adjust("1 hour")
      yield* Fiber.join(run)
      return starts
    })
  const fail = () => Effect.fail("x")

  it.effect("gives each node its own delays, which hold no worker and no pool", () =>
    Effect.gen(function* () {
      const gpu = { resources: { gpu: 1 } }
      const queue = yield* queueOf({ a: { ...gpu, maxRetries: 3 }, b: { ...gpu, maxRetries: 2 } }, gpu)
      expect(yield* startsOf(queue, Schedule.exponential(10), fail)).toEqual({
        a: [0, 10, 30, 70],
        b: [0, 10, 30]
      })
    })
  )

  it.effect("makes the failure final when the schedule ends", () =>
    Effect.gen(function* () {
      const once = Schedule.intersect(Schedule.spaced(10), Schedule.recurs(1))
      expect(yield* startsOf(yield* queueOf(spec), once, fail)).toEqual({ a: [0, 10] })
    })
  )

  it.effect("feeds the schedule with the error", () =>
    Effect.gen(function* () {
      const waits = [5, 70, -1]
      const asTold = Schedule.identity<number>().pipe(
        Schedule.whileInput((wait: number) => wait >= 0),
        Schedule.addDelay((wait) => Math.max(0, wait))
      )
      const starts = yield* startsOf(yield* queueOf(spec), asTold, (task) =>
        Effect.fail(waits[task.attempts])
      )
      expect(starts).toEqual({ a: [0, 5, 75] })
    })
  )

  it.effect("does not retry a defect", () =>
    Effect.gen(function* () {
      expect(yield* startsOf(yield* queueOf(spec), Schedule.spaced(10), () => Effect.die("x"))).toEqual({
        a: [0]
      })
    })
  )

  it.effect("goes on growing after a restore", () =>
    Effect.gen(function* () {
      const queue = yield* DAGQueue.make(dag(spec), { resume: yield* (yield* delayed(10)).snapshot })
      expect(yield* startsOf(queue, Schedule.exponential(10), fail)).toEqual({ a: [10, 30, 70] })
    })
  )

  it.effect("starts afresh after an invalidation", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf(spec)
      yield* start(Effect.delay(queue.invalidate("a"), 15))
      expect(yield* startsOf(queue, Schedule.exponential(10), fail)).toEqual({ a: [0, 10, 15, 25, 45, 85] })
    })
  )
})
