/** Transactional refs and queues. */
import * as Effect from "effect/Effect"
import * as STM from "effect/STM"
import * as TQueue from "effect/TQueue"
import * as TRef from "effect/TRef"
import { readsSoFar } from "./FiberInternals.js"
import { undisturbed } from "./Fibers.js"

export { flatMap, map, succeed, type STM as Transaction } from "effect/STM"
export type { TQueue as TxQueue } from "effect/TQueue"
export { offer, take } from "effect/TQueue"
export { get, set, type TRef as TxRef } from "effect/TRef"

export const makeRef = <A>(value: A): Effect.Effect<TRef.TRef<A>> => STM.commit(TRef.make(value))

// Suspended, because all the queues that one `TQueue.dropping(1)` value makes share one mutable array.
export const makeQueueOfOne: Effect.Effect<TQueue.TQueue<void>> = STM.commit(
  STM.suspend(() => TQueue.dropping<void>(1))
)

/** The services that a transaction still needs once it is committed. */
export type Committed<R> = R

class Retried {
  constructor(readonly awaitChange: STM.STM<void>) {}
}

/**
 * Commits a transaction, and calls `then` before any other fiber runs. Left to wait by itself, it would commit on
 * another fiber, and commit its writes even when it retried. So each try is made here, and only its reads are waited on.
 */
export const commitThen = <A, B, E, R>(
  transaction: STM.STM<A, E, R>,
  then: (value: A) => B
): Effect.Effect<B, E, R> => {
  const once = STM.commit(
    STM.orTry(transaction, () => STM.flatMap(readsSoFar, (wait) => STM.fail(new Retried(wait))))
  )
  const attempt: Effect.Effect<B, E, R> = Effect.catchAll(
    undisturbed(() => Effect.map(once, then)),
    (error) =>
      error instanceof Retried
        ? Effect.flatMap(STM.commit(error.awaitChange), () => attempt)
        : Effect.fail(error)
  )
  return attempt
}

/** Runs `warn` first, if the fiber is in a transaction that has run before. No effect of Effect 3 can be in one. */
export const ifRetried = <A, E>(
  effect: Effect.Effect<A, E>,
  _warn: () => Effect.Effect<void>
): Effect.Effect<A, E> => effect
