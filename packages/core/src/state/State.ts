/** The immutable state of a queue, and the draft in which a step works out the next one. */
import type { Heap } from "../collections/Heap.js"
import * as Vector from "../collections/Vector.js"
import type { Event, NodeEventTag, RunEventTag } from "../Event.js"
import * as Graph from "../graph/Graph.js"
import * as Node from "../graph/Node.js"
import * as Cell from "./Cell.js"
import { type Discovery, foundAt } from "../need/Discovery.js"
import type { Policy } from "../scheduling/Policy.js"

/** A READY node's place in line. */
export interface Ticket {
  readonly slot: number
  readonly score: ReadonlyArray<number>
  readonly readyOrder: number
  readonly readyAt: number
  /** The graph version that the policy saw. */
  readonly scoredAt: number
  /** Of a run that is in line to take its units back: the node as it was taken. */
  readonly returning?: Node.Definition
}

/** A RUNNING node's current run. */
export interface Run {
  readonly runId: number
  readonly ticket: Ticket
  /** The node as it was taken: a merge may since have changed the resources that it asks for. */
  readonly node: Node.Definition
  readonly superseded: boolean
  /** How many things outside the graph it waits for. */
  readonly outsideWaits: number
  /** It waits, for those or for its needs, and holds no units. */
  readonly isWaiting: boolean
  /** It gave up a worker to wait, and its driver has yet to say that it has one again. */
  readonly lacksWorker: boolean
  /** Its waits are over, and this is its place in the line for its units. */
  readonly returnTicket: Ticket | undefined
}

/** A PENDING node's wait before it is tried again. */
export interface Delay {
  readonly slot: number
  readonly until: number
}

export interface Pool {
  readonly capacity: number
  /** The most that it has ever held. A node that needs more could never run. */
  readonly largest: number
  readonly used: number
  readonly holders: number
  /** Who took units last, and the state's `readyOrder` at that moment. */
  readonly lastTaken: { readonly ticket: Ticket; readonly at: number } | undefined
}

export interface Targets {
  ids: ReadonlySet<string>
  /** How many reasons there are to want each node. */
  reasons: Vector.Vector<number>
  /** How many of the delayed nodes are not wanted. */
  unwantedDelays: number
}

export interface Staged<P> {
  readonly nodes: ReadonlyArray<Node.Node<P>>
  readonly earlier: Staged<P> | undefined
}

/** What is known of each node, by slot. All but `cells` and `claims` stay empty until a feature needs them. */
export interface Columns {
  cells: Vector.Vector<Cell.Cell>
  /** A READY node's ticket, a RUNNING node's run, or a PENDING node's delay. */
  claims: Vector.Vector<Ticket | Run | Delay>
  attempts: Vector.Vector<number>
  /** The report that made each FAILED node so. */
  errors: Vector.Vector<{ readonly error?: unknown }>
  /** How many of its deps are FAILED or behind a FAILED node. */
  failedDeps: Vector.Vector<number>
  /** How many of its deps are CANCELED or behind a CANCELED node. */
  canceledDeps: Vector.Vector<number>
  /** How many of its deps are quiet without being DONE. */
  quietUndoneDeps: Vector.Vector<number>
  /** The `revivals` at which a cascade last went through it. */
  sweptAt: Vector.Vector<number>
  criticalPaths: Vector.Vector<number>
  inheritedPriorities: Vector.Vector<number>
  /** Kept for a driver that has no store of its own. */
  results: Vector.Vector<unknown>
  digests: Vector.Vector<string>
  /** How each node that it waits for stood when it last finished, while that result may be reused. */
  seen: Vector.Vector<ReadonlyArray<string>>
}

export const emptyColumns: Readonly<Columns> = {
  cells: Vector.empty,
  claims: Vector.empty,
  attempts: Vector.empty,
  errors: Vector.empty,
  failedDeps: Vector.empty,
  canceledDeps: Vector.empty,
  quietUndoneDeps: Vector.empty,
  sweptAt: Vector.empty,
  criticalPaths: Vector.empty,
  inheritedPriorities: Vector.empty,
  results: Vector.empty,
  digests: Vector.empty,
  seen: Vector.empty
}

interface Fields<P> extends Columns {
  policy: Policy<P>
  earlyCutoff: boolean
  /** Whether takers wait through idle spells. */
  isOpen: boolean

  graph: Graph.Graph<P>
  graphVersion: number
  metadata: Node.Fields
  staged: Staged<P> | undefined
  /** Each step has its own copy of these two. */
  discovery: Discovery | undefined
  targets: Targets | undefined

  /** Wanted nodes in each state, by its code. */
  counts: Array<number>
  blocked: number
  delayed: number

  /** The tickets of nodes that need no pool. */
  line: Heap<Ticket>
  /** The tickets of all other nodes, in one line for each set of pools. */
  poolLines: ReadonlyMap<string, NonNullable<Heap<Ticket>>>
  pools: ReadonlyMap<string, Pool>
  delays: Heap<Delay>
  /** Equal scores share this array, which saves memory and makes comparing them quick. */
  lastScore: ReadonlyArray<number>

  /** One more than that of the state before. Names the chunks that a draft may change in place. */
  edit: number
  now: number
  readyOrder: number
  lastRunId: number
  lastSeq: number
  /** Counts the steps that may have put unfinished nodes downstream of finished ones. */
  revivals: number
}

export type State<P> = Readonly<Fields<P>>

/**
 * How a run ended. `retried` is a failure with a retry left. `dropped` was reported after it was invalidated, and
 * `withdrawn` was canceled, removed or restored over.
 */
