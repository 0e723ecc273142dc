/**
 * Lets a test read as what was done and what was seen. A list of ids is one string, with spaces between them.
 * Every step also checks the invariants, and that the state before it has not changed.
 * Call the library only inside a test: Stryker starts a new process for each mutant that loading a file reaches.
 */
import { Either, Option } from "effect"
import { DAGData, Node, QueueState, type Snapshot, Transition } from "topoqueue"
import { Invariants } from "topoqueue/testing"
import { expect } from "vitest"

/** Each node is its options, or just its deps. */
export type Sketch = Record<string, string | (Node.Options & { payload?: unknown })>

export const words = (text: string) => text.split(" ").filter(Boolean)

export const nodes = (sketch: Sketch): Array<Node.Node<any>> =>
  Object.entries(sketch).map(([id, node]) =>
    Node.make(id, typeof node === "string" ? { deps: words(node) } : node)
  )

export const graph = (sketch: Sketch, metadata = {}) => DAGData.make(nodes(sketch), metadata)

/** `n0`, `n1` and so on. */
export const many = (count: number, each: (i: number) => Sketch[string] = () => "", prefix = "n"): Sketch =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`${prefix}${i}`, each(i)]))

export const idsOf = (sketch: Sketch) => Object.keys(sketch).join(" ")

export const errorOf = (outcome: Either.Either<unknown, unknown>): any =>
  Either.getOrThrow(Either.flip(outcome))

export const play = (sketch: Sketch, options: QueueState.Options<any> = {}) =>
  new Transcript(Either.getOrThrow(QueueState.make(graph(sketch), options)))

export class Transcript {
  value: unknown
  events: ReadonlyArray<any> = []
  /** The task that was last taken of each node. */
  readonly tasks: Record<string, Node.Task<any>> = {}
  private error: any

  constructor(public state: QueueState.QueueState<any>) {
    expect(Invariants.check(state)).toEqual([])
  }

  get snapshot() {
    return QueueState.snapshot(this.state)
  }

  get picture() {
    return QueueState.visualizationSnapshot(this.state)
  }

  node(id: string) {
    return Either.getOrThrow(QueueState.node(this.state, id))
  }

  explain(id: string): any {
    return Either.getOrThrow(QueueState.explain(this.state, id))
  }

  /** A refusal must be followed by `isRefused`. */
  step(
    transition: (
      state: QueueState.QueueState<any>
    ) => Either.Either<Transition.Transition<any, unknown>, unknown>
  ) {
    this.unrefused()
    const before = JSON.stringify(this.snapshot)
    const outcome = transition(this.state)
    expect(JSON.stringify(this.snapshot)).toBe(before)
    if (Either.isLeft(outcome)) this.error = Either.merge(outcome)
    else Object.assign(this, Either.merge(outcome))
    expect(Invariants.check(this.state)).toEqual([])
    return this
  }

  // What is done. A report names the node's last task, unless it is given one.

  takes(ids: string) {
    for (const id of words(ids)) {
      this.step((state) =>
        Either.fromOption(Transition.getReady(state), () => new Error(`no task for ${id}`))
      )
      expect(this.unrefused().value).toHaveProperty("id", id)
      this.tasks[id] = this.value as Node.Task<any>
    }
    return this
  }

  takesNothing() {
    expect(Option.getOrUndefined(Transition.getReady(this.unrefused().state))?.value).toBeUndefined()
    return this
  }

  /** Takes and finishes each in turn. */
  runs(ids: string, options?: Transition.DoneOptions) {
    for (const id of words(ids)) this.takes(id).done(id, options).gives(true)
    return this
  }

  done(run: Transition.RunRef, options?: Transition.DoneOptions) {
    return this.step(Transition.markDone(this.taskOf(run), options))
  }

  fail(run: Transition.RunRef, options?: Transition.FailOptions) {
    return this.step(Transition.markFailed(this.taskOf(run), options))
  }

  release(run: Transition.RunRef, options?: Transition.ReleaseOptions) {
    return this.step(Transition.release(this.taskOf(run), options))
  }

