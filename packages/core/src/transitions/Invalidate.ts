import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import * as Cell from "../state/Cell.js"
import { reportSuperseded, withdraw } from "../state/Claims.js"
import { dropResult, mayBeReused } from "../rebuilding/Cutoff.js"
import { downstream } from "../state/Edges.js"
import * as Needs from "../need/Needs.js"
import { setUnready } from "../state/Progress.js"
import { type Draft, emitForNode, runAt, setClaim, stateAt } from "../state/State.js"
import { leaveLine } from "../need/Waits.js"
import { isRefusal, type Refusal } from "../Refusal.js"

const reset = <P>(draft: Draft<P>, slot: number, isNamed: boolean): void => {
  const run = runAt(draft, slot)
  if (run !== undefined) {
    reportSuperseded(draft, run)
    Needs.unlinkAll(draft, slot)
    setClaim(draft, slot, { ...leaveLine(draft, run), superseded: true })
  } else {
    const state = stateAt(draft, slot)
    if (isNamed || !mayBeReused(draft, slot)) dropResult(draft, slot)
    if (!mayBeReused(draft, slot)) Needs.unlinkAll(draft, slot)
    withdraw(draft, slot)
    setUnready(draft, slot, state === Cell.DONE || state === Cell.DIRTY ? Cell.DIRTY : Cell.PENDING)
  }
  draft.attempts = Vector.unset(draft.attempts, slot, draft.edit)
  draft.errors = Vector.unset(draft.errors, slot, draft.edit)
  emitForNode(draft, "NodeInvalidated", slot)
}

/** Invalidates `starts` and all downstream, but for nodes in slots from `firstNew` on, which have no past. */
export const invalidateFrom = <P>(
  draft: Draft<P>,
  starts: ReadonlyArray<number>,
  firstNew: number
): Array<string> => {
  const slots = downstream(draft, starts).filter((slot) => slot < firstNew)
  const named = new Set(starts)
  for (const slot of slots) reset(draft, slot, named.has(slot))
  draft.revivals++
  return slots.map((slot) => Graph.idAt(draft.graph, slot))
}

/** After a change from outside, a task may have good reason to define a found node anew. */
export const endDisputes = <P>(draft: Draft<P>): void => {
  if (draft.discovery !== undefined) draft.discovery.disputed = undefined
}

/** Gives the ids that it reached, in dependency order. */
export const invalidate = <P>(draft: Draft<P>, ids: Graph.Ids): Array<string> | Refusal<"UnknownNode"> => {
  const starts = Graph.slotsOf(draft.graph, ids)
  if (isRefusal(starts)) return starts
  if (starts.length > 0) endDisputes(draft)
  return invalidateFrom(draft, starts, draft.graph.nextSlot)
}
