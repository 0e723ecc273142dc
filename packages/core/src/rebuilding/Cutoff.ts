/** Early cut-off: a DIRTY node keeps its result for as long as its inputs may yet come back the same. */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import { type Definition, upstreamIds } from "../graph/Node.js"
import * as Cell from "../state/Cell.js"
import { linked } from "../need/Discovery.js"
import * as Edges from "../state/Edges.js"
import * as Needs from "../need/Needs.js"
import { cellAt, type Draft, noteForReview, type State, stateAt } from "../state/State.js"

/** How a settled node stands. Snapshots store these strings. */
const outcomeOf = <P>(state: State<P>, slot: number): string => {
  const cell = cellAt(state, slot)
  const digest = Cell.isDone(cell) ? Vector.get(state.digests, slot) : undefined
  if (digest !== undefined) return `=${digest}`
  return Cell.isUnready(cell) ? "STUCK" : Cell.names[Cell.state(cell)]!
}

const outcomesFor = <P>(state: State<P>, slot: number): Array<string> =>
  Edges.above(state, slot).map((other) => outcomeOf(state, other))

/** Whether the node knows what its inputs were, so that it can tell if they come back the same. */
export const mayBeReused = <P>(state: State<P>, slot: number): boolean =>
  Vector.get(state.seen, slot) !== undefined

/** Whether the node's stored result is, or may again be, its result. */
export const holdsResult = <P>(state: State<P>, slot: number): boolean =>
  stateAt(state, slot) === Cell.DONE || mayBeReused(state, slot)

/** All that is known of how the node's result came about, in a form that can be compared across graphs. */
export const recordOf = <P>(state: State<P>, slot: number): string => {
  const ids = Edges.above(state, slot).map((other) => Graph.idAt(state.graph, other))
  const seen = Vector.get(state.seen, slot)?.map((outcome, i) => JSON.stringify([ids[i], outcome]))
  return JSON.stringify([Vector.get(state.digests, slot), seen?.sort()])
}

export const forgetDigests = <P>(draft: Draft<P>, slot: number): void => {
  draft.seen = Vector.unset(draft.seen, slot, draft.edit)
  draft.digests = Vector.unset(draft.digests, slot, draft.edit)
}

/** Gives up the node's result. Call it before moving the node out of DONE. */
export const dropResult = <P>(draft: Draft<P>, slot: number): void => {
  if (!holdsResult(draft, slot)) return
  forgetDigests(draft, slot)
  draft.results = Vector.unset(draft.results, slot, draft.edit)
  ;(draft.notes.staleResults ??= []).push(Graph.idAt(draft.graph, slot))
  if (draft.discovery === undefined) return
  Needs.unlinkAll(draft, slot)
  noteForReview(draft, slot)
}

/** One of the node's inputs is no longer what it saw, or is no longer there to compare. */
export const forgetInputs = <P>(draft: Draft<P>, slot: number): void => {
  if (stateAt(draft, slot) === Cell.DONE) draft.seen = Vector.unset(draft.seen, slot, draft.edit)
  else dropResult(draft, slot)
}

/** One failure cannot be told from the next, so it is a change to the nodes that run whatever the outcome. */
export const recordFailure = <P>(draft: Draft<P>, slot: number): void => {
  if (!draft.earlyCutoff) return
  for (const next of Graph.followers(draft.graph, slot).concat(linked(draft, "needers", slot)))
    forgetInputs(draft, next)
}

/** No digest counts as a change, for all that wait for the node. */
export const recordChange = <P>(draft: Draft<P>, slot: number): void => {
  if (draft.earlyCutoff) for (const next of Edges.below(draft, slot)) forgetInputs(draft, next)
}

/** An untyped caller can give anything. Objects that differ may print the same, so they count as no digest. */
const asDigest = (given: unknown): string | undefined =>
  typeof given === "string"
    ? given
    : typeof given === "number" || typeof given === "bigint" || typeof given === "boolean"
      ? String(given)
      : undefined

export const recordResult = <P>(draft: Draft<P>, slot: number, given: string | undefined): void => {
  const digest = asDigest(given)
  if (digest === undefined) recordChange(draft, slot)
  else draft.digests = Vector.set(draft.digests, slot, digest, draft.edit)
  if (draft.earlyCutoff) draft.seen = Vector.set(draft.seen, slot, outcomesFor(draft, slot), draft.edit)
}

const seesSame = <P>(state: State<P>, slot: number, inputs: ReadonlyArray<number>, from: number): boolean => {
  const seen = Vector.get(state.seen, slot)!
  return inputs.every((input, i) => outcomeOf(state, input) === seen[from + i])
}

/** Whether a node that may be reused finds its `deps` and `after` as it last saw them. */
export const seesSameListed = <P>(state: State<P>, slot: number): boolean =>
  seesSame(state, slot, Graph.predecessors(state.graph, slot), 0)

export const seesSameNeeds = <P>(state: State<P>, slot: number): boolean =>
  seesSame(state, slot, linked(state, "needs", slot), upstreamIds(Graph.nodeAt(state.graph, slot)).length)

/** Keeps what a node saw lined up with its edges, which a merge may list in another order. */
export const reorder = <P>(draft: Draft<P>, slot: number, before: Definition, after: Definition): void => {
  const seen = Vector.get(draft.seen, slot)
  if (seen === undefined) return
  const byId = new Map(upstreamIds(before).map((id, i) => [id, seen[i]!]))
  const reordered = upstreamIds(after)
    .map((id) => byId.get(id)!)
    .concat(seen.slice(upstreamIds(before).length))
  draft.seen = Vector.set(draft.seen, slot, reordered, draft.edit)
}
