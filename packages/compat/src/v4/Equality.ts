import * as Data from "effect/Data"
import * as Equal from "effect/Equal"

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null

/**
 * For values that are not plain objects or arrays. `sameContent` compares the fields of those. `Equal.equals` would
 * not do: it takes instances of different classes for equal, and keeps its answer after a mutation.
 */
export const instancesEqual = (
  self: unknown,
  that: unknown,
  sameContent: (self: unknown, that: unknown) => boolean
): boolean => {
  if (self === that) return true
  if (!isObject(self) || !isObject(that) || Object.getPrototypeOf(self) !== Object.getPrototypeOf(that))
    return false
  if (self instanceof Date) return Object.is(self.getTime(), (that as Date).getTime())
  if (self instanceof URL) return self.href === (that as URL).href
  if (Equal.isEqual(self)) return self[Equal.symbol](that as Equal.Equal)
  return self instanceof Data.Class && sameContent({ ...self }, { ...that })
}
