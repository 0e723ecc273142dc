/** Functions that Effect 3 has under other names. */
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Formatter from "effect/Formatter"
import { NodeInspectSymbol } from "effect/Inspectable"
import { Scheduler } from "effect/Scheduler"

export { catch as catchError, catchCause } from "effect/Effect"
export { findErrorOption, hasFails, hasInterrupts, hasInterruptsOnly } from "effect/Cause"
export { unwrap as unwrapStream } from "effect/Stream"
export { forkChild, tapCause, yieldNow } from "effect/Effect"
export { effect as scopedLayer } from "effect/Layer"

export const format = (value: unknown): string => Formatter.formatJson(value, { space: 2 })

/** The services of this moment, to provide later. The scheduler may be that of a `runSync` that is over by then. */
export const captureServices = <R>(): Effect.Effect<Context.Context<R>, never, R> =>
  Effect.map(Effect.context<R>(), (services) => Context.omit(Scheduler)(services) as Context.Context<R>)

/** Its errors are printed as errors, with their message and stack. Effect 4's own show only their fields. */
export const TaggedError: typeof Data.TaggedError = (tag) => {
  const Base = Data.TaggedError(tag)
  Object.defineProperty(Base.prototype, NodeInspectSymbol, { value: undefined, writable: true })
  return Base
}
