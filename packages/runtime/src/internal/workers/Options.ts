import type { RetrySchedule } from "@topoqueue/compat/Time"
import type { Effect } from "effect/Effect"
import type { Concurrency } from "../Concurrency.js"

/** How to run a handler that gives `A` and fails with `E`. */
export interface Options<A, E, R = never, RUntil = R> {
  /** How many handlers may run at once, finalizers included. Default: 1. */
  readonly concurrency?: Concurrency | undefined
  /** After the first final failure, start nothing. `true` interrupts and releases what is running; `"drain"` lets it finish. */
  readonly failFast?: boolean | "drain" | undefined
  /** Once this has ended, start nothing, let what is running finish, and return. */
  readonly until?: Effect<unknown, unknown, RUntil> | undefined
  /** After a final failure, cancel every unfinished node downstream. */
  readonly cascade?: boolean | undefined
  /**
   * Gives the delay before each of a node's `maxRetries`. Each node has its own run of the schedule, fed
   * with its errors. A failure is final when the schedule ends, or if it is a defect.
   */
  readonly backoff?: RetrySchedule<E, R> | undefined
  /** Gives a result's digest, for early cut-off. */
  readonly digest?: ((result: A) => string) | undefined
  /** Gives each task a span and log annotations, and reports the `topoqueue_task*` metrics. */
  readonly telemetry?: boolean | undefined
}
