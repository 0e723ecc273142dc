import type { Graph } from "../graphs.js"

export const WORKERS = 8

/** Builds and validates its own form of the graph, and calls `visit` as each node's task. */
export type Contender = (graph: Graph, visit: (id: string) => void) => unknown

/** Loaded on demand, so that a process holds the code of one contender only. */
export const contenders: Record<string, () => Promise<Contender>> = {
  "Workers.run": async () => (await import("./topoqueue.js")).workers,
  "by hand": async () => (await import("./topoqueue.js")).byHand,
  pure: async () => (await import("./topoqueue.js")).pure,
  floor: async () => (await import("./floor.js")).floor,
  "p-graph": async () => (await import("./pGraph.js")).pGraph,
  "graph-run": async () => (await import("./graphRun.js")).graphRunner,
  "async.auto": async () => (await import("./asyncAuto.js")).asyncAuto,
  "operation-graph": async () => (await import("./operationGraph.js")).operationGraph,
  Deferred: async () => (await import("./deferred.js")).deferred
}
