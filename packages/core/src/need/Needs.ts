/**
 * The edges that `need` makes, and all that is counted along them. A run starts with none. A node that ends DONE or
 * FAILED has them until it is invalidated, or for as long as early cut-off may still reuse its result.
 */
import * as SlotTable from "../collections/SlotTable.js"
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import * as Cell from "../state/Cell.js"
import { addLink, addToCount, foundAt, linked, removeLink, setTable, tableAt } from "./Discovery.js"
import * as InheritedPriority from "../scheduling/InheritedPriority.js"
import { addAwaited, obstacles } from "../state/Progress.js"
import { rescoreHeirsOf } from "../scheduling/Rescores.js"
import { cellAt, type Draft, noteForReview, runAt, type State } from "../state/State.js"
import * as Targets from "../scheduling/Targets.js"

const hasSettled = <P>(state: State<P>, slot: number): boolean => Cell.isSettled(cellAt(state, slot))

/** What an edge means only while its needer runs. */
const countRunning = <P>(draft: Draft<P>, needer: number, needed: number, amount: 1 | -1): void => {
  if (foundAt(draft, needed) !== undefined) addToCount(draft, "demand", needed, amount)
  noteForReview(draft, needed)
  const inherited = Vector.get(draft.inheritedPriorities, needed)
  // Most needers of a hub change nothing, and working its priority out again would look at them all.
  if (inherited !== undefined && (amount < 0 || InheritedPriority.of(draft, needer) > inherited))
    rescoreHeirsOf(draft, needed)
}

const countEdge = <P>(draft: Draft<P>, needer: number, needed: number, amount: 1 | -1): void => {
  if (!hasSettled(draft, needed)) addAwaited(draft, needer, amount)
  if (draft.targets !== undefined && Targets.wantsItsNeeds(draft, needer))
    Targets.addReason(draft, [needed], amount)
  if (runAt(draft, needer) !== undefined) countRunning(draft, needer, needed, amount)
  else noteForReview(draft, needed)
}

export const has = <P>(state: State<P>, needer: number, needed: number): boolean =>
  SlotTable.has(tableAt(state, "needs", needer), needed)

export const link = <P>(draft: Draft<P>, needer: number, needed: number): void => {
  if (has(draft, needer, needed)) return
  addLink(draft, "needs", needer, needed)
  addLink(draft, "needers", needed, needer)
  countEdge(draft, needer, needed, 1)
}

export const keep = <P>(draft: Draft<P>, keeper: number, kept: number): void => {
  if (foundAt(draft, kept) === undefined || SlotTable.has(tableAt(draft, "keeps", keeper), kept)) return
  addLink(draft, "keeps", keeper, kept)
  addLink(draft, "keepers", kept, keeper)
}

/** The needer goes on keeping a found node. */
export const unlink = <P>(draft: Draft<P>, needer: number, needed: number): void => {
  removeLink(draft, "needs", needer, needed)
  removeLink(draft, "needers", needed, needer)
  countEdge(draft, needer, needed, -1)
  keep(draft, needer, needed)
}

export const unlinkAll = <P>(draft: Draft<P>, needer: number): void => {
  if (draft.discovery === undefined) return
  for (const needed of linked(draft, "needs", needer)) unlink(draft, needer, needed)
}

/** Gives the nodes that it kept. */
export const keepNothing = <P>(draft: Draft<P>, keeper: number): ReadonlyArray<number> => {
  const kept = linked(draft, "keeps", keeper)
  if (kept.length > 0) setTable(draft, "keeps", keeper, undefined)
  for (const slot of kept) {
    removeLink(draft, "keepers", slot, keeper)
    noteForReview(draft, slot)
  }
  return kept
}

export const leaveKeepers = <P>(draft: Draft<P>, kept: number): void => {
  const keepers = linked(draft, "keepers", kept)
  if (keepers.length > 0) setTable(draft, "keepers", kept, undefined)
  for (const keeper of keepers) removeLink(draft, "keeps", keeper, kept)
}

const isStuckAndFound = <P>(state: State<P>, slot: number): boolean =>
  Cell.isUnready(cellAt(state, slot)) && foundAt(state, slot) !== undefined

/**
 * Call it just before a run ends DONE or FAILED. Its edges to nodes that have settled stay. A stuck found node is
 * about to be removed, so an edge to one moves to whatever that is stuck behind.
 */
export const close = <P>(draft: Draft<P>, needer: number): void => {
  if (tableAt(draft, "needs", needer) === undefined) return
  const needs = new Set(linked(draft, "needs", needer))
  for (const needed of needs) {
    if (hasSettled(draft, needed) && !isStuckAndFound(draft, needed)) continue
    const { deps } = Graph.nodeAt(draft.graph, needed)
    for (const dep of deps.map((id) => Graph.slotOf(draft.graph, id)!)) {
      if (needs.has(dep) || !obstacles.some((obstacle) => Cell.obstructs(cellAt(draft, dep), obstacle)))
        continue
      needs.add(dep)
      link(draft, needer, dep)
    }
    unlink(draft, needer, needed)
  }
  const staying = linked(draft, "needs", needer)
  for (const needed of staying) countRunning(draft, needer, needed, -1)
  if (!Cell.isWanted(cellAt(draft, needer))) Targets.addReason(draft, staying, -1)
}
