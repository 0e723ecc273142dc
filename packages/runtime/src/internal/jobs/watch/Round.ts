/** One target of a watch: which instances it keeps, and which it discards. The rest of its jobs go to the queue. */
import { catchCause } from "@topoqueue/compat/Effects"
import * as Effect from "effect/Effect"
import { Signal } from "../../Signal.js"
import type { Execution, JobEntry } from "../Execution.js"
import { inputsChanged, type Reason, tell } from "../Progress.js"
import type { Instance } from "./Instance.js"
import type { Instances } from "./Instances.js"

export class Round {
  execution!: Execution
  /** Those that have a node. */
  queued: Array<JobEntry> = []
  /** It has been overtaken, or has its outcome. It starts nothing more. */
  isOver = false
  /** Whether its nodes are in the queue. */
  isAdmitted = false
  /** The jobs that a handler is at work on. */
  readonly handlers = new Set<JobEntry>()
  readonly change = new Signal()
  /** The jobs that had an instance, with why that cannot be kept, if this is known. */
  readonly reasons = new Map<JobEntry, Reason | undefined>()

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

  /** A job that is kept, with all its inputs, needs no node and no worker. So a stale one is stopped even while it has the last. */
  *sortOut(): Effect.fn.Return<void, never, unknown> {
    const { byId } = this.instances
    const { declared, settings } = this.execution
    const stale: Array<Instance> = []
    const queued: Array<JobEntry> = []
    const kept: Array<JobEntry> = []
    for (const entry of declared) {
      const instance = byId.get(entry.job.id)
      const hasInputs = entry.inputs.every(({ isDone }) => isDone)
      let reason = instance?.knownChange(entry)
      let isKnown = instance !== undefined && reason === undefined && hasInputs
      if (isKnown && instance!.mustAsk(entry)) {
        const wasDone = instance!.state === "done"
        // The job's own attempt meets the failure again, and may retry it.
        reason = yield* catchCause(instance!.askedChange(entry, Effect.scoped), () =>
          Effect.sync(() => void (isKnown = false))
        )
        isKnown &&= wasDone
      }
      if (
        isKnown &&
        reason === undefined &&
        instance!.state === "done" &&
        instance!.fingerprint !== undefined
      ) {
        entry.state = "done"
        entry.wasSkipped = true
        entry.result = instance!.result
        entry.digest = instance!.digest
        entry.version = instance!.version
        kept.push(entry)
        continue
      }
      if (reason !== undefined) stale.push(instance!)
      if (instance !== undefined) this.reasons.set(entry, reason)
      queued.push(entry)
    }
    this.queued = queued

    // The heights are still those of the round before, whose shape the scopes were opened in.
    for (const { job } of declared) if (byId.has(job.id)) byId.get(job.id)!.wantedBy = this.number
    for (const instance of byId.values())
      if (instance.isDeclared && instance.wantedBy !== this.number) stale.push(instance)
    yield* this.instances.discard(stale)
    for (const entry of declared) this.link(entry)
    if (settings.onProgress === undefined) return
    for (const { job, result } of kept)
      yield* tell(settings.onProgress, { _tag: "Done", id: job.id, result, cached: true, millis: 0 })
  }

  private link(entry: JobEntry): void {
    for (const { height } of entry.inputs) entry.height = Math.max(entry.height, height + 1)
    const instance = this.instances.byId.get(entry.job.id)
    if (instance !== undefined) instance.height = entry.height
    if (!entry.isDone) entry.listOnlyUnfinished()
  }
}
