/** Ending whatever a node holds: its place in line, its run, or its delay. */
import * as Vector from "../collections/Vector.js"
import { asksForResources } from "../graph/Node.js"
import * as Cell from "./Cell.js"
import * as Needs from "../need/Needs.js"
import * as Pools from "../scheduling/Pools.js"
import { RunEnding } from "./ShortLived.js"
import { cellAt, delayAt, type Draft, type Ending, type Run, runAt, setClaim } from "./State.js"
import { leaveLine } from "../need/Waits.js"

/** Every ending of a run comes through here, so its units always go back. */
export const endRun = <P>(draft: Draft<P>, run: Run, ending: Ending): void => {
  if (asksForResources(run.node) && !run.isWaiting) Pools.giveBack(draft, run.node)
  if (draft.discovery !== undefined) {
    leaveLine(draft, run)
    if (ending === "done" || ending === "failed") Needs.close(draft, run.ticket.slot)
    else Needs.unlinkAll(draft, run.ticket.slot)
  }
  setClaim(draft, run.ticket.slot, undefined)
  const { notes } = draft
  const ended = new RunEnding(run, ending)
  // The copy is of the right size, and is no literal.
  if (notes.endedRuns === undefined) notes.endedRuns = [ended].slice()
  else notes.endedRuns.push(ended)
}

/** Tells the driver, once, that a run's outcome will not count. */
export const reportSuperseded = <P>(draft: Draft<P>, run: Run): void => {
  if (!run.superseded) (draft.notes.supersededRuns ??= []).push(run)
}

/** Takes away the node's claim, whichever it has. Call it before changing the node's state. */
export const withdraw = <P>(draft: Draft<P>, slot: number): void => {
  if (Vector.get(draft.claims, slot) === undefined) return
  const run = runAt(draft, slot)
  if (run !== undefined) {
    reportSuperseded(draft, run)
    return endRun(draft, run, "withdrawn")
  }
  if (delayAt(draft, slot) !== undefined) {
    draft.delayed--
    if (!Cell.isWanted(cellAt(draft, slot))) draft.targets!.unwantedDelays--
  }
  setClaim(draft, slot, undefined)
  draft.notes.withdrew = true
}
