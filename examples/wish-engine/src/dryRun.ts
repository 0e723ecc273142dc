/** Predicts a run, from each node's `seconds`. */
import * as Either from "effect/Either"
import { DAGData, type InvalidGraph, Node, Simulation, Timeline } from "topoqueue"
import { type Graph, untimed } from "./Job.js"
import { type Options, policies } from "./options.js"
import { count, duration, label } from "./text.js"

export interface Prediction {
  readonly lines: ReadonlyArray<string>
  readonly timeline: () => Timeline.Timeline
}

const MAX_LISTED = 20

const without = (graph: Graph, done: ReadonlySet<string>): Graph => {
  const isLeft = (id: string): boolean => !done.has(id)
  return DAGData.make(
    graph.nodes
      .filter((node) => isLeft(node.id))
      .map((node) =>
        Node.make(node.id, { ...node, deps: node.deps.filter(isLeft), after: node.after.filter(isLeft) })
      )
  )
}

const listPath = (graph: Graph, path: ReadonlyArray<string>): Array<string> => {
  const costs = new Map(graph.nodes.map((node) => [node.id, node.cost]))
  const show = (id: string): string => `  ${duration(costs.get(id)!).padStart(7)}  ${label(id)}`
  if (path.length <= MAX_LISTED) return path.map(show)
  const half = MAX_LISTED / 2
  return [
    ...path.slice(0, half).map(show),
    `  … ${path.length - MAX_LISTED} more`,
    ...path.slice(-half).map(show)
  ]
}

/** For the nodes of `selected` that are not `done`, if none of them fails. */
export const predict = (
  selected: Graph,
  done: ReadonlySet<string>,
  { workers, policy, pool }: Options
): Either.Either<Prediction, InvalidGraph> =>
  Either.gen(function* () {
    const graph = without(selected, done)
    const simulation = yield* Simulation.run(graph, {
      concurrency: workers,
      policy: policies[policy],
      resources: pool
    })
    const { path, cost } = yield* DAGData.criticalPath(graph)
    const guesses = untimed(graph).filter((node) => node.cost > 0).length
    const lines = [
      `Would run ${count(graph.nodes.length, "node")} on ${count(workers, "worker")}, by the ${policy} policy` +
        (done.size > 0 ? `, and skip ${done.size} done in an earlier run` : ""),
      `Predicted duration: ${duration(simulation.makespan)} (no order could beat ${duration(simulation.lowerBound)})`,
      ...(guesses > 0
        ? [
            `That is a guess: ${count(guesses, "node has", "nodes have")} no seconds (cost, 1 by default, stands in)`
          ]
        : []),
      `Critical path: ${duration(cost)}, ${count(path.length, "node")}`,
      ...listPath(graph, path)
    ]
    return { lines, timeline: () => Timeline.fromSimulation(simulation, { graph }) }
  })
