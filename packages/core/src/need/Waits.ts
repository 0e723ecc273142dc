/**
 * A run whose needs have not all settled gives up its units. It takes them back ahead of nodes that have not started.
 * If it gave up a worker too, it has resumed only once its driver says so.
 */
import { asksForResources } from "../graph/Node.js"
import { countAt } from "./Discovery.js"
import * as Lines from "../scheduling/Lines.js"
import * as Pools from "../scheduling/Pools.js"
import { FIRST } from "../scheduling/Ranking.js"
import { type Draft, emitForRun, type Run, runAt, setClaim, type State, type Ticket } from "../state/State.js"

/** Written out, since a spread is several times slower. */
const withWait = (run: Run, isWaiting: boolean, lacksWorker: boolean): Run => {
  const { runId, ticket, node, superseded, returnTicket } = run
  return { runId, ticket, node, superseded, isWaiting, lacksWorker, returnTicket }
}

/** Whether it waits for anything but its units and its worker. */
export const hasOpenWaits = <P>(state: State<P>, run: Run): boolean =>
  countAt(state, "awaited", run.ticket.slot) > 0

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

/** Brings a run in line with whether it has anything to wait for. */
export const update = <P>(draft: Draft<P>, slot: number, hasWorker = false): void => {
  const run = runAt(draft, slot)
  if (run === undefined || run.superseded) return
  if (hasOpenWaits(draft, run)) {
    if (run.returnTicket !== undefined) noteChange(draft, run)
    if (run.isWaiting) return setClaim(draft, slot, leaveLine(draft, run))
    if (asksForResources(run.node)) Pools.giveBack(draft, run.node)
    return setWaiting(draft, run, true, hasWorker)
  }
  if (!run.isWaiting || run.returnTicket !== undefined) return
  if (Pools.usedBy(run.node).length === 0) return setWaiting(draft, run, false)
  const { readyOrder, readyAt, scoredAt } = run.ticket
  const returnTicket: Ticket = { slot, score: FIRST, readyOrder, readyAt, scoredAt, returning: run.node }
  setClaim(draft, slot, { ...run, returnTicket })
  draft.discovery!.returning++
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
