/** Commits that a caller asks for, on a fiber that anyone may interrupt. */
import { catchCause, catchError } from "@topoqueue/compat/Effects"
import { shielded } from "@topoqueue/compat/Fibers"
import type { Report } from "@topoqueue/core/state/State"
import type * as Step from "@topoqueue/core/state/Step"
import { isRefusal } from "@topoqueue/core/Refusal"
import * as Control from "@topoqueue/core/transitions/Control"
import { invalidate } from "@topoqueue/core/transitions/Invalidate"
import * as Quick from "@topoqueue/core/transitions/Quick"
import * as Runs from "@topoqueue/core/transitions/Runs"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { ResultStoreError } from "../../Errors.js"
import type { ReportTag } from "../Operations.js"
import { type ErrorOf, type RefusalTag, toError } from "../Refusals.js"
import type { Engine } from "./Engine.js"
import { type Results, ResultWriter, toStoreError } from "./Results.js"

/** What `Workers` needs of a queue, beyond its members. */
export interface Parts<P, A> {
  readonly engine: Engine<P>
  readonly results: Results<P, A>
}

/** Invalidates the results that a step made stale. Call it uninterruptibly. */
export const tidyAfter = <P, A>(
  { results }: Parts<P, A>,
  { report }: Step.Step<P, unknown>
): Effect.Effect<void> =>
  results.store === undefined || report.staleResults === undefined
    ? Effect.void
    : shielded(new ResultWriter(results).invalidateStale(report.staleResults))

/** Commits a transition, and tidies after it. */
export const commit = <P, A, B, Tag extends RefusalTag = never>(
  parts: Parts<P, A>,
  transition: Step.Transition<P, B, Tag>
): Effect.Effect<B, ErrorOf<Tag>> =>
  Effect.uninterruptibleMask(() => {
    const step: Step.Outcome<P, B, Tag> = parts.engine.commit(transition)
    return isRefusal(step) ? Effect.fail(toError(step)) : Effect.as(tidyAfter(parts, step), step.value)
  })

/** Saves a run's result and marks it done. Says whether that counted. */
export const markDone = <P, A>(
  { engine, results }: Parts<P, A>,
  ref: Runs.RunRef,
  result: A,
  digest: string | undefined
): Effect.Effect<boolean, ErrorOf<ReportTag> | ResultStoreError> =>
  Effect.suspend((): Effect.Effect<boolean, ErrorOf<ReportTag> | ResultStoreError> => {
    // A bare id means the run that its node has now, not the one that it may have once the save is over.
    const found = typeof ref === "string" ? Runs.findRun(engine.latest, ref, "markDone") : undefined
    if (isRefusal(found)) return Effect.fail(toError(found))
    const run = typeof ref === "string" ? { id: ref, runId: found!.runId } : ref
    const commitDone = (): Step.Step<P, boolean> =>
      engine.commit(Quick.markDone<P>(run, digest, results.toKept(result)))
    if (results.store === undefined) return Effect.succeed(commitDone().value)

    const writer = new ResultWriter(results)
    const save = catchError(
      Effect.suspend(() => writer.save(run, result) ?? Effect.void),
      (error) =>
        // A late report is never an error.
        Runs.counts(engine.latest, run) ? Effect.fail(toStoreError(run.id, "save", error)) : Effect.void
    )
    const saveAndCommit = Effect.flatMap(save, () => {
      const { report, value } = commitDone()
      return Effect.as(writer.tidy(report) ?? Effect.void, value)
    })
    return Effect.uninterruptible(
      shielded(
        catchCause(saveAndCommit, (cause) =>
          Effect.flatMap(writer.tidy(undefined) ?? Effect.void, () => Effect.failCause(cause))
        )
      )
    )
  })

/** Saves a result, and makes its node DONE without a run. */
export const forceDone = <P, A>(
  parts: Parts<P, A>,
  id: string,
  result: A
): Effect.Effect<void, ErrorOf<ReportTag> | ResultStoreError> => {
  const { engine, results } = parts
  const { store } = results
  const force: Step.Transition<P, void, ReportTag> = (draft) =>
    Control.forceDone(draft, id, results.toKept(result))
  if (store === undefined) return commit(parts, force)

  const saveAndCommit = Effect.gen(function* () {
    const writer = new ResultWriter(results)
    yield* writer.hold(id)
    const forceable = Control.findForceable(engine.latest, id)
    let report: Report | undefined
    const outcome = yield* Effect.exit(
      Effect.gen(function* () {
        if (isRefusal(forceable)) return yield* Effect.fail(toError(forceable))
        yield* Effect.mapError(store.save(id, result), (error) => toStoreError(id, "save", error))
        const step: Step.Outcome<P, void, ReportTag> = engine.commit(force)
        if (!isRefusal(step)) return void (report = step.report)
        // A dep was invalidated during the save. Early cut-off must not take what was saved for the old result.
        const undone: Step.Outcome<P, unknown, "UnknownNode"> = engine.commit((draft) =>
          invalidate(draft, id)
        )
        if (!isRefusal(undone)) report = undone.report
        return yield* Effect.fail(toError(step))
      })
    )
    const unused = Exit.isSuccess(outcome) || isRefusal(forceable) ? [] : [id]
    yield* writer.invalidateStale([...unused, ...(report?.staleResults ?? [])])
    // No result that rests on the one just replaced may stay.
    if (report !== undefined) yield* results.startWriting() ?? Effect.void
    return yield* outcome
  })
  return Effect.uninterruptible(shielded(saveAndCommit))
}
