/** Functions that Effect 4 renamed, under their new names. */
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"

export { catchAll as catchError, catchAllCause as catchCause } from "effect/Effect"
export { isInterrupted as hasInterrupts, isInterruptedOnly as hasInterruptsOnly } from "effect/Cause"
export { failureOption as findErrorOption, isFailure as hasFails } from "effect/Cause"
export { TaggedError } from "effect/Data"
export { format } from "effect/Inspectable"
export { unwrapScoped as unwrapStream } from "effect/Stream"
export { tapErrorCause as tapCause } from "effect/Effect"
export { fork as forkChild } from "effect/Effect"
export { scoped as scopedLayer } from "effect/Layer"

export const yieldNow: Effect.Effect<void> = Effect.yieldNow()

/** The services of this moment, to provide later. */
export const captureServices = <R>(): Effect.Effect<Context.Context<R>, never, R> => Effect.context<R>()