  /** Asks for nodes by id, or by definition. */
  need(id: string, ...what: Array<string | Sketch>) {
    const items = what.flatMap<string | Node.Node<any>>((each) =>
      typeof each === "string" ? words(each) : nodes(each)
    )
    return this.step((state) => Transition.need(state, this.tasks[id], items))
  }

  force(id: string) {
    return this.step(Transition.forceDone(id))
  }

  target(ids: string | undefined) {
    return this.step(Transition.setTargets(ids === undefined ? undefined : words(ids)))
  }

  resize(pool: string, capacity: number) {
    return this.step(Transition.resize(pool, capacity))
  }

  cancel(ids: string, options?: Transition.CancelOptions) {
    return this.step(Transition.cancel(words(ids), options))
  }

  invalidate(ids: string) {
    return this.step(Transition.invalidate(words(ids)))
  }

  add(sketch: Sketch) {
    return this.step(Transition.addNodes(nodes(sketch)))
  }

  stage(sketch: Sketch) {
    return this.step(Transition.addNodes(nodes(sketch), { validate: false }))
  }

  validate() {
    return this.step(Transition.validate)
  }

  remove(ids: string) {
    return this.step(Transition.removeNodes(words(ids)))
  }

  merge(sketch: Sketch, metadata = {}) {
    return this.step(Transition.mergeDag(graph(sketch, metadata)))
  }

  patch(sketch: Sketch, metadata = {}) {
    return this.step(Transition.mergeDag(graph(sketch, metadata), { prune: false }))
  }

  restore(snapshot: Snapshot.Snapshot = this.snapshot) {
    return this.step(Transition.restore(snapshot, { payload: (id) => `payload of ${id}` }))
  }

  advance(now: number) {
    return this.step(Transition.advance(now))
  }

  // What is seen

  /** As in `"a DONE, b c READY"`. Nodes that are not named may be in any state. */
  shows(states: string) {
    this.unrefused()
    for (const group of states.split(",").map(words)) {
      const state = group.pop()
      expect(group.map((id) => `${id} ${this.node(id).state}`)).toEqual(group.map((id) => `${id} ${state}`))
    }
    return this
  }

  /** All the ids, in the order added. */
  has(ids: string) {
    expect(QueueState.ids(this.unrefused().state)).toEqual(words(ids))
    return this
  }

  needs(id: string, ids: string) {
    return this.links(id, "needs", ids)
  }

  keeps(id: string, ids: string) {
    return this.links(id, "keeps", ids)
  }

  linesUp(ids: string) {
    expect(this.unrefused().picture.readyIds).toEqual(words(ids))
    return this
  }

  gives(value: unknown) {
    expect(this.unrefused().value).toEqual(value)
    return this
  }

  /** All the events of the last step, as in `"NodeDone a, NodeReused b"`. */
  emits(events: string) {
    const lines = this.unrefused().events.map(({ _tag, id }) => (id === undefined ? _tag : `${_tag} ${id}`))
    expect(lines.join(", ")).toBe(events)
    return this
  }

  counts(stats: Partial<QueueState.Stats>) {
    expect(QueueState.stats(this.unrefused().state)).toMatchObject(stats)
    return this
  }

  isAtVersion(version: number) {
    expect(QueueState.graphVersion(this.unrefused().state)).toBe(version)
    return this
  }

  isFinished(expected = true) {
    expect(QueueState.isFinished(this.unrefused().state)).toBe(expected)
    return this
  }

  says(id: string, tag: string, message: string) {
    expect(this.unrefused().explain(id)).toMatchObject({ _tag: tag, id, message })
    return this
  }

  isRefused(tag: string, fields: object = {}) {
    expect(this.error).toMatchObject({ _tag: tag, ...fields })
    this.error = undefined
    return this
  }

  private links(id: string, kind: "needs" | "keeps", ids: string) {
    expect(this.unrefused().snapshot.nodes.find((node) => node.id === id)![kind] ?? []).toEqual(words(ids))
    return this
  }

  private unrefused() {
    if (this.error) throw this.error
    return this
  }

  private taskOf(run: Transition.RunRef) {
    return typeof run === "string" ? (this.tasks[run] ?? run) : run
  }
}
