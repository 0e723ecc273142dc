/** Objects whose fields are all required, and are written as they are read. `names` says which they have. */
import { sameContent } from "@topoqueue/core/Equality"
import type { Fields } from "@topoqueue/core/graph/Node"
import { at, Fault } from "./Fault.js"
import type { Shape } from "./Shape.js"

export const readFields = <T>(shape: Shape<T>, names: ReadonlyArray<keyof T>, json: unknown): T => {
  const reading = shape.read(json)
  return Object.fromEntries(names.map((name) => [name, shape.required(reading, name)])) as T
}

export const writeFields = <T>(shape: Shape<T>, names: ReadonlyArray<keyof T>, value: Partial<T>): Fields =>
  Object.fromEntries(
    names.map((name) => {
      const { wire, read } = shape.table[name]
      return [wire, at(wire, value[name], read)]
    })
  )

/** Whether each field is valid, and already in its usual form. */
export const hasFields = <T>(shape: Shape<T>, names: ReadonlyArray<keyof T>, value: Partial<T>): boolean => {
  try {
    return names.every((name) => sameContent(shape.table[name].read(value[name]), value[name], Object.is))
  } catch (error) {
    if (error instanceof Fault) return false
    throw error
  }
}
