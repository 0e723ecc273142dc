/**
 * A graph as plain data, and what can be asked of it without a queue.
 *
 * @module
 */
import type { Codec, Decoder, Encoder } from "@topoqueue/compat/Parsing"
import * as Result from "@topoqueue/compat/Result"
import * as Batch from "@topoqueue/core/graph/Batch"
import * as Graph from "@topoqueue/core/graph/Graph"
import type { Fields, GraphData } from "@topoqueue/core/graph/Node"
import * as Analysis from "@topoqueue/core/queries/Analysis"
import { graphLayout } from "@topoqueue/formats/graph/Graph"
import { graphStructure } from "@topoqueue/formats/structure/Graphs"
import type { Effect } from "effect/Effect"
import { dual } from "effect/Function"
import type { DecodeError, EncodeError, InvalidGraph, UnknownNode } from "./Errors.js"
import { graphCodec } from "./internal/codec/Payloads.js"
import { toSchema } from "./internal/codec/Schemas.js"
import { fromText, toText } from "./internal/codec/Text.js"
import { toResult } from "./internal/Refusals.js"
import type { Limits } from "./Limits.js"
import type { Node } from "./Node.js"

/** Nodes, and free-form metadata. It need not be valid: `validate` and `DAGQueue.make` check it. */
export type DAGData<P> = GraphData<P>

/**
 * Makes a graph from a copy of `nodes`.
 *
 * @example
 * const data = DAGData.make([Node.make("compile"), Node.make("test", { deps: ["compile"] })])
 */
export const make = <P>(nodes: Iterable<Node<P>>, metadata: Fields = {}): DAGData<P> => ({
  nodes: Array.from(nodes),
  metadata: { ...metadata }
})

/**
 * Gives the graph back, or all of its problems. Pools are checked by the queue that has them.
 *
 * @example
 * const checked = DAGData.validate(DAGData.make([Node.make("a", { deps: ["a"] })])) // fails: a cycle
 */
export const validate = <P>(self: DAGData<P>): Result.Result<DAGData<P>, InvalidGraph> =>
  Result.map(toResult(Batch.checkData(self) ?? Batch.make(self.nodes, Batch.alone)), () => self)

const toGraph = <P>(self: DAGData<P>): Result.Result<Graph.Graph<P>, InvalidGraph> =>
  toResult(Batch.checkData(self) ?? Graph.make(self.nodes))

/**
 * The targets and all that they wait for, through `deps` or `after`.
 *
 * @example
 * const forTests = DAGData.subgraph(data, ["test"])
 */
export const subgraph: {
  (targets: Graph.Ids): <P>(self: DAGData<P>) => Result.Result<DAGData<P>, InvalidGraph | UnknownNode>
  <P>(self: DAGData<P>, targets: Graph.Ids): Result.Result<DAGData<P>, InvalidGraph | UnknownNode>
} = dual(2, <P>(self: DAGData<P>, targets: Graph.Ids) =>
  toGraph(self).pipe(
    Result.flatMap((graph) => toResult(Analysis.subgraph(graph, targets))),
    Result.map((nodes) => make(nodes, self.metadata))
  )
)

/**
 * All ids, each after those that it waits for.
 *
 * @example
 * const order = DAGData.topologicalOrder(data)
 */
export const topologicalOrder = <P>(self: DAGData<P>): Result.Result<ReadonlyArray<string>, InvalidGraph> =>
  Result.map(toGraph(self), Analysis.topologicalOrder)

/**
 * The ids by level. A node is one level past the last of those that it waits for.
 *
 * @example
 * const waves = DAGData.levels(data)
 */
export const levels = <P>(
  self: DAGData<P>
): Result.Result<ReadonlyArray<ReadonlyArray<string>>, InvalidGraph> =>
  Result.map(toGraph(self), Analysis.levels)

/**
 * The path with the greatest total `cost`. No number of workers finishes the graph sooner.
 *
 * @example
 * const slowest = DAGData.criticalPath(data)
 */
export const criticalPath = <P>(self: DAGData<P>): Result.Result<Analysis.HeaviestPath, InvalidGraph> =>
  Result.map(toGraph(self), Analysis.criticalPath)

/**
 * A graph as a JSON object. For text, prefer `fromJson`, which also has limits and sees repeated keys.
 *
 * @example
 * const Plan = Schema.Struct({ name: Schema.String, graph: DAGData.schema(Schema.String) })
 */
export const schema = <P = unknown, I = P, R = never, RE = R>(
  payload?: Codec<P, I, R, RE>
): Codec<DAGData<NoInfer<P>>, Fields, NoInfer<R>, NoInfer<RE>> =>
  toSchema(graphCodec(payload), graphStructure<P>, payload)

/**
 * Writes a graph as JSON. A payload that is not plain JSON data, such as a `Date`, needs a `payload` schema.
 *
 * @example
 * const text = yield* DAGData.toJson(data)
 */
export const toJson = <P, I = P, R = never>(
  self: DAGData<P>,
  options?: {
    /** The schema that encodes each payload. Default: it must be plain JSON data already. */
    readonly payload?: Encoder<P, I, R> | undefined
  }
): Effect<string, EncodeError, NoInfer<R>> => toText(graphCodec(options?.payload), self)

/**
 * Reads a graph from JSON. Cycles, missing nodes and repeated ids are left for `validate` or a queue to find.
 * It logs a warning for each field of your own that holds other nodes' ids, since that makes no edge.
 *
 * @example
 * const text = '{ "nodes": [{ "id": "a", "payload": "a.txt" }] }'
 * const data = yield* DAGData.fromJson(text, { payload: Schema.String })
 */
export const fromJson = <P = unknown, I = P, R = never>(
  text: string,
  options?: {
    /** The schema that decodes each payload. Default: any JSON value, as it is. */
    readonly payload?: Decoder<P, I, R> | undefined
    /** How much input to take. Default: `Limits.defaults`. */
    readonly limits?: Limits | undefined
  }
): Effect<DAGData<NoInfer<P>>, DecodeError, NoInfer<R>> =>
  fromText(graphCodec(options?.payload), graphLayout, text, options?.limits)
