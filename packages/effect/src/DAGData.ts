/** A graph as plain data, and what can be asked of it without a queue. */
import * as Batch from "@topoqueue/core/graph/Batch"
import * as Graph from "@topoqueue/core/graph/Graph"
import type { Fields, GraphData } from "@topoqueue/core/graph/Node"
import * as Analysis from "@topoqueue/core/queries/Analysis"
import * as Either from "effect/Either"
import { dual } from "effect/Function"
import type { InvalidGraph, UnknownNode } from "./Errors.js"
import { toEither } from "./internal/refusals.js"
import type { Node } from "./Node.js"
import type { Ids } from "./Transition.js"

/** Nodes, and free-form metadata. It need not be valid: `validate` and `DAGQueue.make` check it. */
export type DAGData<P> = GraphData<P>

/** Makes a graph from a copy of `nodes`. */
export const make = <P>(nodes: Iterable<Node<P>>, metadata: Fields = {}): DAGData<P> => ({
  nodes: Array.from(nodes),
  metadata: { ...metadata }
})

/** Gives the graph back, or all of its problems. Pools are checked by the queue that has them. */
export const validate = <P>(self: DAGData<P>): Either.Either<DAGData<P>, InvalidGraph> =>
  Either.map(toEither(Batch.make(self.nodes, Batch.alone)), () => self)

const toGraph = <P>(self: DAGData<P>): Either.Either<Graph.Graph<P>, InvalidGraph> =>
  toEither(Graph.make(self.nodes))

/** The targets and all that they wait for, through `deps` or `after`. */
export const subgraph: {
  (targets: Ids): <P>(self: DAGData<P>) => Either.Either<DAGData<P>, InvalidGraph | UnknownNode>
  <P>(self: DAGData<P>, targets: Ids): Either.Either<DAGData<P>, InvalidGraph | UnknownNode>
} = dual(2, <P>(self: DAGData<P>, targets: Ids) =>
  toGraph(self).pipe(
    Either.flatMap((graph) => toEither(Analysis.subgraph(graph, targets))),
    Either.map((nodes) => make(nodes, self.metadata))
  )
)

/** All ids, each after those that it waits for. */
export const topologicalOrder = <P>(self: DAGData<P>): Either.Either<ReadonlyArray<string>, InvalidGraph> =>
  Either.map(toGraph(self), Analysis.topologicalOrder)

/** The ids by level. A node is one level past the last of those that it waits for. */
export const levels = <P>(
  self: DAGData<P>
): Either.Either<ReadonlyArray<ReadonlyArray<string>>, InvalidGraph> =>
  Either.map(toGraph(self), Analysis.levels)

/** The path with the greatest total `cost`. No number of workers finishes the graph sooner. */
export const criticalPath = <P>(self: DAGData<P>): Either.Either<Analysis.HeaviestPath, InvalidGraph> =>
  Either.map(toGraph(self), Analysis.criticalPath)
