/** Running an effect for another fiber, and telling that fiber what went wrong. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Runtime from "effect/Runtime"
import type { OnBehalf } from "../Shared.js"

/** With this fiber's services, parent span and `FiberRef`s, but not its interruptibility. */
export const onBehalfOfCaller = <R>(): Effect.Effect<OnBehalf<R>, never, R> =>
  Effect.map(Effect.runtime<R>(), ({ context, fiberRefs }) => {
    const runtime = Runtime.make({ context, fiberRefs, runtimeFlags: Runtime.defaultRuntimeFlags })
    return (effect) => Effect.provide(effect, runtime)
  })

export const combineCauses = <E>(causes: ReadonlyArray<Cause.Cause<E>>): Cause.Cause<E> =>
  causes.reduce((all, cause) => Cause.parallel(all, cause))
