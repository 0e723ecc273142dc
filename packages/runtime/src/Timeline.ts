/**
 * What ran when, from a queue's events or a simulation, as a Gantt chart or a trace.
 *
 * @module
 */
import { type DurationInput, toMillis } from "@topoqueue/compat/Time"
import { isRefusal } from "@topoqueue/core/Refusal"
import { chromeTrace } from "@topoqueue/drawing/ChromeTrace"
import { criticalPathOf } from "@topoqueue/drawing/CriticalPath"
import { gantt } from "@topoqueue/drawing/Gantt"
import { replay } from "@topoqueue/drawing/Replay"
import { type Run, type Timeline, toTimeline } from "@topoqueue/drawing/Timeline"
import type { DAGData } from "./DAGData.js"
import { InvalidGraph } from "./Errors.js"
import type { QueueEvent } from "./QueueEvent.js"
import type { Simulation } from "./Simulation.js"
import type { VisualizationSnapshot } from "./VisualizationSnapshot.js"

export type { Run, Timeline }

/** What events and simulations do not say. */
export interface Options {
  /**
   * The graph that ran, whose edges give the critical path. Only a `VisualizationSnapshot` has those that `need`
   * made. One with a cycle throws `InvalidGraph`.
   */
  readonly graph?: DAGData<unknown> | VisualizationSnapshot | undefined
}

/** How to read a simulation. */
export interface SimulationOptions extends Options {
  /** How long a `cost` of 1 lasts. Default: one second. */
  readonly unit?: DurationInput | undefined
}

/** How to draw a Gantt chart. */
export interface SvgOptions {
  /** The heading of the chart. */
  readonly title?: string | undefined
  /** In pixels, from 480 up. Default: 960. The height follows from the number of lanes. */
  readonly width?: number | undefined
}

const make = (runs: ReadonlyArray<Run>, { graph }: Options): Timeline => {
  const path = graph === undefined ? [] : criticalPathOf(runs, graph)
  // No queue can have run a cycle, so one is a mistake in the program rather than a failure.
  if (isRefusal(path)) throw new InvalidGraph(path.reason)
  return toTimeline(runs, path)
}

/**
 * The runs in a queue's events, given in the order that they came. Events name no worker, so each run
 * takes the lowest free lane, and gives it up while it waits in `need`. A log that several queues wrote one
 * after another is read as one timeline.
 *
 * @example
 * const timeline = Timeline.fromEvents(yield* NdjsonEventSink.read("events.ndjson"), { graph: data })
 */
export const fromEvents = (events: Iterable<QueueEvent>, options: Options = {}): Timeline =>
  make(replay(events), options)

/**
 * The runs that a simulation predicts.
 *
 * @example
 * const draw = (simulation: Simulation.Simulation) =>
 *   Timeline.toSvg(Timeline.fromSimulation(simulation, { graph: data, unit: "1 minute" }))
 */
export const fromSimulation = (simulation: Simulation, options: SimulationOptions = {}): Timeline => {
  const unit = toMillis(options.unit ?? "1 second")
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

/**
 * JSON in the Chrome trace event format, which Perfetto opens: a track for each lane, and further ones for waits.
 *
 * @example
 * const json = Timeline.toChromeTrace(Timeline.fromEvents(yield* NdjsonEventSink.read("events.ndjson")))
 */
export const toChromeTrace = (self: Timeline): string => chromeTrace(self)

/**
 * A self-contained SVG Gantt chart, for light and dark pages. Runs too short to tell apart share a bar.
 *
 * @example
 * const timeline = Timeline.fromEvents(yield* NdjsonEventSink.read("events.ndjson"))
 * const svg = Timeline.toSvg(timeline, { title: "Build" })
 */
export const toSvg = (self: Timeline, { title, width = 960 }: SvgOptions = {}): string => {
  if (!(Number.isFinite(width) && width >= 480))
    throw new RangeError(`width must be a number of pixels from 480 up, and is ${width}`)
  return gantt(self, title, width)
}
