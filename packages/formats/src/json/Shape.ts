/** The fields of one kind of JSON object, and how to read them in any ordinary spelling. */
import { type Equals, sameContent } from "@topoqueue/core/Equality"
import type { Fields } from "@topoqueue/core/graph/Node"
import { quote } from "@topoqueue/core/Wording"
import { at, Fault } from "./Fault.js"
import { type Likeness, likenessToEdges, normalize } from "./Spelling.js"
import { type Reader, record } from "./Values.js"

export interface Field<A> {
  /** The key that is written. */
  readonly wire: string
  readonly read: Reader<A>
  /** Other words for it, normalized. */
  readonly aliases?: ReadonlyArray<string>
  /** Whether two spellings say the same, if that is looser than being equal. */
  agree?(self: A, that: A): boolean
}

export type Table<T> = { readonly [Name in keyof T]-?: Field<Exclude<T[Name], undefined>> }

/** What a key stands for: a field, or else something more or less like a list of edges. */
type Meaning<T> = { readonly name: keyof T; readonly field: Field<unknown> } | Likeness

export interface Reading<T> {
  /** A field that is missing or null is left out. */
  readonly fields: { -readonly [Name in keyof T]?: T[Name] }
  /** The keys that are no field. */
  readonly others: ReadonlyArray<string>
  readonly source: Fields
  readonly equals: Equals
}

// Keys repeat from node to node, so their meanings are kept. Input must not grow that without bound.
const MAX_KEPT_KEYS = 1000
const MAX_KEPT_KEY_LENGTH = 100

export class Shape<T> {
  private readonly byWord = new Map<string, Meaning<T>>()
  private readonly byKey = new Map<string, Meaning<T>>()

  constructor(readonly table: Table<T>) {
    for (const name of Object.keys(table) as Array<keyof T>) {
      const field: Field<unknown> = table[name]
      const meaning = { name, field }
      for (const word of [normalize(field.wire), ...(field.aliases ?? [])]) this.byWord.set(word, meaning)
    }
  }

  meaningOf(key: string): Meaning<T> {
    let meaning = this.byKey.get(key)
    if (meaning === undefined) {
      const word = normalize(key)
      meaning = this.byWord.get(word) ?? likenessToEdges(word)
      if (this.byKey.size >= MAX_KEPT_KEYS) this.byKey.clear()
      // A key that was sliced from a document would keep all of it alive, so keep a copy.
      if (key.length <= MAX_KEPT_KEY_LENGTH) this.byKey.set([...key].join(""), meaning)
    }
    return meaning
  }

  nameOf(key: string): keyof T | undefined {
    const meaning = this.meaningOf(key)
    return typeof meaning === "string" ? undefined : meaning.name
  }

  /** The key under which `source` gives a field. */
  keyOf(source: Fields, name: keyof T): string | undefined {
    return Object.keys(source).find((key) => this.nameOf(key) === name && source[key] !== null)
  }

  read(value: unknown, equals: Equals = Object.is): Reading<T> {
    const source = record(value)
    const fields: { [Name in keyof T]?: unknown } = {}
    const others: Array<string> = []
    for (const key of Object.keys(source)) {
      const meaning = this.meaningOf(key)
      const given = source[key]
      if (typeof meaning === "string") {
        others.push(key)
      } else if (given !== null && given !== undefined) {
        const { name, field } = meaning
        const read = at(key, given, field.read)
        if (fields[name] === undefined) fields[name] = read
        else if (!(field.agree?.(fields[name], read) ?? sameContent(fields[name], read, equals))) {
          throw new Fault(`${quote(this.keyOf(source, name))} and ${quote(key)} disagree: keep one of them`, [
            key
          ])
        }
      }
    }
    return { fields: fields as Reading<T>["fields"], others, source, equals }
  }

  /** A field that has no default. */
  required<Name extends keyof T>({ fields }: Reading<T>, name: Name): Exclude<T[Name], undefined> {
    const value = fields[name]
    if (value === undefined) throw new Fault("it is missing", [this.table[name].wire])
    return value as Exclude<T[Name], undefined>
  }
}
