/**
 * The queue's rules, written naively: a list of nodes, and every answer worked out again by looking at all of
 * them. It shares no code with the library, and never reads a snapshot: to restore, it copies an earlier model.
 */
import { dispatch, type Turn } from "./dispatch.js"
import type { Entry } from "./Entry.js"
import {
  closure,
  downstream,
  type Faults,
  faultsOf,
  inverse,
  memo,
  sameSet,
  type Spec,
  waitsFor
} from "./graph.js"
import type { ModelPolicy } from "./policies.js"

export type Ref = string | { id: string; runId: number }

/** Thrown before anything has changed. */
export class Refused {
  constructor(readonly error: { _tag: string; faults?: Faults; [field: string]: unknown }) {}
}

const refuseIf = (faults: Faults | undefined) => {
  if (faults) throw new Refused({ _tag: "InvalidGraph", faults })
}

export const isWaiting = (node: Entry) => node.state === "PENDING" || node.state === "DIRTY"

const hasEnded = (node: Entry) => ["DONE", "FAILED", "CANCELED"].includes(node.state)

const forgetResult = (node: Entry) => {
  node.seen = node.digest = undefined
}

const isRewired = (a: Spec, b: Spec) => !sameSet(a.deps, b.deps) || !sameSet(a.after, b.after)

export const mustRerun = (a: Spec, b: Spec) =>
  isRewired(a, b) || a.priority !== b.priority || a.fingerprint !== b.fingerprint

const needs = (spec: Spec) => Object.entries(spec.resources).map(String)

const differs = (a: Spec, b: Spec) =>
  mustRerun(a, b) ||
  (["maxRetries", "cost", "payload"] as const).some((field) => a[field] !== b[field]) ||
  !sameSet(needs(a), needs(b))

export class Model {
  nodes = new Map<string, Entry>()
  staged: Array<Spec> = []
  lastTurns = new Map<string, Turn>()
  events: Array<object> = []
  graphVersion = 0
  readyOrder = 0
  added = 0
  runs = 0
  now = 0

  constructor(
    readonly policy: ModelPolicy,
    readonly pools: Readonly<Record<string, number>>,
    readonly earlyCutoff: boolean
  ) {}

  load(specs: ReadonlyArray<Spec>) {
    for (const spec of specs) this.insert(spec)
    this.promote()
    return this
  }

  copy(): Model {
    return Object.assign(new Model(this.policy, this.pools, this.earlyCutoff), this, {
      nodes: new Map(this.all().map((node) => [node.spec.id, { ...node }])),
      lastTurns: new Map(this.lastTurns),
      events: []
    })
  }

  // Questions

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

  outcome(id: string) {
    const node = this.get(id)
    if (node.state === "DONE" && node.digest !== undefined) return `digest ${node.digest}`
    return isWaiting(node) ? "stuck" : node.state
  }

  // Runs

  getReady() {
    const node = dispatch(this.all(), this.pools, this.lastTurns)
    if (!node) return undefined
    const { id, resources } = node.spec
    for (const [pool, units] of Object.entries(resources))
      if (units > 0) this.lastTurns.set(pool, { rank: node.rank!, at: this.readyOrder })
    node.state = "RUNNING"
    node.run = { runId: ++this.runs, superseded: false, holds: resources }
    this.emit("NodeStarted", { id, runId: this.runs })
    return { ...node.spec, state: "RUNNING", attempts: node.attempts, runId: this.runs }
  }

  markDone(ref: Ref, { digest }: { digest?: string }) {
    return this.report(ref, "markDone", (node, run) => {
      node.state = "DONE"
      node.digest = digest
      if (this.earlyCutoff) node.seen = new Map(waitsFor(node.spec).map((id) => [id, this.outcome(id)]))
      if (digest === undefined) this.countAsChanged(run.id, waitsFor)
      this.emit("NodeDone", run)
    })
  }

  markFailed(ref: Ref, options: { error: unknown; cascade: boolean; retry: boolean; retryAfter?: number }) {
    return this.report(ref, "markFailed", (node, run) => {
      const willRetry = node.attempts < node.spec.maxRetries && options.retry
      node.state = willRetry ? "PENDING" : "FAILED"
      node.attempts++
      this.emit("NodeFailed", { ...run, willRetry, attempts: node.attempts, error: options.error })
      if (willRetry && options.retryAfter) node.retryAt = this.now + options.retryAfter
      if (willRetry) return
      // One failure is never the same as another. Only nodes that come `after` it ever see one.
      this.countAsChanged(run.id, (spec) => [...spec.after])
      if (options.cascade) this.cancel([run.id], { cascade: true })
    })
  }

  release(ref: Ref) {
    return this.report(ref, "release", (node, run) => {
      node.state = "PENDING"
      this.emit("NodeReleased", run)
    })
  }

