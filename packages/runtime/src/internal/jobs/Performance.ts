/** One attempt at a job: a task's handler. It reports a failure itself, since each job has a schedule of its own. */
import { catchCause, findErrorOption } from "@topoqueue/compat/Effects"
import { provideOnWorker, watchTail } from "@topoqueue/compat/FiberInternals"
import { shielded, stopChildren, withFiber } from "@topoqueue/compat/Fibers"
import { currentClock, startRetries } from "@topoqueue/compat/Time"
import type { Task } from "@topoqueue/core/graph/Node"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { identity } from "effect/Function"
import * as Option from "effect/Option"
import type { FailOptions } from "../Operations.js"
import type { Attempt } from "../queue/Attempt.js"
import { waitAside } from "../queue/Waiting.js"
import { type Keep, through, type Work } from "./Cache.js"
import { digestOfExit } from "./CacheEntry.js"
import { effectOf } from "./Description.js"
import { CurrentJob, type Execution, type JobEntry } from "./Execution.js"
import { causeOf, ofBody, ofCache, passedOnBy } from "./Failures.js"
import { type Lender, Loan } from "./Lending.js"
import type { Lend } from "./Lookup.js"
import { resultsOf } from "./Plan.js"
import { inputsChanged, noCache, type Progress, type Reason, tell } from "./Progress.js"

export type Step<E = unknown> = Effect.Effect<unknown, E, unknown>

export class Performance implements Work, CurrentJob {
  readonly entry: JobEntry
  lend: Lend = identity
  private readonly execution: Execution
  /** Whether `finish` is still to be called once the work has succeeded. */
  private isPlain = false

  constructor(readonly task: Task<JobEntry>) {
    this.entry = task.payload
    this.execution = task.payload.owner
  }

  get outer(): CurrentJob | undefined {
    return this.execution.settings.outer
  }

  perform(): Step<never> {
    const { entry } = this
    if (entry.askers === undefined) return this.attempt()
    const oldest = (): Lender | undefined => entry.askers?.values().next().value
    const lender = oldest()!
    if (lender.services.size === 0) return this.attempt()
    const { record } = this
    const loan = new Loan(lender, oldest, () => this.execution.parts.engine.attempts.fire(record, "mustStop"))
    this.lend = loan.provide.bind(loan)
    return loan.during(this.attempt())
  }

  run(reason: Reason, keep: Keep = Effect.succeed): Step {
    const { entry, record } = this
    const { clock } = this.execution.parts.engine
    const { cache } = this.execution.settings
    // It was stopped while its fingerprint or its entry was being read, and the interrupt is on its way.
    if (record.fate === "stopping") return Effect.never
    // A job that finishes though it was told to stop still has its result kept.
    const body = withFiber<unknown, unknown, unknown>(
      (fiber) => ((record.beforeInterrupt = watchTail(fiber)), this.body())
    )
    return Effect.uninterruptibleMask((restore) => {
      entry.state = "started"
      const started = this.tell({
        _tag: "Started",
        id: entry.job.id,
        reason,
        attempt: entry.retryCount + 1
      })
      return Effect.flatMap(started, () => {
        const start = clock.now()
        return Effect.flatMap(restore(this.lend(body)), (result) => {
          record.beforeInterrupt = undefined
          const millis = clock.now() - start
          const guard = record.fate === "stopping" ? shielded : restore
          const lend: Lend = (effect) => guard(this.lend(effect))
          return Effect.flatMap(cache ? keep(result, millis, lend) : Effect.succeed(result), (result) =>
            Effect.flatMap(this.check(result, lend), () => this.finish(result, false, millis))
          )
        })
      })
    })
  }

  skip(result: unknown): Step {
    return Effect.flatMap(this.check(result, this.lend), () => this.finish(result, true, 0))
  }

  wait(effect: Effect.Effect<void>): Effect.Effect<void> {
    return waitAside(this.execution.parts.engine, this.task, effect)
  }

  /** Fails the job for good. */
  fail(cause: Cause.Cause<unknown>): Step<never> {
    const { entry, execution } = this
    const passedOn = passedOnBy(cause, entry.neededFailures ?? [])
    return Effect.uninterruptibleMask(() => {
      // A fiber that is aborted after the job's end must not give it a second.
      if (entry.state === "done" || entry.state === "failed") return this.attempt()
      entry.failures =
        passedOn.length > 0 ? passedOn : [entry.hasCacheFailed ? ofCache(cause) : ofBody(cause)]
      entry.state = "failed"
      execution.letGo(entry.inputs)
      const told = this.tell({ _tag: "Failed", id: entry.job.id, cause })
      // The rest are stopped first, so that nothing starts on the worker that this job leaves.
      execution.noteFailure(entry)
      return Effect.andThen(told, this.reportFailure())
    })
  }

