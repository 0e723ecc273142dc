/** Transactional refs and queues. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Queues from "effect/TxQueue"

export { type Effect as Transaction, map } from "effect/Effect"
export { offer, type TxQueue } from "effect/TxQueue"
export { get, make as makeRef, set, type TxRef } from "effect/TxRef"

/** A transaction of its own. As part of the caller's, its wait would end the whole of that. */
export const take = <A>(queue: Queues.TxQueue<A>): Effect.Effect<A> =>
  Effect.updateContext(Queues.take(queue), Context.omit(Effect.Transaction)<never>)

export const makeQueueOfOne: Effect.Effect<Queues.TxQueue<void>> = Queues.dropping<void>(1)
