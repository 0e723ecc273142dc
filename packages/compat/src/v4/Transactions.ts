/** Transactional refs and queues. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Queues from "effect/TxQueue"
import { undisturbed } from "./Fibers.js"

export { type Effect as Transaction, flatMap, map, succeed } from "effect/Effect"
export { offer, type TxQueue } from "effect/TxQueue"
export { get, make as makeRef, set, type TxRef } from "effect/TxRef"

/** A transaction of its own. As part of the caller's, its wait would end the whole of that. */
export const take = <A>(queue: Queues.TxQueue<A>): Effect.Effect<A> =>
  Effect.updateContext(Queues.take(queue), Context.omit(Effect.Transaction)<never>)

export const makeQueueOfOne: Effect.Effect<Queues.TxQueue<void>> = Queues.dropping<void>(1)

export type Committed<R> = Exclude<R, Effect.Transaction>

const NESTED =
  "getReadyWith commits a transaction of its own, and cannot be part of another. Move the rest of that into its function"

/** `Effect.tx` commits a few operations after its body ends. The fiber is not let yield from there until `then` has run. */
export const commitThen = <A, B, E, R>(
  transaction: Effect.Effect<A, E, R>,
  then: (value: A) => B
): Effect.Effect<B, E, R> =>
  Effect.withFiber((fiber) => {
    const outer = Context.getOrUndefined(fiber.context, Effect.Transaction)
    // A fiber that was forked in a transaction keeps its service after it has ended, so only `tx` itself can tell.
    const body = Effect.flatMap(Effect.Transaction, (own) =>
      own === outer
        ? Effect.die(new Error(NESTED))
        : Effect.flatMap(transaction, (value) => undisturbed(() => Effect.succeed(value)))
    )
    return Effect.map(Effect.tx(body), then) as Effect.Effect<B, E, R>
  })

export const ifRetried = <A, E>(
  effect: Effect.Effect<A, E>,
  warn: () => Effect.Effect<void>
): Effect.Effect<A, E> =>
  Effect.withFiber((fiber) =>
    (Context.getOrUndefined(fiber.context, Effect.Transaction)?.attempt ?? 1) > 1
      ? Effect.andThen(warn(), effect)
      : effect
  )
