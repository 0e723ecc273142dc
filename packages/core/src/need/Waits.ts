/**
 * A run that waits, for its needs or for something outside the graph, gives up its units. It takes them back ahead of nodes that have not started.
 * If it gave up a worker too, it has resumed only once its driver says so.
 */
import { asksForResources } from "../graph/Node.js"
import { countAt, make as makeDiscovery } from "./Discovery.js"
import * as Lines from "../scheduling/Lines.js"
import * as Pools from "../scheduling/Pools.js"
import { FIRST } from "../scheduling/Ranking.js"
import { type Draft, emitForRun, type Run, runAt, setClaim, type State, type Ticket } from "../state/State.js"

/** Written out, since a spread is several times slower. */
const withWait = (run: Run, isWaiting: boolean, lacksWorker: boolean): Run => {
  const { runId, ticket, node, superseded, outsideWaits, returnTicket } = run
  return { runId, ticket, node, superseded, outsideWaits, isWaiting, lacksWorker, returnTicket }
}

/** Whether it waits for anything but its units and its worker. */
export const hasOpenWaits = <P>(state: State<P>, run: Run): boolean =>
  run.outsideWaits > 0 || countAt(state, "awaited", run.ticket.slot) > 0

const noteChange = <P>(draft: Draft<P>, before: Run): void =>
  void (draft.notes.changedWaits ??= []).push(before)

/** Takes a run out of the line for its units, if it is in it. */
export const leaveLine = <P>(draft: Draft<P>, run: Run): Run => {
  if (run.returnTicket === undefined) return run
  draft.discovery!.returning--
  draft.notes.withdrew = true
  return { ...run, returnTicket: undefined }
}

const setWaiting = <P>(draft: Draft<P>, run: Run, isWaiting: boolean, hasWorker = false): void => {
  setClaim(draft, run.ticket.slot, withWait(run, isWaiting, run.lacksWorker || hasWorker))
  if (!run.lacksWorker) emitForRun(draft, isWaiting ? "NodeWaiting" : "NodeResumed", run)
  noteChange(draft, run)
}

/** The run has something to wait for, which it may have had already. */
export const begin = <P>(draft: Draft<P>, run: Run, hasWorker: boolean): void => {
  if (run.returnTicket !== undefined) noteChange(draft, run)
  if (run.isWaiting) return setClaim(draft, run.ticket.slot, leaveLine(draft, run))
  if (asksForResources(run.node)) Pools.giveBack(draft, run.node)
  setWaiting(draft, run, true, hasWorker)
}

/** Brings a run in line with whether it has anything to wait for. A superseded one never takes its units back. */
export const update = <P>(draft: Draft<P>, slot: number, hasWorker = false): void => {
  const run = runAt(draft, slot)
  if (run === undefined || run.superseded) return
  if (hasOpenWaits(draft, run)) return begin(draft, run, hasWorker)
  if (!run.isWaiting || run.returnTicket !== undefined) return
  if (Pools.usedBy(run.node).length === 0) return setWaiting(draft, run, false)
  const { readyOrder, readyAt, scoredAt } = run.ticket
  const returnTicket: Ticket = { slot, score: FIRST, readyOrder, readyAt, scoredAt, returning: run.node }
  setClaim(draft, slot, { ...run, returnTicket })
  ;(draft.discovery ??= makeDiscovery()).returning++
  Lines.enter(draft, [returnTicket])
  noteChange(draft, run)
}

/** Gives their units back to all the runs in line that fit. */
export const grantUnits = <P>(draft: Draft<P>): void => {
  for (let ticket = Pools.firstToFit(draft); ticket?.returning; ticket = Pools.firstToFit(draft)) {
    const run = runAt(draft, ticket.slot)!
    Lines.leave(draft, ticket)
    Pools.take(draft, run.node, ticket)
    setWaiting(draft, leaveLine(draft, run), false)
  }
}

export const regainWorker = <P>(draft: Draft<P>, run: Run): void => {
  if (!run.lacksWorker || run.isWaiting) return
  setClaim(draft, run.ticket.slot, withWait(run, false, false))
  emitForRun(draft, "NodeResumed", run)
}
