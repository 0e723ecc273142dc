/** The policy under test. Put yours here. */
import { QueuePolicy } from "topoqueue/v4"

export interface Job {
  /** The hour by which it is wanted, if there is one. */
  readonly deadline: number | undefined
}

/** Earliest deadline first, and jobs with none last. Then the higher priority. */
export const earliestDeadline = QueuePolicy.layer<Job>({
  score: ({ payload, priority }) => [payload.deadline ?? Infinity, -priority]
})

/** The same with a slip that most hand-picked cases miss, to show what a failure looks like. */
export const withSlip = QueuePolicy.layer<Job>({
  score: ({ payload, priority }) => [payload.deadline || Infinity, -priority]
})
