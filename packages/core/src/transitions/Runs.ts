/** The life of a run: it is taken, and then reported done, failed or released. */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import { asksForResources, slotHint, type Task, toTask } from "../graph/Node.js"
import * as Cell from "../state/Cell.js"
import { endRun, withdraw } from "../state/Claims.js"
import * as Cutoff from "../rebuilding/Cutoff.js"
import * as Delays from "../scheduling/Delays.js"
import { foundAt } from "../need/Discovery.js"
import * as Lines from "../scheduling/Lines.js"
import * as Needs from "../need/Needs.js"
import * as Pools from "../scheduling/Pools.js"
import { setState, setUnready } from "../state/Progress.js"
import { settle } from "../state/Settle.js"
import { NewRun } from "../state/ShortLived.js"
import {
  attemptsAt,
  type Draft,
  emit,
  emitForRun,
  type Ending,
  type Report,
  type Run,
  runAt,
  setClaim,
  type State,
  stateAt,
  type Ticket,
  ticketAt
} from "../state/State.js"
import { isRefusal, Refusal, unknownNode } from "../Refusal.js"
import { cascadeFrom } from "./Cancel.js"

export interface TaskRef {
  readonly id: string
  readonly runId: number
}

/** A task names its own run. A bare id names whichever run its node has now. */
export type RunRef = string | TaskRef

export type ReportRefusal = Refusal<"UnknownNode" | "InvalidTransition">

export interface Failure {
  readonly error?: unknown
  readonly cascade?: boolean | undefined
  readonly retry?: boolean | undefined
  /** Milliseconds. */
  readonly retryAfter?: number | undefined
}

export const getReady = <P>(draft: Draft<P>): Task<P> | undefined => {
  const ticket = Lines.next(draft)
  if (ticket === undefined) return undefined
  Lines.leave(draft, ticket)
  return start(draft, ticket)
}

/** Takes this node out of turn, if it is READY and its pools have room. */
export const takeNode = <P>(draft: Draft<P>, id: string): Task<P> | undefined => {
  const slot = Graph.slotOf(draft.graph, id)
  if (slot === undefined || !canStart(draft, slot)) return undefined
  draft.notes.withdrew = true
  return start(draft, ticketAt(draft, slot))
}

export const canStart = <P>(state: State<P>, slot: number): boolean =>
  stateAt(state, slot) === Cell.READY &&
  Pools.tooFullFor(state.pools, Graph.nodeAt(state.graph, slot)).length === 0

const start = <P>(draft: Draft<P>, ticket: Ticket): Task<P> => {
  const { slot } = ticket
  const node = Graph.nodeAt(draft.graph, slot)
  const run = new NewRun(++draft.lastRunId, ticket, node)
  if (asksForResources(node)) Pools.take(draft, node, ticket)
  setClaim(draft, slot, run)
  setState(draft, slot, Cell.RUNNING)
  emitForRun(draft, "NodeStarted", run)
  return toTask(node, attemptsAt(draft, slot), run.runId, slot)
}

const runIn = <P>(state: State<P>, task: TaskRef, slot: number | undefined): Run | undefined => {
  const run = slot === undefined ? undefined : runAt(state, slot)
  return run !== undefined && run.runId === task.runId && run.node.id === task.id ? run : undefined
}

/** The task's run, unless that has ended. */
export const runOf = <P>(state: State<P>, task: TaskRef): Run | undefined =>
  runIn(state, task, slotHint(task)) ?? runIn(state, task, Graph.slotOf(state.graph, task.id))

/** Whether the task's outcome would still count. */
export const counts = <P>(state: State<P>, task: TaskRef): boolean => runOf(state, task)?.superseded === false

/** The run that a report is about, or `undefined` if that run has already ended. */
export const findRun = <P>(
  state: State<P>,
  ref: RunRef,
  operation: string
): Run | undefined | ReportRefusal => {
  if (typeof ref !== "string") return runOf(state, ref)
  const slot = Graph.slotOf(state.graph, ref)
  if (slot === undefined) return unknownNode(ref)
  return (
    runAt(state, slot) ??
    new Refusal("InvalidTransition", { id: ref, state: Cell.names[stateAt(state, slot)]!, operation })
  )
}

