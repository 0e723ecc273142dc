/**
 * A persistent set of slots that is mostly read whole: a sorted array, under a log of changes. The log
 * lets a hub with a million dependents gain or lose one without being copied.
 */

export type SlotSet = ReadonlyArray<number> | Change

interface Change {
  readonly slot: number
  readonly present: boolean
  readonly before: SlotSet
  /** Of the set, named so that both forms answer alike. */
  readonly length: number
  readonly logLength: number
}

export const empty: SlotSet = []

/** Copying this many is quicker than logging a change. */
const SMALL = 16

const isFlat = (self: SlotSet): self is ReadonlyArray<number> => Array.isArray(self)

const flatten = (self: Change): ReadonlyArray<number> => {
  const latest = new Map<number, boolean>()
  let base: SlotSet = self
  for (; !isFlat(base); base = base.before) if (!latest.has(base.slot)) latest.set(base.slot, base.present)
  const slots = base.filter((slot) => !latest.has(slot))
  for (const [slot, present] of latest) if (present) slots.push(slot)
  // The copy sheds the spare capacity that push leaves behind.
  return slots.sort((a, b) => a - b).slice()
}

/** Ascending, so that no walk depends on the order in which edges came and went. */
export const toArray = (self: SlotSet): ReadonlyArray<number> => (isFlat(self) ? self : flatten(self))

/** Adds a slot that is absent, or removes one that is present. */
export const toggle = (self: SlotSet, slot: number, present: boolean): SlotSet => {
  if (present && isFlat(self) && self.length < SMALL && slot > (self.at(-1) ?? -1)) return self.concat(slot)
  const length = self.length + (present ? 1 : -1)
  const logLength = isFlat(self) ? 1 : self.logLength + 1
  const change: Change = { slot, present, before: self, length, logLength }
  return 2 * logLength > length ? flatten(change) : change
}
