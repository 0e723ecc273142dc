/** A persistent set of slots that is changed and asked about one slot at a time. `undefined` is the empty one. */
import * as Vector from "./Vector.js"

export type SlotTable = ReadonlyArray<number> | Large

interface Large {
  readonly members: Vector.Vector<true>
  readonly length: number
}

/** Up to this many are a sorted array, which takes less room. */
const SMALL = 16

const none: ReadonlyArray<number> = []

const isSmall = (self: SlotTable): self is ReadonlyArray<number> => Array.isArray(self)

export const size = (self: SlotTable | undefined): number => self?.length ?? 0

export const has = (self: SlotTable | undefined, slot: number): boolean =>
  self !== undefined && (isSmall(self) ? self.includes(slot) : Vector.get(self.members, slot) === true)

/** Ascending. */
export const toArray = (self: SlotTable | undefined): ReadonlyArray<number> =>
  self === undefined ? none : isSmall(self) ? self : Vector.indexes(self.members)

/** `slot` must be absent. */
export const add = (self: SlotTable | undefined, slot: number, edit: number): SlotTable => {
  if (self === undefined) return [slot]
  if (!isSmall(self)) return { members: Vector.set(self.members, slot, true, edit), length: self.length + 1 }
  const slots = self.concat(slot).sort((a, b) => a - b)
  if (slots.length <= SMALL) return slots
  const members = slots.reduce(
    (all, each) => Vector.set(all, each, true, edit),
    Vector.empty as Large["members"]
  )
  return { members, length: slots.length }
}

/** `slot` must be present. */
export const remove = (self: SlotTable, slot: number, edit: number): SlotTable | undefined => {
  if (self.length === 1) return undefined
  if (isSmall(self)) return self.filter((other) => other !== slot)
  return { members: Vector.set(self.members, slot, undefined, edit), length: self.length - 1 }
}

/** The slots that only one of the two has. Two versions of a large table cost the size of what changed. */
export const differences = (self: SlotTable | undefined, that: SlotTable | undefined): Array<number> =>
  self && that && !isSmall(self) && !isSmall(that)
    ? [...Vector.differences([[self.members, that.members]])]
    : [
        ...toArray(self).filter((slot) => !has(that, slot)),
        ...toArray(that).filter((slot) => !has(self, slot))
      ]
