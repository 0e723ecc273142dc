/** What ran when: the data that a Gantt chart and a trace are drawn from. */

/** A time in which a run waited in `need`, and held no lane. */
interface Wait {
  readonly start: number
  readonly end: number
  /** The lane that the run went on in. It has none if the run ended while it waited. */
  readonly nextLane?: number
}

/** One run of one node. Times are milliseconds since the timeline's first run started. */
export interface Run {
  readonly id: string
  /** Where it started, counted from 0. Runs on one lane never overlap, but for the time that they wait. */
  readonly lane: number
  readonly start: number
  readonly end: number
  /**
   * `retried` is a failure with a retry left. `released` was handed back or invalidated, `canceled` was
   * canceled, removed or forced, and `lost` was cut short by a restore or a crash. `running` had not ended.
   */
  readonly outcome: "done" | "failed" | "retried" | "released" | "canceled" | "lost" | "running"
  /** In order, and only on a run that waited. */
  readonly waits?: ReadonlyArray<Wait>
}

/** Runs on lanes, one lane for each worker. */
export interface Timeline {
  /** In the order that they started. */
  readonly runs: ReadonlyArray<Run>
  readonly lanes: number
  /** Milliseconds from the first start to the last end. */
  readonly duration: number
  /** The path through the graph whose nodes ran for longest, waits left out, first to last. Empty without a `graph`. */
  readonly criticalPath: ReadonlyArray<string>
}

const highestLane = ({ lane, waits = [] }: Run): number =>
  waits.reduce((highest, { nextLane = 0 }) => Math.max(highest, nextLane), lane)

export const toTimeline = (runs: ReadonlyArray<Run>, criticalPath: ReadonlyArray<string>): Timeline => ({
  runs,
  lanes: runs.reduce((count, run) => Math.max(count, highestLane(run) + 1), 0),
  duration: runs.reduce((latest, run) => Math.max(latest, run.end), 0),
  criticalPath
})
