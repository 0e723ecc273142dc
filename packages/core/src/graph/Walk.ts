/** Walks over a graph. None recurses, and none visits a node twice. */
import * as Graph from "./Graph.js"

/** `starts` and all that can be reached from them by `next`, nearest first. */
export const reach = (starts: Iterable<number>, next: (slot: number) => Iterable<number>): Set<number> => {
  const reached = new Set(starts)
  for (const slot of reached) for (const neighbour of next(slot)) reached.add(neighbour)
  return reached
}

/** `starts` and all that can be reached from them, each after those that lead to it. One on or behind a cycle is left out. */
export const inOrder = (
  starts: ReadonlyArray<number>,
  successors: (slot: number) => ReadonlyArray<number>
): Array<number> => {
  const waitsFor = new Map<number, number>()
  for (const slot of starts) waitsFor.set(slot, 0)
  for (const slot of waitsFor.keys()) {
    for (const next of successors(slot)) waitsFor.set(next, (waitsFor.get(next) ?? 0) + 1)
  }
  const order = starts.filter((slot) => waitsFor.get(slot) === 0).sort((a, b) => a - b)
  for (const slot of order) {
    for (const next of successors(slot)) {
      const left = waitsFor.get(next)! - 1
      if (left === 0) order.push(next)
      else waitsFor.set(next, left)
    }
  }
  return order
}

/** `starts` and all that lists them in `deps` or `after`, in dependency order. */
export const downstream = (graph: Graph.Graph<unknown>, starts: ReadonlyArray<number>): Array<number> =>
  inOrder(starts, (slot) => Graph.successors(graph, slot))
