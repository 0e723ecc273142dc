/** A running task waits for something that is no node, such as a rate limiter. The rules are those of `need`. */
import * as Waits from "../need/Waits.js"
import { type Draft, setClaim } from "../state/State.js"
import { runOf, type TaskRef } from "./Runs.js"

/** Gives `false` if the run has ended. If it `hasWorker` to give up, it resumes only at `regainWorker`. */
export const beginWait = <P>(draft: Draft<P>, task: TaskRef, hasWorker = false): boolean => {
  const run = runOf(draft, task)
  if (run === undefined) return false
  const waiting = { ...run, outsideWaits: run.outsideWaits + 1 }
  setClaim(draft, run.ticket.slot, waiting)
  Waits.begin(draft, waiting, hasWorker)
  return true
}

/** Gives `false` if the run has ended, or has no such wait. */
export const endWait = <P>(draft: Draft<P>, task: TaskRef): boolean => {
  const run = runOf(draft, task)
  if (run === undefined || run.outsideWaits === 0) return false
  setClaim(draft, run.ticket.slot, { ...run, outsideWaits: run.outsideWaits - 1 })
  Waits.update(draft, run.ticket.slot)
  return true
}
