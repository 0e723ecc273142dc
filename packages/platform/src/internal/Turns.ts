/**
 * A bound on how many effects run at once, with turns in the order asked. Effect 3's `Semaphore` wakes every waiter
 * for each free permit, and an interrupt can come between its taking a permit and its guarding it.
 */
import { Fifo, Signal } from "@topoqueue/runtime/internal/Toolkit"
import * as Effect from "effect/Effect"

export type InTurn = <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>

/** Of one store's calls, each of which may hold a file open. A process is often allowed no more than 256. */
export const STORE_CALLS_AT_ONCE = 32

export const makeTurns = (atOnce: number): InTurn => {
  const running = new Set<Signal>()
  const line = new Fifo<Signal>()

  const leave = (turn: Signal): void => {
    if (!running.delete(turn)) return line.delete(turn)
    const next = line.take()
    if (next === undefined) return
    running.add(next)
    next.notify()
  }

  return (effect) =>
    Effect.uninterruptibleMask((restore) => {
      const turn = new Signal()
      if (running.size < atOnce) running.add(turn)
      else line.add(turn)
      const wait = turn.until(() => running.has(turn))
      return Effect.ensuring(
        restore(Effect.andThen(wait, effect)),
        Effect.sync(() => leave(turn))
      )
    })
}
