import { describe, expect, it } from "@effect/vitest"
import { Cause, Effect, Exit, Fiber, Option, TestClock } from "effect"
import { DAGQueue, Node, Workers } from "topoqueue"
import { isWaiting, openStore, queueOf, start, stateOf, states } from "../support/queues.js"

const idOf = (task: Option.Option<{ id: string }>) => Option.getOrUndefined(task)?.id

describe("getReady", () => {
  it.effect("makes the best READY node RUNNING", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ low: [], high: { priority: 1 } })
      expect((yield* queue.getReady).id).toBe("high")
      expect(yield* states(queue)).toEqual({ low: "READY", high: "RUNNING" })
    })
  )

  it.effect("waits while a task may yet come", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: ["a"] })
      const a = yield* queue.getReady
      const taker = yield* start(queue.getReady)
      expect(yield* isWaiting(taker)).toBe(true)
      yield* queue.markDone(a)
      expect((yield* Fiber.join(taker)).id).toBe("b")
    })
  )

  it.effect("fails on a queue with no nodes", () =>
    Effect.gen(function* () {
      const error = yield* Effect.flip((yield* DAGQueue.make()).getReady)
      expect(error._tag).toBe("QueueFinished")
      expect(error.message).toContain("finished")
    })
  )

  for (const end of ["markDone", "markFailed", "cancel", "removeNodes"] as const) {
    it.effect(`fails for all who wait when ${end} finishes the queue`, () =>
      Effect.gen(function* () {
        const queue = yield* queueOf({ a: [] })
        yield* queue.getReady
        const takers = yield* start(
          Effect.replicateEffect(Effect.flip(queue.getReady), 3, { concurrency: 3 })
        )
        yield* queue[end]("a")
        expect((yield* Fiber.join(takers)).map(({ _tag }) => _tag)).toEqual(Array(3).fill("QueueFinished"))
      })
    )
  }

  it.effect("takes nothing if it is interrupted while it waits", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: ["a"] })
      const a = yield* queue.getReady
      yield* Fiber.interrupt(yield* start(queue.getReady))
      yield* queue.markDone(a)
      expect(yield* stateOf(queue, "b")).toBe("READY")
    })
  )
})

describe("pollReady and getReadyWithin", () => {
  it.effect("give a task at once, and None at once when the queue is finished", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: [], c: [] })
      const takes = [queue.pollReady, queue.getReadyWithin("1 hour"), queue.getReadyWithin(0)]
      expect((yield* Effect.all(takes)).map(idOf)).toEqual(["a", "b", "c"])
      expect(idOf(yield* queue.pollReady)).toBeUndefined()
      expect(idOf(yield* queue.getReadyWithin(0))).toBeUndefined()
      yield* queue.cancel(["a", "b", "c"])
      expect((yield* Effect.all(takes)).map(idOf)).toEqual([undefined, undefined, undefined])
    })
  )

  it.effect("getReadyWithin waits for its time and no longer", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({}, { keepOpen: true })
      const taker = yield* start(queue.getReadyWithin(100))
      yield* TestClock.adjust(99)
      expect(yield* isWaiting(taker)).toBe(true)
      yield* TestClock.adjust(1)
      expect(yield* Fiber.join(taker)).toEqual(Option.none())
    })
  )

  it.effect("getReadyWithin ends early on a task, or on the end of the queue", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({}, { keepOpen: true })
      const first = yield* start(queue.getReadyWithin(100))
      const second = yield* start(queue.getReadyWithin(Infinity))
      yield* queue.addNode(Node.make("a"))
      expect(idOf(yield* Fiber.join(first))).toBe("a")
      yield* queue.close
      yield* queue.markDone("a")
      expect(yield* Fiber.join(second)).toEqual(Option.none())
    })
  )

  for (const delay of [99, 100, 101]) {
    it.effect(`a time-out of 100 ms loses no task that comes after ${delay} ms`, () =>
      Effect.gen(function* () {
        const queue = yield* queueOf({}, { keepOpen: true })
        const taker = yield* start(queue.getReadyWithin(100))
        yield* start(Effect.delay(queue.addNode(Node.make("a")), delay))
        yield* TestClock.adjust(101)
        const isTaken = Option.isSome(yield* Fiber.join(taker))
        expect(yield* stateOf(queue, "a")).toBe(isTaken ? "RUNNING" : "READY")
        if (delay !== 100) expect(isTaken).toBe(delay < 100)
      })
    )
  }
})

