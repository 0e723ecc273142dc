/**
 * Predicts a run from the nodes' `cost`, with the real transitions on a virtual clock.
 *
 * @module
 */
import type { Resources } from "@topoqueue/core/graph/Node"
import * as Core from "@topoqueue/core/Simulation"
import type * as Result from "@topoqueue/compat/Result"
import type { DAGData } from "./DAGData.js"
import type { InvalidGraph } from "./Errors.js"
import { type Concurrency, toLimit } from "./internal/Concurrency.js"
import { toResult } from "./internal/Refusals.js"
import type { QueuePolicy } from "./QueuePolicy.js"

export type { Simulation } from "@topoqueue/core/Simulation"

/** The workers, policy and pools to simulate. */
export interface Options<P> {
  /** Default: 1. */
  readonly concurrency?: Concurrency | undefined
  /** Default: `QueuePolicy.layerDefault`. */
  readonly policy?: QueuePolicy<P> | undefined
  /** The capacity of each pool. */
  readonly resources?: Resources | undefined
}

/**
 * Runs the graph as `Workers.run` would if each node took its `cost` and none failed.
 *
 * @example
 * const predictions = [1, 2, 4].map((concurrency) => Simulation.run(data, { concurrency }))
 */
export const run = <P>(
  data: DAGData<P>,
  options: Options<NoInfer<P>> = {}
): Result.Result<Core.Simulation, InvalidGraph> =>
  toResult(
    Core.run(data, toLimit(options.concurrency), { policy: options.policy, resources: options.resources })
  )
