/** The jobs of one `run`, each id once, with what has become of each. */
import type { Retries } from "@topoqueue/compat/Shared"
import * as Node from "@topoqueue/core/graph/Node"
import { list, quote } from "@topoqueue/core/Wording"
import { checkOptions, type Description } from "./Description.js"
import type { Failure } from "./Failures.js"
import type { Lender } from "./Lending.js"

/** One job in one run. It is its node's payload. */
export class Entry<Owner> {
  /** In the order of the job's inputs. */
  readonly inputs: Array<Entry<Owner>>
  /** The inputs that its node lists: those that had not finished when it was planned. */
  waitsFor: ReadonlyArray<Entry<Owner>>
  nodeId = ""
  /** How long it took last time, if its job has no `cost`. */
  learntCost: number | undefined = undefined
  /** It is `started` from the first start of its body, and stays so between attempts. */
  state: "planned" | "started" | "done" | "failed" = "planned"
  result: unknown = undefined
  /** What stands for it in the keys of its dependents, if anything can. */
  digest: string | undefined = undefined
  /** The digest of its result alone, if it was skipped for an entry that has no marks. */
  unmarkedDigest: string | undefined = undefined
  /** Set as it comes to be `failed`. */
  failures: ReadonlyArray<Failure> | undefined = undefined
  /** What the `need` calls of its body have failed with, the latest last. */
  neededFailures: Set<Failure> | undefined = undefined
  hasCacheFailed = false
  retries: Retries<unknown, unknown> | undefined = undefined
  retryCount = 0
  /** Made at its first call of `need`. Under a watch, it lists what those have asked for. */
  needed: Array<Entry<Owner>> | undefined = undefined
  /** The cache or a watch had its result. */
  wasSkipped = false
  /** Under `freeResults`: how many jobs, calls and targets have yet to use its result. */
  readers = 0
  isFreed = false
  /** Its job has had its last event. */
  isTold = false
  /** Under a watch: its own scope, and the `version` and the `height` of its instance. */
  scope: unknown = undefined
  version: unknown = undefined
  height = 0
  /** It has left something in that scope, such as a server, which no cache could bring back. */
  hasOpenScope = false
  /** Is called when it calls `need`, and so turns out to be a job that cannot be cached. */
  onNeed: (() => void) | undefined = undefined
  /** If it is found, the calls that wait for it. It borrows the services of the oldest. */
  askers: Set<Lender> | undefined = undefined

  constructor(
    readonly job: Description,
    readonly owner: Owner,
    /** The target waits for it, as opposed to some job's asking for it with `need`. */
    readonly isDeclared: boolean
  ) {
    this.waitsFor = this.inputs = new Array<Entry<Owner>>(job.inputs.jobs.length)
  }

  get isDone(): boolean {
    return this.state === "done"
  }

  get hasNeeded(): boolean {
    return this.needed !== undefined
  }

  /** Made when asked for, since a watch needs none for the jobs that it keeps. */
  toNode(): Node.Node<Entry<Owner>> {
    const { priority, cost = this.learntCost, resources } = this.job.options
    const ids = this.waitsFor.map(({ nodeId }) => nodeId)
    const { isExit } = this.job
    // The job's schedule alone says how often.
    const maxRetries = Number.MAX_SAFE_INTEGER
    const options = {
      deps: isExit ? undefined : ids,
      after: isExit ? ids : undefined,
      priority,
      cost,
      resources,
      maxRetries
    }
    return Node.make(this.nodeId, options, this)
  }
}

export const resultsOf = (entries: ReadonlyArray<Entry<unknown>>): Array<unknown> =>
  entries.map(({ result }) => result)

const inputIds = (job: Description): Array<string> => [...new Set(job.inputs.jobs.map(({ id }) => id))].sort()

/** Only the first of two jobs with one id runs, so the second must not be known to be other work. */
const checkAlike = (first: Description, second: Description): void => {
  const [mine, theirs] = [first.options.fingerprint, second.options.fingerprint]
  if (typeof mine === "string" && typeof theirs === "string" && mine !== theirs) {
    throw new Error(
      `Two jobs have the id ${quote(first.id)} but different fingerprints, ${quote(mine)} and ${quote(theirs)}`
    )
  }
  const [these, those] = [inputIds(first), inputIds(second)]
  if (these.length === those.length && these.every((id, i) => id === those[i])) return
  const show = (ids: Array<string>): string => `[${list(ids, quote, ", ", 5)}]`
  throw new Error(
    `Two jobs have the id ${quote(first.id)} but different inputs, ${show(these)} and ${show(those)}`
  )
}

