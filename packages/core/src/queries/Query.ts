/** Questions about a state. */
import * as Heap from "../collections/Heap.js"
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import type { Node, StateName } from "../graph/Node.js"
import { reach } from "../graph/Walk.js"
import * as Cell from "../state/Cell.js"
import * as Cutoff from "../rebuilding/Cutoff.js"
import * as Edges from "../state/Edges.js"
import * as Lines from "../scheduling/Lines.js"
import { firstToFit } from "../scheduling/Pools.js"
import { compare } from "../scheduling/Ranking.js"
import { cellAt, runAt, type State, stateAt, ticketAt, viewAt } from "../state/State.js"
import { isRefusal, type Refusal, unknownNode } from "../Refusal.js"

/** How many nodes are in each state. Staged nodes are not counted, nor are those that no target waits for. */
export interface Stats {
  readonly pending: number
  readonly ready: number
  readonly running: number
  readonly done: number
  readonly dirty: number
  readonly failed: number
  readonly canceled: number
  /** Those of the PENDING nodes that have a FAILED node somewhere up their `deps`. */
  readonly blocked: number
  readonly total: number
}

/** A picture of a queue, for drawing. It cannot be restored. */
export interface VisualizationSnapshot {
  /** In the order that they were added. */
  readonly nodeIds: ReadonlyArray<string>
  /** `[from, to]`, where `to` waits for `from` through its `deps`, its `after` or `need`. */
  readonly edges: ReadonlyArray<readonly [string, string]>
  /** By id. It has no prototype, so any id is safe to look up. */
  readonly nodeStates: Readonly<Record<string, StateName>>
  /** Best first. */
  readonly readyIds: ReadonlyArray<string>
  readonly runningIds: ReadonlyArray<string>
  readonly dirtyOrPendingIds: ReadonlyArray<string>
  readonly graphVersion: number
}

export const stats = <P>({ counts, blocked, graph, targets }: State<P>): Stats => ({
  pending: counts[Cell.PENDING]!,
  ready: counts[Cell.READY]!,
  running: counts[Cell.RUNNING]!,
  done: counts[Cell.DONE]!,
  dirty: counts[Cell.DIRTY]!,
  failed: counts[Cell.FAILED]!,
  canceled: counts[Cell.CANCELED]!,
  blocked,
  total: targets === undefined ? graph.size : counts.reduce((sum, count) => sum + count)
})

export const isFinished = <P>({ counts, delayed, staged, targets }: State<P>): boolean =>
  counts[Cell.READY] === 0 &&
  counts[Cell.RUNNING] === 0 &&
  delayed === (targets?.unwantedDelays ?? 0) &&
  staged === undefined

/** Whether a taker has nothing left to wait for. */
export const isExhausted = <P>(state: State<P>): boolean => !state.isOpen && isFinished(state)

/** About how many takers would get a task now. It is 0 only if none would. */
export const takeable = <P>(state: State<P>): number =>
  Heap.size(state.line) + (state.poolLines.size > 0 && firstToFit(state) !== undefined ? 1 : 0)

export const node = <P>(state: State<P>, id: string): Node<P> | Refusal<"UnknownNode"> => {
  const slot = Graph.slotOf(state.graph, id)
  return slot === undefined ? unknownNode(id) : viewAt(state, slot)
}

/** In the order that they were added. */
export const ids = <P>(state: State<P>, name?: StateName): Array<string> =>
  Graph.slots(state.graph)
    .filter((slot) => name === undefined || Cell.names[stateAt(state, slot)] === name)
    .map((slot) => Graph.idAt(state.graph, slot))

/** Whether the node has settled, or is gone. */
export const isPastWaitingFor = <P>(state: State<P>, id: string): boolean => {
  const slot = Graph.slotOf(state.graph, id)
  return slot === undefined || Cell.isSettled(cellAt(state, slot))
}

