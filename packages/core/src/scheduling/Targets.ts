/**
 * With targets, a node is _wanted_ if it is one, if a wanted node waits for it, or if a running task needs it.
 * Each node counts those reasons, so a change costs only what it changes.
 */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import * as Cell from "../state/Cell.js"
import { linked } from "../need/Discovery.js"
import { setWanted } from "../state/Progress.js"
import { cellAt, delayAt, type Draft, runAt, type State } from "../state/State.js"

/** Whether the node is a reason to want those that it needs. */
export const wantsItsNeeds = <P>(state: State<P>, slot: number): boolean =>
  Cell.isWanted(cellAt(state, slot)) || runAt(state, slot) !== undefined

const flip = <P>(draft: Draft<P>, slot: number, isWanted: boolean): void => {
  setWanted(draft, slot, isWanted)
  if (delayAt(draft, slot) !== undefined) draft.targets!.unwantedDelays += isWanted ? -1 : 1
  if (Cell.state(cellAt(draft, slot)) === Cell.READY) (draft.notes.requeues ??= []).push(slot)
}

/** Gives each of these nodes one reason more, or one less. */
export const addReason = <P>(draft: Draft<P>, slots: ReadonlyArray<number>, amount: 1 | -1): void => {
  const { targets } = draft
  if (targets === undefined) return
  const left = slots.slice()
  for (let slot = left.pop(); slot !== undefined; slot = left.pop()) {
    const reasons = (Vector.get(targets.reasons, slot) ?? 0) + amount
    targets.reasons = Vector.set(targets.reasons, slot, reasons || undefined, draft.edit)
    if (reasons !== (amount > 0 ? 1 : 0)) continue
    flip(draft, slot, amount > 0)
    for (const other of Graph.predecessors(draft.graph, slot)) left.push(other)
    if (runAt(draft, slot) === undefined) for (const other of linked(draft, "needs", slot)) left.push(other)
  }
}

/** Those of the nodes that are targets. */
export const among = <P>(state: State<P>, slots: ReadonlyArray<number>): Array<number> =>
  state.targets === undefined
    ? []
    : slots.filter((slot) => state.targets!.ids.has(Graph.idAt(state.graph, slot)))

const slotsIn = <P>(state: State<P>, ids: ReadonlySet<string>, except: ReadonlySet<string>): Array<number> =>
  [...ids].flatMap((id) => (except.has(id) ? [] : (Graph.slotOf(state.graph, id) ?? [])))

/** An id that is not in the graph is a target from when it is added. */
export const set = <P>(draft: Draft<P>, ids: ReadonlySet<string> | undefined): void => {
  if (ids === undefined) {
    if (draft.targets === undefined) return
    for (const slot of Graph.slots(draft.graph))
      if (!Cell.isWanted(cellAt(draft, slot))) flip(draft, slot, true)
    draft.targets = undefined
    return
  }
  if (draft.targets === undefined) {
    draft.targets = { ids: new Set(), reasons: Vector.empty, unwantedDelays: 0 }
    const slots = Graph.slots(draft.graph)
    for (const slot of slots) flip(draft, slot, false)
    for (const slot of slots)
      if (runAt(draft, slot) !== undefined) addReason(draft, linked(draft, "needs", slot), 1)
  }
  const before = draft.targets.ids
  draft.targets.ids = ids
  addReason(draft, slotsIn(draft, ids, before), 1)
  addReason(draft, slotsIn(draft, before, ids), -1)
}
