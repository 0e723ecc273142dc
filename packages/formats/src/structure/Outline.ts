/** What a JSON value looks like, as data that a Schema can be made from. */
import { names as stateNames } from "@topoqueue/core/state/Cell"
import type { Table } from "../json/Shape.js"
import * as Value from "../json/Values.js"

export type Outline =
  | { readonly kind: "string" | "boolean" | "finite" | "amount" | "count" | "anything" }
  /** Stands for the user's payload schema. */
  | { readonly kind: "given" }
  | { readonly kind: "literals"; readonly values: ReadonlyArray<string | number> }
  | { readonly kind: "array" | "record" | "pair"; readonly item: Outline }
  | { readonly kind: "union"; readonly members: ReadonlyArray<Outline> }
  | Struct

export interface Struct {
  readonly kind: "struct"
  readonly fields: Readonly<Record<string, Outline>>
  readonly required: ReadonlyArray<string>
}

/** All that is told of a format, apart from how to read and write it. */
export interface Structure<A> {
  /** The form that is written. The readers take more. */
  readonly written: Outline
  /** Any value of this grows into a valid `A`, which no outline could promise of a graph. */
  readonly seed: Outline
  readonly grow: (seed: unknown) => A
}

export const string: Outline = { kind: "string" }
export const count: Outline = { kind: "count" }
export const anything: Outline = { kind: "anything" }
export const state: Outline = { kind: "literals", values: stateNames }

export const literals = (...values: Array<string | number>): Outline => ({ kind: "literals", values })
export const arrayOf = (item: Outline): Outline => ({ kind: "array", item })
export const recordOf = (item: Outline): Outline => ({ kind: "record", item })
export const union = (members: ReadonlyArray<Outline>): Outline => ({ kind: "union", members })

export const struct = (fields: Struct["fields"], required = Object.keys(fields)): Struct => ({
  kind: "struct",
  fields,
  required
})

const outlineOfReader = (read: Value.Reader<unknown>): Outline | undefined =>
  new Map<Value.Reader<unknown>, Outline>([
    [Value.string, string],
    [Value.id, string],
    [Value.boolean, { kind: "boolean" }],
    [Value.finite, { kind: "finite" }],
    [Value.amount, { kind: "amount" }],
    [Value.count, count],
    [Value.state, state],
    [Value.ids, arrayOf(string)],
    [Value.strings, arrayOf(string)],
    [Value.resources, recordOf({ kind: "amount" })],
    [Value.record, recordOf(anything)],
    [Value.anything, anything]
  ]).get(read)

/** Every field of a reader's table. `own` has the outline of any that needs one, or null to leave it out. */
export const ofTable = <T>(
  table: Table<T>,
  required: ReadonlyArray<keyof T>,
  own: { readonly [Name in keyof T]?: Outline | null } = {}
): Struct => {
  const fields: Record<string, Outline> = {}
  for (const name of Object.keys(table) as Array<keyof T>) {
    const { wire, read } = table[name]
    if (own[name] === null) continue
    const outline = own[name] ?? outlineOfReader(read)
    if (outline === undefined) throw new Error(`The reader of "${wire}" has no outline`)
    fields[wire] = outline
  }
  return struct(
    fields,
    required.map((name) => table[name].wire)
  )
}

/** A seed as it would come back from a file. So it has no -0, which JSON writes as 0. */
export const asParsed = (seed: unknown): unknown => JSON.parse(JSON.stringify(seed))