/** How the task's run ended, if it did in this step. */
export const endingIn = ({ endedRuns }: Report, task: TaskRef): Ending | undefined =>
  endedRuns?.find(({ run }) => run.runId === task.runId)?.ending

/** Gives the run that a report is about, for the caller to end, if its outcome counts. */
const accept = <P>(draft: Draft<P>, ref: RunRef, operation: string): Run | false | ReportRefusal => {
  const run = findRun(draft, ref, operation)
  if (run === undefined || isRefusal(run)) return run ?? false
  if (!run.superseded) return run
  endRun(draft, run, "dropped")
  setUnready(draft, run.ticket.slot, Cell.DIRTY)
  emitForRun(draft, "NodeReleased", run)
  return false
}

/** `result` is kept in the state, unless it is `undefined`. */
export const markDone = <P>(
  draft: Draft<P>,
  ref: RunRef,
  digest?: string,
  result?: unknown
): boolean | ReportRefusal => {
  const run = accept(draft, ref, "markDone")
  if (run === false || isRefusal(run)) return run
  endRun(draft, run, "done")
  if (result !== undefined) draft.results = Vector.set(draft.results, run.ticket.slot, result, draft.edit)
  Cutoff.recordResult(draft, run.ticket.slot, digest)
  setState(draft, run.ticket.slot, Cell.DONE)
  emitForRun(draft, "NodeDone", run)
  if (draft.discovery !== undefined && foundAt(draft, run.ticket.slot) === undefined)
    Needs.keepNothing(draft, run.ticket.slot)
  return true
}

const comeBack = <P>(draft: Draft<P>, slot: number, afterMillis: number): void => {
  setUnready(draft, slot, Cell.PENDING)
  // JSON has no Infinity, and a snapshot must be able to hold the time.
  if (afterMillis > 0) Delays.start(draft, slot, Math.min(draft.now + afterMillis, Number.MAX_SAFE_INTEGER))
}

export const markFailed = <P>(draft: Draft<P>, ref: RunRef, failure: Failure): boolean | ReportRefusal => {
  const run = accept(draft, ref, "markFailed")
  if (run === false || isRefusal(run)) return run
  const { error, cascade = false, retry = true, retryAfter = 0 } = failure
  const { slot } = run.ticket
  const attempts = attemptsAt(draft, slot) + 1
  const willRetry = retry && attempts <= Graph.nodeAt(draft.graph, slot).maxRetries
  endRun(draft, run, willRetry ? "retried" : "failed")
  draft.attempts = Vector.set(draft.attempts, slot, attempts, draft.edit)
  emit(draft, { _tag: "NodeFailed", id: run.node.id, runId: run.runId, willRetry, attempts, error })
  if (willRetry) {
    comeBack(draft, slot, retryAfter)
  } else {
    draft.errors = Vector.set(draft.errors, slot, failure, draft.edit)
    Cutoff.recordFailure(draft, slot)
    setState(draft, slot, Cell.FAILED)
    if (cascade) cascadeFrom(draft, [slot])
  }
  return true
}

export const release = <P>(draft: Draft<P>, ref: RunRef, retryAfter: number = 0): boolean | ReportRefusal => {
  const run = accept(draft, ref, "release")
  if (run === false || isRefusal(run)) return run
  endRun(draft, run, "released")
  comeBack(draft, run.ticket.slot, retryAfter)
  emitForRun(draft, "NodeReleased", run)
  return true
}

/** Ends the retry delays that have run out. Nodes line up by when theirs did, however late this is called. */
export const advance = <P>(draft: Draft<P>): void => {
  for (let due = Delays.nextAt(draft); due !== undefined && due <= draft.now; due = Delays.nextAt(draft)) {
    while (Delays.nextAt(draft) === due) {
      const { slot } = draft.delays!.top
      withdraw(draft, slot)
      setUnready(draft, slot, Cell.PENDING)
      Delays.tidy(draft)
    }
    settle(draft)
  }
}

export const close = <P>(draft: Draft<P>): void => {
  draft.isOpen = false
}
