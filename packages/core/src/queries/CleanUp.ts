/** What still has to run when a failure stops a run early: the nodes that are `after` a failed node, or one stuck behind it. */
import type { Event } from "../Event.js"
import * as Graph from "../graph/Graph.js"
import { reach } from "../graph/Walk.js"
import { foundAt, linked } from "../need/Discovery.js"
import { Lineup } from "../scheduling/Lineup.js"
import * as Cell from "../state/Cell.js"
import * as Edges from "../state/Edges.js"
import { cellAt, delayAt, type State, stateAt } from "../state/State.js"

export interface CleanUp {
  /** All that is still to finish. */
  readonly toRun: Set<string>
  readonly ready: Lineup
  /** Work that the clean-up is merely `after`. It is not to run now, and must not run later, behind its own clean-up. */
  readonly toCancel: ReadonlyArray<string>
  readonly nextRetryAt: number | undefined
}

/** All that cannot finish without this node. Ask at the failure: a task's needs go when it is released. */
export const idsBehind = <P>(state: State<P>, id: string): ReadonlySet<string> => {
  const { graph } = state
  const slots = reach([Graph.slotOf(graph, id) ?? []].flat(), (slot) => [
    ...Graph.dependents(graph, slot),
    ...linked(state, "needers", slot)
  ])
  return new Set([...slots].map((slot) => Graph.idAt(graph, slot)))
}

/** It walks the whole graph. */
export const cleanUpIn = <P>(state: State<P>, behind: ReadonlySet<string>): CleanUp => {
  const { graph } = state
  const slotsOf = (ids: ReadonlyArray<string>): Array<number> => ids.map((id) => Graph.slotOf(graph, id)!)
  const idAt = (slot: number): string => Graph.idAt(graph, slot)
  const isOpen = (slot: number): boolean => !Cell.isSettled(cellAt(state, slot))
  const hasFailed = (slot: number): boolean => Cell.obstructs(cellAt(state, slot), Cell.FAILED)
  const afterOf = (slot: number): Array<number> => slotsOf(Graph.nodeAt(graph, slot).after)

  const withUpstream = (slots: Array<number>): Set<number> =>
    reach(slots, (slot) =>
      [...slotsOf(Graph.nodeAt(graph, slot).deps), ...linked(state, "needs", slot)].filter(isOpen)
    )

  // A found node runs only for a task that needs it.
  const open = Graph.slots(graph).filter(
    (slot) => isOpen(slot) && Cell.isWanted(cellAt(state, slot)) && foundAt(state, slot) === undefined
  )
  const cleanUps = withUpstream(open.filter((slot) => afterOf(slot).some(hasFailed)))
  // A task that needs the failed node may yet catch that. Only by going on can it tell whether its clean-up is due.
  const isBehind = (slot: number): boolean => isOpen(slot) && behind.has(idAt(slot))
  const waysBack = reach(open.flatMap(afterOf).filter(isBehind), (slot) =>
    Edges.above(state, slot).filter(isBehind)
  )
  const needers = [...waysBack].filter((slot) => stateAt(state, slot) === Cell.RUNNING)
  const toRun = new Set([...cleanUps, ...reach(needers, (slot) => Edges.above(state, slot).filter(isOpen))])
  const mayRun = (slot: number): boolean => !toRun.has(slot) && !Cell.isQuiet(cellAt(state, slot))
  const upstream = reach([...cleanUps].flatMap(afterOf).filter(mayRun), (slot) =>
    Edges.above(state, slot).filter(mayRun)
  )
  const retryAt = [...toRun].reduce(
    (at, slot) => Math.min(at, delayAt(state, slot)?.until ?? Infinity),
    Infinity
  )
  return {
    toRun: new Set([...toRun].map(idAt)),
    ready: new Lineup().add(state, toRun),
    toCancel: [...upstream].filter((slot) => isOpen(slot) && stateAt(state, slot) !== Cell.RUNNING).map(idAt),
    nextRetryAt: retryAt === Infinity ? undefined : retryAt
  }
}

/** Brings a clean-up in line with a step that only started or finished one of its nodes. Says `false` after any other. */
export const follow = <P>(
  { toRun, ready }: CleanUp,
  state: State<P>,
  events: ReadonlyArray<Event>
): boolean => {
  const event = events.length === 1 ? events[0]! : undefined
  if (event?._tag === "NodeStarted") return toRun.has(event.id)
  if (event?._tag !== "NodeDone" || !toRun.delete(event.id)) return false
  const below = Edges.below(state, Graph.slotOf(state.graph, event.id)!)
  ready.add(
    state,
    below.filter((slot) => toRun.has(Graph.idAt(state.graph, slot)))
  )
  // A node that is stuck may now be quiet, which frees what is `after` it, however far down.
  return !below.some((slot) => Cell.isSettled(cellAt(state, slot)))
}
