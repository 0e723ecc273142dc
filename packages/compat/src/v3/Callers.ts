/** Running an effect for another fiber, and telling that fiber what went wrong. */
import * as Cause from "effect/Cause"
import { type Context, unsafeMake } from "effect/Context"
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as FiberRefs from "effect/FiberRefs"
import * as Runtime from "effect/Runtime"
import { CurrentIterationMetadata } from "effect/Schedule"
import { ParentSpan } from "effect/Tracer"
import type { OnBehalf } from "../Shared.js"

/** With this fiber's services, parent span and `FiberRef`s, but not its interruptibility, or that it was interrupted. */
export const onBehalfOfCaller = <R>(): Effect.Effect<OnBehalf<R>, never, R> =>
  Effect.map(Effect.runtime<R>(), ({ context, fiberRefs: all }) => {
    const fiberRefs = FiberRefs.delete(all, FiberRef.interruptedCause)
    const runtime = Runtime.make({ context, fiberRefs, runtimeFlags: Runtime.defaultRuntimeFlags })
    return (effect) => Effect.provide(effect, runtime)
  })

/** For the whole life of a fiber: with its scheduler, but nothing else that it inherited. */
export const onBehalfOfNobody = <A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> => {
  const fiberRef = FiberRef.currentScheduler
  const forget = Effect.updateFiberRefs((fiberId, refs) =>
    FiberRefs.updateAs(FiberRefs.empty(), {
      fiberId,
      fiberRef,
      value: FiberRefs.getOrDefault(refs, fiberRef)
    })
  )
  return Effect.zipRight(forget, effect)
}

export const servicesIn = (context: Context<never>): ReadonlyMap<string, unknown> => context.unsafeMap

/** Runs `effect` with the services that `f` makes of the fiber's, by key. They are not copied. */
export const mapServices = <A, E, R>(
  effect: Effect.Effect<A, E, R>,
  f: (services: ReadonlyMap<string, unknown>) => ReadonlyMap<string, unknown>
): Effect.Effect<A, E, R> =>
  Effect.mapInputContext(effect, (services: Context<R>) =>
    unsafeMake<R>(f(services.unsafeMap) as Map<string, unknown>)
  )

/** The services that only say where a fiber is: in a trace, or in a schedule. */
export const positionKeys: ReadonlyArray<string> = [ParentSpan.key, CurrentIterationMetadata.key]

export const reasonsOf = <E>(cause: Cause.Cause<E>): { errors: Array<E>; defects: Array<unknown> } => ({
  errors: [...Cause.failures(cause)],
  defects: [...Cause.defects(cause)]
})

export const combineCauses = <E>(causes: ReadonlyArray<Cause.Cause<E>>): Cause.Cause<E> =>
  causes.reduce((all, cause) => Cause.parallel(all, cause))
