/**
 * A persistent map from id to slot: a stack of native Maps that never change, each more than twice
 * the size of the one above. A graph built at once is one Map, as fast as a mutable index.
 */

export type IdIndex = Layer | undefined

interface Layer {
  readonly slots: ReadonlyMap<string, number>
  readonly below: IdIndex
}

export const get = (self: IdIndex, id: string): number | undefined => {
  for (let layer = self; layer !== undefined; layer = layer.below) {
    const slot = layer.slots.get(id)
    if (slot !== undefined) return slot
  }
  return undefined
}

/** Takes `slots` over. Its entries hide older ones of the same id. */
export const addAll = (self: IdIndex, slots: Map<string, number>): IdIndex => {
  let below = self
  for (; below !== undefined && below.slots.size <= 2 * slots.size; below = below.below) {
    for (const [id, slot] of below.slots) if (!slots.has(id)) slots.set(id, slot)
  }
  return { slots, below }
}
