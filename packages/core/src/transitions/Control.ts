/** Steering a queue from outside: its targets, its pools, and nodes that are done by decree. */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import { reach } from "../graph/Walk.js"
import * as Cell from "../state/Cell.js"
import { withdraw } from "../state/Claims.js"
import * as Cutoff from "../rebuilding/Cutoff.js"
import { foundAt, linked } from "../need/Discovery.js"
import * as Lines from "../scheduling/Lines.js"
import * as Needs from "../need/Needs.js"
import * as Pools from "../scheduling/Pools.js"
import { setState, unmetOf } from "../state/Progress.js"
import { cellAt, type Draft, emitForNode, noteForReview, type State, stateAt } from "../state/State.js"
import * as Targets from "../scheduling/Targets.js"
import { invalidGraph, isRefusal, Refusal, unknownNode } from "../Refusal.js"
import { endDisputes, invalidateFrom } from "./Invalidate.js"

export const setTargets = <P>(draft: Draft<P>, ids: Graph.Ids | undefined): void | Refusal<"UnknownNode"> => {
  const targets = ids === undefined ? undefined : Graph.distinctIds(ids)
  const slots = Graph.slotsOf(draft.graph, targets ?? [])
  if (isRefusal(slots)) return slots
  Targets.set(draft, targets)
}

export const resize = <P>(
  draft: Draft<P>,
  name: string,
  capacity: number
): void | Refusal<"InvalidGraph"> => {
  const pool = draft.pools.get(name)
  if (pool === undefined)
    return invalidGraph([
      { _tag: "InvalidField", id: name, field: "capacity", detail: "there is no such pool" }
    ])
  const problems = Pools.checkCapacities({ [name]: capacity })
  if (problems.length > 0) return invalidGraph(problems)
  draft.pools = new Map(draft.pools).set(name, {
    ...pool,
    capacity,
    largest: Math.max(pool.largest, capacity)
  })
  Lines.regroup(draft)
}

export type ForceRefusal = Refusal<"UnknownNode" | "InvalidTransition">

/**
 * The node's slot, if all of its deps are DONE. A found node that is yet to run can go at any time, and takes with it
 * those that list it, so none is forced ahead of one.
 */
export const findForceable = <P>(state: State<P>, id: string): number | ForceRefusal => {
  const slot = Graph.slotOf(state.graph, id)
  if (slot === undefined) return unknownNode(id)
  const { deps } = Graph.nodeAt(state.graph, slot)
  const isDep = new Set(deps)
  const isInTheWay = (other: number): boolean =>
    foundAt(state, other) !== undefined || isDep.has(Graph.idAt(state.graph, other))
  if (!unmetOf(state, slot).some(isInTheWay)) return slot
  return new Refusal("InvalidTransition", {
    id,
    state: Cell.names[stateAt(state, slot)]!,
    operation: "forceDone"
  })
}

/** Those who may have acted on how the node had ended, or on what was stuck behind it. */
const witnessesOf = <P>(state: State<P>, slot: number): Array<number> => {
  const { graph } = state
  const watchersOf = (other: number): Array<number> => [
    ...Graph.followers(graph, other),
    ...linked(state, "needers", other)
  ]
  if (!Cell.isSettled(cellAt(state, slot))) return []
  if (stateAt(state, slot) === Cell.DONE) return [...Graph.dependents(graph, slot), ...watchersOf(slot)]
  return [...reach([slot], (other) => Graph.dependents(graph, other))].flatMap(watchersOf)
}

/** `result` is kept in the state, unless it is `undefined`. It has no digest, so it counts as a change. */
export const forceDone = <P>(draft: Draft<P>, id: string, result?: unknown): void | ForceRefusal => {
  const slot = findForceable(draft, id)
  if (isRefusal(slot)) return slot
  const witnesses = [...new Set(witnessesOf(draft, slot))]
  emitForNode(draft, "NodeForced", slot)
  if (witnesses.length > 0) invalidateFrom(draft, witnesses, draft.graph.nextSlot)
  withdraw(draft, slot)
  Needs.unlinkAll(draft, slot)
  if (foundAt(draft, slot) === undefined) Needs.keepNothing(draft, slot)
  Cutoff.forgetDigests(draft, slot)
  Cutoff.recordChange(draft, slot)
  draft.errors = Vector.unset(draft.errors, slot, draft.edit)
  draft.results = Vector.set(draft.results, slot, result, draft.edit)
  setState(draft, slot, Cell.DONE)
  noteForReview(draft, slot)
  endDisputes(draft)
}
