/** Questions about a graph that need no queue. */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import type { Node } from "../graph/Node.js"
import { downstream, reach } from "../graph/Walk.js"
import * as CriticalPath from "../scheduling/CriticalPath.js"
import { isRefusal, type Refusal } from "../Refusal.js"

/** The heaviest path through a graph. */
export interface HeaviestPath {
  /** From first to last. */
  readonly path: ReadonlyArray<string>
  /** The sum of their `cost`. */
  readonly cost: number
}

export const topologicalOrder = (graph: Graph.Graph<unknown>): Array<string> =>
  downstream(graph, Graph.slots(graph)).map((slot) => Graph.idAt(graph, slot))

/** Each node is one level past the last of those that it waits for. */
export const levels = (graph: Graph.Graph<unknown>): Array<Array<string>> => {
  const slots = Graph.slots(graph)
  const levelOf = new Int32Array(graph.nextSlot)
  for (const slot of downstream(graph, slots)) {
    for (const next of Graph.successors(graph, slot))
      levelOf[next] = Math.max(levelOf[next]!, levelOf[slot]! + 1)
  }
  const grouped: Array<Array<string>> = Array.from(
    { length: levelOf.reduce((a, b) => Math.max(a, b + 1), 0) },
    () => []
  )
  for (const slot of slots) grouped[levelOf[slot]!]!.push(Graph.idAt(graph, slot))
  return grouped
}

export const criticalPath = (graph: Graph.Graph<unknown>): HeaviestPath => {
  const memo = { graph, criticalPaths: Vector.empty as Vector.Vector<number>, edit: 0 }
  const heaviestOf = (slots: ReadonlyArray<number>): number | undefined =>
    slots.reduce<number | undefined>(
      (best, slot) =>
        best === undefined || CriticalPath.from(memo, slot) > CriticalPath.from(memo, best) ? slot : best,
      undefined
    )
  const first = heaviestOf(Graph.slots(graph).filter((slot) => Graph.predecessors(graph, slot).length === 0))
  const path: Array<string> = []
  for (let slot = first; slot !== undefined; slot = heaviestOf(Graph.successors(graph, slot)))
    path.push(Graph.idAt(graph, slot))
  return { path, cost: first === undefined ? 0 : CriticalPath.from(memo, first) }
}

/** The targets and all that they wait for, in the order that they were added. */
export const subgraph = <P>(
  graph: Graph.Graph<P>,
  targets: Graph.Ids
): Array<Node<P>> | Refusal<"UnknownNode"> => {
  const starts = Graph.slotsOf(graph, targets)
  if (isRefusal(starts)) return starts
  const needed = reach(starts, (slot) => Graph.predecessors(graph, slot))
  return [...needed].sort((a, b) => a - b).map((slot) => Graph.nodeAt(graph, slot))
}