export class Plan<Owner> {
  /** Each after its inputs. */
  readonly inOrder: Array<Entry<Owner>> = []
  private repeats = 0
  private readonly entries = new Map<string, Entry<Owner>>()
  /** Further descriptions of an id that have been checked against the first. */
  private readonly twins = new Set<Description>()
  /** By id, a twin that has a fingerprint where the first has none. */
  private readonly fingerprinted = new Map<string, Description>()

  /** `prefix` starts the id of each node. */
  constructor(
    private readonly owner: Owner,
    private readonly prefix: string
  ) {}

  find(id: string): Entry<Owner> | undefined {
    return this.entries.get(id)
  }

  entryOf(job: Description): Entry<Owner> {
    return this.entries.get(job.id)!
  }

  /** Gives the entries that are new, or whose results had been freed, each after its inputs. If two jobs with one id disagree, it throws and adds none. */
  add(jobs: ReadonlyArray<Description>, isDeclared: boolean): Array<Entry<Owner>> {
    const { size } = this.entries
    const freed: Array<Entry<Owner>> = []
    try {
      const added = this.walk(jobs, isDeclared, freed)
      for (const entry of added) if (!entry.isTold) this.inOrder.push(entry)
      return added
    } catch (error) {
      for (const id of [...this.entries.keys()].slice(size)) this.entries.delete(id)
      for (const entry of freed) this.entries.set(entry.job.id, entry)
      this.twins.clear()
      for (const id of this.fingerprinted.keys()) if (!this.entries.has(id)) this.fingerprinted.delete(id)
      throw error
    }
  }

  private walk(
    jobs: ReadonlyArray<Description>,
    isDeclared: boolean,
    freed: Array<Entry<Owner>>
  ): Array<Entry<Owner>> {
    const added: Array<Entry<Owner>> = []
    // The jobs on the way down, with the entry of each unless it is a twin, and how many of its inputs have been seen.
    const path: Array<Description> = []
    const made: Array<Entry<Owner> | undefined> = []
    const positions: Array<number> = []
    const enter = (job: Description): Entry<Owner> => {
      let entry = this.entries.get(job.id)
      const gone = entry?.isFreed ? entry : undefined
      if (gone !== undefined) {
        checkAlike(gone.job, job)
        freed.push(gone)
        entry = undefined
      }
      if (entry !== undefined && (entry.job === job || this.twins.has(job))) return entry
      if (entry === undefined) {
        this.entries.set(job.id, (entry = new Entry(job, this.owner, isDeclared)))
        entry.isTold = gone !== undefined
      } else {
        const first = this.fingerprinted.get(job.id) ?? entry.job
        checkAlike(first, job)
        if (typeof first.options.fingerprint !== "string") this.fingerprinted.set(job.id, job)
        this.twins.add(job)
      }
      path.push(job)
      made.push(entry.job === job ? entry : undefined)
      positions.push(0)
      return entry
    }

    for (const root of jobs) {
      enter(root)
      for (let top = path.length - 1; top >= 0; top = path.length - 1) {
        const position = positions[top]!++
        const input = path[top]!.inputs.jobs[position]
        const entry = made[top]
        if (input !== undefined) {
          const inputEntry = enter(input)
          if (entry !== undefined) entry.inputs[position] = inputEntry
          continue
        }
        path.pop()
        made.pop()
        positions.pop()
        if (entry !== undefined) added.push(this.complete(entry))
      }
    }
    return added
  }

  private complete(entry: Entry<Owner>): Entry<Owner> {
    checkOptions(entry.job)
    // Or each `need` of a growing chain would give the whole chain again.
    if (!entry.isDeclared) entry.waitsFor = entry.inputs.filter(({ isDone }) => !isDone)
    // The node of a job's first run is DONE, and stays in the queue.
    const again = entry.isTold ? ` (again ${++this.repeats})` : ""
    entry.nodeId = this.prefix + entry.job.id + again
    return entry
  }
}

/** The entries and all that they wait for, as far as `goesOn` holds of them, nearest first. */
export const withInputs = <Owner>(
  entries: ReadonlyArray<Entry<Owner>>,
  goesOn: (entry: Entry<Owner>) => boolean
): Array<Entry<Owner>> => {
  const reached = new Set(entries)
  for (const entry of reached) if (goesOn(entry)) for (const input of entry.waitsFor) reached.add(input)
  return [...reached]
}

/** The jobs that these reach other than through `Job.exit`. Only their failures fail a run. */
export const requiredBy = <Owner>(roots: ReadonlyArray<Entry<Owner>>): ReadonlySet<Entry<Owner>> =>
  new Set(withInputs(roots, ({ job }) => !job.isExit))
