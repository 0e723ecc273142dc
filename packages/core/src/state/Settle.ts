/** The work that a transition leaves for the end of its step. */
import * as Cell from "./Cell.js"
import * as Cutoff from "../rebuilding/Cutoff.js"
import * as Delays from "../scheduling/Delays.js"
import { countAt, foundAt } from "../need/Discovery.js"
import * as Lines from "../scheduling/Lines.js"
import * as Needs from "../need/Needs.js"
import { setState } from "./Progress.js"
import * as Quiet from "./Quiet.js"
import { ticketFor } from "../scheduling/Ranking.js"
import { newArray } from "./ShortLived.js"
import { cellAt, delayAt, type Draft, emitForNode, stateAt, type Ticket, ticketAt } from "./State.js"
import { sweep } from "../need/Sweep.js"
import * as Waits from "../need/Waits.js"

const isFree = <P>(draft: Draft<P>, slot: number): boolean => {
  const cell = cellAt(draft, slot)
  return (
    Cell.isUnready(cell) &&
    Cell.unmet(cell) === 0 &&
    (draft.delayed === 0 || delayAt(draft, slot) === undefined)
  )
}

/** Early cut-off, for a node with nothing listed left to wait for. What its last run needed must settle too. */
const reuseOrDrop = <P>(draft: Draft<P>, slot: number): void => {
  if (!Cutoff.seesSameListed(draft, slot)) return Cutoff.dropResult(draft, slot)
  if (countAt(draft, "awaited", slot) > 0) return
  if (!Cutoff.seesSameNeeds(draft, slot)) return Cutoff.dropResult(draft, slot)
  setState(draft, slot, Cell.DONE)
  emitForNode(draft, "NodeReused", slot)
  if (foundAt(draft, slot) === undefined) Needs.keepNothing(draft, slot)
}

/** Each of these can give the others more to do. */
const resolve = <P>(draft: Draft<P>): void => {
  const { notes } = draft
  for (let next = 0; ;) {
    if (notes.mayBeQuiet !== undefined) {
      Quiet.update(draft, notes.mayBeQuiet)
      notes.mayBeQuiet = undefined
    } else if (draft.earlyCutoff && next < notes.candidates.length) {
      const slot = notes.candidates[next++]!
      if (isFree(draft, slot) && Cutoff.mayBeReused(draft, slot)) reuseOrDrop(draft, slot)
    } else if (notes.toReview !== undefined) {
      sweep(draft)
    } else {
      return
    }
  }
}

const rescore = <P>(draft: Draft<P>, rescores: ReadonlyMap<number, number | undefined>): void => {
  const tickets: Array<Ticket> = []
  for (const [slot, scoredAt = draft.graphVersion] of rescores) {
    if (stateAt(draft, slot) !== Cell.READY) continue
    const { readyOrder, readyAt } = ticketAt(draft, slot)
    tickets.push(ticketFor(draft, slot, readyOrder, readyAt, scoredAt))
  }
  Lines.join(draft, tickets)
  draft.notes.withdrew = true
}

/** A new ticket makes the old one stale, and goes in line only if the node is wanted. */
const requeue = <P>(draft: Draft<P>, slots: ReadonlyArray<number>): void => {
  const ready = [...new Set(slots)].filter((slot) => stateAt(draft, slot) === Cell.READY)
  Lines.join(
    draft,
    ready.map((slot) => ({ ...ticketAt(draft, slot) }))
  )
  draft.notes.withdrew = true
}

const promote = <P>(draft: Draft<P>, candidates: ReadonlyArray<number>): void => {
  const tickets: Array<Ticket> = []
  for (let i = 0; i < candidates.length; i++) {
    const slot = candidates[i]!
    if (!isFree(draft, slot) || (draft.earlyCutoff && Cutoff.mayBeReused(draft, slot))) continue
    setState(draft, slot, Cell.READY)
    tickets.push(ticketFor(draft, slot, draft.readyOrder + 1, draft.now, draft.graphVersion))
  }
  if (tickets.length === 0) return
  draft.readyOrder++
  Lines.join(draft, tickets)
}

const tidy = <P>(draft: Draft<P>): void => {
  Lines.tidy(draft)
  Delays.tidy(draft)
  draft.notes.withdrew = false
}

/** A step that chains two transitions calls it between them. */
export const settle = <P>(draft: Draft<P>): void => {
  const { notes } = draft
  resolve(draft)
  if (notes.requeues !== undefined) {
    requeue(draft, notes.requeues)
    notes.requeues = undefined
  }
  if (notes.rescores !== undefined) {
    rescore(draft, notes.rescores)
    notes.rescores = undefined
  }
  if (notes.candidates.length > 0) {
    promote(draft, notes.candidates)
    notes.candidates = newArray()
  }
  if (notes.mayResume !== undefined) {
    for (const slot of notes.mayResume) Waits.update(draft, slot)
    notes.mayResume = undefined
  }
  if (notes.withdrew) tidy(draft)
  if (draft.discovery !== undefined && draft.discovery.returning > 0) Waits.grantUnits(draft)
}
