/**
 * A node is _quiet_ once it has settled and nothing upstream of it is running or can still run. `after` waits for
 * that. A DONE node is quiet. Any other that is carries a flag, which is brought up to date here.
 */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import * as Cell from "./Cell.js"
import { addUnmet } from "./Progress.js"
import { cellAt, type Draft, noteForReview } from "./State.js"

const isQuietUndone = <P>(draft: Draft<P>, slot: number, cell: Cell.Cell): boolean =>
  Cell.state(cell) === Cell.FAILED ||
  (Cell.isSettled(cell) &&
    !Cell.isDone(cell) &&
    Cell.unmet(cell) === (Vector.get(draft.quietUndoneDeps, slot) ?? 0))

export const update = <P>(draft: Draft<P>, slots: Array<number>): void => {
  // The list is in the step's notes, so it grows as the loop goes.
  for (const slot of slots) {
    const cell = cellAt(draft, slot)
    if (!Graph.has(draft.graph, slot) || isQuietUndone(draft, slot, cell) === Cell.isQuietUndone(cell))
      continue
    const amount = Cell.isQuietUndone(cell) ? -1 : 1
    draft.cells = Vector.set(draft.cells, slot, Cell.withQuietUndone(cell, amount > 0), draft.edit)
    for (const dependent of Graph.dependents(draft.graph, slot)) {
      const count = (Vector.get(draft.quietUndoneDeps, dependent) ?? 0) + amount
      draft.quietUndoneDeps = Vector.set(draft.quietUndoneDeps, dependent, count || undefined, draft.edit)
      slots.push(dependent)
    }
    addUnmet(draft, Graph.followers(draft.graph, slot), -amount)
    noteForReview(draft, slot)
  }
}
