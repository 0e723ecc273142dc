/** A timeline in the Chrome trace event format. */
import { type Span, waitSpans, workSpans } from "./Spans.js"
import { oneLine, printable } from "./Text.js"
import type { Timeline } from "./Timeline.js"

// Each end is rounded before the two are subtracted: a viewer drops a slice that overlaps its neighbour.
const micros = (millis: number): number => Math.round(millis * 1000)

/** Takes each lane's slices in order. A viewer nests those of no length, so each gets a microsecond of its own. */
const sideBySide = () => {
  const freeFrom: Array<number> = []
  return ({ lane, start, end }: Span): { ts: number; dur: number } => {
    const ts = Math.max(micros(start), freeFrom[lane] ?? -Infinity)
    const dur = Math.max(micros(end) - ts, 1)
    freeFrom[lane] = ts + dur
    return { ts, dur }
  }
}

export const chromeTrace = ({ runs, lanes, criticalPath }: Timeline): string => {
  const place = sideBySide()
  const critical = new Set(criticalPath)
  const waits = waitSpans(runs)
  const nameOf = (lane: number): string =>
    lane < lanes ? `worker ${lane + 1}` : `waiting ${lane - lanes + 1}`
  const spans: Array<Span> = [
    ...workSpans(runs),
    ...waits.spans.map((wait) => ({ ...wait, lane: lanes + wait.lane }))
  ]
  const tracks = Array.from({ length: lanes + waits.rows }, (_, lane) => [
    { ph: "M", pid: 1, tid: lane + 1, name: "thread_name", args: { name: nameOf(lane) } },
    { ph: "M", pid: 1, tid: lane + 1, name: "thread_sort_index", args: { sort_index: lane } }
  ])
  const isCritical = ({ id, outcome }: Span): boolean => outcome !== "waiting" && critical.has(id)
  const slices = spans.map((span) => ({
    ph: "X",
    pid: 1,
    tid: span.lane + 1,
    name: oneLine(printable(span.id)),
    cat: isCritical(span) ? `${span.outcome},critical` : span.outcome,
    ...place(span),
    args: { outcome: span.outcome, critical: isCritical(span) }
  }))
  const process = { ph: "M", pid: 1, name: "process_name", args: { name: "topoqueue" } }
  const lines = [process, ...tracks.flat(), ...slices].map((event) => JSON.stringify(event))
  return `{"displayTimeUnit":"ms","traceEvents":[\n${lines.join(",\n")}\n]}\n`
}
