/** What ran when, from a queue's events or a simulation, as a Gantt chart or a trace. */
import * as Duration from "effect/Duration"
import type { DAGData } from "./DAGData.js"
import { chromeTrace } from "./internal/drawing/chromeTrace.js"
import { criticalPathOf } from "./internal/drawing/criticalPath.js"
import { gantt } from "./internal/drawing/gantt.js"
import { replay } from "./internal/drawing/replay.js"
import type { QueueEvent } from "./QueueEvent.js"
import type { Simulation } from "./Simulation.js"
import type { VisualizationSnapshot } from "./VisualizationSnapshot.js"

/** One run of one node. Times are milliseconds since the timeline's first run started. */
export interface Run {
  readonly id: string
  /** Counted from 0. Runs on one lane never overlap. */
  readonly lane: number
  readonly start: number
  readonly end: number
  /**
   * `retried` is a failure with a retry left. `released` was handed back or invalidated, `canceled` was
   * canceled or removed, and `lost` was cut short by a restore or a crash. `running` had not ended.
   */
  readonly outcome: "done" | "failed" | "retried" | "released" | "canceled" | "lost" | "running"
}

/** Runs on lanes, one lane for each worker. */
export interface Timeline {
  /** In the order that they started. */
  readonly runs: ReadonlyArray<Run>
  readonly lanes: number
  /** Milliseconds from the first start to the last end. */
  readonly duration: number
  /** The path through the graph whose nodes ran for longest, first to last. Empty without a `graph`. */
  readonly criticalPath: ReadonlyArray<string>
}

/** What events and simulations do not say. */
export interface Options {
  /** The graph that ran, whose edges give the critical path. One with a cycle throws `InvalidGraph`. */
  readonly graph?: DAGData<unknown> | VisualizationSnapshot | undefined
}

/** How to read a simulation. */
export interface SimulationOptions extends Options {
  /** How long a `cost` of 1 lasts. Default: one second. */
  readonly unit?: Duration.DurationInput | undefined
}

/** How to draw a Gantt chart. */
export interface SvgOptions {
  readonly title?: string | undefined
  /** In pixels, from 480 up. Default: 960. The height follows from the number of lanes. */
  readonly width?: number | undefined
}

const make = (runs: ReadonlyArray<Run>, { graph }: Options): Timeline => ({
  runs,
  lanes: runs.reduce((count, run) => Math.max(count, run.lane + 1), 0),
  duration: runs.reduce((latest, run) => Math.max(latest, run.end), 0),
  criticalPath: graph === undefined ? [] : criticalPathOf(runs, graph)
})

/**
 * The runs in a queue's events, given in the order that they came. Events name no worker, so each run
 * takes the lowest free lane. A log that several queues wrote one after another is read as one timeline.
 */
export const fromEvents = (events: Iterable<QueueEvent>, options: Options = {}): Timeline =>
  make(replay(events), options)

/** The runs that a simulation predicts. */
export const fromSimulation = (simulation: Simulation, options: SimulationOptions = {}): Timeline => {
  const unit = Duration.toMillis(options.unit ?? "1 second")
  if (!(unit > 0 && unit < Infinity))
    throw new RangeError(`unit must be a finite duration above zero, and is ${unit} ms`)
  const runs = simulation.timeline.map(({ id, worker, start, end }): Run => ({
    id,
    lane: worker,
    start: start * unit,
    end: end * unit,
    outcome: "done"
  }))
  return make(runs, options)
}

/** JSON in the Chrome trace event format, which Perfetto opens: a track for each lane, a slice for each run. */
export const toChromeTrace = (self: Timeline): string => chromeTrace(self)

/** A self-contained SVG Gantt chart, for light and dark pages. Runs too short to tell apart share a bar. */
export const toSvg = (self: Timeline, { title, width = 960 }: SvgOptions = {}): string => {
  if (!(Number.isFinite(width) && width >= 480))
    throw new RangeError(`width must be a number of pixels from 480 up, and is ${width}`)
  return gantt(self, title, width)
}
