import * as Effect from "effect/Effect"

/**
 * Runs a user's effect to its end from an uninterruptible region. On a fiber of its own, the caller's
 * interruption cannot reach it, while its own time-outs and races, which work by interrupting, still do.
 */
export const shielded = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.flatMap(Effect.forkDaemon(Effect.exit(Effect.interruptible(effect))), (fiber) =>
    Effect.flatten(Effect.flatten(fiber.await))
  )
