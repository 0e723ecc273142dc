import type { Graph } from "../graphs.js"

export const WORKERS = 8

export type Visit = (id: string) => void

/**
 * Builds and validates its own form of the graph, and calls `visit` as each node's task. If it gives a
 * function, that is called once the clock has stopped, to throw if any work was left out.
 */
export type Contender = (graph: Graph, visit: Visit) => unknown

/** A task that gives way to the others before it ends. */
export const visitLater = async (visit: Visit, id: string): Promise<void> => {
  await Promise.resolve()
  visit(id)
}
