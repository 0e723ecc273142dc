import { instancesEqual } from "@topoqueue/compat/Equality"

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null

const contentOf = (value: object): Readonly<Record<string, unknown>> => {
  if (value instanceof Date) return { time: value.getTime() }
  if (value instanceof ArrayBuffer) return contentOf(new Uint8Array(value))
  if (Symbol.iterator in value) return Object.fromEntries(Array.from(value as Iterable<unknown>).entries())
  return {
    ...value,
    ...("toJSON" in value && typeof value.toJSON === "function" && { json: value.toJSON() })
  }
}

const kindOf = (value: object): string => Object.prototype.toString.call(value)

/** Whether two results have the same content. A stored one comes back as a copy, with its own dates and bytes. */
export const alike = (a: unknown, b: unknown): boolean => {
  if (Object.is(a, b)) return true
  if (!isObject(a) || !isObject(b) || kindOf(a) !== kindOf(b)) return false
  if (instancesEqual(a, b, alike)) return true
  const [left, right] = [contentOf(a), contentOf(b)]
  const keys = Object.keys(left)
  return (
    keys.length === Object.keys(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && alike(left[key], right[key]))
  )
}
