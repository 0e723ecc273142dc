/**
 * What a state knows of dependencies that were found while running. A state in which no task has called `need`
 * has none of it.
 *
 * A node _needs_ those that its last run asked for. It _keeps_ the found nodes that an earlier run asked for, so
 * that their finished work is there for the next.
 */
import type { IdIndex } from "../collections/IdIndex.js"
import * as SlotTable from "../collections/SlotTable.js"
import * as Vector from "../collections/Vector.js"

export interface Found {
  /** The declared node that it was last asked for under. */
  readonly root: string | undefined
  /** One that came from a snapshot has none until it is asked for again. */
  readonly hasPayload: boolean
  /** Whether it counts in the `demand` of the found nodes that it lists. */
  readonly passesDemand: boolean
}

export type Link = "needs" | "needers" | "keeps" | "keepers"

export interface Discovery extends Record<Link, Vector.Vector<SlotTable.SlotTable>> {
  found: Vector.Vector<Found>
  /** How many of its needs have not settled. */
  awaited: Vector.Vector<number>
  /** Of a found node: the running tasks that need it, and the nodes that pass their demand to it. */
  demand: Vector.Vector<number>
  /** The ids that one task redefined under another, since the graph was last changed from outside. */
  disputed: IdIndex
  /** How many runs are in line to take their units back. */
  returning: number
}

export const links: ReadonlyArray<Link> = ["needs", "needers", "keeps", "keepers"]

/** Written out, as the copy of a state is. */
export const copy = (self: Discovery): Discovery => ({
  found: self.found,
  needs: self.needs,
  needers: self.needers,
  keeps: self.keeps,
  keepers: self.keepers,
  awaited: self.awaited,
  demand: self.demand,
  disputed: self.disputed,
  returning: self.returning
})

export const make = (): Discovery => ({
  found: Vector.empty,
  needs: Vector.empty,
  needers: Vector.empty,
  keeps: Vector.empty,
  keepers: Vector.empty,
  awaited: Vector.empty,
  demand: Vector.empty,
  disputed: undefined,
  returning: 0
})

interface Holder {
  readonly discovery: Discovery | undefined
}

export const foundAt = ({ discovery }: Holder, slot: number): Found | undefined =>
  discovery && Vector.get(discovery.found, slot)

export const tableAt = ({ discovery }: Holder, link: Link, slot: number): SlotTable.SlotTable | undefined =>
  discovery && Vector.get(discovery[link], slot)

/** In the order that the nodes were added. */
export const linked = (state: Holder, link: Link, slot: number): ReadonlyArray<number> =>
  SlotTable.toArray(tableAt(state, link, slot))

export const countAt = ({ discovery }: Holder, column: "awaited" | "demand", slot: number): number =>
  (discovery && Vector.get(discovery[column], slot)) ?? 0

interface Editor extends Holder {
  readonly edit: number
}

/** Gives the new count. */
export const addToCount = (
  draft: Editor,
  column: "awaited" | "demand",
  slot: number,
  amount: number
): number => {
  const count = countAt(draft, column, slot) + amount
  draft.discovery![column] = Vector.set(draft.discovery![column], slot, count || undefined, draft.edit)
  return count
}

export const setTable = (
  draft: Editor,
  link: Link,
  slot: number,
  table: SlotTable.SlotTable | undefined
): void => {
  draft.discovery![link] = Vector.set(draft.discovery![link], slot, table, draft.edit)
}

export const addLink = (draft: Editor, link: Link, slot: number, other: number): void =>
  setTable(draft, link, slot, SlotTable.add(tableAt(draft, link, slot), other, draft.edit))

export const removeLink = (draft: Editor, link: Link, slot: number, other: number): void =>
  setTable(draft, link, slot, SlotTable.remove(tableAt(draft, link, slot)!, other, draft.edit))

export const setFound = (draft: Editor, slot: number, found: Found | undefined): void => {
  draft.discovery!.found = Vector.set(draft.discovery!.found, slot, found, draft.edit)
}

/** With the nodes at `slots` moved to 0, 1, 2 and so on. */
export const pick = (self: Discovery, slots: ReadonlyArray<number>, edit: number): Discovery => {
  const moved = new Map(slots.map((from, to) => [from, to]))
  const picked = copy(self)
  picked.found = Vector.pick(self.found, slots, edit)
  picked.awaited = Vector.pick(self.awaited, slots, edit)
  picked.demand = Vector.pick(self.demand, slots, edit)
  for (const link of links) {
    picked[link] = Vector.empty
    for (const [from, to] of moved) {
      for (const other of SlotTable.toArray(Vector.get(self[link], from)))
        addLink({ discovery: picked, edit }, link, to, moved.get(other)!)
    }
  }
  return picked
}
