/** One `run` of a target on a queue: its jobs, and the outcome that they add up to. */
import { makeKey } from "@topoqueue/compat/Services"
import type { Node, Task } from "@topoqueue/core/graph/Node"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { DAGQueue } from "../../DAGQueue.js"
import { assemble } from "../queue/Make.js"
import type { Parts } from "../queue/Reporting.js"
import type { Cache } from "./Cache.js"
import { type Group, groupOf, type InsideAJob, inShape } from "./Description.js"
import { causeOf, type Failure } from "./Failures.js"
import { type Entry, Plan, resultsOf } from "./Plan.js"
import { lastEvents, type OnProgress, tell } from "./Progress.js"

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
  readonly onProgress: OnProgress<unknown> | undefined
  readonly outer: CurrentJob | undefined
  /** Wraps each attempt at a job. */
  readonly around:
    | ((
        task: Task<JobEntry>,
        attempt: Effect.Effect<unknown, unknown, unknown>
      ) => Effect.Effect<unknown, unknown, unknown>)
    | undefined
}

export class Execution {
  parts!: JobParts
  private assembled: JobQueue | undefined = undefined
  /** Each after its inputs. */
  readonly declared: ReadonlyArray<JobEntry>
  readonly plan: Plan<Execution>
  private readonly target: Group
  private readonly failures = new Set<Failure>()
  /** The id of the job whose failure stopped the rest. */
  private fatal: string | undefined = undefined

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
    const flush = this.settings.cache?.store.flush() ?? Effect.void
    if (this.failures.size > 0)
      return Effect.andThen(Effect.ignore(flush), Effect.failCause(causeOf(this.failures, "cause")))
    const entries = this.entriesOf(this.target)
    return entries.every(({ isDone }) => isDone)
      ? Effect.as(flush, inShape(this.target, resultsOf(entries)))
      : Effect.interrupt
  }

  entriesOf({ jobs }: Group): Array<JobEntry> {
    return jobs.map((job) => this.plan.entryOf(job))
  }

  /** Gives each job that has no `cost` the time that it last took. Call it before their nodes are in the queue. */
  learnCosts(entries: ReadonlyArray<JobEntry>): Effect.Effect<void> | undefined {
    const { cache } = this.settings
    if (!cache?.learnsCosts) return undefined
    const learn = (entry: JobEntry): Effect.Effect<void> =>
      Effect.map(
        cache.store.millisOf(entry.job.id),
        (cost) => void (entry.node = { ...entry.node, cost: cost ?? 1 })
      )
    return Effect.forEach(
      entries.filter(({ job }) => job.options.cost === undefined),
      learn,
      { discard: true }
    )
  }

  /** A job has failed for good. Gives the work of stopping the rest, if they are to stop. */
  noteFailure(entry: JobEntry): Effect.Effect<void> {
    const { keepGoing } = this.settings
    if (!entry.isDeclared || this.fatal !== undefined) return Effect.void
    for (const failure of entry.failures!) this.failures.add(failure)
    if (keepGoing) return Effect.void
    this.fatal = entry.job.id
    return Effect.ignore(this.queue.cancel(this.ids.filter((id) => id !== entry.node.id)))
  }

  /** Tells of the jobs that did not finish. Call it once no handler is left. */
  tellTheRest(): Effect.Effect<void, never, unknown> {
    const { onProgress } = this.settings
    if (onProgress === undefined) return Effect.void
    return Effect.forEach(lastEvents(this.plan.inOrder, this.fatal), (event) => tell(onProgress, event), {
      discard: true
    })
  }
}