  cancel(ids: ReadonlyArray<string>, { cascade }: { cascade: boolean }) {
    ids.forEach((id) => this.get(id))
    const reached = cascade ? downstream(this.specs(), ids, (spec) => [...spec.deps]) : new Set(ids)
    const canceled = this.all().filter((node) => reached.has(node.spec.id) && !hasEnded(node))
    for (const node of canceled) {
      Object.assign(node, { state: "CANCELED", run: undefined, retryAt: undefined })
      forgetResult(node)
      this.emit("NodeCanceled", { id: node.spec.id })
    }
    return canceled.map((node) => node.spec.id)
  }

  invalidate(ids: ReadonlyArray<string>, spared: ReadonlyArray<string> = []) {
    ids.map((id) => this.get(id)).forEach(forgetResult)
    const reached = [...downstream(this.specs(), ids)].filter((id) => !spared.includes(id))
    for (const id of reached) {
      const node = this.get(id)
      if (node.run) node.run = { ...node.run, superseded: true }
      else node.state = node.state === "DONE" || node.state === "DIRTY" ? "DIRTY" : "PENDING"
      node.attempts = 0
      node.retryAt = undefined
      this.emit("NodeInvalidated", { id })
    }
    return reached
  }

  advance(now: number) {
    this.now = now
    const times = this.all().flatMap((node) => (node.retryAt! <= now ? [node.retryAt!] : []))
    for (const time of times.sort((a, b) => a - b)) {
      for (const node of this.all()) if (node.retryAt === time) node.retryAt = undefined
      this.promote()
    }
  }

  close() {}

  // Changes to the graph

  addNodes(specs: ReadonlyArray<Spec>, { validate }: { validate: boolean }) {
    if (!validate) return void (this.staged = [...this.staged, ...specs])
    refuseIf(faultsOf(this.specs(), specs, this.pools))
    this.reshape(specs, [], [])
  }

  validate() {
    this.addNodes(this.staged, { validate: true })
    this.staged = []
  }

  removeNodes(ids: ReadonlyArray<string>) {
    const leaving = new Set(ids.filter((id) => !this.staged.some((spec) => spec.id === id)))
    leaving.forEach((id) => this.get(id))
    const staying = this.specs().filter((spec) => !leaving.has(spec.id))
    refuseIf(faultsOf(staying, [], this.pools))
    this.staged = this.staged.filter((spec) => !ids.includes(spec.id))
    this.reshape([], [], [...leaving])
  }

  mergeDag({ nodes }: { nodes: ReadonlyArray<Spec> }, { prune }: { prune: boolean }) {
    const given = new Set(nodes.map((spec) => spec.id))
    const absent = this.specs().filter((spec) => !given.has(spec.id))
    const fresh = nodes.filter((spec) => !this.nodes.has(spec.id))
    const known = nodes.filter((spec) => this.nodes.has(spec.id))
    const which = (test: typeof differs) => known.filter((spec) => test(this.get(spec.id).spec, spec))
    refuseIf(faultsOf(prune ? [] : absent, nodes, this.pools, [...fresh, ...which(isRewired)]))

    const [added, removed, changed, rerun] = [
      fresh,
      prune ? absent : [],
      which(differs),
      which(mustRerun)
    ].map((specs) => specs.map((spec) => spec.id))
    const isChange = this.reshape(fresh, known, removed, changed)
    const result = { added, removed, changed, invalidated: this.invalidate(rerun, added) }
    if (isChange) this.emit("DagMerged", { ...result, graphVersion: this.graphVersion })
    return result
  }

  restore(saved: Model) {
    const own = new Map([...this.staged, ...this.specs()].map((spec) => [spec.id, spec.payload]))
    const stored = new Map([...saved.specs(), ...saved.staged].map((spec) => [spec.id, spec.payload]))
    const withPayload = (spec: Spec) => ({ ...spec, payload: own.get(spec.id) ?? stored.get(spec.id)! })
    const { nodes, graphVersion, readyOrder } = saved.copy()
    // Results are not rolled back, so one from another run than the snapshot's is nothing to reuse.
    const origin = ({ digest, seen }: Entry) => JSON.stringify([digest, seen && [...seen].sort()])
    for (const [id, node] of this.nodes) {
      const hasResult = node.state === "DONE" || node.seen !== undefined
      if (hasResult && nodes.has(id) && origin(node) !== origin(nodes.get(id)!)) forgetResult(nodes.get(id)!)
    }
    Object.assign(this, { nodes, graphVersion, readyOrder, staged: saved.staged.map(withPayload) })
    for (const node of this.all()) {
      node.spec = withPayload(node.spec)
      if (node.run) node.state = node.run.superseded ? "DIRTY" : "READY"
      node.run = undefined
    }
    this.score(this.all(), (node) => node.rank!)
    this.emit("QueueRestored", { graphVersion })
  }

