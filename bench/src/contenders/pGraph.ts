import { PGraph } from "p-graph"
import { type Contender, visitLater, WORKERS } from "./contender.js"

export const pGraph: Contender = ({ ids, deps }, visit) => {
  const edges: Array<[string, string]> = []
  ids.forEach((id, node) => deps[node]!.forEach((dep) => edges.push([dep, id])))
  return new PGraph(new Map(ids.map((id) => [id, {}])), edges).run({ concurrency: WORKERS, run: visit })
}

export const pGraphYielding: Contender = (graph, visit) => pGraph(graph, (id) => visitLater(visit, id))
