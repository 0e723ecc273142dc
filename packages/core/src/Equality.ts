export type Equals = (self: unknown, that: unknown) => boolean

const isPlain = (value: unknown): value is Readonly<Record<string, unknown>> => {
  if (typeof value !== "object" || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === Array.prototype || prototype === null
}

/** Compares plain objects and arrays by content, and all else with `equals`. Values may be deep or circular. */
export const sameContent = (self: unknown, that: unknown, equals: Equals): boolean => {
  if (self === that) return true
  const compared = new Map<unknown, Set<unknown>>()
  const pairs: Array<readonly [unknown, unknown]> = [[self, that]]
  for (const [a, b] of pairs) {
    if (Object.is(a, b) || compared.get(a)?.has(b)) continue
    if (!isPlain(a) || !isPlain(b)) {
      if (equals(a, b)) continue
      return false
    }
    compared.set(a, (compared.get(a) ?? new Set()).add(b))
    const keys = Object.keys(a)
    if (Array.isArray(a) !== Array.isArray(b) || keys.length !== Object.keys(b).length) return false
    for (const key of keys) {
      if (!Object.hasOwn(b, key)) return false
      pairs.push([a[key], b[key]])
    }
  }
  return true
}
