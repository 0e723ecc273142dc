/** Removes the found nodes that have no more reason to be in the graph. */
import * as Graph from "../graph/Graph.js"
import * as Cell from "../state/Cell.js"
import { mayBeReused } from "../rebuilding/Cutoff.js"
import { isInDemand, updateDemand } from "./Demand.js"
import { type Found, foundAt, linked, tableAt } from "./Discovery.js"
import { detach, evict } from "../rebuilding/Eviction.js"
import * as Needs from "./Needs.js"
import { cellAt, type Draft, noteForReview, type State, stateAt } from "../state/State.js"

const mayStay = <P>(state: State<P>, slot: number, found: Found): boolean => {
  const cell = cellAt(state, slot)
  const isFinishedWork = !Cell.isUnfinished(cell) || mayBeReused(state, slot)
  if (isInDemand(state, slot)) return isFinishedWork || found.hasPayload
  const isListed = Graph.countSuccessors(state.graph, slot) > 0
  // One that is stuck for good stays for the sake of those that list it, which may have run `after` it.
  if (!isFinishedWork) return isListed && Cell.isQuietUndone(cell)
  return isListed || (tableAt(state, "needers", slot) ?? tableAt(state, "keepers", slot)) !== undefined
}

/** A found node that has finished leaves what it kept to the declared node that it was found under. */
const leaveKeptToRoot = <P>(draft: Draft<P>, slot: number, found: Found): void => {
  if (tableAt(draft, "keeps", slot) === undefined || Cell.isUnfinished(cellAt(draft, slot))) return
  const root = found.root === undefined ? undefined : Graph.slotOf(draft.graph, found.root)
  const kept = Needs.keepNothing(draft, slot)
  if (root === undefined || foundAt(draft, root) !== undefined || stateAt(draft, root) === Cell.DONE) return
  for (const each of kept) Needs.keep(draft, root, each)
}

interface Review {
  readonly leaving: Set<number>
  /** Those that needed a node which is leaving. */
  readonly needers: Set<number>
}

/** Reviews the found nodes in the list in the step's notes, which grows as it goes. Those that are to leave are detached. */
const review = <P>(draft: Draft<P>, slots: ReadonlyArray<number>): Review => {
  const [leaving, needers] = [new Set<number>(), new Set<number>()]
  // Demand must have reached all that it will before any node is judged. From then on it only falls.
  for (const slot of slots) {
    const found = foundAt(draft, slot)
    if (found === undefined) continue
    updateDemand(draft, slot)
    leaveKeptToRoot(draft, slot, found)
  }
  for (const slot of slots) {
    const found = foundAt(draft, slot)
    if (found === undefined || leaving.has(slot)) continue
    updateDemand(draft, slot)
    if (mayStay(draft, slot, found)) continue
    leaving.add(slot)
    const below = [slot]
    for (const each of below) {
      for (const needer of linked(draft, "needers", each)) needers.add(needer)
      detach(draft, each)
      for (const next of Graph.successors(draft.graph, each)) {
        if (!leaving.has(next)) below.push(next)
        leaving.add(next)
      }
    }
  }
  return { leaving, needers }
}

export const sweep = <P>(draft: Draft<P>): void => {
  const { notes } = draft
  const { leaving, needers } = review(draft, notes.toReview!)
  notes.toReview = undefined
  if (leaving.size === 0) return
  if (!notes.hasSwept) draft.graphVersion++
  notes.hasSwept = true
  evict(
    draft,
    [...leaving].sort((a, b) => a - b)
  )
  // They now keep what the leavers held, though they may have finished.
  for (const needer of needers) {
    if (foundAt(draft, needer) !== undefined) noteForReview(draft, needer)
    else if (stateAt(draft, needer) === Cell.DONE) Needs.keepNothing(draft, needer)
  }
}
