/** Nodes that stay PENDING for a while before they are tried again. */
import * as Heap from "../collections/Heap.js"
import * as Cell from "../state/Cell.js"
import { cellAt, type Delay, type Draft, isCurrent, setClaim, type State } from "../state/State.js"

const compare = (a: Delay, b: Delay): number => a.until - b.until || a.slot - b.slot

export const start = <P>(draft: Draft<P>, slot: number, until: number): void => {
  const delay = { slot, until }
  setClaim(draft, slot, delay)
  draft.delays = Heap.pushAll(draft.delays, [delay], compare)
  draft.delayed++
  if (!Cell.isWanted(cellAt(draft, slot))) draft.targets!.unwantedDelays++
}

/** Clears stale delays from the front. */
export const tidy = <P>(draft: Draft<P>): void => {
  draft.delays = Heap.prune(draft.delays, compare, draft.delayed, draft as State<P>, isCurrent)
}

/** When the first delay runs out. */
export const nextAt = <P>(state: State<P>): number | undefined => state.delays?.top.until
