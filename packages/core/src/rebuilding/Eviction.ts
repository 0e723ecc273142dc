/** Taking nodes out of the graph, with all that was found under them and cannot stay without them. */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import { reach } from "../graph/Walk.js"
import * as Cell from "../state/Cell.js"
import { withdraw } from "../state/Claims.js"
import { dropResult, forgetInputs } from "./Cutoff.js"
import { foundAt, linked, setFound } from "../need/Discovery.js"
import { setPassesDemand } from "../need/Demand.js"
import * as Needs from "../need/Needs.js"
import * as Progress from "../state/Progress.js"
import { rescoreUpstream } from "../scheduling/Rescores.js"
import { type Draft, emitForNode, noteForReview } from "../state/State.js"
import * as Targets from "../scheduling/Targets.js"

/** Ends all that a node holds or has an edge to, ahead of `evict`. Found nodes that list it are to leave too. */
export const detach = <P>(draft: Draft<P>, slot: number): void => {
  withdraw(draft, slot)
  dropResult(draft, slot)
  if (draft.discovery === undefined) return
  Needs.unlinkAll(draft, slot)
  setPassesDemand(draft, slot, false)
  const needers = linked(draft, "needers", slot)
  for (const needer of needers) {
    Needs.unlink(draft, needer, slot)
    forgetInputs(draft, needer)
  }
}

/** What a leaving node kept or listed is kept by those who kept it, so finished work survives at any depth. */
const passOnKept = <P>(draft: Draft<P>, leaving: ReadonlySet<number>): void => {
  const keptBy = new Map<number, Array<number>>()
  for (const slot of leaving) {
    for (const keeper of linked(draft, "keepers", slot)) {
      if (!leaving.has(keeper) && keptBy.get(keeper)?.push(slot) === undefined) keptBy.set(keeper, [slot])
    }
  }
  const heldBy = (slot: number): ReadonlyArray<number> =>
    leaving.has(slot) ? linked(draft, "keeps", slot).concat(Graph.predecessors(draft.graph, slot)) : []
  for (const [keeper, slots] of keptBy) {
    for (const slot of reach(slots, heldBy))
      if (!leaving.has(slot) && slot !== keeper) Needs.keep(draft, keeper, slot)
  }
}

const forgetDiscoveries = <P>(draft: Draft<P>, slots: ReadonlyArray<number>): void => {
  passOnKept(draft, new Set(slots))
  for (const slot of slots) {
    Needs.keepNothing(draft, slot)
    Needs.leaveKeepers(draft, slot)
    for (const other of Graph.predecessors(draft.graph, slot)) noteForReview(draft, other)
    if (foundAt(draft, slot) !== undefined) setFound(draft, slot, undefined)
  }
}

/** Each node must have been detached, and no node that stays may list one of them. */
export const evict = <P>(draft: Draft<P>, slots: ReadonlyArray<number>): void => {
  for (const slot of slots) rescoreUpstream(draft, Graph.nodeAt(draft.graph, slot))
  if (draft.discovery !== undefined) forgetDiscoveries(draft, slots)
  Targets.addReason(draft, Targets.among(draft, slots), -1)
  for (const slot of slots) {
    Progress.leave(draft, slot)
    // The slot may yet be looked at in this step, and must not look as if it could run.
    draft.cells = Vector.set(draft.cells, slot, Cell.CANCELED, draft.edit)
    draft.errors = Vector.unset(draft.errors, slot, draft.edit)
    emitForNode(draft, "NodeRemoved", slot)
  }
  draft.graph = Graph.remove(draft.graph, slots, draft.edit)
}
