/** A user's transactions, on either major. */
import * as V from "effect"
import { major } from "./major.js"

const { Effect, STM, TRef, TxRef } = V as any

export const tx =
  major === 3
    ? { ...STM, makeRef: TRef.make, get: TRef.get, set: TRef.set }
    : {
        ...Effect,
        makeRef: TxRef.make,
        get: TxRef.get,
        set: TxRef.set,
        commit: Effect.tx,
        retry: Effect.txRetry
      }

/** Writes first and looks afterwards, so that a write which outlives a retry is seen. */
export const add = (ref, amount: number) =>
  tx.flatMap(tx.get(ref), (left: number) =>
    tx.flatMap(tx.set(ref, left + amount), () => (left + amount < 0 ? tx.retry : tx.succeed(left + amount)))
  )
