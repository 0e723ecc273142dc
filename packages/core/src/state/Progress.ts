/**
 * The one place where cells change. It keeps all that is derived from states in step with them: the
 * counts, what each node still waits for, and what it is stuck behind.
 */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import * as Cell from "./Cell.js"
import { addToCount, linked } from "../need/Discovery.js"
import { cellAt, type Draft, noteForReview, type State, stateAt } from "./State.js"

/** A failure first, since it explains more than a cancellation does. */
export const obstacles: ReadonlyArray<Cell.Obstacle> = [Cell.FAILED, Cell.CANCELED]

const columnOf = (obstacle: Cell.Obstacle): "failedDeps" | "canceledDeps" =>
  obstacle === Cell.FAILED ? "failedDeps" : "canceledDeps"

const tally = <P>(draft: Draft<P>, cell: Cell.Cell, amount: number): void => {
  if (!Cell.isWanted(cell)) return
  draft.counts[Cell.state(cell)]! += amount
  if (Cell.isBlocked(cell)) draft.blocked += amount
}

const replace = <P>(draft: Draft<P>, slot: number, before: Cell.Cell, after: Cell.Cell): void => {
  draft.cells = Vector.set(draft.cells, slot, after, draft.edit)
  tally(draft, before, -1)
  tally(draft, after, 1)
}

export const addUnmet = <P>(draft: Draft<P>, slots: ReadonlyArray<number>, amount: number): void => {
  for (let i = 0; i < slots.length; i++) {
    const slot = slots[i]!
    const cell = Cell.addUnmet(cellAt(draft, slot), amount)
    draft.cells = Vector.set(draft.cells, slot, cell, draft.edit)
    if (Cell.unmet(cell) === 0) draft.notes.candidates.push(slot)
    if (Cell.mayBeQuiet(cell)) (draft.notes.mayBeQuiet ??= []).push(slot)
  }
}

/** Counts a node's needs that have not settled. */
export const addAwaited = <P>(draft: Draft<P>, needer: number, amount: number): void => {
  const awaited = addToCount(draft, "awaited", needer, amount)
  if (awaited !== (amount > 0 ? 1 : 0)) return
  if (stateAt(draft, needer) === Cell.RUNNING) (draft.notes.mayResume ??= []).push(needer)
  else draft.notes.candidates.push(needer)
}

const tellNeeders = <P>(draft: Draft<P>, slot: number, isSettled: boolean): void => {
  const needers = linked(draft, "needers", slot)
  for (let i = 0; i < needers.length; i++) addAwaited(draft, needers[i]!, isSettled ? -1 : 1)
  noteForReview(draft, slot)
}

/** Writes a cell, and tells the nodes that wait for it. */
const write = <P>(draft: Draft<P>, slot: number, before: Cell.Cell, after: Cell.Cell): void => {
  replace(draft, slot, before, after)
  if (Cell.isDone(before) !== Cell.isDone(after))
    addUnmet(draft, Graph.successors(draft.graph, slot), Cell.isDone(after) ? -1 : 1)
  if (Cell.mayBeQuiet(after)) {
    ;(draft.notes.mayBeQuiet ??= []).push(slot)
    noteForReview(draft, slot)
  }
  if (Cell.isSettled(before) !== Cell.isSettled(after)) {
    if (draft.discovery !== undefined) tellNeeders(draft, slot, Cell.isSettled(after))
    if (Cell.isUnready(after) && Cell.isSettled(after))
      (draft.notes.newlyStuck ??= []).push(Graph.idAt(draft.graph, slot))
  }
}

/** Brings a node's flag in line with its count. Says whether that changes things for its dependents. */
const updateBehind = <P>(draft: Draft<P>, slot: number, obstacle: Cell.Obstacle): boolean => {
  const before = cellAt(draft, slot)
  const after = Cell.withBehind(before, obstacle, Vector.get(draft[columnOf(obstacle)], slot) !== undefined)
  if (before === after) return false
  write(draft, slot, before, after)
  return Cell.state(after) !== obstacle
}

/** Passes on that a node began or ceased to obstruct, only as far as that is news. */
const spread = <P>(draft: Draft<P>, from: number, obstacle: Cell.Obstacle): void => {
  const column = columnOf(obstacle)
  // In a recount, a node that hears one thing may find that it has the opposite to pass on.
  const newsOf = (slot: number) => ({ slot, amount: Cell.obstructs(cellAt(draft, slot), obstacle) ? 1 : -1 })
  const news = [newsOf(from)]
  for (const { slot, amount } of news) {
    for (const dependent of Graph.dependents(draft.graph, slot)) {
      const count = (Vector.get(draft[column], dependent) ?? 0) + amount
      draft[column] = Vector.set(draft[column], dependent, count || undefined, draft.edit)
      if (updateBehind(draft, dependent, obstacle)) news.push(newsOf(dependent))
    }
  }
}

