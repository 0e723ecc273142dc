/** Waiting for the results of other nodes: from inside a task with `need`, and from outside with `awaitResult`. */
import type { Task } from "@topoqueue/core/graph/Node"
import type { Unmask } from "@topoqueue/compat/Shared"
import type { State } from "@topoqueue/core/machine/State"
import type * as Step from "@topoqueue/core/machine/Step"
import { rootErrorOf } from "@topoqueue/core/queries/Explain"
import * as Query from "@topoqueue/core/queries/Query"
import { isRefusal } from "@topoqueue/core/Refusal"
import * as Need from "@topoqueue/core/transitions/Need"
import { counts } from "@topoqueue/core/transitions/Runs"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { NodeNotDone, ResultStoreError, type UnknownNode } from "../../Errors.js"
import * as operations from "../Operations.js"
import { type ErrorOf, toError } from "../Refusals.js"
import type { Call } from "./NeedCalls.js"
import { commit, type Parts, tidyShielded } from "./Reporting.js"
import { ResultWriter } from "./Results.js"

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

const lostResult = (id: string): ResultStoreError =>
  new ResultStoreError({
    id,
    operation: "load",
    cause:
      "it is DONE, but there is none. Results outlast a queue only in a store; invalidate it to run it again"
  })

/**
 * Some results are gone, as after a resume with no store. A task that only waited for their side effects may go on,
 * but one that reads them must not get a wrong answer.
 */
class PartlyLost<A> extends Map<string, A> {
  constructor(
    results: ReadonlyMap<string, A>,
    private readonly lost: ReadonlySet<string>
  ) {
    super(results)
    const refuse = (): never => {
      throw lostResult([...lost][0]!)
    }
    Object.assign(this, { values: refuse, entries: refuse, forEach: refuse, [Symbol.iterator]: refuse })
  }

  override get(id: string): A | undefined {
    if (this.lost.has(id)) throw lostResult(id)
    return super.get(id)
  }
}

const resultsFor = <P, A>(
  { engine, results }: Parts<P, A>,
  task: Task<unknown>,
  ids: ReadonlyArray<string>
): Effect.Effect<ReadonlyMap<string, A>, NeedError> =>
  Effect.flatMap(results.load(ids), (loaded): Effect.Effect<ReadonlyMap<string, A>, NeedError> => {
    const state = engine.latest
    if (!counts(state, task)) return Effect.fail(toError(Need.refuseLate(state, task)))
    if (loaded.size === ids.length) return Effect.succeed(loaded)
    const notDone = ids.find((id) => !Query.isDone(state, id))
    if (notDone !== undefined) return Effect.fail(whyNotDone(state, notDone))
    return Effect.succeed(new PartlyLost(loaded, new Set(ids.filter((id) => !loaded.has(id)))))
  })

/** Only the wait for the nodes can be interrupted. Even after a time-out, a task goes on only with its units. */
const sitOut = <P, A>(parts: Parts<P, A>, call: Call, restore: Unmask): Effect.Effect<void> => {
  const { calls } = parts.engine
  const giveUp = (): Effect.Effect<void> =>
    counts(parts.engine.latest, call.task)
      ? Effect.suspend(() => {
          const ids = calls.giveUp(call)
          return commit(parts, (draft) => Need.abandon(draft, call.task, ids))
        })
      : Effect.void
  const comeBack = Effect.ensuring(
    Effect.suspend(() => calls.awaitReturn(call)),
    Effect.sync(() => calls.close(call))
  )
  return Effect.ensuring(Effect.onError(restore(calls.awaitNodes(call)), giveUp), comeBack)
}

export const need = <P, A>(
  parts: Parts<P, A>,
  task: Task<unknown>,
  what: Need.Wanted<P>
): Effect.Effect<ReadonlyMap<string, A>, NeedError> => {
  const { engine } = parts
  const ask = Effect.uninterruptibleMask((restore): Effect.Effect<ReadonlyArray<string>, NeedError> => {
    const step: Step.Outcome<P, ReadonlyArray<string>, Need.NeedTag> = engine.commit(
      operations.need(task, what)
    )
    if (isRefusal(step)) return Effect.fail(toError(step))
    const call = engine.calls.open(task, step.value)
    const tidy = tidyShielded(new ResultWriter(parts.results), step.report)
    return Effect.as(Effect.andThen(tidy, engine.waiting(sitOut(parts, call, restore))), step.value)
  })
  // Units that the task took back may still be in use by a canceled handler.
  const awaitClearance: Effect.Effect<void> = Effect.suspend(() => {
    const wait = counts(engine.latest, task) ? engine.handlers.obstacleTo(task as Task<P>) : undefined
    return wait === undefined ? Effect.void : Effect.andThen(wait, awaitClearance)
  })
  return Effect.flatMap(ask, (ids) => Effect.andThen(awaitClearance, resultsFor(parts, task, ids)))
}

export const awaitResult = <P, A>(
  parts: Parts<P, A>,
  id: string
): Effect.Effect<A, UnknownNode | NodeNotDone | ResultStoreError> => {
  const { engine, results } = parts
  const attempt: Effect.Effect<A, UnknownNode | NodeNotDone | ResultStoreError> = Effect.flatMap(
    engine.waiting(engine.watchers.awaitNode(id)),
    () => {
      const wasDone = Query.isDone(engine.latest, id)
      const { revivals } = engine.latest
      return Effect.flatMap(results.load([id]), (loaded): typeof attempt => {
        const state = engine.latest
        if (loaded.has(id)) return Effect.succeed(loaded.get(id) as A)
        if (!Query.isPastWaitingFor(state, id)) return attempt
        if (!Query.isDone(state, id)) return Effect.fail(whyNotDone(state, id))
        // It may have been invalidated, and have finished again, while the load waited.
        return wasDone && state.revivals === revivals ? Effect.fail(lostResult(id)) : attempt
      })
    }
  )
  return attempt
}
