/**
 * The queue's rules, written naively: a list of nodes, and every answer worked out again by looking at all of
 * them. It shares no code with the library, and never reads a snapshot: to restore, it copies an earlier model.
 */
import { Board, Refused, refuseFields, refuseIf } from "./Board.js"
import { insert, invalidate, reshape, sortOut } from "./changes.js"
import { dispatch, take } from "./dispatch.js"
import { type Entry, hasEnded, idsOf } from "./Entry.js"
import { downstream, faultsOf, type Spec, waitsFor } from "./graph.js"
import { closeNeeds, need } from "./need.js"
import { settle } from "./settle.js"

export type Ref = string | { id: string; runId: number }

export class Model extends Board {
  load(specs: ReadonlyArray<Spec>) {
    for (const spec of specs) insert(this, spec)
    settle(this)
    return this
  }

  // Runs

  getReady() {
    const isSettled = this.settled()
    const returning = this.all().filter(
      ({ run, needs }) =>
        run?.isWaiting && !run.superseded && run.outsideWaits === 0 && needs.every(isSettled)
    )
    const node = dispatch(this, [...returning, ...this.wanted().filter(({ state }) => state === "READY")])
    if (!node) return undefined
    take(this, node)
    node.state = "RUNNING"
    node.run = {
      runId: ++this.runs,
      superseded: false,
      units: node.spec.resources,
      isWaiting: false,
      outsideWaits: 0
    }
    this.emit("NodeStarted", { id: node.spec.id, runId: this.runs })
    return { ...node.spec, state: "RUNNING", attempts: node.attempts, runId: this.runs }
  }

  need(task: Exclude<Ref, string>, what: ReadonlyArray<string | Spec>) {
    return need(this, task, what)
  }

  beginWait({ id, runId }: Exclude<Ref, string>) {
    const node = this.nodes.get(id)
    if (node?.run?.runId !== runId) return false
    if (!node.run.isWaiting) this.emit("NodeWaiting", { id, runId })
    if (node.run.superseded) this.notes.push("waits of superseded runs")
    if (node.needs.length > 0) this.notes.push("waits beside needs")
    node.run = { ...node.run, isWaiting: true, outsideWaits: node.run.outsideWaits + 1 }
    return true
  }

  endWait({ id, runId }: Exclude<Ref, string>) {
    const node = this.nodes.get(id)
    if (node?.run?.runId !== runId || node.run.outsideWaits === 0) return false
    node.run = { ...node.run, outsideWaits: node.run.outsideWaits - 1 }
    return true
  }

  markDone(ref: Ref, { digest }: { digest?: string }) {
    return this.report(ref, "markDone", (node, run) => {
      closeNeeds(this, node)
      node.state = "DONE"
      node.digest = digest
      if (this.earlyCutoff) node.seen = new Map(this.above(run.id).map((id) => [id, this.outcome(id)]))
      if (digest === undefined) this.countAsChanged(run.id, waitsFor)
      this.emit("NodeDone", run)
    })
  }

  markFailed(ref: Ref, options: { error: unknown; cascade: boolean; retry: boolean; retryAfter?: number }) {
    return this.report(ref, "markFailed", (node, run) => {
      const willRetry = node.attempts < node.spec.maxRetries && options.retry
      node.attempts++
      this.emit("NodeFailed", { ...run, willRetry, attempts: node.attempts, error: options.error })
      if (willRetry) return this.comeBack(node, options.retryAfter)
      closeNeeds(this, node)
      node.state = "FAILED"
      // One failure is never the same as another. Only nodes that need it or come `after` it ever see one.
      this.countAsChanged(run.id, (spec) => [...spec.after])
      if (options.cascade) this.cancel([run.id], { cascade: true })
    })
  }

  release(ref: Ref, options?: { retryAfter: number }) {
    return this.report(ref, "release", (node, run) => {
      this.comeBack(node, options?.retryAfter)
      this.emit("NodeReleased", run)
    })
  }

  cancel(ids: ReadonlyArray<string>, { cascade }: { cascade: boolean }) {
    ids.forEach((id) => this.get(id))
    const reached = cascade ? downstream(this.specs(), ids, (spec) => [...spec.deps]) : new Set(ids)
    const canceled = this.all().filter((node) => reached.has(node.spec.id) && !hasEnded(node))
    for (const node of canceled) {
      this.end(node, "CANCELED")
      this.emit("NodeCanceled", { id: node.spec.id })
    }
    return idsOf(canceled)
  }

  invalidate(ids: ReadonlyArray<string>) {
    if (ids.length > 0) this.disputed = []
    return invalidate(this, ids)
  }

  advance(now: number) {
    this.now = now
    const times = this.all().flatMap((node) => (node.retryAt! <= now ? [node.retryAt!] : []))
    for (const time of times.sort((a, b) => a - b)) {
      for (const node of this.all()) if (node.retryAt === time) node.retryAt = undefined
      settle(this)
    }
  }

  close() {}

  // Control

  setTargets(ids: ReadonlyArray<string> | undefined) {
    ids?.forEach((id) => this.get(id))
    this.targets = ids
  }

  resize(pool: string, capacity: number) {
    if (!(pool in this.pools && capacity >= 0)) refuseFields([`${pool} capacity`])
    this.pools = { ...this.pools, [pool]: capacity }
    this.largest = { ...this.largest, [pool]: Math.max(capacity, this.largest[pool]) }
  }

