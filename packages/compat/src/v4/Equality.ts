import * as Chunk from "effect/Chunk"
import * as Data from "effect/Data"
import * as Equal from "effect/Equal"
import * as HashMap from "effect/HashMap"
import * as Option from "effect/Option"
import * as Result from "effect/Result"

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null

/** What one of Effect's containers holds, as plain data. Its own equality would pass that to `Equal.equals`. */
const contentOf = (value: object): unknown => {
  if (Option.isOption(value)) return Option.toArray(value)
  if (Result.isResult(value)) return [Result.merge(value)]
  return Chunk.isChunk(value) ? Chunk.toReadonlyArray(value) : undefined
}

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
  if (HashMap.isHashMap(self)) {
    const other = that as typeof self
    return (
      HashMap.size(self) === HashMap.size(other) &&
      HashMap.every(self, (value, key) => sameContent(Option.some(value), HashMap.get(other, key)))
    )
  }
  const content = contentOf(self)
  if (content !== undefined) return sameContent(content, contentOf(that))
  if (Equal.isEqual(self)) return self[Equal.symbol](that as Equal.Equal)
  return self instanceof Data.Class && sameContent({ ...self }, { ...that })
}
