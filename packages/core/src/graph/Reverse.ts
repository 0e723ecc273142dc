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
export const of = ({ edges, starts: firstEdges, depEnds }: Batch<unknown>): Reverse => {
  const size = depEnds.length
  const starts = new Int32Array(size + 1)
  for (let slot = 0; slot < size; slot++) {
    for (let edge = firstEdges[slot]!; edge < depEnds[slot]!; edge++) starts[edges[edge]!]!++
  }
  // Each count becomes the end of its range, and filling the range backwards brings it to the start.
  for (let slot = 1; slot <= size; slot++) starts[slot]! += starts[slot - 1]!
  const targets = new Int32Array(starts[size]!)
  for (let slot = size - 1; slot >= 0; slot--) {
    for (let edge = firstEdges[slot]!; edge < depEnds[slot]!; edge++) targets[--starts[edges[edge]!]!] = slot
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
