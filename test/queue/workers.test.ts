import { describe, expect, it, vi } from "@effect/vitest"
import { Cause, Context, Effect, Exit, Fiber, Option, Scheduler, TestClock } from "effect"
import { DAGQueue, Node, type Task, Workers } from "topoqueue"
import {
  gauge,
  independent,
  isWaiting,
  queueOf,
  reasonOf,
  settle,
  start,
  stateOf,
  states
} from "../support/queues.js"

describe("Workers.run", () => {
  it.effect("gives the handler its services, and keeps its value as the result", () =>
    Effect.gen(function* () {
      const Suffix = Context.GenericTag<string>("Suffix")
      const queue = yield* queueOf({ a: [] })
      const run = Workers.run(queue, ({ id }) => Effect.map(Suffix, (suffix) => id + suffix))
      yield* Effect.provideService(run, Suffix, "!")
      expect(yield* queue.result("a")).toEqual(Option.some("a!"))
      expect(yield* Effect.provideService(run, Suffix, "?")).toMatchObject({ done: 1 })
    })
  )

  for (const [concurrency, peak] of [
    [undefined, 1],
    [3, 3],
    ["unbounded", 7]
  ] as const) {
    it.effect(`with concurrency ${concurrency} runs ${peak} at once, finalizers included`, () =>
      Effect.gen(function* () {
        const handlers = gauge()
        const queue = yield* DAGQueue.make(independent(7))
        const handler = () => handlers.around(Effect.ensuring(Effect.sleep(1), Effect.sleep(1)))
        const run = yield* start(Workers.run(queue, handler, { concurrency }))
        yield* TestClock.adjust(2 * Math.ceil(7 / peak))
        expect([(yield* Fiber.join(run)).done, handlers.peak]).toEqual([7, peak])
      })
    )
  }

  it.effect("dies on a concurrency under which nothing could run", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      for (const concurrency of [0, -1, 1.5, NaN]) {
        const cause = yield* Effect.flip(
          Effect.sandbox(Workers.run(queue, () => Effect.void, { concurrency }))
        )
        expect(String(Cause.squash(cause))).toContain("concurrency")
      }
      expect(yield* stateOf(queue, "a")).toBe("READY")
    })
  )

  it.effect("shares a queue with other runs and with hand-written takers", () =>
    Effect.gen(function* () {
      const queue = yield* DAGQueue.make(independent(30))
      const ran: Array<string> = []
      const handler = ({ id }: Task<undefined>) => Effect.map(Effect.yieldNow(), () => ran.push(id))
      const byHand = Effect.flip(Effect.forever(queue.withTask(handler)))
      yield* Effect.all([Workers.run(queue, handler), Workers.run(queue, handler), byHand], {
        concurrency: 3
      })
      expect([ran.length, new Set(ran).size]).toEqual([30, 30])
    })
  )
})

describe("failures", () => {
  it.effect("leave other branches to go on, and end in RunFailed with each cause", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ fails: [], dies: [], throws: [], below: ["fails"], fine: [] })
      const error = yield* Effect.flip(
        Workers.run(queue, ({ id }) => {
          if (id === "throws") throw "thrown"
          return id === "fails" ? Effect.fail("failed") : id === "dies" ? Effect.die("died") : Effect.void
        })
      )
      expect(error).toMatchObject({ _tag: "RunFailed", stats: { failed: 3, blocked: 1, done: 1 } })
      expect(error.failures.map(({ id, cause }) => [id, reasonOf(cause)._tag, Cause.squash(cause)])).toEqual([
        ["fails", "Fail", "failed"],
        ["dies", "Die", "died"],
        ["throws", "Die", "thrown"]
      ])
      expect(error.message).toContain('"fails" (failed)')
    })
  )

  it.effect("are not reported once a retry succeeds, even with failFast", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: { maxRetries: 2 }, b: ["a"] })
      const flaky = ({ id, attempts }: Task<unknown>) =>
        id === "a" && attempts < 2 ? Effect.fail("x") : Effect.void
      expect(yield* Workers.run(queue, flaky, { failFast: true })).toMatchObject({ done: 2 })
    })
  )

  it.effect("from before the run count too, until they are invalidated", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: [] })
      yield* queue.markFailed(yield* queue.getReady, { error: "earlier" })
      const run = Workers.run(queue, () => Effect.void)
      const { failures, stats } = yield* Effect.flip(run)
      expect([failures[0].id, Cause.squash(failures[0].cause), stats.done]).toEqual(["a", "earlier", 1])
      yield* queue.invalidate("a")
      expect((yield* run).done).toBe(2)
    })
  )

  it.effect("include a handler that interrupts itself, and a digest function that throws", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: [] })
      const run = Workers.run(queue, ({ id }) => (id === "a" ? Effect.interrupt : Effect.succeed("{")), {
        digest: JSON.parse
      })
      expect((yield* Effect.flip(run)).stats).toMatchObject({ failed: 2, running: 0 })
    })
  )

  it.effect("with failFast, interrupt and release what runs, and start nothing more", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ slow: [], bad: [], later: [] }, { keepOpen: true })
      const log: Array<string> = []
      const stop = Effect.map(Effect.sleep(10), () => log.push("stopped"))
      const handler = ({ id }: Task<unknown>) => {
        log.push(id)
        return id === "bad" ? Effect.delay(Effect.fail("x"), 1) : Effect.ensuring(Effect.never, stop)
      }
      const run = yield* start(Effect.flip(Workers.run(queue, handler, { concurrency: 2, failFast: true })))
      yield* TestClock.adjust(10)
      expect(yield* isWaiting(run)).toBe(true)
      yield* TestClock.adjust(1)
      expect(yield* Fiber.join(run)).toMatchObject({
        failures: [{ id: "bad" }],
        stats: { ready: 2, running: 0 }
      })
      expect([log, (yield* queue.node("slow")).attempts]).toEqual([["slow", "bad", "stopped"], 0])
    })
  )
})

