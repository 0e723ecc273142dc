/**
 * What each task makes and soon drops. These are written into an old state, so a major collection that is
 * under way finds them all alive. Were they literals, V8 would from then on make them in the old generation.
 */
import type { Event } from "../Event.js"
import type { Definition } from "../graph/Node.js"
import type { EndedRun, Ending, Notes, Report, Run, State, Ticket } from "./State.js"

const none: ReadonlyArray<never> = []

export const newArray = <A>(): Array<A> => none.slice()

export class NewNotes implements Notes {
  readonly events = newArray<Event>()
  staleResults = undefined
  endedRuns = undefined
  supersededRuns = undefined
  newlyStuck = undefined
  changedWaits = undefined
  candidates = newArray<number>()
  rescores = undefined
  requeues = undefined
  mayBeQuiet = undefined
  toReview = undefined
  hasSwept = false
  mayResume = undefined
  withdrew = false

  constructor(
    readonly hasAudience: boolean,
    readonly heapEdit: number | undefined
  ) {}
}

export class NewRun implements Run {
  readonly superseded = false
  readonly outsideWaits = 0
  readonly isWaiting = false
  readonly lacksWorker = false
  readonly returnTicket = undefined

  constructor(
    readonly runId: number,
    readonly ticket: Ticket,
    readonly node: Definition
  ) {}
}

export class RunEnding implements EndedRun {
  constructor(
    readonly run: Run,
    readonly ending: Ending
  ) {}
}

export class Stepped<P, A> {
  constructor(
    readonly state: State<P>,
    readonly value: A,
    readonly report: Report
  ) {}
}
