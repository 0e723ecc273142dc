/**
 * What the runtime knows of one run of a node, and the one function that changes it. Core knows what a run waits
 * for and which units it holds. This knows how far its handler has got, and whether it has a worker.
 *
 * A task waits in a _call_: `need` until its nodes settle, or `waitFor` until its effect ends. The call then returns
 * once `mayGoOn` holds. A task that must stop meanwhile is interrupted instead.
 */
import type { AnyFiber } from "@topoqueue/compat/Fibers"
import type { Task } from "@topoqueue/core/graph/Node"
import type { Signal } from "../Signal.js"
import type { NeedCalls } from "./NeedCalls.js"

/** How far its handler has got. */
export type Phase =
  /** Whoever took the task runs it, and the library sees only its calls. */
  | "byHand"
  /** A worker has the task, and is finishing something else. */
  | "assigned"
  /** The worker waits until no lingering handler is in the way. */
  | "clearing"
  | "running"
  /** The handler has its outcome, and the fibers that it forked are being stopped. */
  | "returned"
  /** None of the handler's code is left running. The result is saved and reported after this. */
  | "ended"

/** Whether it counts against its group's `concurrency`. */
export type WorkerState =
  | "held"
  /** Some call of it has yet to get what it waits for. */
  | "waiting"
  /** No call does, but its pools have no room for it. */
  | "wantsUnits"
  /** It has its units, and is in line for a worker, ahead of tasks that have not started. */
  | "wantsWorker"
  /** It finishes without a worker, and without any units that it had given back. */
  | "givenUp"

/** Whether its outcome will count. */
export type Fate =
  | "live"
  /** Its node has been marked done, or failed for good. The handler may run on, as a server does. */
  | "reported"
  /** Its node is to run again, once this handler has come to its end. */
  | "released"
  | "stopping"

export type Trigger =
  | "clears"
  | "starts"
  | "returns"
  | "ends"
  /** A call has something to wait for. */
  | "waits"
  /** No call has. */
  | "waitEnds"
  | "getsUnits"
  | "getsWorker"
  /** The fiber in its `withTask` has been interrupted, and must not be held up. */
  | "ownerLeaves"
  | "isReported"
  | "isReleased"
  /** Its run was superseded, or its group is ending. */
  | "mustStop"

/** What its worker must now do. `retire` is to stop at the next chance, without an interrupt. */
export type Action = "nothing" | "freeWorker" | "askForWorker" | "interrupt" | "retire"

/** The worker that runs an attempt's handler. */
export interface Driver {
  act(action: Action): void
}

export class Attempt<P = unknown> {
  phase: Phase
  worker: WorkerState = "held"
  fate: Fate = "live"
  /** The fiber in its `withTask`, if it has one. */
  owner: AnyFiber | undefined = undefined
  /** Is called just before its handler is interrupted. */
  beforeInterrupt: (() => void) | undefined = undefined
  /** How many of its calls have yet to return. */
  openCalls = 0
  needCalls: NeedCalls | undefined = undefined
  /** Its calls wait on this for `mayGoOn`. */
  change: Signal | undefined = undefined

  constructor(
    readonly task: Task<P>,
    /** There is none for a task taken by hand, or once the handler has ended. */
    public driver: Driver | undefined
  ) {
    this.phase = driver === undefined ? "byHand" : "assigned"
  }
}

/**
 * The last call to end returns only with the task's units and its worker. An earlier one returns without them, since
 * the task is still `waiting`. So does every call of a task that has given its worker up.
 */
export const mayGoOn = ({ worker }: Attempt): boolean => worker !== "wantsUnits" && worker !== "wantsWorker"

export const isYetToStart = ({ phase }: Attempt): boolean => phase === "assigned" || phase === "clearing"

const moveWorker = (attempt: Attempt, from: WorkerState, to: WorkerState, action: Action): Action => {
  if (attempt.worker !== from) return "nothing"
  attempt.worker = to
  return action
}

const enter = (attempt: Attempt, phase: Phase): Action => {
  attempt.phase = phase
  return "nothing"
}

/** Changes the attempt, and says what follows. A trigger that does not apply changes nothing. */
export const next = (attempt: Attempt, trigger: Trigger): Action => {
  const { phase, worker, fate } = attempt
  switch (trigger) {
    case "clears":
      return enter(attempt, "clearing")
    case "starts":
      return enter(attempt, "running")
    case "returns":
      return enter(attempt, "returned")
    case "ends":
      attempt.driver = undefined
      return enter(attempt, "ended")
    case "waits":
      // One that is not live asks for no worker again: the task that has it might be waiting for this one to end.
      attempt.worker = fate === "live" && worker !== "givenUp" ? "waiting" : "givenUp"
      return worker === "held" ? "freeWorker" : "nothing"
    case "waitEnds":
      return moveWorker(attempt, "waiting", "wantsUnits", "nothing")
    case "getsUnits":
      return moveWorker(attempt, "wantsUnits", "wantsWorker", "askForWorker")
    case "getsWorker":
      return fate === "reported"
        ? moveWorker(attempt, "wantsWorker", "givenUp", "freeWorker")
        : moveWorker(attempt, "wantsWorker", "held", "nothing")
    case "ownerLeaves":
      attempt.worker = "givenUp"
      return "nothing"
    case "isReported":
    case "isReleased":
      if (fate !== "live") return "nothing"
      if (isYetToStart(attempt)) return next(attempt, "mustStop")
      attempt.fate = trigger === "isReported" ? "reported" : "released"
      if (worker === "held" && trigger === "isReported")
        return moveWorker(attempt, worker, "givenUp", "freeWorker")
      if (worker === "held" || worker === "givenUp") return "nothing"
      // Its waits in `need` are over, and it has no units to take back. It still goes on only in its turn.
      return moveWorker(attempt, worker, "wantsWorker", "askForWorker")
    case "mustStop":
      if (fate === "stopping") return "nothing"
      attempt.fate = "stopping"
      // One that holds a worker keeps it, so that its finalizers count against the limit.
      if (worker !== "held") attempt.worker = "givenUp"
      // At any other time the worker may be writing to the store, and a write is never abandoned.
      return phase === "clearing" || phase === "running" ? "interrupt" : "retire"
  }
}
