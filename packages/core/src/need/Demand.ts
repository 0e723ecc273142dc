/** A found node is _in demand_ while a running task needs it, or while a found node that is in demand lists it. */
import * as Graph from "../graph/Graph.js"
import * as Cell from "../state/Cell.js"
import { addToCount, countAt, foundAt, setFound } from "./Discovery.js"
import { cellAt, type Draft, noteForReview, type State } from "../state/State.js"

export const isInDemand = <P>(state: State<P>, slot: number): boolean => countAt(state, "demand", slot) > 0

export const setPassesDemand = <P>(draft: Draft<P>, slot: number, passesDemand: boolean): void => {
  const found = foundAt(draft, slot)
  if (found === undefined || found.passesDemand === passesDemand) return
  setFound(draft, slot, { root: found.root, hasPayload: found.hasPayload, passesDemand })
  for (const other of Graph.predecessors(draft.graph, slot)) {
    if (foundAt(draft, other) === undefined) continue
    addToCount(draft, "demand", other, passesDemand ? 1 : -1)
    noteForReview(draft, other)
  }
}

/** A node that has run has nothing left to wait for, so demand stops there. */
export const updateDemand = <P>(draft: Draft<P>, slot: number): void => {
  const { deps, after } = Graph.nodeAt(draft.graph, slot)
  if (deps.length + after.length === 0) return
  const code = Cell.state(cellAt(draft, slot))
  setPassesDemand(draft, slot, isInDemand(draft, slot) && code !== Cell.DONE && code !== Cell.FAILED)
}
