import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import { reach } from "../graph/Walk.js"
import * as Cell from "../state/Cell.js"
import { withdraw } from "../state/Claims.js"
import { dropResult } from "../rebuilding/Cutoff.js"
import { setState } from "../state/Progress.js"
import { cellAt, type Draft, emitForNode } from "../state/State.js"
import { isRefusal, type Refusal } from "../Refusal.js"

const cancelUnfinished = <P>(draft: Draft<P>, slots: Iterable<number>): Array<string> => {
  const unfinished = [...slots].filter((slot) => Cell.isUnfinished(cellAt(draft, slot))).sort((a, b) => a - b)
  for (const slot of unfinished) {
    withdraw(draft, slot)
    dropResult(draft, slot)
    setState(draft, slot, Cell.CANCELED)
    emitForNode(draft, "NodeCanceled", slot)
  }
  return unfinished.map((slot) => Graph.idAt(draft.graph, slot))
}

/** Cancels what is unfinished among these and all that depends on them. It does not cross `after` edges. */
export const cascadeFrom = <P>(draft: Draft<P>, starts: ReadonlyArray<number>): Array<string> => {
  // Many failures above one long tail would each walk all of it, but for the marks of the first.
  const sweep = (slot: number): ReadonlyArray<number> => {
    if (Vector.get(draft.sweptAt, slot) === draft.revivals) return []
    draft.sweptAt = Vector.set(draft.sweptAt, slot, draft.revivals, draft.edit)
    return Graph.dependents(draft.graph, slot)
  }
  return cancelUnfinished(draft, reach(starts, sweep))
}

/** Gives the ids that became CANCELED, in the order that they were added. */
export const cancel = <P>(
  draft: Draft<P>,
  ids: Graph.Ids,
  cascade: boolean
): Array<string> | Refusal<"UnknownNode"> => {
  const slots = Graph.slotsOf(draft.graph, ids)
  if (isRefusal(slots)) return slots
  return cascade ? cascadeFrom(draft, slots) : cancelUnfinished(draft, slots)
}
