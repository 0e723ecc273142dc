/** One `run` of a target on a queue: what its tasks do, and the outcome that they add up to. */
import { servicesIn, positionKeys } from "@topoqueue/compat/Callers"
import { catchCause, catchError, findErrorOption, yieldNow } from "@topoqueue/compat/Effects"
import { provideOnWorker } from "@topoqueue/compat/FiberInternals"
import { stopChildren, withFiber } from "@topoqueue/compat/Fibers"
import { makeKey } from "@topoqueue/compat/Services"
import { currentClock, startRetries } from "@topoqueue/compat/Time"
import type { Node, Task } from "@topoqueue/core/graph/Node"
import { quote } from "@topoqueue/core/Wording"
import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { DAGQueue } from "../../DAGQueue.js"
import type { FailOptions } from "../Operations.js"
import { assemble } from "../queue/Make.js"
import { need } from "../queue/Needing.js"
import type { Parts } from "../queue/Reporting.js"
import { waitAside } from "../queue/Waiting.js"
import type { Cache } from "./Cache.js"
import { effectOf, type Group, groupOf, type InsideAJob, inShape } from "./Description.js"
import { causeOf, type Failure, ofBody, ofCache, passedOnBy } from "./Failures.js"
import { Lender, Loan, type Services } from "./Lending.js"
import { type Entry, Plan, withInputs } from "./Plan.js"

export type JobEntry = Entry<Execution>

export type JobQueue = DAGQueue<JobEntry>

export type JobParts = Parts<JobEntry, unknown>

/** The job whose body a fiber is in. */
export interface CurrentJob {
  readonly task: Task<JobEntry>
  /** The job, if any, whose body started this one's run. */
  readonly outer: CurrentJob | undefined
}

export const CurrentJob = makeKey<InsideAJob, CurrentJob>("topoqueue/CurrentJob")

/** A class, for the reason in core's `ShortLived.ts`. */
class RunningJob implements CurrentJob {
  constructor(
    readonly task: Task<JobEntry>,
    readonly outer: CurrentJob | undefined
  ) {}
}

export const currentJob: Effect.Effect<CurrentJob | undefined> = Effect.map(
  Effect.serviceOption(CurrentJob),
  Option.getOrUndefined
)

export interface Settings {
  readonly prefix: string
  /** Among the calls of a runner, the jobs of a lower one go first. */
  readonly rank: number
  readonly keepGoing: boolean
  /** Of whoever runs the target. */
  readonly services: Context.Context<never>
  readonly cache: Cache | undefined
  readonly outer: CurrentJob | undefined
  /** Wraps each attempt at a job. */
  readonly around:
    | ((
        task: Task<JobEntry>,
        attempt: Effect.Effect<unknown, unknown, unknown>
      ) => Effect.Effect<unknown, unknown, unknown>)
    | undefined
}

const resultsOf = (entries: ReadonlyArray<JobEntry>): Array<unknown> => entries.map(({ result }) => result)

/** Any job but one in a finalizer is interrupted at the yield. Nobody hears of a stopped job's defect, so it is logged too. */
const refuseNeed = ({ payload }: Task<JobEntry>): Effect.Effect<never> => {
  const message = `The job ${quote(payload.job.id)} is being stopped, so Job.need can run nothing more for it. In a finalizer, use Job.run or a runner`
  return yieldNow.pipe(
    Effect.andThen(Effect.logError(message)),
    Effect.andThen(Effect.die(new Error(message)))
  )
}

export class Execution {
  parts!: JobParts
  private assembled: JobQueue | undefined = undefined
  /** Each after its inputs. */
  readonly declared: ReadonlyArray<JobEntry>
  private readonly plan: Plan<Execution>
  private readonly target: Group
  private readonly failures = new Set<Failure>()

  /** Throws if the jobs do not make a graph. */
  constructor(
    target: unknown,
    readonly settings: Settings
  ) {
    this.plan = new Plan<Execution>(this, settings.prefix)
    this.target = groupOf(target, "the target")
    this.declared = this.plan.add(this.target.jobs, true)
  }

  /** Most runs never need the queue's members. */
  get queue(): JobQueue {
    return (this.assembled ??= assemble(this.parts))
  }

  get nodes(): Array<Node<JobEntry>> {
    return this.declared.map(({ node }) => node)
  }

