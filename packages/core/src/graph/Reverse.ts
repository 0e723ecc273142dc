/**
 * The dependents of the nodes that a graph was first built from, in two flat arrays. That is a tenth of the
 * memory of an array for each node, and nothing for the garbage collector to trace.
 */
import type { Batch } from "./Batch.js"

export interface Reverse {
  /** The dependents of slot `i` are `targets` from `starts[i]` up to `starts[i + 1]`, ascending. */
  readonly starts: Int32Array
  readonly targets: Int32Array
}

export const empty: Reverse = { starts: new Int32Array(1), targets: new Int32Array(0) }

/** `batch` must start at slot 0. */
export const of = ({ nodes, edges, starts: firstEdges }: Batch<unknown>): Reverse => {
  const starts = new Int32Array(nodes.length + 1)
  for (let slot = 0; slot < nodes.length; slot++) {
    const first = firstEdges[slot]!
    for (let edge = first + nodes[slot]!.deps.length - 1; edge >= first; edge--) starts[edges[edge]!]!++
  }
  // Each count becomes the end of its range, and filling the range backwards brings it to the start.
  for (let slot = 1; slot <= nodes.length; slot++) starts[slot]! += starts[slot - 1]!
  const targets = new Int32Array(starts[nodes.length]!)
  for (let slot = nodes.length - 1; slot >= 0; slot--) {
    const first = firstEdges[slot]!
    for (let edge = first + nodes[slot]!.deps.length - 1; edge >= first; edge--)
      targets[--starts[edges[edge]!]!] = slot
  }
  return { starts, targets }
}

export const count = ({ starts }: Reverse, slot: number): number =>
  slot + 1 < starts.length ? starts[slot + 1]! - starts[slot]! : 0

const none: ReadonlyArray<number> = []

export const get = (self: Reverse, slot: number): ReadonlyArray<number> => {
  const length = count(self, slot)
  if (length === 0) return none
  const slots = new Array<number>(length)
  for (let i = 0, first = self.starts[slot]!; i < length; i++) slots[i] = self.targets[first + i]!
  return slots
}
