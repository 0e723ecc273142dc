/** All of a state's edges: those that nodes list, and those that `need` made. */
import * as SlotTable from "../collections/SlotTable.js"
import * as Graph from "../graph/Graph.js"
import * as Walk from "../graph/Walk.js"
import { linked, tableAt } from "../need/Discovery.js"
import type { State } from "./State.js"

type Edges = Pick<State<unknown>, "graph" | "discovery">

const joined = (listed: ReadonlyArray<number>, needed: ReadonlyArray<number>): ReadonlyArray<number> =>
  needed.length === 0 ? listed : listed.concat(needed)

/** Its `deps`, then its `after`, then its needs. */
export const above = (state: Edges, slot: number): ReadonlyArray<number> =>
  joined(Graph.predecessors(state.graph, slot), linked(state, "needs", slot))

export const below = (state: Edges, slot: number): ReadonlyArray<number> =>
  joined(Graph.successors(state.graph, slot), linked(state, "needers", slot))

export const countAbove = (state: Edges, slot: number): number => {
  const { deps, after } = Graph.nodeAt(state.graph, slot)
  return deps.length + after.length + SlotTable.size(tableAt(state, "needs", slot))
}

export const countBelow = (state: Edges, slot: number): number =>
  Graph.countSuccessors(state.graph, slot) + SlotTable.size(tableAt(state, "needers", slot))

/** `starts` and all that waits for them, in dependency order. */
export const downstream = (state: Edges, starts: ReadonlyArray<number>): Array<number> =>
  Walk.inOrder(starts, (slot) => below(state, slot))
