/** Runs a queue's tasks on fibers. */
import type * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import type { Schedule } from "effect/Schedule"
import { type DAGQueue, isDAGQueue } from "./DAGQueue.js"
import type { RunFailed } from "./Errors.js"
import type { Concurrency } from "./internal/concurrency.js"
import { runCrew } from "./internal/workers/Crew.js"
import type { Task } from "./Node.js"
import type { Stats } from "./QueueState.js"

/** How to run a handler that gives `A` and fails with `E`. */
export interface Options<A, E, R = never> {
  /** How many handlers may run at once, finalizers included. Default: 1. */
  readonly concurrency?: Concurrency | undefined
  /** After the first final failure, start nothing, and interrupt and release what is running. */
  readonly failFast?: boolean | undefined
  /** After a final failure, cancel every unfinished node downstream. */
  readonly cascade?: boolean | undefined
  /**
   * Gives the delay before each of a node's `maxRetries`. Each node has its own run of the schedule, fed
   * with its errors. A failure is final when the schedule ends, or if it is a defect.
   */
  readonly backoff?: Schedule<unknown, E, R> | undefined
  /** Gives a result's digest, for early cut-off. */
  readonly digest?: ((result: A) => string) | undefined
  /** Gives each task a span and log annotations, and reports the `topoqueue_task*` metrics. */
  readonly telemetry?: boolean | undefined
}

/**
 * Runs `handler` on each task until the queue is finished. Its value is the node's result. Independent
 * branches go on after a failure; if any node ends FAILED, the run then fails with `RunFailed`.
 *
 * Superseding a run interrupts its handler, and two handlers of one id never overlap. Interrupting the
 * whole run releases its tasks, so a later run carries on.
 */
export const run: {
  <P, B, E, R, R2 = never>(
    handler: (task: Task<P>) => Effect.Effect<B, E, R>,
    options?: Options<NoInfer<B>, NoInfer<E>, R2>
  ): <Q extends P, A>(
    queue: DAGQueue<Q, A> & ([B] extends [A] ? unknown : never)
  ) => Effect.Effect<Stats, RunFailed<E>, R | R2>
  <P, A, B extends A, E, R, R2 = never>(
    queue: DAGQueue<P, A>,
    handler: (task: Task<P>) => Effect.Effect<B, E, R>,
    options?: Options<NoInfer<B>, NoInfer<E>, R2>
  ): Effect.Effect<Stats, RunFailed<E>, R | R2>
} = dual((args) => isDAGQueue(args[0]), runCrew)
