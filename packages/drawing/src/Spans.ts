/** Splits runs into the time that they worked, on lanes, and the time that they waited, on none. */
import * as Heap from "@topoqueue/core/collections/Heap"
import type { Run } from "./Timeline.js"

/** An unbroken part of a run. The `lane` of a wait is a row of its own, and no worker. */
export interface Span extends Omit<Run, "outcome" | "waits"> {
  readonly outcome: Run["outcome"] | "waiting"
}

export const timeIn = (spans: ReadonlyArray<Pick<Span, "start" | "end">>): number =>
  spans.reduce((sum, { start, end }) => sum + (end - start), 0)

export const workingTime = ({ start, end, waits = [] }: Run): number => end - start - timeIn(waits)

const byStart = (a: Pick<Span, "start">, b: Pick<Span, "start">): number => a.start - b.start

const split = ({ id, lane, start, end, outcome, waits = [] }: Run): Array<Span> =>
  [{ end: start, nextLane: lane }, ...waits].flatMap(({ end: from, nextLane }, i) =>
    nextLane === undefined ? [] : { id, lane: nextLane, start: from, end: waits[i]?.start ?? end, outcome }
  )

export const workSpans = (runs: ReadonlyArray<Run>): ReadonlyArray<Span> =>
  runs.some((run) => run.waits !== undefined) ? runs.flatMap(split).sort(byStart) : runs

const firstToEnd = (a: Span, b: Span): number => a.end - b.end || a.lane - b.lane

/** On as few rows as will hold them with no overlap. */
export const waitSpans = (runs: ReadonlyArray<Run>): { spans: Array<Span>; rows: number } => {
  const waits = runs.flatMap(({ id, waits = [] }) => waits.map(({ start, end }) => ({ id, start, end })))
  let lastOnEachRow: Heap.Heap<Span> = undefined
  let rows = 0
  const spans = waits.sort(byStart).map((wait) => {
    const ended = lastOnEachRow && lastOnEachRow.top.end <= wait.start ? lastOnEachRow.top : undefined
    const span: Span = { ...wait, lane: ended?.lane ?? rows++, outcome: "waiting" }
    if (ended !== undefined) lastOnEachRow = Heap.pop(lastOnEachRow, firstToEnd)
    lastOnEachRow = Heap.pushAll(lastOnEachRow, [span], firstToEnd)
    return span
  })
  return { spans, rows }
}
