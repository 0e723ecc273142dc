/** One run of one job under a watch, retries included. It may outlast the target that started it. */
import type { CloseableScope } from "@topoqueue/compat/Scopes"
import * as Effect from "effect/Effect"
import { Signal } from "../../Signal.js"
import { isKnownByItsKey, placesByName } from "../Description.js"
import type { JobEntry } from "../Execution.js"
import type { Failure } from "../Failures.js"
import { areOutputsAs, type Lend, textOf } from "../Lookup.js"
import { fingerprintChanged, inputsChanged, notCacheable, outputsChanged, type Reason } from "../Progress.js"

/** What a job's dependents know it by: its digest, or else the instance that made its result. A failure is like nothing else. */
const versionOf = (entry: JobEntry): unknown => (entry.isDone ? (entry.digest ?? entry.version) : {})

const inOrder = ({
  job,
  inputs
}: JobEntry): { names: ReadonlyArray<string> | undefined; inputs: ReadonlyArray<JobEntry> } => {
  const { shape } = job.inputs
  if (typeof shape === "string") return { names: undefined, inputs }
  const places = placesByName(shape)
  return { names: places.map((i) => shape[i]!), inputs: places.map((i) => inputs[i]!) }
}

export class Instance {
  state: "running" | "done" | "failed" | "stopped" = "running"
  /** There is none if it cannot be kept. */
  fingerprint: string | undefined = undefined
  outputs: string | undefined = undefined
  result: unknown = undefined
  digest: string | undefined = undefined
  failures: ReadonlyArray<Failure> | undefined = undefined
  scope: CloseableScope | undefined = undefined
  /** Whether a handler is at work on it. Between attempts, none is. */
  hasHandler = false
  /** More than that of all that it used. Scopes close from the highest down. */
  height = 0
  /** The number of the last target that wanted it. */
  wantedBy = 0
  readonly id: string
  readonly isDeclared: boolean
  /** Stands for it without keeping its result alive. */
  readonly version = {}
  readonly change = new Signal()
  /** Its successor cannot have its version, so whatever rests on it is stale as soon as it is. */
  readonly isOneOfAKind: boolean
  readonly inputs: ReadonlyArray<{
    readonly name: unknown
    readonly id: string
    readonly version: unknown
  }>

  /** It has its `entry` for as long as it is running. That keeps a whole target alive. */
  constructor(public entry: JobEntry | undefined) {
    this.id = entry!.job.id
    this.isDeclared = entry!.isDeclared
    this.isOneOfAKind = entry!.job.options.schema === undefined || isKnownByItsKey(entry!.job)
    const { names, inputs } = inOrder(entry!)
    this.inputs = inputs.map((input, i) => ({
      name: names?.[i],
      id: input.job.id,
      version: versionOf(input)
    }))
  }

  end(state: "done" | "failed" | "stopped"): void {
    if (this.state === "running") this.state = state
    this.entry = undefined
    this.change.notify()
  }

  /** Why it cannot stand for the entry, as far as that is known without running anything. */
  knownChange(entry: JobEntry): Reason | undefined {
    const { fingerprint } = entry.job.options
    if (fingerprint === undefined) return notCacheable("it has no fingerprint")
    if (this.state === "failed" || this.state === "stopped")
      return notCacheable("it did not finish last time")
    if (this.fingerprint === undefined)
      return notCacheable("it called Job.need, or its fingerprint changed while it ran")
    if (typeof fingerprint === "string" && fingerprint !== this.fingerprint) return fingerprintChanged
    const { names, inputs } = inOrder(entry)
    let changed: Array<string> | undefined
    for (let i = 0; i < Math.max(inputs.length, this.inputs.length); i++) {
      const now = inputs[i]
      const before = this.inputs[i]
      const isSame =
        now?.job.id === before?.id &&
        names?.[i] === before!.name &&
        (!now!.isDone || versionOf(now!) === before!.version)
      if (!isSame) (changed ??= []).push(now?.job.id ?? before!.id)
    }
    return changed && inputsChanged(changed)
  }

  /** Whether `askedChange` has anything to ask. */
  mustAsk({ job: { options } }: JobEntry): boolean {
    return (
      typeof options.fingerprint !== "string" || options.outputs !== undefined || this.outputs !== undefined
    )
  }

  /** What only the job's effects can tell. Ask it once the inputs are done. */
  askedChange({ job }: JobEntry, lend: Lend): Effect.Effect<Reason | undefined, unknown, unknown> {
    return Effect.flatMap(textOf(job, "fingerprint", lend), (fingerprint) => {
      if (fingerprint !== this.fingerprint) return Effect.succeed(fingerprintChanged)
      if (this.state !== "done") return Effect.succeed(undefined)
      return Effect.map(areOutputsAs(this.outputs, job, lend), (isIntact) =>
        isIntact ? undefined : outputsChanged
      )
    })
  }
}
