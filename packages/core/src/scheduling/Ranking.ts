/** Asks the policy for scores, and puts tickets in order. */
import * as Graph from "../graph/Graph.js"
import { quote } from "../Wording.js"
import * as CriticalPath from "./CriticalPath.js"
import * as InheritedPriority from "./InheritedPriority.js"
import { isBuiltIn, type QueueContext } from "./Policy.js"
import { type Draft, type Notes, type Ticket, viewAt } from "../state/State.js"

/** The score of a run that takes its units back. It is ahead of any that a policy can give, even `[]`. */
export const FIRST: ReadonlyArray<number> = []

const compareScores = (a: ReadonlyArray<number>, b: ReadonlyArray<number>): number => {
  if (a === b) return 0
  if (a === FIRST || b === FIRST) return a === FIRST ? -1 : 1
  const shared = Math.min(a.length, b.length)
  for (let i = 0; i < shared; i++) if (a[i] !== b[i]) return a[i]! < b[i]! ? -1 : 1
  return a.length - b.length
}

/** Lowest score first, then the first to become READY, then the first added. */
export const compare = (a: Ticket, b: Ticket): number =>
  compareScores(a.score, b.score) || a.readyOrder - b.readyOrder || a.slot - b.slot

class Context<P> implements QueueContext {
  readonly fanOut: number
  readonly #draft: Draft<P>
  readonly #notes: Notes
  readonly #slot: number

  constructor(
    draft: Draft<P>,
    slot: number,
    readonly readyOrder: number,
    readonly graphVersion: number
  ) {
    this.fanOut = Graph.fanOut(draft.graph, slot)
    this.#draft = draft
    this.#notes = draft.notes
    this.#slot = slot
  }

  get criticalPath(): number {
    return CriticalPath.from(this.memo(), this.#slot)
  }

  get inheritedPriority(): number {
    return InheritedPriority.of(this.memo(), this.#slot)
  }

  /** A context that is kept past its step must not write to what has become an immutable state. */
  private memo(): Draft<P> {
    const draft = this.#draft
    return draft.notes === this.#notes ? draft : { ...draft, edit: draft.edit + 1 }
  }
}

/** A class for the reason that a heap's branches are. */
class ScoredTicket implements Ticket {
  constructor(
    readonly slot: number,
    readonly score: ReadonlyArray<number>,
    readonly readyOrder: number,
    readonly readyAt: number,
    readonly scoredAt: number
  ) {}
}

const isScore = (score: unknown): boolean => {
  if (!Array.isArray(score)) return false
  for (let i = 0; i < score.length; i++)
    if (typeof score[i] !== "number" || Number.isNaN(score[i])) return false
  return true
}

/** Throws if the policy does, or if its answer cannot be ordered. */
export const ticketFor = <P>(
  draft: Draft<P>,
  slot: number,
  readyOrder: number,
  readyAt: number,
  scoredAt: number
): Ticket => {
  const node = isBuiltIn(draft.policy) ? Graph.nodeAt(draft.graph, slot) : viewAt(draft, slot)
  const score = draft.policy.score(node, new Context(draft, slot, readyOrder, scoredAt))
  if (!isScore(score)) {
    throw new TypeError(
      `The policy scored node ${quote(node.id)} as ${quote(score)}: a score is an array of numbers, none NaN`
    )
  }
  if (compareScores(score, draft.lastScore) !== 0) draft.lastScore = score.slice()
  return new ScoredTicket(slot, draft.lastScore, readyOrder, readyAt, scoredAt)
}
