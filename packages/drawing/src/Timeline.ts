/** What ran when: the data that a Gantt chart and a trace are drawn from. */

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

export const toTimeline = (runs: ReadonlyArray<Run>, criticalPath: ReadonlyArray<string>): Timeline => ({
  runs,
  lanes: runs.reduce((count, run) => Math.max(count, run.lane + 1), 0),
  duration: runs.reduce((latest, run) => Math.max(latest, run.end), 0),
  criticalPath
})
