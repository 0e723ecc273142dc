/** Keeps results in step with the state: a commit that may make one stale goes through here. */
import type { Draft } from "@topoqueue/core/machine/State"
import * as Step from "@topoqueue/core/machine/Step"
import * as Query from "@topoqueue/core/queries/Query"
import { isRefusal } from "@topoqueue/core/Refusal"
import { findRun, markDone, runOf, type RunRef, type TaskRef } from "@topoqueue/core/transitions/Runs"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as FiberId from "effect/FiberId"
import * as Option from "effect/Option"
import { ResultStoreError } from "../Errors.js"
import type { Task } from "../Node.js"
import type { ResultStore } from "../ResultStore.js"
import type { Engine, Outcome } from "./Engine.js"
import type { ReportTag } from "./operations.js"
import { type ErrorOf, type RefusalTag, toError } from "./refusals.js"
import { shielded } from "./shielded.js"

export interface Results<P, A> {
  /** Commits a transition, and invalidates the results that it made stale. */
  commit<B, Tag extends RefusalTag = never>(
    transition: Step.Transition<P, B, Tag>
  ): Effect.Effect<B, ErrorOf<Tag>>
  /** Saves a run's result and marks it done. Says whether that counted. */
  markDone(
    run: RunRef,
    result: A,
    digest: string | undefined
  ): Effect.Effect<boolean, ErrorOf<ReportTag> | ResultStoreError>
  /** `markDone` for a worker, which must run the effect straight away and uninterruptibly. */
  complete<B, R>(
    task: Task<P>,
    result: A,
    digest: string | undefined,
    sequel: Sequel<P, B, R>
  ): Effect.Effect<void, never, R>
  /** `None` unless the node is DONE. */
  load(id: string): Effect.Effect<Option.Option<A>, ResultStoreError>
}

/** What a worker does after a report. */
export interface Sequel<P, B, R> {
  /** Runs in the same step. */
  readonly plan: (draft: Draft<P>) => B
  readonly onCommit: (outcome: Outcome<P, B, never>) => Effect.Effect<void, never, R>
  readonly onSaveError: (error: ResultStoreError) => Effect.Effect<void, never, R>
}

const valueOf = <P, B, Tag extends RefusalTag>(
  outcome: Outcome<P, B, Tag>
): Effect.Effect<B, ErrorOf<Tag>> =>
  isRefusal(outcome) ? Effect.fail(toError(outcome)) : Effect.succeed(outcome.value)

const markDoneAnd =
  <P, B>(
    plan: (draft: Draft<P>) => B,
    task: Task<P>,
    digest: string | undefined,
    kept?: unknown
  ): Step.Transition<P, B> =>
  (draft) => {
    markDone(draft, task, digest, kept)
    Step.settle(draft)
    return plan(draft)
  }

/** In the state, `undefined` means that there is no result, so this stands for a result that is `undefined`. */
const VOID = Symbol("void")

const toKept = (result: unknown): unknown => (result === undefined ? VOID : result)

/** The default store. Its results are part of the state, so they change with it and need no locks. */
export const inMemory = <P, A>(engine: Engine<P>): Results<P, A> => ({
  commit: (transition) => Effect.flatMap(engine.transact(transition), valueOf),
  markDone: (run, result, digest) =>
    engine.commitSoon((draft) => markDone(draft, run, digest, toKept(result)), valueOf),
  complete: (task, result, digest, { plan, onCommit }) =>
    engine.commitNow(markDoneAnd(plan, task, digest, toKept(result)), onCommit),
  load: (id) =>
    Effect.sync(() => {
      const kept = Query.keptResult(engine.latest, id)
      return kept === undefined ? Option.none() : Option.some((kept === VOID ? undefined : kept) as A)
    })
})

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

/** Of a step that began with `markDone`. */
const didCount = <P, B, Tag extends RefusalTag>(outcome: Outcome<P, B, Tag>): boolean =>
  !isRefusal(outcome) && outcome.report.events[0]?._tag === "NodeDone"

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
    Effect.catchAllCause(shielded(call(id, "invalidate", () => store.invalidate(id))), Effect.logWarning)

  const invalidateIfStale = (id: string): Effect.Effect<void> =>
    inTurn(
      id,
      Effect.suspend(() => (Query.holdsResult(engine.latest, id) ? Effect.void : invalidate(id)))
    )

  const invalidateStale = <B, Tag extends RefusalTag>(outcome: Outcome<P, B, Tag>): Effect.Effect<void> =>
    isRefusal(outcome)
      ? Effect.void
      : Effect.forEach(outcome.report.staleResults ?? [], invalidateIfStale, { discard: true })

  const counts = (run: TaskRef): boolean => runOf(engine.latest, run)?.superseded === false

  const saveAndCommit = <B, Tag extends RefusalTag>(
    run: TaskRef,
    result: A,
    transition: Step.Transition<P, B, Tag>
  ): Effect.Effect<Outcome<P, B, Tag>, ResultStoreError> => {
    const commit = engine.transact(transition)
    const saveFirst = shielded(call(run.id, "save", () => store.save(run.id, result))).pipe(
      // A late report is never an error.
      Effect.catchAll((error) => (counts(run) ? Effect.fail(error) : Effect.void)),
      Effect.zipRight(commit),
      Effect.onExit((exit) =>
        Exit.isSuccess(exit) && didCount(exit.value) ? Effect.void : invalidate(run.id)
      )
    )
    return inTurn(
      run.id,
      Effect.suspend(() => (counts(run) ? saveFirst : commit))
    ).pipe(Effect.tap(invalidateStale))
  }

  return {
    commit: (transition) =>
      engine
        .transact(transition)
        .pipe(Effect.tap(invalidateStale), Effect.flatMap(valueOf), Effect.uninterruptible),
    markDone: (ref, result, digest) =>
      Effect.uninterruptibleMask(() => {
        // A bare id means the run that its node has now, not the one that it may have once the save is over.
        const found = findRun(engine.latest, ref, "markDone")
        if (isRefusal(found)) return Effect.fail(toError(found))
        const run = typeof ref === "string" ? { id: ref, runId: found!.runId } : ref
        return Effect.flatMap(
          saveAndCommit(run, result, (draft) => markDone(draft, run, digest)),
          valueOf
        )
      }),
    complete: (task, result, digest, { plan, onCommit, onSaveError }) =>
      Effect.matchEffect(saveAndCommit(task, result, markDoneAnd(plan, task, digest)), {
        onSuccess: onCommit,
        onFailure: onSaveError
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
