/**
 * The immutable state of a queue, and the questions that it answers. `Transition` has what changes it.
 *
 * @module
 */
import type { Resources, StateName } from "@topoqueue/core/graph/Node"
import * as Delays from "@topoqueue/core/scheduling/Delays"
import * as Step from "@topoqueue/core/state/Step"
import * as Explain from "@topoqueue/core/queries/Explain"
import * as Query from "@topoqueue/core/queries/Query"
import * as Snapshots from "@topoqueue/core/queries/Snapshot"
import { isRefusal } from "@topoqueue/core/Refusal"
import * as Result from "@topoqueue/compat/Result"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import type { DAGData } from "./DAGData.js"
import type { InvalidGraph, UnknownNode } from "./Errors.js"
import { toResult } from "./internal/Refusals.js"
import { box, type QueueState, TypeId, unbox } from "./internal/StateBox.js"
import type { Node } from "./Node.js"
import type { QueuePolicy } from "./QueuePolicy.js"
import type { Snapshot } from "./Snapshot.js"
import { type Ids, start } from "./internal/Operations.js"
import type { VisualizationSnapshot } from "./VisualizationSnapshot.js"

export type { QueueState }
export type { Explanation } from "@topoqueue/core/queries/Explain"
export type { Stats } from "@topoqueue/core/queries/Query"

/** The rules that a queue is made with. */
export interface Rules {
  /** Takers wait through idle spells, until `close`. */
  readonly keepOpen?: boolean | undefined
  /** The capacity of each pool. */
  readonly resources?: Resources | undefined
  /** A DIRTY node whose inputs come back with the same digests returns to DONE without running. */
  readonly earlyCutoff?: boolean | undefined
}

/** The rules of a state, and its policy. */
export interface Options<P> extends Rules {
  /** Default: `QueuePolicy.layerDefault`. */
  readonly policy?: QueuePolicy<P> | undefined
}

/** Whether a value is a `QueueState`. */
export const isQueueState = (value: unknown): value is QueueState<unknown> =>
  Predicate.hasProperty(value, TypeId)

/**
 * Validates the graph, and makes its roots READY. The state's time is 0.
 *
 * @example
 * const start = QueueState.make(data, { policy: QueuePolicy.layerFifo })
 */
export const make: {
  <P>(
    data: DAGData<P>,
    options: Options<NoInfer<P>> & {
      /** Only these nodes, and what they wait for, start. */
      readonly targets: Ids | undefined
    }
  ): Result.Result<QueueState<P>, InvalidGraph | UnknownNode>
  <P>(data: DAGData<P>, options?: Options<NoInfer<P>>): Result.Result<QueueState<P>, InvalidGraph>
} = <P>(data: DAGData<P>, options: Options<P> & { readonly targets?: Ids | undefined } = {}) => {
  const empty = Step.initial(options)
  const step = isRefusal(empty)
    ? empty
    : Step.run(empty, 0, start(data ?? ({} as DAGData<P>), { targets: options.targets }))
  return Result.map(toResult(step), ({ state }) => box(state)) as Result.Result<QueueState<P>, never>
}

/**
 * The counts, in constant time.
 *
 * @example
 * const { done, total } = QueueState.stats(state)
 */
export const stats = <P>(self: QueueState<P>): Query.Stats => Query.stats(unbox(self))

/**
 * Whether nothing is READY, RUNNING, staged or waiting to retry.
 *
 * @example
 * if (QueueState.isFinished(state)) yield* Effect.log("Nothing is left to run")
 */
export const isFinished = <P>(self: QueueState<P>): boolean => Query.isFinished(unbox(self))

/** Starts at 0, and goes up by one with each add, remove or merge that changed something. */
export const graphVersion = <P>(self: QueueState<P>): number => unbox(self).graphVersion

/** The time at which `Transition.advance` would next end a retry delay. */
export const nextRetryAt = <P>(self: QueueState<P>): Option.Option<number> => {
  const at = Delays.nextAt(unbox(self))
  return at === undefined ? Option.none() : Option.some(at)
}

/**
 * A node, with its present state and attempts.
 *
 * @example
 * const test = QueueState.node(state, "test")
 */
export const node: {
  (id: string): <P>(self: QueueState<P>) => Result.Result<Node<P>, UnknownNode>
  <P>(self: QueueState<P>, id: string): Result.Result<Node<P>, UnknownNode>
} = dual(2, <P>(self: QueueState<P>, id: string) => toResult(Query.node(unbox(self), id)))

/**
 * The ids of all nodes, or of those in one state, in the order that they were added.
 *
 * @example
 * const failed = QueueState.ids(state, "FAILED")
 */
export const ids: {
  (state?: StateName): <P>(self: QueueState<P>) => ReadonlyArray<string>
  <P>(self: QueueState<P>, state?: StateName): ReadonlyArray<string>
} = dual(
  (args) => isQueueState(args[0]),
  <P>(self: QueueState<P>, state?: StateName) => Query.ids(unbox(self), state)
)

/**
 * These nodes and all downstream of them, in dependency order: what `invalidate` would reach.
 *
 * @example
 * const affected = QueueState.rebuildSet(state, "compile")
 */
export const rebuildSet: {
  (ids: Ids): <P>(self: QueueState<P>) => Result.Result<ReadonlyArray<string>, UnknownNode>
  <P>(self: QueueState<P>, ids: Ids): Result.Result<ReadonlyArray<string>, UnknownNode>
} = dual(2, <P>(self: QueueState<P>, ids: Ids) => toResult(Query.rebuildSet(unbox(self), ids)))

/**
 * Why a node is not running, down to the root cause.
 *
 * @example
 * const why = QueueState.explain(state, "publish")
 */
export const explain: {
  (id: string): <P>(self: QueueState<P>) => Result.Result<Explain.Explanation, UnknownNode>
  <P>(self: QueueState<P>, id: string): Result.Result<Explain.Explanation, UnknownNode>
} = dual(2, <P>(self: QueueState<P>, id: string) => toResult(Explain.explain(unbox(self), id)))

/**
 * The graph and its progress, without payloads.
 *
 * @example
 * const text = yield* Snapshot.toJson(QueueState.snapshot(state))
 */
export const snapshot = <P>(self: QueueState<P>): Snapshot => Snapshots.snapshot(unbox(self))

/** A picture of the state, for drawing. */
export const visualizationSnapshot = <P>(self: QueueState<P>): VisualizationSnapshot =>
  Query.visualizationSnapshot(unbox(self))