export type Ending = "done" | "failed" | "retried" | "released" | "dropped" | "withdrawn"

export interface EndedRun {
  readonly run: Run
  readonly ending: Ending
}

/** What a step tells its driver, beside its value. */
export interface Report {
  readonly events: Array<Event>
  /** Ids whose stored result is no longer of use. */
  staleResults: Array<string> | undefined
  endedRuns: Array<EndedRun> | undefined
  /** Runs whose outcome will not count. */
  supersededRuns: Array<Run> | undefined
  /** Ids that settled with no event to say so: they are stuck behind another node. */
  newlyStuck: Array<string> | undefined
  /** Runs that began or ceased to wait, or joined or left the line for their units, each as it was before. */
  changedWaits: Array<Run> | undefined
}

/** The report so far, and the work that is left for the end of the step. */
export interface Notes extends Report {
  /** Slots that may have nothing left to wait for. */
  candidates: Array<number>
  /** READY slots whose score may be out of date, with the graph version to score them at if it is not the last. */
  rescores: Map<number, number | undefined> | undefined
  /** READY slots that came to be wanted, or ceased to be. */
  requeues: Array<number> | undefined
  /** Slots that may have come to be quiet, or ceased to be. */
  mayBeQuiet: Array<number> | undefined
  /** Found nodes that may have lost their reason to stay. */
  toReview: Array<number> | undefined
  hasSwept: boolean
  /** RUNNING slots whose count of unsettled needs has changed. */
  mayResume: Array<number> | undefined
  /** Whether a ticket or a delay has gone stale. */
  withdrew: boolean
  /** Whether anyone will read `events`. If not, the commonest are counted but not made. */
  readonly hasAudience: boolean
  /** Names the heap branches that the step may change in place. One that may have to be undone has none. */
  readonly heapEdit: number | undefined
}

export interface Draft<P> extends Fields<P> {
  notes: Notes
}

export const cellAt = <P>(state: State<P>, slot: number): Cell.Cell => Vector.get(state.cells, slot)!

export const stateAt = <P>(state: State<P>, slot: number): Cell.Code => Cell.state(cellAt(state, slot))

export const attemptsAt = <P>(state: State<P>, slot: number): number => Vector.get(state.attempts, slot) ?? 0

/** Of a READY node. */
export const ticketAt = <P>(state: State<P>, slot: number): Ticket => Vector.get(state.claims, slot) as Ticket

export const runAt = <P>(state: State<P>, slot: number): Run | undefined =>
  stateAt(state, slot) === Cell.RUNNING ? (Vector.get(state.claims, slot) as Run) : undefined

export const delayAt = <P>(state: State<P>, slot: number): Delay | undefined =>
  stateAt(state, slot) === Cell.PENDING ? (Vector.get(state.claims, slot) as Delay | undefined) : undefined

/** Whether a ticket or delay found in a heap is still its node's. */
export const isCurrent = <P>(state: State<P>, claim: Ticket | Delay): boolean => {
  const current = Vector.get(state.claims, claim.slot)
  return current === claim || (current as Run | undefined)?.returnTicket === claim
}

/** The node whose units a ticket is in line for. */
export const nodeOf = <P>(state: State<P>, ticket: Ticket): Node.Definition =>
  ticket.returning ?? Graph.nodeAt(state.graph, ticket.slot)

export const noteForReview = <P>(draft: Draft<P>, slot: number): void => {
  if (foundAt(draft, slot) !== undefined) (draft.notes.toReview ??= []).push(slot)
}

export const setClaim = <P>(draft: Draft<P>, slot: number, claim: Ticket | Run | Delay | undefined): void => {
  draft.claims = Vector.set(draft.claims, slot, claim, draft.edit)
}

/** The node with its present state and attempts. */
export const viewAt = <P>(state: State<P>, slot: number): Node.Node<P> =>
  Node.withProgress(
    Graph.nodeAt(state.graph, slot),
    Cell.names[stateAt(state, slot)]!,
    attemptsAt(state, slot)
  )

export const stagedNodes = <P>(state: State<P>): Array<Node.Node<P>> => {
  const batches: Array<ReadonlyArray<Node.Node<P>>> = []
  for (let staged = state.staged; staged !== undefined; staged = staged.earlier) batches.push(staged.nodes)
  return batches.reverse().flat()
}

export const emitForNode = <P>(draft: Draft<P>, _tag: NodeEventTag, slot: number): void => {
  draft.notes.events.push({
    _tag,
    seq: ++draft.lastSeq,
    time: draft.now,
    id: Graph.idAt(draft.graph, slot)
  })
}

/** The commonest events are copies of this: plain objects, but not literals. `ShortLived.ts` says why. */
const blankRunEvent = { _tag: "NodeStarted" as RunEventTag, seq: 0, time: NaN, id: "", runId: 0 }

export const emitForRun = <P>(draft: Draft<P>, tag: RunEventTag, run: Run): void => {
  const seq = ++draft.lastSeq
  if (!draft.notes.hasAudience) return
  const event = { ...blankRunEvent }
  event._tag = tag
  event.seq = seq
  event.time = draft.now
  event.id = run.node.id
  event.runId = run.runId
  draft.notes.events.push(event)
}

type Unstamped<E> = E extends Event ? Omit<E, "seq" | "time"> : never

export const emit = <P>(draft: Draft<P>, event: Unstamped<Event>): void => {
  draft.notes.events.push({ ...event, seq: ++draft.lastSeq, time: draft.now })
}
