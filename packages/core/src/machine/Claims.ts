/** Ending whatever a node holds: its place in line, its run, or its delay. */
import * as Vector from "../collections/Vector.js"
import { asksForResources } from "../graph/Node.js"
import * as Pools from "./Pools.js"
import { delayAt, type Draft, type Ending, type Run, runAt, setClaim } from "./State.js"

/** Every ending of a run comes through here, so its units always go back. */
export const endRun = <P>(draft: Draft<P>, run: Run, ending: Ending): void => {
  if (asksForResources(run.node)) Pools.giveBack(draft, run.node)
  setClaim(draft, run.ticket.slot, undefined)
  const { journal } = draft
  if (journal.endedRuns === undefined) journal.endedRuns = [{ run, ending }]
  else journal.endedRuns.push({ run, ending })
}

/** Tells the driver, once, that a run's outcome will not count. */
export const reportSuperseded = <P>(draft: Draft<P>, run: Run): void => {
  if (!run.superseded) (draft.journal.supersededRuns ??= []).push(run)
}

/** Takes away the node's claim, whichever it has. Call it before changing the node's state. */
export const withdraw = <P>(draft: Draft<P>, slot: number): void => {
  if (Vector.get(draft.claims, slot) === undefined) return
  const run = runAt(draft, slot)
  if (run !== undefined) {
    reportSuperseded(draft, run)
    return endRun(draft, run, "withdrawn")
  }
  if (delayAt(draft, slot) !== undefined) draft.delayed--
  setClaim(draft, slot, undefined)
  draft.journal.withdrew = true
}
