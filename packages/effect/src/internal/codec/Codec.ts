/** A format, between its values and parsed JSON. Text (text.ts) and Schemas (schema.ts) are made from one. */
import type { Fields } from "@topoqueue/core/graph/Node"
import type { Effect } from "effect/Effect"
import type { Fault } from "./Fault.js"
import type { KeyOrder } from "./scan.js"

export interface Codec<A, R = never> {
  readonly name: string
  readonly is: (value: unknown) => value is A
  readonly read: (json: unknown, order?: KeyOrder) => Effect<A, Fault, R>
  readonly write: (value: A) => Effect<Fields, Fault, R>
}
