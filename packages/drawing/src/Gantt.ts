/** Lays a timeline out as a Gantt chart: a heading, a time axis, the critical path, the lanes and a legend. */
import { type Bar, type Kind, kinds, toBars } from "./Bars.js"
import { ROOT_CLASS, styleSheet } from "./GanttStyle.js"
import { timeIn, waitSpans, workingTime, workSpans } from "./Spans.js"
import { clip, COLUMN, columns, element, escapeXml, shorten } from "./Svg.js"
import { label, oneLine } from "./Text.js"
import { spell, ticks } from "./Time.js"
import type { Run, Timeline } from "./Timeline.js"

const MARGIN = 16
const GUTTER = 104
const RIGHT_MARGIN = 28
const FONT = 11
const TITLE_FONT = 15
const LINE = 18
const FULL_ROW = 26
const ROW_WITH_TEXT = 16
/** Lanes get thinner to fit in this height, and past `MAX_ROWS` they share rows. */
const MAX_PLOT_HEIGHT = 64 * ROW_WITH_TEXT
const MAX_ROWS = 256
const MAX_WAITING_ROWS = 16
const LISTED_STEPS = 3

const meanings: Readonly<Record<Kind, string>> = {
  done: "done",
  running: "still running",
  stopped: "interrupted",
  critical: "on the critical path",
  retried: "failed, to be retried",
  failed: "failed",
  waiting: "waiting for other nodes"
}

/** Rows of equal height across the plot. */
interface Band {
  readonly top: number
  readonly rowHeight: number
  readonly names: ReadonlyArray<string>
  readonly bars: ReadonlyArray<Bar>
}

const bottomOf = ({ top, rowHeight, names }: Band): number => top + rowHeight * names.length

const count = (n: number, noun: string): string => `${n.toLocaleString("en-US")} ${noun}${n === 1 ? "" : "s"}`

const workIn = (runs: ReadonlyArray<Run>): number => timeIn(workSpans(runs))

const text = (role: string, x: number, middle: number, words: string, more = {}): string =>
  element("text", { class: `tq-${role}`, x, y: middle + FONT * 0.35, ...more }, escapeXml(words))

const rect = (role: string, x: number, y: number, width: number, height: number, tip?: string): string =>
  element("rect", { class: `tq-${role}`, x, y, width, height }, tip && element("title", {}, escapeXml(tip)))

const summarize = ({ runs, lanes, duration }: Timeline, criticalRuns: ReadonlyArray<Run>): Array<string> => {
  if (runs.length === 0) return ["Nothing ran"]
  return [
    `${count(runs.length, "run")} on ${count(lanes, "worker")} in ${spell(duration)}`,
    ...(duration > 0 ? [`${Math.floor((100 * workIn(runs)) / (lanes * duration) + 1e-6)}% busy`] : []),
    ...(criticalRuns.length > 0 ? [`critical path ${spell(workIn(criticalRuns))}`] : [])
  ]
}

/** Names the steps most worth shortening, as their bars may be too narrow to. */
const longestSteps = (criticalRuns: ReadonlyArray<Run>, room: number): Array<string> => {
  const longest = criticalRuns
    .filter((run) => workingTime(run) > 0)
    .sort((a, b) => workingTime(b) - workingTime(a))
    .slice(0, LISTED_STEPS)
    .map((run) => {
      const time = ` (${spell(workingTime(run))})`
      return shorten(oneLine(label(run.id)), room - time.length) + time
    })
  return longest.length > 0 ? ["Longest on the critical path:", ...longest] : []
}

/** Fills lines of at most `room` columns with whole phrases. */
const wrap = (phrases: ReadonlyArray<string>, room: number): Array<string> =>
  phrases.reduce<Array<string>>((lines, phrase) => {
    const joined = `${lines.at(-1)}${lines.at(-1)?.endsWith(":") ? "" : " ·"} ${phrase}`
    return lines.length > 0 && columns(joined) <= room ? [...lines.slice(0, -1), joined] : [...lines, phrase]
  }, [])

const drawRows = ({ top, rowHeight, names }: Band, plotWidth: number): Array<string> => {
  const named = [1, 2].find((every) => every * rowHeight >= ROW_WITH_TEXT) ?? 5
  return names.flatMap((name, row) => {
    const y = top + row * rowHeight
    const isNamed = (row + 1) % named === 0 || (row === 0 && named > 2)
    return [
      rect("lane", GUTTER, y + rowHeight * 0.07, plotWidth, rowHeight * 0.86),
      ...(isNamed ? [text("note", GUTTER - 8, y + rowHeight / 2, name, { "text-anchor": "end" })] : [])
    ]
  })
}

const drawBars = ({ top, rowHeight, bars }: Band): Array<string> =>
  bars.flatMap(({ kind, row, left, right, first, count: runs }) => {
    const y = top + row * rowHeight
    const id = oneLine(label(first.id))
    const tip =
      runs > 1
        ? `${id} and ${count(runs - 1, "more run")}`
        : `${id}: ${first.outcome}, ${spell(first.end - first.start)} from ${spell(first.start)}`
    // A pixel parts neighbours, and a run of no length still shows.
    const width = Math.max(right - left - 1, kind === "done" ? 1 : 2)
    const room = Math.floor((width - 6) / (FONT * COLUMN))
    const name = runs > 1 ? count(runs, "run") : shorten(id, room)
    const isNamed = rowHeight >= ROW_WITH_TEXT && (name === id || room >= (runs > 1 ? name.length : 5))
    return [
      rect(kind, left, y + rowHeight * 0.07, width, rowHeight * 0.86, tip),
      ...(isNamed ? [text("name", left + 4, y + rowHeight / 2, name)] : [])
    ]
  })