/** The ids of the node's `after` nodes, and of all that is upstream of them. */
export const upstreamOfAfter = <P>(state: State<P>, node: Pick<Node<unknown>, "after">): Set<string> => {
  const starts = node.after.flatMap((id) => Graph.slotOf(state.graph, id) ?? [])
  return new Set(
    Array.from(
      reach(starts, (slot) => Edges.above(state, slot)),
      (slot) => Graph.idAt(state.graph, slot)
    )
  )
}

export const isDone = <P>(state: State<P>, id: string): boolean => {
  const slot = Graph.slotOf(state.graph, id)
  return slot !== undefined && stateAt(state, slot) === Cell.DONE
}

/** Whether the node counts towards the outcome of a run. */
export const isWanted = <P>(state: State<P>, id: string): boolean => {
  const slot = Graph.slotOf(state.graph, id)
  return slot !== undefined && Cell.isWanted(cellAt(state, slot))
}

/** The result that `markDone` kept in the state, if the node is DONE. */
export const keptResult = <P>(state: State<P>, id: string): unknown => {
  const slot = Graph.slotOf(state.graph, id)
  return slot !== undefined && stateAt(state, slot) === Cell.DONE
    ? Vector.get(state.results, slot)
    : undefined
}

/** Whether what is stored under this id is, or may again be, a node's result. */
export const holdsResult = <P>(state: State<P>, id: string): boolean => {
  const slot = Graph.slotOf(state.graph, id)
  return slot !== undefined && Cutoff.holdsResult(state, slot)
}

/** When a RUNNING node became READY. */
export const readyAt = <P>(state: State<P>, id: string): number | undefined => {
  const slot = Graph.slotOf(state.graph, id)
  return slot === undefined ? undefined : runAt(state, slot)?.ticket.readyAt
}

/** The FAILED nodes, each with the report that made it so, unless it was restored. */
export const failures = <P>(
  state: State<P>
): Array<{ readonly id: string; readonly report: { readonly error?: unknown } | undefined }> =>
  (state.counts[Cell.FAILED] === 0 ? [] : Graph.slots(state.graph))
    .filter((slot) => stateAt(state, slot) === Cell.FAILED && Cell.isWanted(cellAt(state, slot)))
    .map((slot) => ({ id: Graph.idAt(state.graph, slot), report: Vector.get(state.errors, slot) }))

export const rebuildSet = <P>(state: State<P>, ids: Graph.Ids): Array<string> | Refusal<"UnknownNode"> => {
  const { graph } = state
  const starts = Graph.slotsOf(graph, ids)
  return isRefusal(starts) ? starts : Edges.downstream(state, starts).map((slot) => Graph.idAt(graph, slot))
}

export const visualizationSnapshot = <P>(state: State<P>): VisualizationSnapshot => {
  const slots = Graph.slots(state.graph)
  const idAt = (slot: number): string => Graph.idAt(state.graph, slot)
  const nodeStates: Record<string, StateName> = Object.create(null)
  for (const slot of slots) nodeStates[idAt(slot)] = Cell.names[stateAt(state, slot)]!
  return {
    nodeIds: slots.map(idAt),
    edges: slots.flatMap((slot) =>
      Array.from(new Set(Edges.above(state, slot)), (from) => [idAt(from), idAt(slot)] as const)
    ),
    nodeStates,
    readyIds: slots
      .filter((slot) => stateAt(state, slot) === Cell.READY)
      .sort((a, b) => compare(ticketAt(state, a), ticketAt(state, b)))
      .map(idAt),
    runningIds: slots.filter((slot) => stateAt(state, slot) === Cell.RUNNING).map(idAt),
    dirtyOrPendingIds: slots.filter((slot) => Cell.isUnready(cellAt(state, slot))).map(idAt),
    graphVersion: state.graphVersion
  }
}

/** The node that `getReady` would take. */
export const nextReady = <P>(state: State<P>): Node<P> | undefined => {
  const ticket = Lines.next(state)
  return ticket && viewAt(state, ticket.slot)
}