  get ids(): Array<string> {
    return this.declared.map(({ node }) => node.id)
  }

  /** Once its nodes have all settled. They were canceled from outside if there is neither a result nor a failure. */
  get outcome(): Effect.Effect<unknown, unknown> {
    if (this.failures.size > 0) return Effect.failCause(causeOf(this.failures, "cause"))
    const entries = this.entriesOf(this.target)
    return entries.every(({ isDone }) => isDone)
      ? Effect.succeed(inShape(this.target, resultsOf(entries)))
      : Effect.interrupt
  }

  /** A task's handler. It reports a failure itself, since each job has a schedule of its own. */
  perform(task: Task<JobEntry>): Effect.Effect<unknown, never, unknown> {
    const oldest = (): Lender | undefined => task.payload.askers?.values().next().value
    const lender = oldest()
    if (lender === undefined || lender.services.size === 0) return this.attempt(task, undefined)
    const { attempts } = this.parts.engine
    const attempt = attempts.find(task.runId)!
    const loan = new Loan(lender, oldest, () => attempts.fire(attempt, "mustStop"))
    return loan.during(this.attempt(task, loan))
  }

  private attempt(task: Task<JobEntry>, loan: Loan | undefined): Effect.Effect<unknown, never, unknown> {
    const entry = task.payload
    // A found node may be dropped and found again, but its job has had its one run.
    if (entry.isDone) return Effect.void
    if (entry.failures !== undefined) return this.reportFailure(task, entry.failures)
    // No schedule asked for this attempt: the last one's fiber was interrupted by its own body.
    if (task.attempts > entry.retryCount)
      return catchCause(Effect.interrupt, (cause) => this.fail(task, cause))
    const { cache, around, outer } = this.settings
    // A save may have failed after an earlier start was stopped.
    entry.hasCacheFailed = false
    const makeBody = (): Effect.Effect<unknown, unknown, unknown> =>
      effectOf(entry.job, resultsOf(entry.inputs))
    const body = provideOnWorker(
      loan === undefined ? makeBody : () => loan.provide(makeBody()),
      CurrentJob,
      new RunningJob(task, outer)
    )
    const { retry } = entry.job.options
    const informed = retry === undefined ? body : (entry.retries ??= startRetries(retry)).inform(body)
    const attempt = cache === undefined ? informed : cache.through(entry, informed)
    return Effect.matchCauseEffect(around === undefined ? attempt : around(task, attempt), {
      onSuccess: (result) => {
        entry.result = result
        entry.isDone = true
        return Effect.void
      },
      onFailure: (cause) => this.retryOrFail(task, cause, loan)
    })
  }

  /** `Job.need`. */
  need(
    task: Task<JobEntry>,
    target: unknown,
    services: Context.Context<never>
  ): Effect.Effect<unknown, unknown> {
    task.payload.hasNeeded = true
    const group = groupOf(target, "the argument of Job.need")
    this.plan.add(group.jobs, false)
    const entries = this.entriesOf(group)
    const open = entries.filter(({ isDone }) => !isDone)
    const attempt = this.parts.engine.attempts.find(task.runId)
    if (attempt?.fate === "stopping")
      return open.length > 0 ? refuseNeed(task) : Effect.succeed(inShape(group, resultsOf(entries)))
    // A found node goes whenever nobody needs it, so each call gives them all again.
    const reached = withInputs(open, ({ isDeclared }) => !isDeclared)
    const call = new Lender(this.beyondRun(services))
    for (const entry of reached) if (!entry.isDeclared) (entry.askers ??= new Set()).add(call)
    const end = (): void => {
      for (const entry of reached)
        if (entry.askers?.delete(call) && entry.askers.size === 0) entry.askers = undefined
      call.end()
    }
    // A finalizer of a job that is being stopped may want this one's worker.
    const leave = Effect.suspend(
      () => (end(), call.hasLoans ? waitAside(this.parts.engine, task, call.awaitLoans()) : Effect.void)
    )
    const wanted = reached
      // A cycle is then named by way of the job that has this one as an input.
      .filter((entry) => entry !== task.payload || open.includes(entry))
      .map((entry) => (entry.isDeclared ? entry.node.id : entry.node))
    const wait = catchError(need(this.parts, task, wanted, end), (error): Effect.Effect<never, unknown> => {
      if (error._tag !== "NodeNotDone")
        return error._tag === "InvalidTransition" ? Effect.interrupt : Effect.die(error)
      const failures = this.failuresBehind(open)
      if (failures.length === 0) return Effect.interrupt
      const needed = (task.payload.neededFailures ??= new Set())
      for (const failure of failures) {
        needed.delete(failure)
        needed.add(failure)
      }
      return Effect.failCause(causeOf(failures, "forNeeder"))
    })
    const explained = catchCause(Effect.ensuring(wait, leave), (cause) =>
      attempt?.fate === "stopping" ? refuseNeed(task) : Effect.failCause(cause)
    )
    return Effect.map(explained, () => inShape(group, resultsOf(entries)))
  }