const drawLegend = (
  bars: ReadonlyArray<Bar>,
  top: number,
  width: number
): [Array<string>, bottom: number] => {
  const shown = new Set(bars.map((bar) => bar.kind))
  const parts: Array<string> = []
  let x = GUTTER
  let y = top
  for (const kind of kinds.filter((kind) => shown.has(kind))) {
    const length = 16 + meanings[kind].length * FONT * COLUMN
    if (x + length > width - MARGIN) [x, y] = [GUTTER, y + LINE]
    parts.push(rect(kind, x, y, 11, 11), text("note", x + 16, y + 5.5, meanings[kind]))
    x += length + 18
  }
  return [parts, y + 11]
}

/** Below the lanes, since a run that waits holds none. Past `MAX_WAITING_ROWS`, waits share rows. */
const waitingBand = (runs: ReadonlyArray<Run>, below: number, xOf: (time: number) => number): Band => {
  const { spans, rows } = waitSpans(runs)
  const perRow = Math.ceil(rows / MAX_WAITING_ROWS)
  return {
    top: rows > 0 ? below + 10 : below,
    rowHeight: LINE,
    names: Array.from({ length: rows && Math.ceil(rows / perRow) }, () => "waiting"),
    bars: toBars(spans, new Set(), (span) => Math.floor(span.lane / perRow), xOf)
  }
}

export const gantt = (timeline: Timeline, title: string | undefined, width: number): string => {
  const { runs, lanes, duration } = timeline
  const critical = new Set(timeline.criticalPath)
  const criticalRuns = runs.filter((run) => critical.has(run.id))
  const plotWidth = width - GUTTER - RIGHT_MARGIN
  const xOf = (time: number): number => GUTTER + (duration > 0 ? (time / duration) * plotWidth : 0)
  const roomAt = (font: number): number => Math.floor((width - 2 * MARGIN) / (font * COLUMN))

  const parts: Array<string> = []
  let y = MARGIN
  const heading = title ? oneLine(label(title)) : undefined
  if (heading !== undefined) {
    const large = { "font-size": TITLE_FONT, "font-weight": "bold" }
    parts.push(text("ink", MARGIN, y + LINE / 2, clip(heading, roomAt(TITLE_FONT)), large))
    y += LINE + 4
  }
  const summary = summarize(timeline, criticalRuns)
  const notes = [summary, longestSteps(criticalRuns, roomAt(FONT))]
  for (const line of notes.flatMap((phrases) => wrap(phrases, roomAt(FONT)))) {
    parts.push(text("note", MARGIN, y + LINE / 2, line))
    y += LINE
  }

  if (runs.length > 0) {
    const axis = y + LINE
    const top = axis + 12
    const pathBand: Band = {
      top,
      rowHeight: FULL_ROW,
      names: criticalRuns.length > 0 ? ["critical path"] : [],
      bars: toBars(workSpans(criticalRuns), critical, () => 0, xOf)
    }
    const lanesPerRow = Math.ceil(lanes / MAX_ROWS)
    const rows = Math.ceil(lanes / lanesPerRow)
    const laneBand: Band = {
      top: criticalRuns.length > 0 ? bottomOf(pathBand) + 10 : top,
      rowHeight: Math.min(FULL_ROW, Math.floor(MAX_PLOT_HEIGHT / rows)),
      names: Array.from({ length: rows }, (_, row) => `worker ${Math.min(lanes, (row + 1) * lanesPerRow)}`),
      bars: toBars(workSpans(runs), critical, (run) => Math.floor(run.lane / lanesPerRow), xOf)
    }
    const waitBand = waitingBand(runs, bottomOf(laneBand), xOf)
    const bottom = bottomOf(waitBand)
    const grid = ticks(duration, Math.floor(plotWidth / 64)).flatMap((tick) => [
      rect("grid", xOf(tick.time) - 0.5, top - 3, 1, bottom - top + 6),
      text("note", xOf(tick.time), axis, tick.text, { "text-anchor": "middle" })
    ])
    const [legend, end] = drawLegend([...laneBand.bars, ...waitBand.bars], bottom + 14, width)
    const bands = [pathBand, laneBand, waitBand]
    parts.push(
      [
        ...bands.flatMap((band) => drawRows(band, plotWidth)),
        ...grid,
        ...bands.flatMap(drawBars),
        ...legend
      ].join("\n")
    )
    y = end
  }

  const height = Math.ceil(y + MARGIN)
  const content = [
    element("desc", {}, escapeXml([...(heading ? [heading] : []), ...summary].join(", "))),
    element("style", {}, styleSheet(runs.some((run) => run.waits !== undefined))),
    element("rect", { class: "tq-page", width, height, rx: 6 }),
    ...parts
  ]
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    class: ROOT_CLASS,
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "font-size": FONT,
    role: "img",
    "aria-label": "Gantt chart"
  }
  return `${element("svg", root, `\n${content.join("\n")}\n`)}\n`
}
