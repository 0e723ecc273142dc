/** Transactional refs and queues. */
import type { Effect } from "effect/Effect"
import * as STM from "effect/STM"
import * as TQueue from "effect/TQueue"
import * as TRef from "effect/TRef"

export { map, type STM as Transaction } from "effect/STM"
export type { TQueue as TxQueue } from "effect/TQueue"
export { offer, take } from "effect/TQueue"
export { get, set, type TRef as TxRef } from "effect/TRef"

export const makeRef = <A>(value: A): Effect<TRef.TRef<A>> => STM.commit(TRef.make(value))

// Suspended, because all the queues that one `TQueue.dropping(1)` value makes share one mutable array.
export const makeQueueOfOne: Effect<TQueue.TQueue<void>> = STM.commit(
  STM.suspend(() => TQueue.dropping<void>(1))
)
