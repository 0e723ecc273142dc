/**
 * The heaviest path from each node to an end, computed when a policy first reads it. A node has a value
 * only if all downstream of it have one, so forgetting can stop at the first node without.
 */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import type { Draft } from "./State.js"

type Memo = Pick<Draft<unknown>, "graph" | "criticalPaths" | "edit">

export const from = (memo: Memo, start: number): number => {
  const unfinished = [start]
  while (unfinished.length > 0) {
    const slot = unfinished.pop()!
    if (Vector.get(memo.criticalPaths, slot) !== undefined) continue
    const depth = unfinished.push(slot)
    let heaviest = 0
    for (const next of Graph.successors(memo.graph, slot)) {
      const path = Vector.get(memo.criticalPaths, next)
      if (path === undefined) unfinished.push(next)
      else heaviest = Math.max(heaviest, path)
    }
    if (unfinished.length > depth) continue
    const path = Graph.nodeAt(memo.graph, slot).cost + heaviest
    memo.criticalPaths = Vector.set(memo.criticalPaths, slot, path, memo.edit)
  }
  return Vector.get(memo.criticalPaths, start)!
}

/** Forgets the paths that lead through a node, and gives the nodes that they started from. */
export const forget = (memo: Memo, through: number): Array<number> => {
  const forgotten: Array<number> = []
  const visit = (slot: number): void => {
    if (Vector.get(memo.criticalPaths, slot) === undefined) return
    memo.criticalPaths = Vector.unset(memo.criticalPaths, slot, memo.edit)
    forgotten.push(slot)
  }
  visit(through)
  for (const slot of forgotten) Graph.predecessors(memo.graph, slot).forEach(visit)
  return forgotten
}
