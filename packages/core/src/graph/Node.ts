import { inspect, printed } from "./Printing.js"

/** Where a node is in its life. */
export type StateName = "PENDING" | "READY" | "RUNNING" | "DONE" | "DIRTY" | "FAILED" | "CANCELED"

/** Amounts by pool name. */
export type Resources = Readonly<Record<string, number>>

/** Free-form fields, which the queue carries and never reads. */
export type Fields = Readonly<Record<string, unknown>>

/** What a node is, apart from its payload and its progress. */
export interface Definition {
  /** Any string. */
  readonly id: string
  /** Nodes that must be DONE before this one runs. */
  readonly deps: ReadonlyArray<string>
  /** Nodes that must have settled, in any way, before this one runs. */
  readonly after: ReadonlyArray<string>
  /** Higher goes first under the default policy. */
  readonly priority: number
  /** How many more runs it gets after its first fails. */
  readonly maxRetries: number
  /** Its expected duration, in any one unit. */
  readonly cost: number
  /** The units that it holds of each pool while it runs. */
  readonly resources: Resources
  /** Stands for whatever else it is made from. A merge that changes it invalidates the node. */
  readonly fingerprint: string | undefined
  /** Any further fields of the user's. */
  readonly extra: Fields
}

/** One unit of work. */
export interface Node<out P> extends Definition {
  /** What a worker needs to run it. */
  readonly payload: P
  /** Failed runs since it was added or last invalidated. */
  readonly attempts: number
  readonly state: StateName
}

/** A node as handed to a worker. */
export interface Task<out P> extends Node<P> {
  /** Names this one run, within its queue. */
  readonly runId: number
}

/** A graph as plain data. */
export interface GraphData<out P> {
  readonly nodes: ReadonlyArray<Node<P>>
  readonly metadata: Fields
}

/** A `Definition` as it is given. Written out, since a mapped type would show no documentation in an editor. */
export type Options = {
  /** The ids of nodes that must be DONE before this one runs. */
  readonly deps?: ReadonlyArray<string> | undefined
  /** The ids of nodes that must have settled, in any way, before this one runs. */
  readonly after?: ReadonlyArray<string> | undefined
  /** Higher goes first under the default policy. Default: 0. */
  readonly priority?: number | undefined
  /** How many more runs it gets after its first fails. Default: 0. */
  readonly maxRetries?: number | undefined
  /** Its expected duration, in any one unit. Default: 1. */
  readonly cost?: number | undefined
  /** The units that it holds of each pool while it runs, as in `{ cpu: 2 }`. */
  readonly resources?: Resources | undefined
  /** Stands for whatever else it is made from. A merge that changes it invalidates the node. */
  readonly fingerprint?: string | undefined
  /** Any further fields of yours, which the queue carries and never reads. */
  readonly extra?: Fields | undefined
}

const noIds: ReadonlyArray<string> = Object.freeze([])
const noFields: Readonly<Record<string, never>> = Object.freeze({})

/** Marks a node whose arrays and records are its own, so that a queue need not copy them again. */
class OwnNode<P> implements Node<P> {
  readonly id: string
  readonly deps: ReadonlyArray<string>
  readonly after: ReadonlyArray<string>
  readonly priority: number
  readonly maxRetries: number
  readonly cost: number
  readonly resources: Resources
  readonly fingerprint: string | undefined
  readonly extra: Fields

  constructor(
    from: Definition,
    readonly payload: P,
    readonly attempts: number,
    readonly state: StateName
  ) {
    this.id = from.id
    this.deps = from.deps
    this.after = from.after
    this.priority = from.priority
    this.maxRetries = from.maxRetries
    this.cost = from.cost
    this.resources = from.resources
    this.fingerprint = from.fingerprint
    this.extra = from.extra
  }

  [inspect](): object {
    return printed("Node", { id: this.id, state: this.state, ...withoutDefaults(this) })
  }
}

/** The fields that say something about a node, for printing. */
const withoutDefaults = (node: Node<unknown>): Fields => {
  const plain = make(node.id, {}, undefined)
  const names = [
    "payload",
    "deps",
    "after",
    "priority",
    "maxRetries",
    "attempts",
    "cost",
    "resources",
    "fingerprint",
    "extra"
  ] as const
  return Object.fromEntries(
    names.filter((name) => node[name] !== plain[name]).map((name) => [name, node[name]])
  )
}

// Below this many ids, comparing them pairwise is quicker than building a Set.
const FEW_IDS = 12

const mayRepeat = (ids: ReadonlyArray<string>): boolean => {
  if (ids.length > FEW_IDS) return true
  for (let i = 1; i < ids.length; i++) for (let j = 0; j < i; j++) if (ids[i] === ids[j]) return true
  return false
}

const isRecord = (value: unknown): value is Fields =>
  Object.prototype.toString.call(value) === "[object Object]"

// A value of the wrong type passes through these two, for validation to name.

