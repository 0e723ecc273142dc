/** A runner that gets more requests than it can serve. */
import { expect, it } from "@effect/vitest"
import { Effect, Exit, Fiber, TestClock } from "effect"
import { Job, QueuePolicy } from "topoqueue"
import { dice, settle, start } from "../support/queues.js"
import { withVirtualTime } from "../support/virtualTime.js"
import { recorder } from "../jobs/support.js"

const [WORKERS, JOB_MILLIS, REQUESTS] = [3, 10, 80]

type Serve = (steps: Array<Effect.Effect<void>>) => Effect.Effect<unknown>

const onRunner = (options = {}) =>
  Effect.map(
    Job.makeRunner({ concurrency: WORKERS, ...options }),
    (runner): Serve =>
      ([a, b, join]) =>
        runner.run(Job.make("join", [Job.make("a", a), Job.make("b", b)], () => join))
  )

const underSemaphore = Effect.sync((): Serve => {
  const semaphore = Effect.unsafeMakeSemaphore(WORKERS)
  return (steps) => semaphore.withPermits(1)(Effect.all(steps))
})

/**
 * Requests come at twice the rate that the workers can serve, and never just as a job ends: at such a moment, the
 * Semaphore of Effect 3 lets a new request past all that wait.
 */
const answered = (makeServe, deadline: number, jitter: number) =>
  Effect.gen(function* () {
    const serve: Serve = yield* makeServe
    const { below } = dice(deadline)
    const step = () => Effect.sleep(JOB_MILLIS - jitter + below(2 * jitter + 1))
    const requests = Array.from({ length: REQUESTS }, (_, i) =>
      Effect.delay(Effect.timeout(serve([step(), step(), step()]), deadline), i * (JOB_MILLIS / 2 + 0.001))
    )
    const exits = yield* Effect.forEach(requests, Effect.exit, { concurrency: "unbounded" })
    return exits.filter(Exit.isSuccess).length
  }).pipe(Effect.scoped, withVirtualTime)

it.effect.each([
  [102, 0],
  [302, 0],
  [152, 3]
])("answers as many in time as a Semaphore, with a deadline and a jitter of %s", ([deadline, jitter]) =>
  Effect.gen(function* () {
    const plain = yield* answered(underSemaphore, deadline, jitter)
    expect(plain).toBeGreaterThan(10)
    expect(plain).toBeLessThan(REQUESTS)
    expect(yield* answered(onRunner(), deadline, jitter)).toBeGreaterThanOrEqual(plain)
  })
)

it.effect.each([undefined, QueuePolicy.layerDefault])(
  "goes by priority, then the older call, then fan-out",
  (policy) =>
    Effect.gen(function* () {
      const { ran, job } = recorder()
      const runner = yield* Job.makeRunner({ policy })
      const hub = job("new hub")
      const targets = [
        job("old join", [job("old input", [], Effect.sleep(1))]),
        [job("new leaf"), job("new x", [hub]), job("new y", [hub])],
        job("urgent", [], undefined, { priority: 1 })
      ]
      const calls = yield* Effect.forEach(targets, (target) => start(runner.run(target)))
      yield* TestClock.adjust(1)
      yield* Effect.forEach(calls, Fiber.join)
      expect(ran).toEqual(["old input", "urgent", "old join", "new hub", "new leaf", "new x", "new y"])
    }).pipe(Effect.scoped)
)

it.effect("a call that a job makes is as old as that job's request", () =>
  Effect.gen(function* () {
    const { ran, job } = recorder()
    const runner = yield* Job.makeRunner()
    const outer = job("outer", [], Effect.zipRight(Effect.sleep(1), runner.run(job("inner"))))
    const calls = [yield* start(runner.run(outer))]
    for (const id of ["second", "third"]) calls.push(yield* start(runner.run(job(id, [], Effect.sleep(1)))))
    for (let i = 0; i < 3; i++) yield* Effect.zipRight(TestClock.adjust(1), settle)
    yield* Effect.forEach(calls, Fiber.join)
    expect(ran.indexOf("inner")).toBeLessThan(ran.indexOf("third"))
  }).pipe(Effect.scoped)
)
