/** Keeps results in step with the state: every commit goes through here. */
import type { Report } from "@topoqueue/core/machine/State"
import type * as Step from "@topoqueue/core/machine/Step"
import * as Query from "@topoqueue/core/queries/Query"
import { isRefusal } from "@topoqueue/core/Refusal"
import { findRun, type RunRef } from "@topoqueue/core/transitions/Runs"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as FiberId from "effect/FiberId"
import * as Option from "effect/Option"
import { ResultStoreError } from "../Errors.js"
import type { ResultStore } from "../ResultStore.js"
import type { Engine, Outcome } from "./Engine.js"
import type { ReportTag } from "./operations.js"
import { type ErrorOf, type RefusalTag, toError } from "./refusals.js"

export interface Results<P, A> {
  /** Commits a transition, and invalidates the results that it made stale. */
  commit<B, Tag extends RefusalTag = never>(
    transition: Step.Transition<P, B, Tag>
  ): Effect.Effect<B, ErrorOf<Tag>>
  /** Saves a run's result and commits `markDone`, a transition that starts by marking that run done. */
  complete<B>(
    run: RunRef,
    result: A,
    markDone: (run: RunRef) => Step.Transition<P, B, ReportTag>
  ): Effect.Effect<B, ErrorOf<ReportTag> | ResultStoreError>
  /** `None` unless the node is DONE. */
  load(id: string): Effect.Effect<Option.Option<A>, ResultStoreError>
}

const valueOf = <P, B, Tag extends RefusalTag>(
  outcome: Outcome<P, B, Tag>
): Effect.Effect<B, ErrorOf<Tag>> =>
  isRefusal(outcome) ? Effect.fail(toError(outcome)) : Effect.succeed(outcome.value)

/** The node of a `markDone` that counted. */
const completedIn = ({ events }: Report): string | undefined =>
  events[0]?._tag === "NodeDone" ? events[0].id : undefined

/** The default store. It changes inside the transaction, so it needs no locks. */
export const inMemory = <P, A>(engine: Engine<P>): Results<P, A> => {
  const results = new Map<string, A>()
  const dropStale = ({ staleResults }: Report): void => staleResults?.forEach((id) => results.delete(id))
  return {
    commit: (transition) => Effect.flatMap(engine.transact(transition, dropStale), valueOf),
    complete: (run, result, markDone) => {
      const save = (report: Report): void => {
        const id = completedIn(report)
        if (id !== undefined) results.set(id, result)
        dropStale(report)
      }
      return Effect.flatMap(engine.transact(markDone(run), save), valueOf)
    },
    load: (id) =>
      Effect.sync(() =>
        results.has(id) && Query.isDone(engine.latest, id) ? Option.some(results.get(id) as A) : Option.none()
      )
  }
}

/** Runs the effects for one id one at a time, in the order that they came. */
const makeTurns = (): (<B, E>(id: string, effect: Effect.Effect<B, E>) => Effect.Effect<B, E>) => {
  const lastInLine = new Map<string, Deferred.Deferred<void>>()
  return (id, effect) =>
    Effect.uninterruptibleMask((restore) => {
      const previous = lastInLine.get(id)
      const turn = Deferred.unsafeMake<void>(FiberId.none)
      lastInLine.set(id, turn)
      const passOn = Effect.sync(() => {
        if (lastInLine.get(id) === turn) lastInLine.delete(id)
        Deferred.unsafeDone(turn, Effect.void)
      })
      return Effect.ensuring(Effect.zipRight(previous ?? Effect.void, restore(effect)), passOn)
    })
}

/**
 * A store of the user's. A save and its commit share one turn, and each turn looks at the state afresh, so
 * a late call cannot touch a newer result. Writes are not interrupted: one might still land afterwards.
 */
export const inStore = <P, A>(engine: Engine<P>, store: ResultStore<A>): Results<P, A> => {
  const inTurn = makeTurns()

  const call = <B>(
    id: string,
    operation: ResultStoreError["operation"],
    effect: () => Effect.Effect<B, unknown>
  ): Effect.Effect<B, ResultStoreError> =>
    Effect.mapError(Effect.suspend(effect), (cause) =>
      cause instanceof ResultStoreError ? cause : new ResultStoreError({ id, operation, cause })
    )

  // The commit stands whatever happens here, and what is left behind is never read: only DONE nodes are.
  const invalidate = (id: string): Effect.Effect<void> =>
    Effect.catchAllCause(
      call(id, "invalidate", () => store.invalidate(id)),
      Effect.logWarning
    )

  const invalidateIfStale = (id: string): Effect.Effect<void> =>
    inTurn(
      id,
      Effect.suspend(() => (Query.holdsResult(engine.latest, id) ? Effect.void : invalidate(id)))
    )

  const finish = <B, Tag extends RefusalTag>(outcome: Outcome<P, B, Tag>): Effect.Effect<B, ErrorOf<Tag>> =>
    isRefusal(outcome) || outcome.report.staleResults === undefined
      ? valueOf(outcome)
      : Effect.as(
          Effect.forEach(outcome.report.staleResults, invalidateIfStale, { discard: true }),
          outcome.value
        )

  const counts = (run: RunRef): boolean => {
    const found = findRun(engine.latest, run, "markDone")
    return found !== undefined && !isRefusal(found) && !found.superseded
  }

  const saveAndCommit = <B>(
    run: Exclude<RunRef, string>,
    result: A,
    commit: Effect.Effect<Outcome<P, B, ReportTag>>
  ): Effect.Effect<Outcome<P, B, ReportTag>, ResultStoreError> =>
    Effect.suspend(() => {
      if (!counts(run)) return commit
      return call(run.id, "save", () => store.save(run.id, result)).pipe(
        // A late report is never an error.
        Effect.catchAll((error) => (counts(run) ? Effect.fail(error) : Effect.void)),
        Effect.zipRight(commit),
        Effect.onExit((exit) =>
          Exit.isSuccess(exit) && !isRefusal(exit.value) && completedIn(exit.value.report) !== undefined
            ? Effect.void
            : invalidate(run.id)
        )
      )
    })

  return {
    commit: (transition) => Effect.uninterruptible(Effect.flatMap(engine.transact(transition), finish)),
    complete: (ref, result, markDone) =>
      Effect.uninterruptibleMask(() => {
        // A bare id means the run that its node has now, not the one that it may have once the save is over.
        const found = findRun(engine.latest, ref, "markDone")
        if (isRefusal(found)) return Effect.fail(toError(found))
        const run = typeof ref === "string" ? { id: ref, runId: found!.runId } : ref
        return Effect.flatMap(
          inTurn(run.id, saveAndCommit(run, result, engine.transact(markDone(run)))),
          finish
        )
      }),
    load: (id) =>
      inTurn(
        id,
        Effect.suspend(() =>
          Query.isDone(engine.latest, id) ? call(id, "load", () => store.load(id)) : Effect.succeedNone
        )
      )
  }
}