  private get record(): Attempt {
    return this.execution.parts.engine.attempts.find(this.task.runId)!
  }

  /** Skips the job or runs it. A run that uses no feature of jobs takes the short way. */
  protected work(): Step {
    const { entry } = this
    const { cache, onProgress } = this.execution.settings
    if (entry.job.isExit) return this.giveExit()
    if (cache !== undefined) return through(cache, this)
    this.isPlain = onProgress === undefined && entry.scope === undefined
    if (!this.isPlain) return this.run(noCache)
    entry.state = "started"
    return this.lend(this.body())
  }

  /** A last look at a result, before the job is done. */
  protected check(_result: unknown, _lend: Lend): Step {
    return Effect.void
  }

  private body(): Step {
    const { job, inputs } = this.entry
    return job.isExit ? this.exitOfInput() : effectOf(job, resultsOf(inputs))
  }

  private giveExit(): Step {
    const input = this.entry.inputs[0]!
    this.entry.digest = input.isDone ? digestOfExit(input.digest) : undefined
    return input.wasSkipped ? this.skip(Exit.succeed(input.result)) : this.run(inputsChanged([input.job.id]))
  }

  private exitOfInput(): Step {
    const { inputs } = this.entry
    if (inputs[0]!.isDone) return Effect.succeed(Exit.succeed(inputs[0]!.result))
    const failures = this.execution.failuresBehind(inputs)
    return failures.length === 0
      ? Effect.interrupt
      : Effect.succeed(Exit.failCause(causeOf(failures, "forNeeder")))
  }

  /** A job that runs again for a freed result has had its events. */
  private tell(event: Progress): Step<never> {
    return this.entry.isTold ? Effect.void : tell(this.execution.settings.onProgress, event)
  }

  private attempt(): Step<never> {
    const { task, entry } = this
    // A found node may be dropped and found again, but its job has had its one run.
    if (entry.state === "done") return Effect.void
    if (entry.state === "failed") return this.reportFailure()
    // No schedule asked for this attempt: the last one's fiber was interrupted by its own body.
    if (task.attempts > entry.retryCount) return catchCause(Effect.interrupt, (cause) => this.fail(cause))
    // A save may have failed after an earlier start was stopped.
    entry.hasCacheFailed = false
    return provideOnWorker(() => this.wrappedWork(), CurrentJob, this, this)
  }

  private wrappedWork(): Step {
    const { entry } = this
    const { around } = this.execution.settings
    const { retry } = entry.job.options
    if (retry === undefined && around === undefined) return this.work()
    const work = Effect.suspend(() => this.work())
    const informed = retry === undefined ? work : (entry.retries ??= startRetries(retry)).inform(work)
    return around === undefined ? informed : around(this.task, informed)
  }

  onSuccess(result: unknown): Step<never> {
    return this.isPlain ? this.finish(result, false, 0) : Effect.void
  }

  private finish(result: unknown, cached: boolean, millis: number): Step<never> {
    const { entry } = this
    if (this.execution.settings.onProgress === undefined) return (this.noteDone(result, cached), Effect.void)
    return Effect.uninterruptibleMask(() => {
      this.noteDone(result, cached)
      return this.tell({ _tag: "Done", id: entry.job.id, result, cached, millis })
    })
  }

  private noteDone(result: unknown, cached: boolean): void {
    const { entry } = this
    entry.result = result
    entry.wasSkipped = cached
    entry.state = "done"
    this.execution.letGo(entry.inputs)
  }

  /** Retries, or fails for good. */
  onFailure(cause: Cause.Cause<unknown>): Step<never> {
    const { entry } = this
    const { retries } = entry
    const error = findErrorOption(cause)
    if (retries === undefined || Option.isNone(error) || entry.hasCacheFailed) return this.fail(cause)
    const delay = Effect.flatMap(currentClock, (clock) => this.lend(retries.next(clock.now(), error.value)))
    return Effect.matchCauseEffect(delay, {
      onFailure: (defect) => this.fail(defect),
      onSuccess: (retryAfter) => {
        if (retryAfter === undefined) return this.fail(cause)
        entry.retryCount++
        return this.markFailed({ error: error.value, retryAfter })
      }
    })
  }

  private reportFailure(): Step<never> {
    return this.markFailed({ error: Cause.squash(this.entry.failures![0]!.cause), retry: false })
  }

  /** The report may free the worker, so the fibers that the job forked must have stopped. */
  private markFailed(options: FailOptions): Step<never> {
    return Effect.andThen(withFiber<void>(stopChildren), this.execution.queue.markFailed(this.task, options))
  }
}
