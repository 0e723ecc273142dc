/** A queue's graph and progress as plain data. */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import type { Definition, Fields, StateName } from "../graph/Node.js"
import * as Cell from "../machine/Cell.js"
import { attemptsAt, delayAt, runAt, stagedNodes, type State, stateAt, ticketAt } from "../machine/State.js"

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
  /** DONE or DIRTY: how each of its `deps`, then each of its `after`, stood when it last finished. */
  readonly seen?: ReadonlyArray<string>
}

/** A graph and its progress. It never holds a payload or a result. */
export interface Snapshot {
  readonly version: 1
  readonly metadata: Fields
  readonly graphVersion: number
  /** The highest `readyOrder` given out so far. */
  readonly readyOrder?: number
  /** In the order that they were added. */
  readonly nodes: ReadonlyArray<SnapshotNode>
  /** Nodes that are waiting for `validate`, if there are any. */
  readonly staged?: ReadonlyArray<Definition>
}

const definitionOf = (node: Definition): Definition => ({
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

const recordOf = <P>(state: State<P>, slot: number): SnapshotNode => {
  const code = stateAt(state, slot)
  const record: { -readonly [K in keyof SnapshotNode]: SnapshotNode[K] } = Object.assign(
    definitionOf(Graph.nodeAt(state.graph, slot)),
    { state: Cell.names[code]!, attempts: attemptsAt(state, slot) }
  )
  const run = runAt(state, slot)
  const ticket = code === Cell.READY ? ticketAt(state, slot) : run?.ticket
  const delay = delayAt(state, slot)
  const digest = Vector.get(state.digests, slot)
  const seen = Vector.get(state.seen, slot)
  if (ticket !== undefined) record.readyOrder = ticket.readyOrder
  if (ticket !== undefined && ticket.scoredAt !== state.graphVersion) record.scoredAt = ticket.scoredAt
  if (run?.superseded) record.superseded = true
  if (delay !== undefined) record.retryAt = delay.until
  if (digest !== undefined) record.digest = digest
  if (seen !== undefined) record.seen = seen
  return record
}

export const snapshot = <P>(state: State<P>): Snapshot => ({
  version: 1,
  metadata: state.metadata,
  graphVersion: state.graphVersion,
  readyOrder: state.readyOrder,
  nodes: Graph.slots(state.graph).map((slot) => recordOf(state, slot)),
  ...(state.staged && { staged: stagedNodes(state).map(definitionOf) })
})
