/**
 * The transitions that a queue makes for every task, and may make without copying its state. Each carries whether it
 * can refuse part-way, and so needs its writes logged. Only this file can make one.
 */
import type { Task } from "../graph/Node.js"
import type { Draft, State } from "../state/State.js"
import * as Step from "../state/Step.js"
import type { Reasons } from "../Refusal.js"
import type { Equals } from "./Merge.js"
import * as Need from "./Need.js"
import * as Runs from "./Runs.js"
import * as WaitFor from "./WaitFor.js"

class Quick<P, A, Tag extends keyof Reasons = never> {
  constructor(
    readonly transition: Step.Transition<P, A, Tag>,
    private readonly mayRefuse: boolean
  ) {}

  /** For a state that nobody else has seen. */
  applyInPlace(state: State<P>, now: number, hasAudience: boolean): Step.Outcome<P, A, Tag> {
    return (this.mayRefuse ? Step.runUndoably : Step.runInPlace)(state, now, this.transition, hasAudience)
  }
}

export type { Quick }

/** Ends the delays that are due again, since that is where a policy that throws on a retry reaches a taker. */
const take = <P>(draft: Draft<P>): Task<P> | undefined => {
  Runs.advance(draft)
  return Runs.getReady(draft)
}

export const takeBest = <P>(): Quick<P, Task<P> | undefined> => new Quick(take<P>, false)

/** Says whether the report counted. */
export const markDone = <P>(
  task: Runs.TaskRef,
  digest: string | undefined,
  kept: unknown
): Quick<P, boolean> =>
  new Quick((draft: Draft<P>) => Runs.markDone(draft, task, digest, kept) === true, false)

/** One step for both, so that nobody else is woken for the task that is taken. */
export const markDoneAndTake = <P>(
  task: Runs.TaskRef,
  digest: string | undefined,
  kept: unknown,
  mayTake: boolean
): Quick<P, Task<P> | undefined> =>
  new Quick((draft: Draft<P>) => {
    Runs.markDone(draft, task, digest, kept)
    Step.settle(draft)
    // A task that is back from a wait goes first, and may want this worker.
    return mayTake && draft.notes.changedWaits === undefined ? take(draft) : undefined
  }, false)

export const regainWorker = <P>(task: Runs.TaskRef): Quick<P, void> =>
  new Quick((draft: Draft<P>) => Need.regainWorker(draft, task), false)

export const beginWait = <P>(task: Runs.TaskRef, hasWorker: boolean): Quick<P, boolean> =>
  new Quick((draft: Draft<P>) => WaitFor.beginWait(draft, task, hasWorker), false)

export const endWait = <P>(task: Runs.TaskRef): Quick<P, boolean> =>
  new Quick((draft: Draft<P>) => WaitFor.endWait(draft, task), false)

/** Past this many nodes, logging each write costs more than copying what it changes. */
const FEW = 32

export const need = <P>(
  task: Runs.TaskRef,
  what: Need.Wanted<P>,
  equals: Equals,
  hasWorker: boolean
): Quick<P, Array<string>, Need.NeedTag> | Step.Transition<P, Array<string>, Need.NeedTag> => {
  const transition: Step.Transition<P, Array<string>, Need.NeedTag> = (draft) =>
    Need.need(draft, task, what, equals, hasWorker)
  const isFew = Array.isArray(what) ? what.length <= FEW : Need.isOne(what)
  return isFew ? new Quick(transition, true) : transition
}
