/** What still has to run when a failure stops a run early: the nodes that are `after` a failed node, or one stuck behind it. */
import * as Graph from "../graph/Graph.js"
import { reach } from "../graph/Walk.js"
import { linked } from "../need/Discovery.js"
import * as Cell from "../state/Cell.js"
import * as Edges from "../state/Edges.js"
import { cellAt, delayAt, type State, stateAt } from "../state/State.js"
import { canStart } from "../transitions/Runs.js"

export interface CleanUp {
  /** There is nothing left to run, or to wait for. */
  readonly isOver: boolean
  /** Those that could start now, by priority. */
  readonly toStart: ReadonlyArray<string>
  /** Work that the clean-up is merely `after`. It is not to run now, and must not run later, behind its own clean-up. */
  readonly toCancel: ReadonlyArray<string>
  readonly nextRetryAt: number | undefined
}

export const cleanUpIn = <P>(state: State<P>): CleanUp => {
  const { graph } = state
  const slotsOf = (ids: ReadonlyArray<string>): Array<number> => ids.map((id) => Graph.slotOf(graph, id)!)
  const idAt = (slot: number): string => Graph.idAt(graph, slot)
  const isOpen = (slot: number): boolean => !Cell.isSettled(cellAt(state, slot))
  const hasFailed = (slot: number): boolean => Cell.obstructs(cellAt(state, slot), Cell.FAILED)
  const afterOf = (slot: number): Array<number> => slotsOf(Graph.nodeAt(graph, slot).after)

  const roots = Graph.slots(graph).filter(
    (slot) => isOpen(slot) && Cell.isWanted(cellAt(state, slot)) && afterOf(slot).some(hasFailed)
  )
  const toRun = reach(roots, (slot) =>
    [...slotsOf(Graph.nodeAt(graph, slot).deps), ...linked(state, "needs", slot)].filter(isOpen)
  )
  const mayRun = (slot: number): boolean => !toRun.has(slot) && !Cell.isQuiet(cellAt(state, slot))
  const upstream = reach([...toRun].flatMap(afterOf).filter(mayRun), (slot) =>
    Edges.above(state, slot).filter(mayRun)
  )
  const retryAt = [...toRun].reduce(
    (at, slot) => Math.min(at, delayAt(state, slot)?.until ?? Infinity),
    Infinity
  )
  return {
    isOver: toRun.size === 0,
    toStart: [...toRun]
      .filter((slot) => canStart(state, slot))
      .sort((a, b) => Graph.nodeAt(graph, b).priority - Graph.nodeAt(graph, a).priority)
      .map(idAt),
    toCancel: [...upstream].filter((slot) => isOpen(slot) && stateAt(state, slot) !== Cell.RUNNING).map(idAt),
    nextRetryAt: retryAt === Infinity ? undefined : retryAt
  }
}
