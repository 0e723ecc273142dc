/** Whether a user's value would come back from JSON as it went in. */
import type { Fields } from "@topoqueue/core/graph/Node"
import { describeCause } from "@topoqueue/core/Messages"
import { quote } from "@topoqueue/core/Wording"
import { describe, Fault } from "./Fault.js"
import { defaults, pastLimit } from "./Limits.js"

/** By the prototype's own prototype, so that an object from another realm is plain too. */
export const isPlain = (value: object): boolean => {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

const cannotHold = (what: string, { mend }: Walk): Fault => new Fault(`JSON cannot hold ${what}${mend}`)

/** A getter or a proxy may throw anything. */
const toFault = (error: unknown): Fault =>
  error instanceof Fault ? error : new Fault(`reading it threw: ${describeCause(error)}`)

interface Walk {
  readonly ancestors: Array<object>
  readonly maxDepth: number
  readonly mend: string
  /** Shared parts are written out each time, so a small value can stand for endless text. */
  values: number
}

const checkObject = (value: object, walk: Walk): void => {
  const { ancestors } = walk
  if (ancestors.includes(value)) throw cannotHold("a value that contains itself", walk)
  if (ancestors.length >= walk.maxDepth) throw pastLimit(defaults, "maxDepth")
  const isArray = Array.isArray(value)
  if (!isArray && !isPlain(value)) throw cannotHold(`an instance of ${quote(value.constructor?.name)}`, walk)
  ancestors.push(value)
  for (const key of isArray ? value.keys() : Object.keys(value)) {
    try {
      const member = (value as Fields)[key]
      // A property that is undefined reads the same once it is left out. An item would become null.
      if (isArray || member !== undefined) check(member, walk)
    } catch (error) {
      throw toFault(error).under(key)
    }
  }
  ancestors.pop()
}

const check = (value: unknown, walk: Walk): void => {
  if (++walk.values > defaults.maxValues) throw pastLimit(defaults, "maxValues")
  if (value === null || typeof value === "string" || typeof value === "boolean") return
  if (typeof value === "object") checkObject(value, walk)
  else if (!Number.isFinite(value)) throw cannotHold(describe(value), walk)
}

/** Gives the value back, or throws a Fault. It is to stand inside `depth` arrays and objects. */
export const storable = <A>(value: A, depth: number, mend = ""): A => {
  try {
    check(value, { ancestors: [], maxDepth: defaults.maxDepth - depth, mend, values: 0 })
    return value
  } catch (error) {
    throw toFault(error)
  }
}

/** As `storable`, for a payload or a result, which a schema can encode. */
export const storableEncoded = <A>(value: A, depth: number): A =>
  storable(value, depth, " (use a schema that encodes it as JSON data)")
