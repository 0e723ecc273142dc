/**
 * A number for each node that follows from those of the nodes below it, computed when a policy first reads it. A
 * node has one only if all below it have, so forgetting can stop at the first node without.
 */
import * as Vector from "../collections/Vector.js"

export type Host<Column extends string> = Record<Column, Vector.Vector<number>> & { readonly edit: number }

export interface Rule<Column extends string, H> {
  readonly column: Column
  readonly below: (host: H, slot: number) => ReadonlyArray<number>
  readonly above: (host: H, slot: number) => ReadonlyArray<number>
  /** `highest` is that of the nodes below, or -Infinity if there are none. */
  readonly valueOf: (host: H, slot: number, highest: number) => number
}

export const read = <Column extends string, H extends Host<Column>>(
  rule: Rule<Column, H>,
  host: H,
  start: number
): number => {
  const values: Record<Column, Vector.Vector<number>> = host
  const { column } = rule
  const unfinished = [start]
  while (unfinished.length > 0) {
    const slot = unfinished.pop()!
    if (Vector.get(values[column], slot) !== undefined) continue
    const depth = unfinished.push(slot)
    let highest = -Infinity
    for (const next of rule.below(host, slot)) {
      const value = Vector.get(values[column], next)
      if (value === undefined) unfinished.push(next)
      else highest = Math.max(highest, value)
    }
    if (unfinished.length > depth) continue
    values[column] = Vector.set(values[column], slot, rule.valueOf(host, slot, highest), host.edit)
  }
  return Vector.get(values[column], start)!
}

/** Forgets the numbers that rest on a node's, and gives their nodes. */
export const forget = <Column extends string, H extends Host<Column>>(
  rule: Rule<Column, H>,
  host: H,
  through: number
): Array<number> => {
  const values: Record<Column, Vector.Vector<number>> = host
  const { column } = rule
  const forgotten: Array<number> = []
  const visit = (slot: number): void => {
    if (Vector.get(values[column], slot) === undefined) return
    values[column] = Vector.unset(values[column], slot, host.edit)
    forgotten.push(slot)
  }
  visit(through)
  for (const slot of forgotten) rule.above(host, slot).forEach(visit)
  return forgotten
}
