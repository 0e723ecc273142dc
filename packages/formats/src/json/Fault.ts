/**
 * Readers and writers are plain functions, which throw a Fault at the first thing that is wrong. The
 * path is put together as it unwinds, so good input pays nothing for it.
 */
import { quote } from "@topoqueue/core/Wording"

export type Path = ReadonlyArray<string | number>

export class Fault {
  constructor(
    readonly reason: string,
    readonly path: Path = []
  ) {}

  under(...keys: Path): Fault {
    return new Fault(this.reason, [...keys, ...this.path])
  }
}

/** What to throw on, for an error that was caught further down `keys`. */
export const under = (error: unknown, ...keys: Path): unknown =>
  error instanceof Fault ? error.under(...keys) : error

export const at = <A, B>(key: string | number, value: A, convert: (value: A) => B): B => {
  try {
    return convert(value)
  } catch (error) {
    throw under(error, key)
  }
}

/** A value in a few words, however large it is. */
export const describe = (value: unknown): string => {
  if (typeof value === "string") return quote(value)
  if (value === undefined || value === null || typeof value === "number" || typeof value === "boolean") {
    return String(value)
  }
  if (typeof value !== "object") return `a ${typeof value}`
  if (Array.isArray(value)) return "an array"
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1)
  return kind === "Object" ? "an object" : `an instance of ${quote(kind)}`
}

export const expected = (what: string, value: unknown): Fault =>
  new Fault(
    value === undefined ? `it is missing: expected ${what}` : `expected ${what}, found ${describe(value)}`
  )