  /** Those that the run lacks. A job may have many needers, so its span stays under that of whoever runs the target. */
  private beyondRun(services: Context.Context<never>): Services {
    const own = servicesIn(this.settings.services)
    const others = new Map<string, unknown>()
    for (const [key, service] of servicesIn(services))
      if (own.get(key) !== service && key !== CurrentJob.key && !positionKeys.includes(key))
        others.set(key, service)
    return others
  }

  /** Those of the first entry that is not done, or with `keepGoing` of them all. */
  private failuresBehind(entries: ReadonlyArray<JobEntry>): ReadonlyArray<Failure> {
    const { keepGoing } = this.settings
    const open = entries.filter(({ isDone }) => !isDone)
    const all = withInputs(keepGoing ? open : open.slice(0, 1), ({ isDone }) => !isDone).flatMap(
      ({ failures }) => failures ?? []
    )
    return keepGoing ? [...new Set(all)] : all.slice(0, 1)
  }

  private entriesOf({ jobs }: Group): Array<JobEntry> {
    return jobs.map((job) => this.plan.entryOf(job))
  }

  private retryOrFail(
    task: Task<JobEntry>,
    cause: Cause.Cause<unknown>,
    loan: Loan | undefined
  ): Effect.Effect<unknown, never, unknown> {
    const entry = task.payload
    const { retries } = entry
    const error = findErrorOption(cause)
    if (retries === undefined || Option.isNone(error) || entry.hasCacheFailed) return this.fail(task, cause)
    const report = (options: FailOptions): Effect.Effect<unknown> => this.markFailed(task, options)
    const retried = Effect.gen(function* () {
      const next = retries.next((yield* currentClock).now(), error.value)
      const retryAfter = yield* loan?.provide(next) ?? next
      if (retryAfter === undefined) return cause
      entry.retryCount++
      yield* report({ error: error.value, retryAfter })
    })
    return Effect.flatMap(catchCause(retried, Effect.succeed), (final) =>
      final === undefined ? Effect.void : this.fail(task, final)
    )
  }

  /** Fails the job for good. */
  fail(task: Task<JobEntry>, cause: Cause.Cause<unknown>): Effect.Effect<unknown> {
    const entry = task.payload
    const passedOn = passedOnBy(cause, entry.neededFailures ?? [])
    const failures = passedOn.length > 0 ? passedOn : [entry.hasCacheFailed ? ofCache(cause) : ofBody(cause)]
    entry.failures = failures
    const report = this.reportFailure(task, failures)
    const { keepGoing } = this.settings
    if (!entry.isDeclared || (!keepGoing && this.failures.size > 0)) return report
    for (const failure of failures) this.failures.add(failure)
    if (keepGoing) return report
    // The rest first, so that nothing starts in the place that this job leaves.
    const rest = this.ids.filter((id) => id !== task.id)
    return Effect.andThen(Effect.ignore(this.queue.cancel(rest)), report)
  }

  private reportFailure(task: Task<JobEntry>, failures: ReadonlyArray<Failure>): Effect.Effect<unknown> {
    return this.markFailed(task, { error: Cause.squash(failures[0]!.cause), retry: false })
  }

  /** The report frees the worker, so the fibers that the job forked must have stopped. */
  private markFailed(task: Task<JobEntry>, options: FailOptions): Effect.Effect<unknown> {
    return Effect.andThen(withFiber<void>(stopChildren), this.queue.markFailed(task, options))
  }
}
