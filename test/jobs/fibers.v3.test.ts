/** A job's service is put on its worker's fiber by hand. These fail if Effect changes how that works. */
import { expect, it } from "@effect/vitest"
import { fiberRefsOf, provideOnWorker } from "@topoqueue/compat/FiberInternals"
import { Context, Effect, Exit, FiberRef, Option } from "effect"
import { Job } from "topoqueue"

const Name = Context.GenericTag<string>("Name")

const toExit = {
  onSuccess: (value) => Effect.succeed(Exit.succeed(value)),
  onFailure: (cause) => Effect.succeed(Exit.failCause(cause))
}

const refs = Effect.withFiberRuntime((fiber) => Effect.succeed(fiberRefsOf(fiber)))

it.effect("the very same FiberRefs come back, after a success or a failure", () =>
  Effect.gen(function* () {
    for (const end of [Exit.succeed, Exit.fail]) {
      const before = yield* refs
      expect(yield* provideOnWorker(() => Effect.flatMap(Name, end), Name, "a", toExit)).toEqual(end("a"))
      expect(yield* refs).toBe(before)
    }
  })
)

it.effect("the service goes even if the body wrote a FiberRef, which the next job does not see", () =>
  Effect.gen(function* () {
    const ref = FiberRef.unsafeMake(0)
    const bump = FiberRef.updateAndGet(ref, (n) => n + 1)
    expect(yield* Job.run([Job.make("a", bump), Job.make("b", bump)])).toEqual([1, 1])
    yield* provideOnWorker(() => bump, Name, "a", toExit)
    expect([yield* Effect.serviceOption(Name), yield* FiberRef.get(ref)]).toEqual([Option.none(), 1])
  })
)
