/** A codec as a Schema. Only this module and `Outlines.ts` need `effect/Schema` at run time. */
import type * as Parsing from "@topoqueue/compat/Parsing"
import type { Part } from "@topoqueue/compat/SchemaParts"
import { declareGrown, declareWritten, literals, transform } from "@topoqueue/compat/Schemas"
import type { Fields, StateName } from "@topoqueue/core/graph/Node"
import { names } from "@topoqueue/core/state/Cell"
import { describe } from "@topoqueue/formats/json/Fault"
import type { Outline, Structure } from "@topoqueue/formats/structure/Outline"
import { isRecord } from "@topoqueue/formats/json/Values"
import { sameValue } from "../Equality.js"
import type { Codec } from "./Codec.js"
import { seedPart, writtenPart } from "./Outlines.js"

/** The structure is only told, never checked: the codec alone decides what is read, and how fast. */
export const toSchema = <A, RD, RE>(
  { name, is, read, write }: Codec<A, RD, RE>,
  structure: (payload: Outline | undefined) => Structure<A>,
  payload?: Part
): Parsing.Codec<A, Fields, RD, RE> => {
  const { written, seed, grow } = structure(payload && { kind: "given" })
  return transform(
    declareWritten(
      isRecord,
      `Encoded${name}`,
      describe,
      writtenPart(written, payload),
      payload !== undefined
    ),
    declareGrown(is, name, describe, seedPart(seed, payload), grow),
    { decode: (json) => read(json, { equals: sameValue }), encode: write }
  )
}

export const stateSchema = (): Parsing.Codec<StateName> => literals(names, "State")
