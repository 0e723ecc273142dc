/** The model's list of nodes, and the questions that it answers by looking at all of them again. */
import type { Turn } from "./dispatch.js"
import { type Entry, hasEnded, idsOf, isWaiting } from "./Entry.js"
import { closure, type Faults, inverse, memo, type Spec, waitsFor } from "./graph.js"
import type { ModelPolicy } from "./policies.js"

/** The model that threw it may be half changed, and is dropped. */
export class Refused {
  constructor(readonly error: { _tag: string; faults?: Faults; [field: string]: unknown }) {}
}

export const refuseIf = (faults: Faults | undefined) => {
  if (faults) throw new Refused({ _tag: "InvalidGraph", faults })
}

export const refuseFields = (problems: Array<string>) => {
  if (problems.length > 0)
    refuseIf({ problems: problems.map((line) => `InvalidField ${line}`), tangles: [], graph: new Map() })
}

export class Board {
  nodes = new Map<string, Entry>()
  staged: Array<Spec> = []
  lastTurns = new Map<string, Turn>()
  targets: ReadonlyArray<string> | undefined
  /** The ids that one task has redefined under another since the last change from outside. */
  disputed: ReadonlyArray<string> = []
  /** The most that each pool has held. */
  largest: Readonly<Record<string, number>>
  graphVersion = 0
  readyOrder = 0
  added = 0
  runs = 0
  now = 0

  // Of the present step alone
  events: Array<object> = []
  /** The nodes whose place in the graph has changed. */
  moved: Array<string> = []
  /** The rules of note that applied. */
  notes: Array<string> = []

  constructor(
    readonly policy: ModelPolicy,
    public pools: Readonly<Record<string, number>>,
    readonly earlyCutoff: boolean
  ) {
    this.largest = pools
  }

  copy(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, {
      nodes: new Map(this.all().map((node) => [node.spec.id, { ...node }])),
      lastTurns: new Map(this.lastTurns),
      events: [],
      moved: [],
      notes: []
    })
  }

  all() {
    return [...this.nodes.values()]
  }

  specs() {
    return this.all().map((node) => node.spec)
  }

  get(id: string) {
    const node = this.nodes.get(id)
    if (!node) throw new Refused({ _tag: "UnknownNode", id })
    return node
  }

  /** What a node lists, and what it needs. */
  above(id: string) {
    return [...waitsFor(this.get(id).spec), ...this.get(id).needs]
  }

  /** By edges of every kind. */
  downstream(ids: Iterable<string>) {
    const below = inverse(this.specs(), ({ id }) => this.above(id))
    return closure(ids, (id) => below.get(id)!)
  }

  needersOf(ids: Iterable<string>) {
    const needed = new Set(ids)
    return this.all().filter((node) => node.needs.some((id) => needed.has(id)))
  }

  /** Whether a node in one of these states is somewhere up an id's deps. */
  behind(...states: Array<string>) {
    return memo<boolean>((id, self) =>
      this.get(id).spec.deps.some((dep) => states.includes(this.get(dep).state) || self(dep))
    )
  }

  settled() {
    const isStuck = this.behind("FAILED", "CANCELED")
    return (id: string) => hasEnded(this.get(id)) || (isWaiting(this.get(id)) && isStuck(id))
  }

  /** Whether it has settled, and nothing upstream is running or can still run. That was so when a node ran. */
  quiet() {
    const isSettled = this.settled()
    return memo<boolean>((id, self) => {
      const { state, spec } = this.get(id)
      return state === "DONE" || state === "FAILED" || (isSettled(id) && waitsFor(spec).every(self))
    })
  }

  /** What the running tasks need. */
  demanded() {
    return this.all().flatMap((node) => (node.run ? node.needs : []))
  }

  wanted() {
    if (!this.targets) return this.all()
    const starts = [...this.targets.filter((id) => this.nodes.has(id)), ...this.demanded()]
    const wanted = closure(starts, (id) => this.above(id))
    return this.all().filter((node) => wanted.has(node.spec.id))
  }

  outcome(id: string) {
    const node = this.get(id)
    if (node.state === "DONE" && node.digest !== undefined) return `digest ${node.digest}`
    return isWaiting(node) ? "stuck" : node.state
  }

  // The smallest changes

  emit(_tag: string, fields: object) {
    this.events.push({ _tag, time: this.now, ...fields })
  }

  keep(node: Entry, ids: Iterable<string>) {
    node.keeps = [...new Set([...node.keeps, ...ids])].filter(
      (id) => id !== node.spec.id && this.get(id).found
    )
  }

  /** Each id once, in the order that the nodes were added. */
  inOrder(ids: Iterable<string>) {
    return idsOf([...new Set(ids)].map((id) => this.get(id)).sort((a, b) => a.added - b.added))
  }

  dropNeeds(node: Entry, ids = node.needs) {
    if (ids.length === 0) return
    this.keep(node, ids)
    node.needs = node.needs.filter((id) => !ids.includes(id))
  }

  forgetResult(node: Entry) {
    if (node.seen || node.state === "DONE") this.dropNeeds(node)
    node.seen = node.digest = undefined
  }

  /** One of its inputs has changed, or has gone. A DONE node stays so, but will not be reused. */
  forgetInputs(node: Entry) {
    if (node.state === "DONE") node.seen = undefined
    else this.forgetResult(node)
  }
}
