/** Ways to serve requests with no more than `WORKERS` jobs at once. This file runs on both majors of Effect. */
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import { Job } from "topoqueue"
import { WORKERS } from "../contenders/contender.js"

type Step = Effect.Effect<void>

export type Serve = (a: Step, b: Step, join: Step) => Effect.Effect<unknown, unknown>

/** Effect 3 has no such module, so its name is kept from the compiler. */
const SEMAPHORE_OF_EFFECT_4: string = "effect/Semaphore"

const makeSemaphore =
  (Effect as Partial<typeof Effect>).makeSemaphore ??
  ((await import(SEMAPHORE_OF_EFFECT_4)) as { make: typeof Effect.makeSemaphore }).make

const runner = Effect.map(
  Job.makeRunner({ concurrency: WORKERS }),
  (made): Serve =>
    (a, b, join) =>
      made.run(Job.make("join", [Job.make("a", a), Job.make("b", b)], () => join))
)

/** One permit is one job at a time, so the inputs run in turn. */
const perRequest = Effect.map(
  makeSemaphore(WORKERS),
  (semaphore): Serve =>
    (...steps) =>
      semaphore.withPermits(1)(Effect.all(steps))
)

const perJob = Effect.map(makeSemaphore(WORKERS), (semaphore): Serve => {
  const limited = semaphore.withPermits(1)
  return (a, b, join) =>
    Effect.andThen(Effect.all([limited(a), limited(b)], { concurrency: "unbounded" }), limited(join))
})

export const servers = { runner, perRequest, perJob } satisfies Record<
  string,
  Effect.Effect<Serve, unknown, Scope>
>

export type Server = keyof typeof servers
