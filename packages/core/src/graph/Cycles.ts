/** Finds the cycles of a batch. Nodes are named by their position in it. */

interface Edges {
  readonly base: number
  readonly edges: Int32Array
  readonly starts: Int32Array
}

/** Tarjan's algorithm, on explicit stacks. Labels each node with a number above 0 that its component shares. */
const labelComponents = ({ base, edges, starts }: Edges): Int32Array => {
  const count = starts.length - 1
  const labels = new Int32Array(count)
  const visitOrder = new Int32Array(count)
  const lowest = new Int32Array(count)
  const nextEdge = starts.slice()
  const path: Array<number> = []
  const unlabelled: Array<number> = []
  let visited = 0

  const enter = (node: number): void => {
    visitOrder[node] = lowest[node] = ++visited
    path.push(node)
    unlabelled.push(node)
  }
  const leave = (node: number): void => {
    path.pop()
    if (lowest[node] === visitOrder[node]) {
      while (labels[node] === 0) labels[unlabelled.pop()!] = node + 1
    } else {
      const parent = path.at(-1)!
      lowest[parent] = Math.min(lowest[parent]!, lowest[node]!)
    }
  }

  for (let root = 0; root < count; root++) {
    if (visitOrder[root] === 0) enter(root)
    while (path.length > 0) {
      const node = path[path.length - 1]!
      if (nextEdge[node] === starts[node + 1]) {
        leave(node)
        continue
      }
      const target = edges[nextEdge[node]!++]! - base
      if (target < 0 || labels[target] !== 0) continue
      if (visitOrder[target] === 0) enter(target)
      else lowest[node] = Math.min(lowest[node]!, visitOrder[target]!)
    }
  }
  return labels
}

/** The shortest way from `start` through other nodes of its component and back. */
const shortestCycle = ({ base, edges, starts }: Edges, labels: Int32Array, start: number): Array<number> => {
  const reachedFrom = new Map([[start, start]])
  for (const node of reachedFrom.keys()) {
    for (const slot of edges.subarray(starts[node], starts[node + 1])) {
      const target = slot - base
      if (target === start && node !== start) {
        const backwards = [start]
        for (let step = node; step !== start; step = reachedFrom.get(step)!) backwards.push(step)
        return [start, ...backwards.reverse()]
      }
      if (labels[target] === labels[start] && !reachedFrom.has(target)) reachedFrom.set(target, node)
    }
  }
  return [start, start]
}

/** One closed path for each strongly connected component that has a cycle. */
export const findCycles = (batch: Edges): Array<Array<number>> => {
  const { base, edges, starts } = batch
  const labels = labelComponents(batch)
  const reported = new Set<number>()
  const cycles: Array<Array<number>> = []
  labels.forEach((label, node) => {
    for (let edge = starts[node]!; edge < starts[node + 1]!; edge++) {
      if (labels[edges[edge]! - base] !== label || reported.has(label)) continue
      reported.add(label)
      cycles.push(shortestCycle(batch, labels, node))
    }
  })
  return cycles
}
