/** Whether a user's value would come back from JSON as it went in. */
import type { Fields } from "@topoqueue/core/graph/Node"
import { quote } from "@topoqueue/core/Wording"
import { defaults } from "../../Limits.js"
import { describeCause } from "../messages.js"
import { describe, Fault, under } from "./Fault.js"
import { pastLimit } from "./limits.js"

/** By the prototype's own prototype, so that an object from another realm is plain too. */
export const isPlain = (value: object): boolean => {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

const cannotHold = (what: string): Fault => new Fault(`JSON cannot hold ${what}`)

const check = (value: unknown, ancestors: Array<object>, room: number): void => {
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value))
    return
  if (typeof value !== "object") throw cannotHold(describe(value))
  if (ancestors.includes(value)) throw cannotHold("a value that contains itself")
  if (ancestors.length >= room) throw pastLimit(defaults, "maxDepth")
  const isArray = Array.isArray(value)
  if (!isArray && !isPlain(value)) throw cannotHold(`an instance of ${quote(value.constructor?.name)}`)
  ancestors.push(value)
  for (const key of isArray ? value.keys() : Object.keys(value)) {
    try {
      const member = (value as Fields)[key]
      // A property that is undefined reads the same once it is left out. An item would become null.
      if (isArray || member !== undefined) check(member, ancestors, room)
    } catch (error) {
      throw under(
        error instanceof Fault ? error : new Fault(`reading it threw: ${describeCause(error)}`),
        key
      )
    }
  }
  ancestors.pop()
}

/** Gives the value back, or throws a Fault. It is to stand inside `depth` arrays and objects. */
export const storable = <A>(value: A, depth: number): A => {
  check(value, [], defaults.maxDepth - depth)
  return value
}