describe("withTask", () => {
  it.effect("marks a success done, with its value as the result", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      expect(yield* queue.withTask((task) => Effect.succeed(`${task.id}!`))).toBe("a!")
      expect(yield* queue.result("a")).toEqual(Option.some("a!"))
      expect((yield* Effect.flip(queue.withTask(() => Effect.void)))._tag).toBe("QueueFinished")
    })
  )

  const mishaps: Record<string, () => Effect.Effect<never, string>> = {
    "a failure": () => Effect.fail("boom"),
    "a defect": () => Effect.die("boom"),
    "a throw": () => {
      throw "boom"
    }
  }
  for (const [name, f] of Object.entries(mishaps)) {
    it.effect(`marks ${name} failed, and passes it on`, () =>
      Effect.gen(function* () {
        const queue = yield* queueOf({ a: [] })
        const cause = yield* Effect.flip(Effect.sandbox(queue.withTask(f)))
        expect([Cause.squash(cause), Cause.isDie(cause)]).toEqual(["boom", name !== "a failure"])
        expect(yield* queue.explain("a")).toMatchObject({ _tag: "Failed", attempts: 1, error: "boom" })
      })
    )
  }

  it.effect("releases the task on interruption", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      const exit = yield* Fiber.interrupt(yield* start(queue.withTask(() => Effect.never)))
      expect(Exit.isInterrupted(exit)).toBe(true)
      expect(yield* queue.node("a")).toMatchObject({ state: "READY", attempts: 0 })
    })
  )

  it.effect("does not leave the task RUNNING when its result cannot be saved", () =>
    Effect.gen(function* () {
      const store = openStore((call) => (call === "save" ? Effect.fail("full") : Effect.void))
      const queue = yield* Effect.provide(queueOf({ a: [] }), store.layer)
      expect((yield* Effect.flip(queue.withTask(() => Effect.void)))._tag).toBe("ResultStoreError")
      expect(yield* stateOf(queue, "a")).toBe("FAILED")
    })
  )
})

describe("isFinished, join and close", () => {
  it.effect("join waits for the last run, and gives the stats", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      const joined = yield* start(queue.join)
      expect(yield* queue.isFinished).toBe(false)
      yield* queue.getReady
      expect([yield* queue.isFinished, yield* isWaiting(joined)]).toEqual([false, true])
      yield* queue.markDone("a")
      expect(yield* Fiber.join(joined)).toMatchObject({ done: 1, total: 1 })
      expect(yield* queue.isFinished).toBe(true)
    })
  )

  it.effect("an interrupted join leaves the others waiting", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      const [first, second] = [yield* start(queue.join), yield* start(queue.join)]
      yield* Fiber.interrupt(first)
      yield* queue.cancel("a")
      expect(yield* Fiber.join(second)).toMatchObject({ canceled: 1 })
    })
  )

  it.effect("nodes behind a canceled one do not hang it, and do not count as blocked", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: ["a"] })
      yield* queue.cancel("a")
      expect(yield* queue.join).toMatchObject({ canceled: 1, pending: 1, blocked: 0 })
    })
  )

  it.effect("staged nodes keep it unfinished", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({})
      yield* queue.addNodes([Node.make("a")], { validate: false })
      const [joined, taker] = [yield* start(queue.join), yield* start(queue.getReady)]
      expect([yield* queue.isFinished, yield* isWaiting(joined)]).toEqual([false, true])
      yield* queue.validate
      yield* queue.markDone(yield* Fiber.join(taker))
      expect(yield* Fiber.join(joined)).toMatchObject({ done: 1 })
    })
  )

  it.effect("new work revives a finished queue", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({})
      yield* queue.join
      yield* queue.addNode(Node.make("a"))
      expect(yield* isWaiting(yield* start(queue.join))).toBe(true)
      expect((yield* queue.getReady).id).toBe("a")
    })
  )

  it.effect("with keepOpen, getReady waits until close, and join does not", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({}, { keepOpen: true })
      const taker = yield* start(Effect.flip(queue.getReady))
      yield* queue.join
      expect(yield* isWaiting(taker)).toBe(true)
      yield* queue.close
      expect((yield* Fiber.join(taker))._tag).toBe("QueueFinished")
    })
  )

  it.effect("with keepOpen, Workers.run waits through idle spells, and after close ends with the work", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({}, { keepOpen: true })
      const run = yield* start(Workers.run(queue, () => Effect.sleep(10)))
      yield* queue.addNode(Node.make("a"))
      yield* TestClock.adjust(100)
      expect([yield* stateOf(queue, "a"), yield* isWaiting(run)]).toEqual(["DONE", true])
      yield* queue.addNodes([Node.make("b"), Node.make("c", { deps: ["b"] })])
      yield* queue.close
      expect(yield* isWaiting(run)).toBe(true)
      yield* TestClock.adjust(20)
      expect(yield* Fiber.join(run)).toMatchObject({ done: 3 })
    })
  )
})
