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
import { neverStored } from "./LostResults.js"
import type { NeedCall } from "./NeedCalls.js"
import { type Parts, tidyShielded } from "./Reporting.js"
import { ResultWriter } from "./Results.js"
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

/** In one go: were the fiber to yield before the commit, another call could ask for these ids and lose its edges. */
const giveUp = <P, A>(parts: Parts<P, A>, call: NeedCall, onGiveUp?: () => void): Effect.Effect<void> => {
  const { engine } = parts
  const { task } = call.attempt
  onGiveUp?.()
  const ids = engine.attempts.needCalls.giveUp(call)
  if (!counts(engine.latest, task)) return Effect.void
  const { report } = engine.commit((draft) => Need.abandon(draft, task, ids))
  return tidyShielded(new ResultWriter(parts.results), report)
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
    const call = attempts.needCalls.open(attempt, step.value)
    const goOn = Effect.andThen(call.awaitNodes(), attempts.awaitTurn(attempt))
    const wait = Effect.matchCauseEffect(engine.waiting(restore(goOn)), {
      onFailure: (cause) =>
        giveUp(parts, call, onGiveUp).pipe(
          Effect.andThen(leaveCall(engine, attempt)),
          Effect.andThen(Effect.failCause(cause))
        ),
      onSuccess: () => {
        attempts.needCalls.close(call)
        attempts.closeCall(attempt)
        // It has no worker or units to go on with. The handler's interrupt must land first, unless it is held off.
        if (hasWorker && attempt.fate === "stopping" && attempt.worker === "givenUp")
          return Effect.andThen(yieldNow, Effect.interrupt)
        return restore(Effect.suspend(() => resultsFor(parts, task, call.ids)))
      }
    })
    return step.report.staleResults === undefined
      ? wait
      : Effect.andThen(tidyShielded(new ResultWriter(parts.results), step.report), wait)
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