it.effect("interrupting the run releases its tasks, and a later run carries on", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: [], b: ["a"], c: ["a"] })
    const first = Workers.run(queue, ({ id }) => (id === "a" ? Effect.void : Effect.never), {
      concurrency: 2
    })
    expect(Exit.isInterrupted(yield* Fiber.interrupt(yield* start(first)))).toBe(true)
    expect(yield* states(queue)).toEqual({ a: "DONE", b: "READY", c: "READY" })
    const ran: Array<string> = []
    yield* Workers.run(queue, ({ id, attempts }) => Effect.sync(() => ran.push(id + attempts)))
    expect(ran.sort()).toEqual(["b0", "c0"])
  })
)

describe("a run that ends from outside", () => {
  type Ending = (queue: DAGQueue.DAGQueue) => Effect.Effect<unknown, unknown>

  const supersedings: Record<string, Ending> = {
    invalidate: (queue) => queue.invalidate("a"),
    cancel: (queue) => Effect.all([queue.cancel("a"), queue.invalidate("a")]),
    removeNodes: (queue) => Effect.all([queue.removeNodes("a"), queue.addNode(Node.make("a"))]),
    mergeDag: (queue) => queue.mergeDag({ nodes: [Node.make("a", { fingerprint: "2" })], metadata: {} }),
    restore: (queue) => Effect.flatMap(queue.snapshot, (snapshot) => queue.restore(snapshot))
  }
  for (const [name, supersede] of Object.entries(supersedings)) {
    it.effect(`by ${name} has its handler interrupted, and the next waits for its finalizers`, () =>
      Effect.gen(function* () {
        const queue = yield* queueOf({ a: [] }, { keepOpen: true })
        const handlers = gauge()
        let runs = 0
        const handler = () =>
          handlers.around(
            ++runs === 1 ? Effect.ensuring(Effect.never, Effect.sleep(10)) : Effect.succeed(runs)
          )
        yield* start(Workers.run(queue, handler, { concurrency: 4 }))
        yield* supersede(queue)
        yield* TestClock.adjust(10)
        yield* queue.join
        expect([yield* queue.result("a"), handlers.peak]).toEqual([Option.some(2), 1])
      })
    )
  }

  const reports: Record<string, Ending> = {
    release: (queue) => queue.release("a"),
    markFailed: (queue) => queue.markFailed("a"),
    markDone: (queue) => Effect.all([queue.markDone("a"), queue.invalidate("a")])
  }
  for (const [name, report] of Object.entries(reports)) {
    it.effect(`by someone else's ${name} is not overlapped by the next`, () =>
      Effect.gen(function* () {
        const queue = yield* queueOf({ a: { maxRetries: 1 } })
        const handlers = gauge()
        const run = yield* start(
          Workers.run(queue, () => handlers.around(Effect.sleep(10)), { concurrency: 4 })
        )
        yield* report(queue)
        yield* TestClock.adjust(20)
        expect([(yield* Fiber.join(run)).done, handlers.peak]).toEqual([1, 1])
      })
    )
  }

  it.effect("by its own handler's report goes on to its end, and that report stands", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      let hasEnded = false
      const end = Effect.map(settle, () => (hasEnded = true))
      yield* Workers.run(queue, (task) => Effect.zipRight(queue.markDone(task, "own"), end))
      expect([hasEnded, yield* queue.result("a")]).toEqual([true, Option.some("own")])
    })
  )

  it.effect("wakes only the handler that waited for it", () =>
    Effect.gen(function* () {
      const wakeUpsAmong = (size: number) =>
        Effect.gen(function* () {
          const queue = yield* DAGQueue.make(independent(size))
          const [first, others] = [yield* Effect.makeLatch(), yield* Effect.makeLatch()]
          const handler = ({ runId }: Task<unknown>) =>
            runId > size ? Effect.void : Effect.ensuring(Effect.never, runId === 1 ? first : others)
          const run = yield* start(Workers.run(queue, handler, { concurrency: "unbounded" }))
          yield* Effect.zipRight(queue.restore(yield* queue.snapshot), settle)
          const spy = vi.spyOn(Scheduler.defaultScheduler, "scheduleTask")
          yield* Effect.all([first.open, queue.awaitNode("n0"), settle])
          const { length } = spy.mock.calls
          spy.mockRestore()
          yield* Effect.zipRight(others.open, Fiber.join(run))
          return length
        })
      const few = yield* wakeUpsAmong(5)
      expect(yield* wakeUpsAmong(100)).toBeLessThan(2 * few)
    })
  )

  it.effect("keeps its worker, and the run, until its handler has stopped", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: [] })
      const handlers = gauge()
      const handler = () => handlers.around(Effect.ensuring(Effect.never, Effect.sleep(10)))
      const run = yield* start(Workers.run(queue, handler))
      yield* queue.cancel("a")
      yield* TestClock.adjust(10)
      yield* settle
      yield* queue.cancel("b")
      expect(yield* isWaiting(run)).toBe(true)
      yield* TestClock.adjust(10)
      expect([(yield* Fiber.join(run)).canceled, handlers.peak]).toEqual([2, 1])
    })
  )
})
