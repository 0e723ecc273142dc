/** One runner behind a busy service. */
import { expect, it } from "@effect/vitest"
import { Context, Deferred, Effect, Exit, Fiber, Option } from "effect"
import { Job } from "topoqueue"
import { bytesOfData } from "../support/heap.js"
import { settle } from "../support/queues.js"
import { errorsIn } from "./support.js"

const [BATCH, WARM_UP, REQUESTS] = [1000, 4000, 20_000]

const Request = Context.GenericTag<{ n: number; hasBegun: Deferred.Deferred<void> }>("Request")

const trace = Effect.map(Effect.currentSpan, ({ parent }) => (Option.getOrThrow(parent) as any).name)

const user = Job.make(
  "user",
  Effect.map(Request, ({ n }) => n)
)

const found = Job.make(
  "found",
  [user],
  ([n]) =>
    Effect.gen(function* () {
      yield* Deferred.succeed((yield* Request).hasBegun, undefined)
      return yield* n % 10 === 3 ? Effect.fail(`no ${n}`) : n % 10 === 7 ? Effect.never : trace
    }),
  { resources: { db: 1 } }
)

const serve = (runner: Job.Runner, refs: Array<WeakRef<object>>) => (n: number) =>
  Effect.gen(function* () {
    const request = { n, hasBegun: yield* Deferred.make<void>() }
    if (n % 41 === 0) refs.push(new WeakRef(request))
    const inner = n % 3 === 0 ? runner.run(Job.make("inner", Effect.void)) : Effect.void
    const orders = Job.make("orders", [user], () => Effect.zipRight(inner, Job.need(found)))
    const call = runner.run({ user, orders, trace: Job.make("trace", trace) })
    const fiber = yield* Effect.fork(
      call.pipe(Effect.provideService(Request, request), Effect.withSpan(`request ${n}`))
    )
    if (n % 10 === 7) {
      // Half while a job of theirs runs, and half at whatever moment this comes to.
      yield* n % 20 === 7 ? Deferred.await(request.hasBegun) : Effect.yieldNow()
      expect(Exit.isInterrupted(yield* Fiber.interrupt(fiber))).toBe(true)
    } else if (n % 10 === 3) {
      expect(errorsIn(yield* Fiber.await(fiber))).toEqual([`no ${n}`])
    } else {
      expect(yield* Fiber.join(fiber)).toEqual({ user: n, orders: `request ${n}`, trace: `request ${n}` })
    }
  })

it.effect(
  `${REQUESTS} requests each get their own result, error and trace, on a flat heap`,
  () =>
    Effect.gen(function* () {
      const runner = yield* Job.makeRunner({ concurrency: 8, resources: { db: 3 }, telemetry: true })
      const refs: Array<WeakRef<object>> = []
      const bytesAfter = (from: number, to: number) =>
        Effect.gen(function* () {
          for (let first = from; first < to; first += BATCH) {
            const numbers = Array.from({ length: BATCH }, (_, i) => first + i)
            yield* Effect.forEach(numbers, serve(runner, refs), { concurrency: 50, discard: true })
            // Also lets the event loop turn: vitest gives up on a worker that is silent for a minute.
            yield* settle
          }
          return yield* bytesOfData
        })
      // The first requests bring the runner's tables to their working size.
      const warm = yield* bytesAfter(0, WARM_UP)
      const grown = (yield* bytesAfter(WARM_UP, REQUESTS)) - warm
      // One id that stayed in a map would cost more than this.
      expect(grown / (REQUESTS - WARM_UP)).toBeLessThan(15)
      expect(refs.filter((ref) => ref.deref() !== undefined).length).toBeLessThan(5)
    }).pipe(Effect.scoped),
  600_000
)
