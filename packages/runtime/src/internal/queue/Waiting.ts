/** Waiting with no worker and no units: for anything at all with `waitFor`, and for a lingering handler. */
import { yieldNow } from "@topoqueue/compat/Effects"
import { onAbort } from "@topoqueue/compat/Fibers"
import type { Task } from "@topoqueue/core/graph/Node"
import * as Quick from "@topoqueue/core/transitions/Quick"
import * as Effect from "effect/Effect"
import type { Attempt } from "./Attempt.js"
import type { Engine } from "./Engine.js"

/** Ends a call that was interrupted, as by a time-out. Its task still goes on only with its worker and its units. */
export const leaveCall = <P>(engine: Engine<P>, attempt: Attempt): Effect.Effect<void> =>
  Effect.flatMap(engine.waiting(engine.attempts.awaitTurn(attempt)), () => {
    engine.attempts.closeCall(attempt)
    // A handler that is stopped at this very moment must get its interrupt before it goes on.
    return attempt.fate === "stopping" ? yieldNow : Effect.void
  })

/** `waitFor`, but a task that is stopped meanwhile goes on, if it cannot be interrupted. */
export const waitAside = <P, A, E, R>(
  engine: Engine<P>,
  task: Task<unknown>,
  effect: Effect.Effect<A, E, R>
): Effect.Effect<A, E, R> =>
  Effect.uninterruptibleMask((restore) => {
    const { attempts } = engine
    engine.commit(Quick.beginWait<P>(task, attempts.find(task.runId)?.driver !== undefined))
    const attempt = attempts.openCall(task)
    attempts.stepAside(attempt)
    const endWait = Effect.sync(() => engine.commit(Quick.endWait<P>(task)))
    const leave = leaveCall(engine, attempt)
    const waited = onAbort(Effect.exit(restore(effect)), () => Effect.andThen(endWait, leave))
    // The turn is awaited interruptibly first, so that an interrupt of `withTask` is noticed.
    const turn = Effect.andThen(attempts.awaitTurn(attempt), attempts.lingering.retakeUnits(attempt))
    const goOn = Effect.andThen(Effect.andThen(endWait, Effect.exit(restore(engine.waiting(turn)))), leave)
    return Effect.flatMap(waited, (exit) => Effect.andThen(goOn, exit))
  })

/** As with `need`, a task that is stopped during the wait has no worker or units to go on with, and so does not. */
export const waitFor = <P, A, E, R>(
  engine: Engine<P>,
  task: Task<unknown>,
  effect: Effect.Effect<A, E, R>
): Effect.Effect<A, E, R> =>
  Effect.suspend(() => {
    const attempt = engine.attempts.find(task.runId)
    const wait = waitAside(engine, task, effect)
    if (attempt?.driver === undefined || attempt.fate === "stopping") return wait
    return Effect.flatMap(Effect.exit(wait), (exit) =>
      attempt.fate === "stopping" && attempt.worker === "givenUp" ? Effect.interrupt : exit
    )
  })

/** The wait before a task's handler may start, if a lingering one is in its way. Ask again after it. */
export const clearWayFor = <P>(engine: Engine<P>, task: Task<P>): Effect.Effect<void> | undefined => {
  const obstacle = engine.attempts.lingering.obstacleTo(task)
  return obstacle?.mayNeedWorker ? waitAside(engine, task, obstacle.wait) : obstacle?.wait
}