const ownIds = (ids: ReadonlyArray<string> | undefined): ReadonlyArray<string> => {
  if (!Array.isArray(ids)) return ids instanceof Set ? [...ids] : (ids ?? noIds)
  if (ids.length === 0) return misnamedAs(ids) === undefined ? noIds : ids
  return mayRepeat(ids) ? [...new Set<string>(ids)] : ids.slice()
}

const ownFields = <A>(fields: Readonly<Record<string, A>> | undefined): Readonly<Record<string, A>> => {
  if (fields === undefined || fields === null || fields === noFields) return noFields
  if (!isRecord(fields)) return fields
  return Object.keys(fields).length === 0 ? noFields : { ...fields }
}

const otherNamesForDeps =
  /^(dep|depends?(_?on)?|dependenc(y|ies)|dep_?ids|needs|requires?|prereq(uisite)?s?|parents|predecessors?|upstreams?|blocked_?by|waits?_?(for|on)|run_?after|deps)$/i

/** The option that a node's deps were given under by mistake. Such deps are empty, and are not valid. */
export const misnamedAs = (deps: unknown): string | undefined =>
  (deps as { readonly misnamedAs?: string } | undefined)?.misnamedAs

/** Plain JavaScript has no compiler to say that `dependsOn` is no option, and the edges must not be dropped. */
const depsIn = (options: Options): ReadonlyArray<string> => {
  if (options.deps !== undefined && options.deps !== null) return ownIds(options.deps)
  for (const key in options) {
    if (!otherNamesForDeps.test(key)) continue
    const value: unknown = options[key as keyof Options]
    if (typeof value === "string" || Array.isArray(value) ? value.length > 0 : value instanceof Set)
      return Object.assign([], { misnamedAs: key })
  }
  return noIds
}

export const make = <P>(id: string, options: Options, payload: P): Node<P> =>
  new OwnNode(
    {
      id,
      deps: depsIn(options),
      after: ownIds(options.after),
      priority: options.priority ?? 0,
      maxRetries: options.maxRetries ?? 0,
      cost: options.cost ?? 1,
      resources: ownFields(options.resources),
      fingerprint: options.fingerprint ?? undefined,
      extra: ownFields(options.extra)
    },
    payload,
    0,
    "PENDING"
  )

/** The node, sharing no array with its caller. */
export const own = <P>(node: Node<P>): Node<P> =>
  node instanceof OwnNode ? node : make(node?.id, node ?? {}, node?.payload)

/** `node` must be one that `make` or `own` gave. */
export const withProgress = <P>(node: Node<P>, state: StateName, attempts: number): Node<P> =>
  new OwnNode(node, node.payload, attempts, state)

class OwnTask<P> extends OwnNode<P> implements Task<P> {
  readonly #slot: number

  constructor(
    node: Node<P>,
    attempts: number,
    readonly runId: number,
    slot: number
  ) {
    super(node, node.payload, attempts, "RUNNING")
    this.#slot = slot
  }

  override [inspect](): object {
    return printed("Task", { id: this.id, ...withoutDefaults(this) })
  }

  static slotOf(task: object): number | undefined {
    return #slot in task ? task.#slot : undefined
  }
}

export const toTask = <P>(node: Node<P>, attempts: number, runId: number, slot: number): Task<P> =>
  new OwnTask(node, attempts, runId, slot)

/** Where a task's node was when it was taken. Looking there first saves a lookup by id on every report. */
export const slotHint = (task: object): number | undefined => OwnTask.slotOf(task)

/** Everything that the node waits for: its `deps`, then its `after`. */
export const upstreamIds = (node: Definition): ReadonlyArray<string> =>
  node.after.length === 0 ? node.deps : [...node.deps, ...node.after]

export const asksForResources = (node: Definition): boolean => node.resources !== noFields

export const isAmount = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0

export const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0

const isIds = (value: unknown): boolean => {
  if (value === noIds) return true
  if (!Array.isArray(value)) return false
  if (value.length === 0) return misnamedAs(value) === undefined
  for (let i = 0; i < value.length; i++) if (typeof value[i] !== "string") return false
  return true
}

const isResources = (value: unknown): boolean =>
  value === noFields || (isRecord(value) && Object.values(value).every(isAmount))

/** Calls `report` with each field that holds a value which it cannot have. */
export const checkFields = (
  node: Definition,
  report: (node: Definition, field: keyof Definition) => void
): void => {
  if (typeof node.id !== "string") report(node, "id")
  if (!isIds(node.deps)) report(node, "deps")
  if (!isIds(node.after)) report(node, "after")
  if (!Number.isFinite(node.priority)) report(node, "priority")
  if (!isCount(node.maxRetries)) report(node, "maxRetries")
  if (!isAmount(node.cost)) report(node, "cost")
  if (!isResources(node.resources)) report(node, "resources")
  if (node.fingerprint !== undefined && typeof node.fingerprint !== "string") report(node, "fingerprint")
  if (node.extra !== noFields && !isRecord(node.extra)) report(node, "extra")
}
