/** One `run` of a target on a queue: its jobs, and the outcome that they add up to. */
import { makeKey } from "@topoqueue/compat/Services"
import { slotOf } from "@topoqueue/core/graph/Graph"
import type { Node, StateName, Task } from "@topoqueue/core/graph/Node"
import * as Query from "@topoqueue/core/queries/Query"
import { isRefusal } from "@topoqueue/core/Refusal"
import { cancel } from "@topoqueue/core/transitions/Cancel"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { DAGQueue } from "../../DAGQueue.js"
import { assemble } from "../queue/Make.js"
import type { Parts } from "../queue/Reporting.js"
import { Signal } from "../Signal.js"
import type { Cache } from "./Cache.js"
import { type Group, groupOf, type InsideAJob, inShape } from "./Description.js"
import { causeOf, type Failure } from "./Failures.js"
import { type Entry, Plan, requiredBy, resultsOf, withInputs } from "./Plan.js"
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
  readonly freesResults: boolean
  /** Whether a job goes on though another has failed. By default, none does. */
  readonly spares: ((entry: JobEntry) => boolean) | undefined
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
  /** The job whose failure stopped the rest. */
  private fatal: JobEntry | undefined = undefined
  private onFatal: Signal | undefined = undefined
  private required: ReadonlySet<JobEntry> | undefined = undefined

  /** Throws if the jobs do not make a graph. */
  constructor(
    target: unknown,
    readonly settings: Settings
  ) {
    this.plan = new Plan<Execution>(this, settings.prefix)
    this.target = groupOf(target, "the target")
    this.declared = this.add(this.target, true)
  }

  /** Most runs never need the queue's members. */
  get queue(): JobQueue {
    return (this.assembled ??= assemble(this.parts))
  }

  get nodes(): Array<Node<JobEntry>> {
    return this.declared.map((entry) => entry.toNode())
  }

  get ids(): Array<string> {
    return this.declared.map(({ nodeId }) => nodeId)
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

  get hasOutcome(): boolean {
    return this.failures.size > 0 || this.entriesOf(this.target).every(({ isDone }) => isDone)
  }

  /** Plans the group, and gives the entries that are new. The group's results stay until they are `letGo`. */
  add(group: Group, isDeclared: boolean): Array<JobEntry> {
    const added = this.plan.add(group.jobs, isDeclared)
    if (!this.settings.freesResults) return added
    for (const { inputs } of added) for (const input of inputs) input.readers++
    for (const entry of this.entriesOf(group)) entry.readers++
    return added
  }

  /** One reader of each has ended. */
  letGo(entries: ReadonlyArray<JobEntry>): void {
    if (!this.settings.freesResults) return
    for (const entry of entries) {
      if (--entry.readers > 0 || !entry.isDone) continue
      entry.isFreed = true
      entry.result = undefined
    }
  }

  /** Those of the first entry that is not done, or with `keepGoing` of them all. */
  failuresBehind(entries: ReadonlyArray<JobEntry>): ReadonlyArray<Failure> {
    const { keepGoing } = this.settings
    const open = entries.filter(({ isDone }) => !isDone)
    const all = withInputs(keepGoing ? open : open.slice(0, 1), ({ isDone }) => !isDone).flatMap(
      ({ failures }) => failures ?? []
    )
    return keepGoing ? [...new Set(all)] : all.slice(0, 1)
  }

  entriesOf({ jobs }: Group): Array<JobEntry> {
    return jobs.map((job) => this.plan.entryOf(job))
  }

  /** Gives each job that has no `cost` the time that it last took. Call it before their nodes are in the queue. */
  learnCosts(entries: ReadonlyArray<JobEntry>): Effect.Effect<void> | undefined {
    const { cache } = this.settings
    if (!cache?.learnsCosts) return undefined
    const learn = (entry: JobEntry): Effect.Effect<void> =>
      Effect.map(cache.store.millisOf(entry.job.id), (cost) => void (entry.learntCost = cost))
    return Effect.forEach(
      entries.filter(({ job }) => job.options.cost === undefined),
      learn,
      { discard: true }
    )
  }

  /** A job has failed for good. This stops the rest, if they are to stop. */
  noteFailure(entry: JobEntry): void {
    const { keepGoing, spares } = this.settings
    this.required ??= requiredBy(this.entriesOf(this.target))
    if (!this.required.has(entry) || this.fatal !== undefined) return
    for (const failure of entry.failures!) this.failures.add(failure)
    if (keepGoing) return
    this.fatal = entry
    this.onFatal?.notify()
    this.cancel(this.declared.filter((other) => other !== entry && !spares?.(other)))
  }

  awaitFatal(): Effect.Effect<JobEntry> {
    return Effect.map(
      (this.onFatal ??= new Signal()).until(() => this.fatal !== undefined),
      () => this.fatal!
    )
  }

  /** Until their nodes have settled or gone. */
  awaitNodes(entries: ReadonlyArray<JobEntry>): Effect.Effect<void> {
    const { engine } = this.parts
    return engine.waiting(engine.watchers.awaitNodes(entries.map(({ nodeId }) => nodeId)))
  }

  isRunning(entry: JobEntry): boolean {
    return entry.state === "started" && this.nodeStateOf(entry) === "RUNNING"
  }

  /** None if the queue does not have its node. */
  nodeStateOf({ nodeId }: JobEntry): StateName | undefined {
    const found = Query.node(this.parts.engine.latest, nodeId)
    return isRefusal(found) ? undefined : found.state
  }

  /** Those of them that are in the queue. There is no store, so nothing has to follow the commit. */
  cancel(entries: ReadonlyArray<JobEntry>): void {
    const { engine } = this.parts
    const ids = entries
      .map(({ nodeId }) => nodeId)
      .filter((id) => slotOf(engine.latest.graph, id) !== undefined)
    if (ids.length > 0) engine.commit((draft) => cancel(draft, ids, false))
  }

  /** Tells of the jobs that did not finish. Call it once they have no handler left. */
  tellTheRest(isDue: (entry: JobEntry) => boolean = () => true): Effect.Effect<void, never, unknown> {
    const { onProgress } = this.settings
    if (onProgress === undefined) return Effect.void
    const events = lastEvents(this.plan.inOrder, this.fatal?.job.id, isDue as never)
    return Effect.forEach(events, (event) => tell(onProgress, event), { discard: true })
  }
}
