import { graphRun } from "graph-run"
import type { Contender } from "./contender.js"

/** It has no limit on concurrency. Its nodes here are positions, and every node is an entry point. */
export const graphRunner: Contender = ({ ids, deps }, visit) => {
  const positions = new Map(ids.map((id, node) => [id, node]))
  return graphRun({
    graph: [...ids.keys()] as [number, ...Array<number>],
    getDeps: (node) => deps[node]!.map((dep) => positions.get(dep)!),
    visit: (node) => visit(ids[node]!),
    onCycle: () => {
      throw new Error("cycle")
    }
  })
}
