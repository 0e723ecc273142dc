/** Running an effect for another fiber, and telling that fiber what went wrong. */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as FiberRefs from "effect/FiberRefs"
import * as Runtime from "effect/Runtime"
import type { OnBehalf } from "../Shared.js"
import { fiberRefsOf } from "./FiberInternals.js"

/** With this fiber's services, parent span and `FiberRef`s, but not its interruptibility. */
export const onBehalfOfCaller = <R>(): Effect.Effect<OnBehalf<R>, never, R> =>
  Effect.map(Effect.runtime<R>(), ({ context, fiberRefs }) => {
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

/** What a fiber has at run time, but not in its public type. */
interface Setters {
  readonly setFiberRef?: <A>(ref: FiberRef.FiberRef<A>, value: A) => void
  readonly setFiberRefs?: (refs: FiberRefs.FiberRefs) => void
}

/**
 * `Effect.provideService`, which would cost as much as the rest of a quick task. This puts the very same `FiberRefs`
 * back, but not after an interrupt. So it is only for a fiber that then does no more work.
 */
export const provideOnWorker = <I, S, A, E, R>(
  make: () => Effect.Effect<A, E, R>,
  key: Context.Tag<I, S>,
  service: S
): Effect.Effect<A, E, R> =>
  Effect.withFiberRuntime((fiber) => {
    const body = Effect.suspend(make)
    const setters = fiber as Setters
    if (!setters.setFiberRef || !setters.setFiberRefs) return Effect.provideService(body, key, service)
    const [context, before] = [fiber.currentContext, fiberRefsOf(fiber)]
    setters.setFiberRef(FiberRef.currentContext, Context.add(context, key, service))
    const during = fiberRefsOf(fiber)
    const restore = (): void =>
      fiberRefsOf(fiber) === during
        ? setters.setFiberRefs!(before)
        : setters.setFiberRef!(FiberRef.currentContext, context)
    return Effect.matchCauseEffect(body, {
      onSuccess: (value) => (restore(), Effect.succeed(value)),
      onFailure: (cause) => (restore(), Effect.failCause(cause))
    })
  })

export const reasonsOf = <E>(cause: Cause.Cause<E>): { errors: Array<E>; defects: Array<unknown> } => ({
  errors: [...Cause.failures(cause)],
  defects: [...Cause.defects(cause)]
})

export const combineCauses = <E>(causes: ReadonlyArray<Cause.Cause<E>>): Cause.Cause<E> =>
  causes.reduce((all, cause) => Cause.parallel(all, cause))
