/** The usual test of retries: fork, move the clock once, join. */
import { describe, expect, it } from "@effect/vitest"
import { Clock, Effect, Exit, Fiber, Schedule, Schema, TestClock } from "effect"
import { DAGQueue, Job, Workers } from "topoqueue"
import { major } from "../support/major.js"
import { dag } from "../support/queues.js"
import { Cached, openCache, ways } from "../jobs/support.js"

const schedule = Schedule.exponential("1 second")

const metadata = Effect.gen(function* () {
  return yield* major === 4 ? (Schedule as any).CurrentMetadata : Schedule.CurrentIterationMetadata
})

const retriers: Record<string, (body) => Effect.Effect<unknown, unknown, any>> = {
  "Workers.run": (body) =>
    Effect.flatMap(
      DAGQueue.make(dag({ before: [], flaky: { deps: ["before"], maxRetries: 9 } }), {
        sink: () => Effect.void
      }),
      Workers.run(({ id }) => (id === "flaky" ? body : Effect.void), { backoff: schedule, concurrency: 2 })
    )
}
for (const [name, run] of Object.entries(ways)) {
  const flaky = (body, more = {}) =>
    Job.make("flaky", [Job.make("before", Effect.void, more)], () => body, { retry: schedule, ...more })
  retriers[name] = (body) => run(flaky(body))
  retriers[`Job.need under ${name}`] = (body) => run(Job.make("top", Job.need(flaky(body))))
  retriers[`a needer that has a schedule too, under ${name}`] = (body) =>
    run(Job.make("top", Job.need(flaky(body)), { retry: Schedule.recurs(3) }))
  retriers[`${name} with a cache`] = (body) =>
    openCache().provide(run(flaky(body, { schema: Schema.Void, fingerprint: "1" }), { cache: Cached }))
}

const attemptsUnder = (retrier, work) =>
  Effect.gen(function* () {
    yield* TestClock.setTime(0)
    const attempts: Array<unknown> = []
    const body = Effect.gen(function* () {
      attempts.push([yield* Clock.currentTimeMillis, yield* metadata])
      yield* work(attempts.length)
      if (attempts.length < 4) yield* Effect.fail(`failure ${attempts.length}`)
    })
    const fiber = yield* Effect.fork(retrier(body))
    yield* TestClock.adjust("1 minute")
    expect(Exit.isSuccess(yield* Fiber.await(fiber))).toBe(true)
    return attempts
  })

describe.each([
  ["fails at once", () => Effect.void],
  ["sleeps first", () => Effect.sleep(300)],
  ["yields on its retries", (attempt) => (attempt > 1 ? Effect.repeatN(Effect.yieldNow(), 5) : Effect.void)]
])("work that %s", (_, work) => {
  it.effect.each(Object.entries(retriers))(
    "is retried by %s at the times, and with the metadata, of Effect.retry",
    ([, retrier]) =>
      Effect.gen(function* () {
        const expected = yield* attemptsUnder((body) => Effect.retry(body, schedule), work)
        expect(expected).toHaveLength(4)
        expect(yield* attemptsUnder(retrier, work)).toEqual(expected)
      })
  )
})

describe.each(Object.entries(ways))("under %s", (_, run) => {
  it.effect.each([1, "unbounded"])("1,000 jobs are all retried on time, on %s workers", (concurrency) =>
    Effect.gen(function* () {
      const attemptsAt = new Map<number, number>()
      const body = Effect.flatMap(Clock.currentTimeMillis, (time) => {
        attemptsAt.set(time, (attemptsAt.get(time) ?? 0) + 1)
        return time < 3000 ? Effect.fail("busy") : Effect.void
      })
      const jobs = Array.from({ length: 1000 }, (_, i) => Job.make(`j${i}`, body, { retry: schedule }))
      const fiber = yield* Effect.fork(run(jobs, { concurrency }))
      yield* TestClock.adjust("1 minute")
      expect(Object.fromEntries(attemptsAt)).toEqual({ 0: 1000, 1000: 1000, 3000: 1000 })
      yield* Fiber.join(fiber)
    })
  )
})

it.effect("RunFailed says why a backoff did not apply, and only then", () =>
  Effect.gen(function* () {
    const messageOf = (node, body, options) =>
      Effect.map(
        Effect.flip(
          Effect.flatMap(
            DAGQueue.make(dag({ a: node })),
            Workers.run(() => body, options)
          )
        ),
        ({ message }) => message
      )
    const backoff = Schedule.recurs(3)
    expect(yield* messageOf({}, Effect.fail("busy"), { backoff })).toBe(
      '1 of 1 nodes failed: "a" (busy). The backoff did not apply to "a": its maxRetries is 0'
    )
    for (const [node, body, options] of [
      [{}, Effect.fail("busy"), {}],
      [{}, Effect.die("busy"), { backoff }],
      [{ maxRetries: 1 }, Effect.fail("busy"), { backoff }]
    ])
      expect(yield* messageOf(node, body, options)).toBe('1 of 1 nodes failed: "a" (busy)')
  })
)
