/** One target of a watch: which instances it keeps, and which it discards. The rest of its jobs go to the queue. */
import { catchCause } from "@topoqueue/compat/Effects"
import type { Task } from "@topoqueue/core/graph/Node"
import * as Effect from "effect/Effect"
import { Signal } from "../../Signal.js"
import type { Execution, JobEntry } from "../Execution.js"
import { inputsChanged, type Reason, tell } from "../Progress.js"
import type { Instance } from "./Instance.js"
import type { Instances } from "./Instances.js"

export class Round {
  execution!: Execution
  /** Those that have a node. */
  readonly queued: Array<JobEntry> = []
  /** It has been overtaken, or has its outcome. It starts nothing more. */
  isOver = false
  /** Whether its nodes are in the queue. */
  isAdmitted = false
  /** The jobs that a handler is at work on. */
  readonly handlers = new Map<JobEntry, Task<JobEntry>>()
  readonly change = new Signal()
  /** The jobs that had an instance, with why that cannot be kept, if this is known. */
  readonly reasons = new Map<JobEntry, Reason | undefined>()
  private readonly stale: Array<Instance> = []

  constructor(
    readonly number: number,
    private readonly instances: Instances
  ) {}

  /** Whether the job may go on running after this round, for a later one to keep. */
  spares(entry: JobEntry): boolean {
    const instance = this.instances.byId.get(entry.job.id)
    return instance?.entry === entry && instance.fingerprint !== undefined && entry.isDeclared
  }

  /** Notes that the instance stands for the entry. */
  want(entry: JobEntry, instance: Instance): void {
    instance.wantedBy = this.number
    entry.version = instance.version
    for (const { height } of entry.inputs) entry.height = Math.max(entry.height, height + 1)
    instance.height = entry.height
  }

  /** There is none if the job is new to the watch. */
  reasonFor(entry: JobEntry): Reason | undefined {
    if (!this.reasons.has(entry)) return undefined
    return (
      this.reasons.get(entry) ??
      inputsChanged(entry.inputs.filter(({ wasSkipped }) => !wasSkipped).map(({ job }) => job.id))
    )
  }

  /** A job is done. Whatever is running on it and turns out stale is interrupted now, since it may hold the units for its own rerun. */
  stopWhatIsStaleBelow({ job }: JobEntry): Effect.Effect<void, never, unknown> {
    const review = (instance: Instance): Effect.Effect<unknown, never, unknown> => {
      const entry = this.execution.plan.find(instance.id)
      if (entry === undefined || entry === instance.entry) return Effect.void
      const known = instance.knownChange(entry)
      const mayAsk =
        known === undefined && instance.mustAsk(entry) && entry.inputs.every(({ isDone }) => isDone)
      const change = mayAsk ? instance.askedChange(entry, Effect.scoped) : Effect.succeed(known)
      return catchCause(
        Effect.map(change, (reason) => {
          if (reason === undefined || this.isOver) return
          this.reasons.set(entry, reason)
          this.instances.stop(instance)
        }),
        () => Effect.void
      )
    }
    return Effect.forEach(this.isOver ? [] : this.instances.runningOn(job.id), review, { discard: true })
  }

  /** A job that is kept, with all its inputs, needs no node and no worker. So a stale one is stopped even while it has the last. */
  *sortOut(): Effect.fn.Return<void, never, unknown> {
    const { byId } = this.instances
    const { declared } = this.execution
    const found = declared.map(({ job }) => byId.get(job.id))
    for (let i = 0; i < declared.length; i++) {
      const asking = this.sort(declared[i]!, found[i])
      if (asking !== undefined) yield* asking
    }
    for (const instance of byId.values())
      if (instance.isDeclared && instance.wantedBy !== this.number) this.stale.push(instance)
    // The heights are still those of the round before, in whose shape the scopes were opened.
    yield* this.instances.discard(this.stale.splice(0))
    declared.forEach((entry, i) => found[i] !== undefined && (found[i].height = entry.height))
  }

  /** Keeps the job or queues it. Gives the work of that, if it takes any. */
  private sort(
    entry: JobEntry,
    instance: Instance | undefined
  ): Effect.Effect<unknown, never, unknown> | undefined {
    let hasInputs = true
    for (const input of entry.inputs) {
      hasInputs &&= input.isDone
      entry.height = Math.max(entry.height, input.height + 1)
    }
    if (instance === undefined) return this.queue(entry, instance, undefined)
    instance.wantedBy = this.number
    const reason = instance.knownChange(entry)
    if (reason !== undefined || !hasInputs) return this.queue(entry, instance, reason)
    const wasDone = instance.state === "done"
    if (!instance.mustAsk(entry))
      return wasDone ? this.keep(entry, instance) : this.queue(entry, instance, undefined)
    return Effect.matchCauseEffect(instance.askedChange(entry, Effect.scoped), {
      // The job's own attempt meets the failure again, and may retry it.
      onFailure: () => Effect.sync(() => this.queue(entry, instance, undefined)),
      onSuccess: (reason) =>
        (reason === undefined && wasDone
          ? this.keep(entry, instance)
          : this.queue(entry, instance, reason)) ?? Effect.void
    })
  }

  private keep(
    entry: JobEntry,
    { result, digest, version }: Instance
  ): Effect.Effect<unknown, never, unknown> | undefined {
    entry.state = "done"
    entry.wasSkipped = true
    entry.result = result
    entry.digest = digest
    entry.version = version
    const { onProgress } = this.execution.settings
    return onProgress && tell(onProgress, { _tag: "Done", id: entry.job.id, result, cached: true, millis: 0 })
  }

  private queue(entry: JobEntry, instance: Instance | undefined, reason: Reason | undefined): undefined {
    entry.waitsFor = entry.inputs.filter(({ isDone }) => !isDone)
    this.queued.push(entry)
    if (instance !== undefined) this.reasons.set(entry, reason)
    if (reason !== undefined) this.stale.push(instance!)
  }
}