  forceDone(id: string) {
    const node = this.get(id)
    const { deps, after } = node.spec
    const ahead = after.filter((other) => !this.quiet()(other))
    if (deps.some((dep) => this.get(dep).state !== "DONE") || ahead.some((other) => this.get(other).found))
      throw new Refused({ _tag: "InvalidTransition", id, state: node.state, operation: "forceDone" })
    if (ahead.length > 0) this.notes.push("forced ahead")
    // Whoever went on because of how it had ended, or because something was stuck behind it.
    const isDone = node.state === "DONE"
    const changing = isDone ? new Set([id]) : downstream(this.specs(), [id], (spec) => [...spec.deps])
    const witnesses = this.all().filter(({ spec, needs }) =>
      [...(isDone ? spec.deps : []), ...spec.after, ...needs].some((other) => changing.has(other))
    )
    if (hasEnded(node)) invalidate(this, idsOf(witnesses))
    this.end(node, "DONE")
    this.countAsChanged(id, waitsFor)
    this.disputed = []
    this.emit("NodeForced", { id })
  }

  // Changes to the graph

  addNodes(specs: ReadonlyArray<Spec>, { validate }: { validate: boolean }) {
    if (!validate) return void (this.staged = [...this.staged, ...specs])
    refuseIf(faultsOf(this.specs(), specs, this.largest))
    this.refuseListingFound(specs)
    if (specs.length > 0) this.disputed = []
    reshape(this, specs, [])
  }

  validate() {
    this.addNodes(this.staged, { validate: true })
    this.staged = []
  }

  removeNodes(ids: ReadonlyArray<string>) {
    const leaving = new Set(ids.filter((id) => !this.staged.some((spec) => spec.id === id)))
    leaving.forEach((id) => this.get(id))
    const staying = this.specs().filter(({ id }) => !leaving.has(id) && !this.get(id).found)
    refuseIf(faultsOf(staying, [], this.largest))
    this.staged = this.staged.filter((spec) => !ids.includes(spec.id))
    if (leaving.size > 0) this.disputed = []
    reshape(this, [], [...leaving])
  }

  mergeDag({ nodes }: { nodes: ReadonlyArray<Spec> }, { prune }: { prune: boolean }) {
    const given = new Set(nodes.map((spec) => spec.id))
    const absent = this.specs().filter((spec) => !given.has(spec.id))
    const { fresh, known, rewired } = sortOut(this, nodes)
    refuseIf(faultsOf(prune ? [] : absent, nodes, this.largest, [...fresh, ...rewired]))
    for (const { id } of known) if (this.get(id).found) this.declare(id)
    this.refuseListingFound(nodes)

    const { graphVersion } = this
    const pruned = absent.flatMap(({ id }) => (prune && !this.get(id).found ? [id] : []))
    const result = reshape(this, nodes, pruned)
    if (this.graphVersion === graphVersion) return result
    this.disputed = []
    this.emit("DagMerged", { ...result, graphVersion: this.graphVersion })
    return result
  }

  restore(saved: Model) {
    const payloads = (specs: Array<Spec>) =>
      new Map(specs.flatMap(({ id, payload }) => (payload === undefined ? [] : [[id, payload] as const])))
    const own = payloads([...this.staged, ...this.specs()])
    const stored = payloads([...saved.specs(), ...saved.staged])
    const withPayload = (spec: Spec) => ({ ...spec, payload: own.get(spec.id) ?? stored.get(spec.id)! })
    // Results are not rolled back, so one from another run than the snapshot's is nothing to reuse.
    const origin = (model: Model, id: string) => {
      const { digest, seen } = model.get(id)
      return JSON.stringify([
        digest,
        seen &&
          model
            .above(id)
            .map((other) => [other, seen.get(other)])
            .sort()
      ])
    }
    const outdated = idsOf(this.all().filter((node) => node.state === "DONE" || node.seen)).filter(
      (id) => saved.nodes.has(id) && origin(this, id) !== origin(saved, id)
    )
    const { nodes, graphVersion, readyOrder } = saved.copy()
    Object.assign(this, {
      nodes,
      graphVersion,
      readyOrder,
      disputed: [],
      staged: saved.staged.map(withPayload)
    })
    for (const node of outdated.map((id) => this.get(id))) {
      if (node.state === "DONE") node.seen = node.digest = undefined
      else this.forgetResult(node)
    }
    for (const node of this.all()) {
      node.spec = node.found ? { ...node.spec, payload: undefined! } : withPayload(node.spec)
      if (node.found) this.notes.push("found nodes restored")
      node.found &&= { hasPayload: false }
      if (!node.run) continue
      this.end(node, node.run.superseded ? "DIRTY" : "READY")
      node.rank = { ...node.rank!, isReturning: false }
    }
    this.emit("QueueRestored", { graphVersion })
    settle(this, true)
  }

  /** Whatever it held or knew goes. */
  private end(node: Entry, state: string) {
    this.dropNeeds(node)
    Object.assign(node, { state, run: undefined, retryAt: undefined, seen: undefined, digest: undefined })
  }

  private comeBack(node: Entry, retryAfter: number | undefined) {
    this.end(node, "PENDING")
    if (retryAfter) node.retryAt = this.now + retryAfter
  }

  private declare(id: string) {
    const declared = this.get(id)
    declared.found = undefined
    if (declared.state === "DONE") declared.keeps = []
    for (const node of this.all()) node.keeps = node.keeps.filter((other) => other !== id)
    this.notes.push("found nodes declared")
  }

  private refuseListingFound(specs: ReadonlyArray<Spec>) {
    const listsFound = (ids: ReadonlyArray<string>) => ids.some((id) => this.nodes.get(id)?.found)
    refuseFields(
      specs.flatMap((spec) =>
        (["deps", "after"] as const)
          .filter((field) => listsFound(spec[field]))
          .map((field) => `${spec.id} ${field}`)
      )
    )
  }

  private countAsChanged(id: string, edges: typeof waitsFor) {
    for (const node of this.all())
      if ([...edges(node.spec), ...node.needs].includes(id)) this.forgetInputs(node)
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
}
