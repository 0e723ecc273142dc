/**
 * Runs a queue's tasks on fibers.
 *
 * @module
 */
import type * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import { type DAGQueue, isDAGQueue } from "./DAGQueue.js"
import type { RunFailed } from "./Errors.js"
import { partsOf } from "./internal/queue/Make.js"
import type { Options } from "./internal/workers/Options.js"
import type { OrQueue, Piped, QueueFor, UnlessQueue } from "./internal/workers/Signatures.js"
import { runWorkers } from "./internal/workers/WorkerGroup.js"
import type { Task } from "./Node.js"
import type { Stats } from "./QueueState.js"

export type { Options, Piped, QueueFor }

/**
 * Runs `handler` on each task until the queue is finished. Its value is the node's result. Independent
 * branches go on after a failure; if any node ends FAILED, the run then fails with `RunFailed`.
 *
 * Superseding a run interrupts its handler, and two handlers of one id never overlap. Interrupting the
 * whole run releases its tasks, so a later run carries on.
 *
 * @example
 * const graph = DAGData.make([Node.make("compile"), Node.make("test", { deps: ["compile"] })])
 * const queue = yield* DAGQueue.make(graph)
 * const stats = yield* Workers.run(queue, (task) => Effect.log(task.id), { concurrency: 4 })
 */
export const run: {
  <P, B = never, E = never, R = never, R2 = never, R3 = never, Mark = unknown>(
    handler: ((task: Task<P>) => Effect.Effect<B, E, R>) | OrQueue<Mark>,
    options?: Options<NoInfer<B>, NoInfer<E>, R2, R3>,
    ...none: UnlessQueue<Mark, [], [never, never]>
  ): NoInfer<UnlessQueue<Mark, Piped<P, B, E, R | R2 | R3>, Effect.Effect<Stats>>>
  <P, A, B extends A, E, R, R2 = never, R3 = never>(
    queue: DAGQueue<P, A>,
    handler: (task: Task<P>) => Effect.Effect<B, E, R>,
    options?: Options<NoInfer<B>, NoInfer<E>, R2, R3>
  ): Effect.Effect<Stats, RunFailed<E>, R | NoInfer<R2 | R3>>
} = dual(
  (args) => isDAGQueue(args[0]),
  <P, A, E, R>(
    queue: DAGQueue<P, A>,
    handler: (task: Task<P>) => Effect.Effect<A, E, R>,
    options?: Options<A, E, R>
  ) => runWorkers(partsOf(queue), handler, options)
)
