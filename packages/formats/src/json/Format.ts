/** A kind of value, to and from parsed JSON. `read` and `write` throw a Fault. */
import type { Equals } from "@topoqueue/core/Equality"
import type { Fields } from "@topoqueue/core/graph/Node"
import type { KeyOrder } from "./Scan.js"

export interface ReadOptions {
  /** Of the text that the JSON was parsed from. */
  readonly order?: KeyOrder
  /** Compares what is not plain data, such as a `Date`, when a field is given twice. Default: by identity. */
  readonly equals?: Equals
  /** Is told of what was read, but may not mean what its author thinks. */
  readonly warn?: (message: string) => void
}

export interface Format<A> {
  readonly name: string
  readonly is: (value: unknown) => value is A
  readonly read: (json: unknown, options: ReadOptions) => A
  readonly write: (value: A) => Fields
}
