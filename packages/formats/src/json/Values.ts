/** Readers of single values. Each gives the value in its usual form, or throws a Fault. */
import { type Fields, isAmount, isCount, type Resources, type StateName } from "@topoqueue/core/graph/Node"
import { names as stateNames } from "@topoqueue/core/state/Cell"
import { at, expected, Fault } from "./Fault.js"

export type Reader<A> = (value: unknown) => A

/** Not a Map or the like, which would pass for an object with nothing in it. */
export const isRecord = (value: unknown): value is Fields =>
  typeof value === "object" && Object.prototype.toString.call(value) === "[object Object]"

/** Assigns a key, even `__proto__`. */
export const put = (record: Record<string, unknown>, key: string, value: unknown): void => {
  if (key !== "__proto__") record[key] = value
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true })
}

export const record: Reader<Fields> = (value) => {
  if (isRecord(value)) return value
  throw expected("an object", value)
}

export const string: Reader<string> = (value) => {
  if (typeof value === "string") return value
  throw expected("a string", value)
}

export const boolean: Reader<boolean> = (value) => {
  if (typeof value === "boolean") return value
  throw expected("true or false", value)
}

const decimal = /^-?\d+(\.\d+)?$/

const numberThat =
  (isValid: (value: unknown) => boolean, what: string): Reader<number> =>
  (value) => {
    const number = typeof value === "string" && decimal.test(value) ? Number(value) : value
    if (isValid(number)) return number as number
    throw expected(what, value)
  }

export const finite = /* @__PURE__ */ numberThat((value) => Number.isFinite(value), "a finite number")

export const amount = /* @__PURE__ */ numberThat(isAmount, "a finite number from 0 up")

export const count = /* @__PURE__ */ numberThat(isCount, "a whole number from 0 up")

export const id: Reader<string> = (value) => {
  if (typeof value === "string") return value
  if (Number.isSafeInteger(value)) return String(value)
  if (Number.isInteger(value))
    throw new Fault("this id is too large to be exact as a number: put it in quotes")
  throw expected("an id (a string or an integer)", value)
}

export const arrayOf =
  <A>(item: Reader<A>, what: string): Reader<ReadonlyArray<A>> =>
  (value) => {
    if (!Array.isArray(value)) throw expected(`an array of ${what}`, value)
    const items: Array<A> = value.slice()
    for (let i = 0; i < items.length; i++) items[i] = at(i, items[i], item)
    return items
  }

export const recordOf =
  <A>(item: Reader<A>): Reader<Record<string, A>> =>
  (value) => {
    const fields = record(value)
    const items: Record<string, A> = {}
    for (const key of Object.keys(fields)) put(items, key, at(key, fields[key], item))
    return items
  }

export const ids = /* @__PURE__ */ arrayOf(id, "ids")

export const strings = /* @__PURE__ */ arrayOf(string, "strings")

export const resources: Reader<Resources> = /* @__PURE__ */ recordOf(amount)

export const isState = (value: unknown): value is StateName => stateNames.includes(value as StateName)

export const state: Reader<StateName> = (value) => {
  if (isState(value)) return value
  const name = typeof value === "string" ? value.trim().toUpperCase().replace("CANCELLED", "CANCELED") : value
  if (isState(name)) return name
  throw expected(`a state (${stateNames.join(", ")})`, value)
}

export const anything: Reader<unknown> = (value) => value
