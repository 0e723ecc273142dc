/** Waits that are about the disk or the event loop, so that neither a `TestClock` nor fake timers hold them up. */
import { suspendUntil } from "@topoqueue/compat/Fibers"
import { areTimersFake, onNextTurn } from "@topoqueue/runtime/internal/Toolkit"
import * as Effect from "effect/Effect"

const { setTimeout, clearTimeout } = globalThis

/** Gives the function that calls it off. */
export const later = (millis: number, callback: () => void): (() => void) => {
  const timer = setTimeout(callback, millis)
  return () => clearTimeout(timer)
}

export const pause = (millis: number): Effect.Effect<void> =>
  suspendUntil<void, never>((resume) => Effect.sync(later(millis, () => resume(Effect.void))))

export const nextTurn: Effect.Effect<void> = suspendUntil<void, never>((resume) =>
  areTimersFake() ? resume(Effect.void) : onNextTurn(() => resume(Effect.void))
)
