/** A timeline in the Chrome trace event format. */
import { oneLine, printable } from "./Text.js"
import type { Timeline } from "./Timeline.js"

// Each end is rounded before the two are subtracted: a viewer drops a slice that overlaps its neighbour.
const micros = (millis: number): number => Math.round(millis * 1000)

/** Takes each lane's slices in order. A viewer nests those of no length, so each gets a microsecond of its own. */
const sideBySide = () => {
  const freeFrom: Array<number> = []
  return ({ lane, start, end }: Record<"lane" | "start" | "end", number>): { ts: number; dur: number } => {
    const ts = Math.max(micros(start), freeFrom[lane] ?? -Infinity)
    const dur = Math.max(micros(end) - ts, 1)
    freeFrom[lane] = ts + dur
    return { ts, dur }
  }
}

export const chromeTrace = ({ runs, lanes, criticalPath }: Timeline): string => {
  const place = sideBySide()
  const critical = new Set(criticalPath)
  const tracks = Array.from({ length: lanes }, (_, lane) => [
    { ph: "M", pid: 1, tid: lane + 1, name: "thread_name", args: { name: `worker ${lane + 1}` } },
    { ph: "M", pid: 1, tid: lane + 1, name: "thread_sort_index", args: { sort_index: lane } }
  ])
  const slices = runs.map(({ id, lane, start, end, outcome }) => ({
    ph: "X",
    pid: 1,
    tid: lane + 1,
    name: oneLine(printable(id)),
    cat: critical.has(id) ? `${outcome},critical` : outcome,
    ...place({ lane, start, end }),
    args: { outcome, critical: critical.has(id) }
  }))
  const process = { ph: "M", pid: 1, name: "process_name", args: { name: "topoqueue" } }
  const lines = [process, ...tracks.flat(), ...slices].map((event) => JSON.stringify(event))
  return `{"displayTimeUnit":"ms","traceEvents":[\n${lines.join(",\n")}\n]}\n`
}
