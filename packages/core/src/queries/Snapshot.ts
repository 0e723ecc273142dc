/** A queue's graph and progress as plain data. */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import type { Definition, Fields, StateName } from "../graph/Node.js"
import * as Cell from "../state/Cell.js"
import { foundAt, linked } from "../need/Discovery.js"
import {
  attemptsAt,
  cellAt,
  delayAt,
  runAt,
  stagedNodes,
  type State,
  stateAt,
  ticketAt
} from "../state/State.js"

/** A node and its progress, without its payload. */
export interface SnapshotNode extends Definition {
  readonly state: StateName
  readonly attempts: number
  /** READY or RUNNING: when it became READY, relative to the others. */
  readonly readyOrder?: number
  /** READY or RUNNING: the graph version that its score was taken at, if not the snapshot's. */
  readonly scoredAt?: number
  /** RUNNING: its run was invalidated. */
  readonly superseded?: boolean
  /** PENDING: when its retry delay runs out, in milliseconds on the queue's clock. */
  readonly retryAt?: number
  /** The digest of its result. */
  readonly digest?: string
  /** DONE or DIRTY: how each of its `deps`, `after` and `needs`, in that order, stood when it last finished. */
  readonly seen?: ReadonlyArray<string>
  /** A task added it, with `need`. */
  readonly found?: boolean
  /** The nodes that its last run asked for with `need`. */
  readonly needs?: ReadonlyArray<string>
  /** The found nodes that are kept for its next run. */
  readonly keeps?: ReadonlyArray<string>
  /** FAILED: the text of its error. Only `Checkpoint.open` writes it. */
  readonly error?: string
}

/** How far a node has got. */
export type Progress = Omit<SnapshotNode, keyof Definition | "needs" | "keeps">

/** Gives the text of an error. */
export type DescribeError = (error: unknown) => string

/** A graph and its progress. It never holds a payload or a result. */
export interface Snapshot {
  /** 2 only if it holds what version 1 cannot: found nodes, needs, errors, or a node forced ahead of its `after`. */
  readonly version: 1 | 2
  readonly metadata: Fields
  readonly graphVersion: number
  /** The highest `readyOrder` given out so far. */
  readonly readyOrder?: number
  /** In the order that they were added. */
  readonly nodes: ReadonlyArray<SnapshotNode>
  /** Nodes that are waiting for `validate`, if there are any. */
  readonly staged?: ReadonlyArray<Definition>
}

export const definitionOf = (node: Definition): Definition => ({
  id: node.id,
  deps: node.deps,
  after: node.after,
  priority: node.priority,
  maxRetries: node.maxRetries,
  cost: node.cost,
  resources: node.resources,
  fingerprint: node.fingerprint,
  extra: node.extra
})

type Editable<T> = { -readonly [K in keyof T]: T[K] }

/** `scoredAt` is there whenever `readyOrder` is, so that it does not depend on the graph's version. */
export const progressAt = <P>(
  state: State<P>,
  slot: number,
  describe: DescribeError | undefined
): Progress => {
  const code = stateAt(state, slot)
  const progress: Editable<Progress> = { state: Cell.names[code]!, attempts: attemptsAt(state, slot) }
  const run = runAt(state, slot)
  const ticket = code === Cell.READY ? ticketAt(state, slot) : run?.ticket
  const delay = delayAt(state, slot)
  const digest = Vector.get(state.digests, slot)
  const seen = Vector.get(state.seen, slot)
  const error = code === Cell.FAILED ? Vector.get(state.errors, slot)?.error : undefined
  if (ticket !== undefined) progress.readyOrder = ticket.readyOrder
  if (ticket !== undefined) progress.scoredAt = ticket.scoredAt
  if (run?.superseded) progress.superseded = true
  if (delay !== undefined) progress.retryAt = delay.until
  if (digest !== undefined) progress.digest = digest
  if (seen !== undefined) progress.seen = seen
  if (foundAt(state, slot) !== undefined) progress.found = true
  if (error !== undefined && describe !== undefined) progress.error = describe(error)
  return progress
}

/** A node of a snapshot whose graph is at `graphVersion`, without its links. */
export const toRecord = (
  node: Definition,
  progress: Progress,
  graphVersion: number
): Editable<SnapshotNode> => {
  const record: Editable<SnapshotNode> = Object.assign(definitionOf(node), progress)
  if (record.scoredAt === graphVersion) delete record.scoredAt
  return record
}

export const storedLinks = ["needs", "keeps"] as const

export const recordAt = <P>(state: State<P>, slot: number, describe?: DescribeError): SnapshotNode => {
  const record = toRecord(
    Graph.nodeAt(state.graph, slot),
    progressAt(state, slot, describe),
    state.graphVersion
  )
  if (state.discovery === undefined) return record
  for (const link of storedLinks) {
    const slots = linked(state, link, slot)
    if (slots.length > 0) record[link] = slots.map((other) => Graph.idAt(state.graph, other))
  }
  return record
}

export const hasDiscoveries = (node: SnapshotNode): boolean =>
  node.found === true || node.needs !== undefined || node.keeps !== undefined

export const isPastVersion1 = (node: SnapshotNode): boolean =>
  hasDiscoveries(node) || node.error !== undefined

export const wasForcedAhead = <P>(state: State<P>, slot: number): boolean =>
  stateAt(state, slot) === Cell.DONE &&
  Cell.unmet(cellAt(state, slot)) > 0 &&
  Graph.predecessors(state.graph, slot).some((other) => !Cell.isSettled(cellAt(state, other)))

/** The lowest that can hold the state. `nodes` are its records. */
export const versionFor = <P>(state: State<P>, nodes: ReadonlyArray<SnapshotNode>): Snapshot["version"] =>
  nodes.some(isPastVersion1) || Graph.slots(state.graph).some((slot) => wasForcedAhead(state, slot)) ? 2 : 1

export const snapshot = <P>(state: State<P>): Snapshot => {
  const nodes = Graph.slots(state.graph).map((slot) => recordAt(state, slot))
  return {
    version: versionFor(state, nodes),
    metadata: state.metadata,
    graphVersion: state.graphVersion,
    readyOrder: state.readyOrder,
    nodes,
    ...(state.staged && { staged: stagedNodes(state).map(definitionOf) })
  }
}