  /** Ends every step: whatever has nothing left to wait for is reused or becomes READY. */
  promote() {
    const ready: Array<Entry> = []
    for (let isStable = false; !isStable;) {
      const isSettled = this.settled()
      const free = this.all().filter(
        (node) =>
          isWaiting(node) &&
          node.retryAt === undefined &&
          node.spec.deps.every((id) => this.get(id).state === "DONE") &&
          node.spec.after.every(isSettled)
      )
      for (const node of free) {
        if (node.seen && [...node.seen].every(([id, outcome]) => this.outcome(id) === outcome)) {
          node.state = "DONE"
          this.emit("NodeReused", { id: node.spec.id })
        } else {
          node.state = "READY"
          forgetResult(node)
          ready.push(node)
        }
      }
      isStable = free.every((node) => node.state === "READY")
    }
    if (ready.length > 0) this.readyOrder++
    this.score(ready, () => this)
    for (const pool of this.lastTurns.keys())
      if (!this.all().some((node) => node.run?.holds[pool])) this.lastTurns.delete(pool)
  }

  private emit(_tag: string, fields: object) {
    this.events.push({ _tag, time: this.now, ...fields })
  }

  private insert(spec: Spec) {
    this.nodes.set(spec.id, { spec, added: ++this.added, state: "PENDING", attempts: 0 })
  }

  private countAsChanged(id: string, edges: typeof waitsFor) {
    for (const node of this.all()) if (edges(node.spec).includes(id)) forgetResult(node)
  }

  private report(ref: Ref, operation: string, apply: (node: Entry, run: Exclude<Ref, string>) => void) {
    const id = typeof ref === "string" ? ref : ref.id
    if (typeof ref === "string" && !this.get(id).run)
      throw new Refused({ _tag: "InvalidTransition", id, state: this.get(id).state, operation })
    const node = this.nodes.get(id)
    if (!node?.run || (typeof ref !== "string" && ref.runId !== node.run.runId)) return false
    const { runId, superseded } = node.run
    node.run = undefined
    if (superseded) {
      node.state = "DIRTY"
      this.emit("NodeReleased", { id, runId })
    } else {
      apply(node, { id, runId })
    }
    return !superseded
  }

  private score(nodes: Array<Entry>, when: (node: Entry) => { readyOrder: number; graphVersion: number }) {
    const ready = nodes.filter((node) => node.state === "READY")
    if (ready.length === 0) return
    const dependents = inverse(this.specs(), (spec) => spec.deps)
    const waiters = inverse(this.specs(), waitsFor)
    const path = memo<number>(
      (id, self) => this.get(id).spec.cost + Math.max(0, ...waiters.get(id)!.map(self))
    )
    for (const node of ready) {
      const { spec, added, attempts } = node
      const { readyOrder, graphVersion } = when(node)
      const fanOut = dependents.get(spec.id)!.length
      const context = { readyOrder, graphVersion, fanOut, criticalPath: path(spec.id) }
      node.rank = {
        score: this.policy.score({ ...spec, attempts }, context),
        readyOrder,
        graphVersion,
        added
      }
    }
  }

  /** Applies a valid change, and scores again the READY nodes that it alters. Says whether it changed anything. */
  private reshape(
    fresh: ReadonlyArray<Spec>,
    known: ReadonlyArray<Spec>,
    removed: Array<string>,
    changed: Array<string> = []
  ) {
    const view = () => ({
      costs: new Map(this.specs().map((spec) => [spec.id, spec.cost])),
      dependents: inverse(this.specs(), (spec) => spec.deps),
      followers: inverse(this.specs(), (spec) => spec.after)
    })
    const before = view()
    for (const spec of fresh) this.insert(spec)
    for (const spec of known) this.get(spec.id).spec = spec
    for (const id of removed) this.nodes.delete(id)
    for (const { id } of fresh) this.emit("NodeAdded", { id })
    for (const id of removed) this.emit("NodeRemoved", { id })
    if (fresh.length + changed.length + removed.length === 0) return false
    this.graphVersion++

    const after = view()
    const differ = (part: keyof typeof before) =>
      [...this.nodes.keys()].filter(
        (id) => JSON.stringify(before[part].get(id)) !== JSON.stringify(after[part].get(id))
      )
    const paths = this.policy.readsCriticalPath
      ? closure([...differ("costs"), ...differ("dependents"), ...differ("followers")], (id) =>
          waitsFor(this.get(id).spec)
        )
      : []
    this.score(
      [...changed, ...differ("dependents"), ...paths].map((id) => this.get(id)),
      (node) => ({ readyOrder: node.rank!.readyOrder, graphVersion: this.graphVersion })
    )
    return true
  }
}
