/** Turns runs into bars, whose number is bounded by the size of the picture and not by that of the run. */
import type { Span } from "./Spans.js"

/** In the order that they are painted, so that the rarer and more telling are never covered. */
export const kinds = ["done", "running", "stopped", "critical", "retried", "failed", "waiting"] as const

export type Kind = (typeof kinds)[number]

/** One run, or several too short to tell apart. `left` and `right` are in pixels. */
export interface Bar {
  readonly kind: Kind
  readonly row: number
  readonly left: number
  right: number
  readonly first: Span
  count: number
}

const NARROW = 3

const kindOf = ({ outcome }: Span, isCritical: boolean): Kind => {
  if (outcome === "done") return isCritical ? "critical" : "done"
  return outcome === "released" || outcome === "canceled" || outcome === "lost" ? "stopped" : outcome
}

export const toBars = (
  runs: ReadonlyArray<Span>,
  critical: ReadonlySet<string>,
  rowOf: (run: Span) => number,
  xOf: (time: number) => number
): Array<Bar> => {
  const bars: Array<Bar> = []
  const growing = new Map<number, Bar>()
  for (const run of runs) {
    const kind = kindOf(run, critical.has(run.id))
    const row = rowOf(run)
    const left = xOf(run.start)
    const right = xOf(run.end)
    const key = row * kinds.length + kinds.indexOf(kind)
    const last = growing.get(key)
    const isNarrow = right - left < NARROW
    // Wide runs overlap only where lanes share a row.
    const joins =
      last !== undefined &&
      (isNarrow
        ? left < last.right + 1 && (last.count > 1 || last.right - last.left < NARROW)
        : left < last.right)
    if (joins) {
      last.right = Math.max(last.right, right)
      last.count++
    } else {
      const bar: Bar = { kind, row, left, right, first: run, count: 1 }
      growing.set(key, bar)
      bars.push(bar)
    }
  }
  return bars.sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind))
}
