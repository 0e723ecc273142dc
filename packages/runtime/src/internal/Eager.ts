/** For a chain of steps that seldom wait, and that each job goes through. Call these only where a fiber is running. */
import * as Effect from "effect/Effect"

/** On both majors, `Effect.succeed` gives an `Exit`. */
const hasSucceeded = <A>(
  effect: Effect.Effect<A, unknown, unknown>
): effect is Effect.Effect<A> & { readonly value: A } =>
  (effect as { readonly _tag?: string })._tag === "Success"

/** `Effect.flatMap`, but at once if there is a value already. */
export const flatMapNow = <A, E, R, B, E2, R2>(
  effect: Effect.Effect<A, E, R>,
  f: (value: A) => Effect.Effect<B, E2, R2>
): Effect.Effect<B, E | E2, R | R2> => (hasSucceeded<A>(effect) ? f(effect.value) : Effect.flatMap(effect, f))

/** Only an effect that may yet fail needs its handlers. */
export const unlessSucceeded = <A, E, R, E2, R2>(
  effect: Effect.Effect<A, E, R>,
  handle: (effect: Effect.Effect<A, E, R>) => Effect.Effect<A, E2, R2>
): Effect.Effect<A, E2, R2> => (hasSucceeded<A>(effect) ? effect : handle(effect))