export const setState = <P>(draft: Draft<P>, slot: number, code: Cell.Code): void => {
  const before = cellAt(draft, slot)
  const after = Cell.withState(before, code)
  const isOnCourse = Cell.isOnCourse(before) && Cell.isOnCourse(after)
  // No other node can tell PENDING, READY and RUNNING apart.
  if (isOnCourse && !Cell.isDone(before) && !Cell.isDone(after)) return replace(draft, slot, before, after)
  write(draft, slot, before, after)
  if (isOnCourse) return
  if (Cell.obstructs(before, Cell.FAILED) !== Cell.obstructs(after, Cell.FAILED))
    spread(draft, slot, Cell.FAILED)
  if (Cell.obstructs(before, Cell.CANCELED) !== Cell.obstructs(after, Cell.CANCELED))
    spread(draft, slot, Cell.CANCELED)
}

/** Moves a node to PENDING or DIRTY. It goes on to READY in this step if it has nothing to wait for. */
export const setUnready = <P>(
  draft: Draft<P>,
  slot: number,
  code: typeof Cell.PENDING | typeof Cell.DIRTY
): void => {
  setState(draft, slot, code)
  draft.notes.candidates.push(slot)
}

export const setWanted = <P>(draft: Draft<P>, slot: number, isWanted: boolean): void => {
  const before = cellAt(draft, slot)
  replace(draft, slot, before, Cell.withWanted(before, isWanted))
}

/** Gives a new node its cell, as though it still waited for all of its predecessors. */
export const enter = <P>(draft: Draft<P>, slot: number, code: Cell.Code, predecessors: number): void => {
  const cell = Cell.addUnmet(Cell.withWanted(code, draft.targets === undefined), predecessors)
  draft.cells = Vector.set(draft.cells, slot, cell, draft.edit)
  tally(draft, cell, 1)
  if (Cell.unmet(cell) === 0) draft.notes.candidates.push(slot)
}

/** Takes a node out of the counts. Whatever waited for it must leave too, or be recounted. */
export const leave = <P>(draft: Draft<P>, slot: number): void => tally(draft, cellAt(draft, slot), -1)

/** The nodes that this one still waits for: its deps that are not DONE, then its `after` that are not quiet. */
export const unmetOf = <P>(state: State<P>, slot: number): Array<number> => {
  const depCount = Graph.nodeAt(state.graph, slot).deps.length
  return Graph.predecessors(state.graph, slot).filter(
    (other, i) => !(i < depCount ? Cell.isDone : Cell.isQuiet)(cellAt(state, other))
  )
}

const setCount = <P>(
  draft: Draft<P>,
  column: "failedDeps" | "canceledDeps" | "quietUndoneDeps",
  slot: number,
  count: number
): void => {
  draft[column] =
    count > 0
      ? Vector.set(draft[column], slot, count, draft.edit)
      : Vector.unset(draft[column], slot, draft.edit)
}

const countPredecessors = <P>(draft: Draft<P>, slot: number): void => {
  const { deps, after } = Graph.nodeAt(draft.graph, slot)
  const cellOf = (id: string): Cell.Cell => cellAt(draft, Graph.slotOf(draft.graph, id)!)
  let [unmet, failed, canceled, quietUndone] = [deps.length + after.length, 0, 0, 0]
  for (let i = 0; i < deps.length; i++) {
    const cell = cellOf(deps[i]!)
    if (Cell.isDone(cell)) unmet--
    if (Cell.obstructs(cell, Cell.FAILED)) failed++
    if (Cell.obstructs(cell, Cell.CANCELED)) canceled++
    if (Cell.isQuietUndone(cell)) quietUndone++
  }
  for (let i = 0; i < after.length; i++) if (Cell.isQuiet(cellOf(after[i]!))) unmet--
  addUnmet(draft, [slot], unmet - Cell.unmet(cellAt(draft, slot)))
  setCount(draft, "failedDeps", slot, failed)
  setCount(draft, "canceledDeps", slot, canceled)
  setCount(draft, "quietUndoneDeps", slot, quietUndone)
}

/** Works out afresh what these nodes wait for, once their edges are in the graph. */
export const recount = <P>(draft: Draft<P>, slots: ReadonlyArray<number>): void => {
  // Every count must be right before any flag changes, since a change adjusts the counts downstream.
  for (const slot of slots) countPredecessors(draft, slot)
  for (const slot of slots) {
    for (const obstacle of obstacles) if (updateBehind(draft, slot, obstacle)) spread(draft, slot, obstacle)
  }
}
