/** The options of `Job.run`, `Job.watch` and a runner. */
import type { Key } from "@topoqueue/compat/Services"
import type { Resources } from "@topoqueue/core/graph/Node"
import { type Effect, isEffect } from "effect/Effect"
import type { EventSink } from "../../EventSink.js"
import type { QueuePolicy } from "../../QueuePolicy.js"
import type { ResultStore } from "../../ResultStore.js"
import type { Concurrency } from "../Concurrency.js"
import type { OnProgress } from "./Progress.js"

/** The workers that jobs run on. */
export interface WorkerOptions {
  /** How many jobs may run at once. Default: 1. */
  readonly concurrency?: Concurrency | undefined
  /** The capacity of each pool. */
  readonly resources?: Resources | undefined
  /** Decides which ready job starts first. Default, whatever a Layer provides: priority, then a runner's older call, then fan-out. */
  readonly policy?: QueuePolicy | undefined
  /** Is told as each job starts and ends. */
  readonly sink?: EventSink | EventSink["emit"] | undefined
  /** Gives each job a span and log annotations, and reports the `topoqueue_task*` metrics. */
  readonly telemetry?: boolean | undefined
  /** The cache keeps how long each job took, and a job with no `cost` gets that. The default policy becomes the critical path. */
  readonly learnCosts?: boolean | undefined
  /** Lets a result go once every job that lists it has ended, unless it is a target's. The default policy becomes depth first. */
  readonly freeResults?: boolean | undefined
}

/** What to do about failures, and about work that has been done before. */
export interface TargetOptions<I = never, R = never> {
  /** After a failure, let independent jobs finish, and then fail with every failure. */
  readonly keepGoing?: boolean | undefined
  /** The tag of a store in which jobs with a `schema` and a `fingerprint` keep their results. */
  readonly cache?: Key<I, ResultStore<unknown>> | undefined
  /** Is told as each job starts, and how each ends. The job waits for it. If it fails, that is only logged. */
  readonly onProgress?: OnProgress<R> | undefined
}

/** The options of `run` and `watch`. `I` is the service of the `cache`, `R` those of `onProgress`, and `R2` those of `until`. */
export interface RunOptions<I = never, R = never, R2 = R> extends WorkerOptions, TargetOptions<I, R> {
  /** Once this has ended, nothing more starts, and what is running finishes. */
  readonly until?: Effect<unknown, unknown, R2> | undefined
  /** With `"drain"`, what is running finishes after a failure. By default, it is interrupted. */
  readonly failFast?: true | "drain" | undefined
}

/** Throws at a mistake in the program. */
export const checkRunOptions = ({
  learnCosts,
  cache,
  keepGoing,
  failFast,
  until
}: RunOptions<unknown, unknown, unknown>): void => {
  if (learnCosts && cache === undefined)
    throw new TypeError("The learnCosts option needs a cache, to keep the costs in")
  if (failFast !== undefined && failFast !== true && failFast !== "drain")
    throw new TypeError(
      'The failFast option must be true or "drain". To go on after a failure, use keepGoing'
    )
  if (keepGoing && failFast)
    throw new TypeError("The options keepGoing and failFast contradict each other: give one")
  if (until !== undefined && !isEffect(until)) throw new TypeError("The until option must be an Effect")
}
