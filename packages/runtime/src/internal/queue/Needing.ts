/** Waiting for the results of other nodes: from inside a task with `need`, and from outside with `awaitResult`. */
import type { Task } from "@topoqueue/core/graph/Node"
import { yieldNow } from "@topoqueue/compat/Effects"
import type { State } from "@topoqueue/core/state/State"
import type * as Step from "@topoqueue/core/state/Step"
import { rootErrorOf } from "@topoqueue/core/queries/Explain"
import * as Query from "@topoqueue/core/queries/Query"
import { isRefusal } from "@topoqueue/core/Refusal"
import * as Need from "@topoqueue/core/transitions/Need"
import * as Quick from "@topoqueue/core/transitions/Quick"
import { counts } from "@topoqueue/core/transitions/Runs"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { NodeNotDone, type ResultStoreError, type UnknownNode } from "../../Errors.js"
import { sameValue } from "../Equality.js"
import { type ErrorOf, toError } from "../Refusals.js"
import { Signal } from "../Signal.js"
import { neverStored } from "./LostResults.js"
import { NeedCalls } from "./NeedCalls.js"
import { type Parts, tidyAfter } from "./Reporting.js"
import { leaveCall } from "./Waiting.js"

export type NeedError = ErrorOf<Need.NeedTag> | NodeNotDone | ResultStoreError

/** For a node that has settled without being DONE, or has gone. */
const whyNotDone = <P>(state: State<P>, id: string): NodeNotDone | UnknownNode => {
  const node = Query.node(state, id)
  if (isRefusal(node)) return toError(node)
  const error = rootErrorOf(state, id)
  // A task that failed because what it needed did is not the root.
  const cause = Predicate.isTagged(error, "NodeNotDone") ? (error as NodeNotDone).cause : error
  return new NodeNotDone({ id, state: node.state, cause })
}

const resultsFor = <P, A>(
  { engine, results }: Parts<P, A>,
  task: Task<unknown>,
  ids: ReadonlyArray<string>
): Effect.Effect<ReadonlyMap<string, A>, NeedError> => {
  const refuse = (): Effect.Effect<never, NeedError> =>
    Effect.fail(toError(Need.refuseLate(engine.latest, task)))
  if (!counts(engine.latest, task)) return refuse()
  const notDone = ids.find((id) => !Query.isDone(engine.latest, id))
  if (notDone !== undefined) return Effect.fail(whyNotDone(engine.latest, notDone))
  // Whatever changes one of them during the load also supersedes the run.
  return Effect.flatMap(results.load(ids), (loaded) =>
    counts(engine.latest, task) ? Effect.succeed(loaded) : refuse()
  )
}

/** It commits at once: were the fiber to yield first, another call could ask for these ids and lose its edges. */
const abandon = <P, A>(parts: Parts<P, A>, task: Task<unknown>, ids: Array<string>): Effect.Effect<void> => {
  if (!counts(parts.engine.latest, task)) return Effect.void
  const step = parts.engine.commit((draft) => Need.abandon(draft, task, ids))
  return tidyAfter(parts, step)
}

export const need = <P, A>(
  parts: Parts<P, A>,
  task: Task<unknown>,
  what: Need.Wanted<P>,
  onGiveUp?: () => void
): Effect.Effect<ReadonlyMap<string, A>, NeedError> =>
  Effect.uninterruptibleMask((restore) => {
    const { engine } = parts
    const { attempts } = engine
    const known = attempts.find(task.runId)
    const hasWorker = known?.driver !== undefined
    // As in a finalizer: nothing that it asks for would be run for it.
    if (hasWorker && known.fate === "stopping")
      return Effect.andThen(restore(yieldNow), Effect.fail(toError(Need.refuseLate(engine.latest, task))))
    const step: Step.Outcome<P, ReadonlyArray<string>, Need.NeedTag> = engine.commit(
      Quick.need(task, what, sameValue, hasWorker)
    )
    if (isRefusal(step)) return Effect.fail(toError(step))
    const attempt = attempts.openCall(task)
    const ids = step.value
    const calls = (attempt.needCalls ??= new NeedCalls())
    const signal = new Signal()
    let hasSettled = false
    calls.open(signal, ids)
    const stopWatching = engine.watchers.watch(ids, () => ((hasSettled = true), signal.notify()))
    const settled = signal.until(() => hasSettled || attempt.fate !== "live")
    const goOn = Effect.andThen(settled, attempts.awaitTurn(attempt))
    const wait = Effect.flatMap(Effect.exit(engine.waiting(restore(goOn))), (exit) => {
      stopWatching()
      const own = calls.close(signal, ids)
      if (exit._tag === "Failure") {
        onGiveUp?.()
        const left = Effect.andThen(abandon(parts, task, own), leaveCall(engine, attempt))
        return Effect.andThen(left, Effect.failCause(exit.cause))
      }
      attempts.closeCall(attempt)
      // It has no worker or units to go on with. The handler's interrupt must land first, unless it is held off.
      if (hasWorker && attempt.fate === "stopping" && attempt.worker === "givenUp")
        return Effect.andThen(yieldNow, Effect.interrupt)
      return restore(Effect.suspend(() => resultsFor(parts, task, ids)))
    })
    return Effect.andThen(tidyAfter(parts, step), wait)
  })

export const awaitResult = <P, A>(
  parts: Parts<P, A>,
  id: string
): Effect.Effect<A, UnknownNode | NodeNotDone | ResultStoreError> => {
  const { engine, results } = parts
  const attempt: Effect.Effect<A, UnknownNode | NodeNotDone | ResultStoreError> = Effect.flatMap(
    engine.waiting(engine.watchers.awaitNode(id)),
    () =>
      Effect.flatMap(results.loadOne(id), (result): typeof attempt => {
        const state = engine.latest
        if (result._tag === "Some") return Effect.succeed(result.value)
        if (!Query.isPastWaitingFor(state, id)) return attempt
        if (!Query.isDone(state, id)) return Effect.fail(whyNotDone(state, id))
        // It may have been invalidated, and have finished again, while the load waited.
        const isLost = results.store === undefined && Query.keptResult(state, id) === undefined
        return isLost ? Effect.fail(neverStored(id)) : attempt
      })
  )
  return attempt
}
