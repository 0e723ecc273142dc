/** Transactional refs and queues. */
import type { Effect } from "effect/Effect"
import * as Queues from "effect/TxQueue"

export { type Effect as Transaction, map } from "effect/Effect"
export { offer, take, type TxQueue } from "effect/TxQueue"
export { get, make as makeRef, set, type TxRef } from "effect/TxRef"

export const makeQueueOfOne: Effect<Queues.TxQueue<void>> = Queues.dropping<void>(1)
