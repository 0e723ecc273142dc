/** A codec as a Schema. This is the only module that needs `effect/Schema` at run time. */
import type * as Parsing from "@topoqueue/compat/Parsing"
import { declareObject, literals, transform } from "@topoqueue/compat/Schemas"
import type { Fields, StateName } from "@topoqueue/core/graph/Node"
import { names } from "@topoqueue/core/machine/Cell"
import { describe } from "@topoqueue/formats/Fault"
import { isRecord } from "@topoqueue/formats/Values"
import { sameValue } from "../Equality.js"
import type { Codec } from "./Codec.js"

export const toSchema = <A, RD, RE>({
  name,
  is,
  read,
  write
}: Codec<A, RD, RE>): Parsing.Codec<A, Fields, RD, RE> =>
  transform(declareObject(isRecord, `Encoded${name}`, describe), declareObject(is, name, describe), {
    decode: (json) => read(json, { equals: sameValue }),
    encode: write
  })

export const stateSchema = (): Parsing.Codec<StateName> => literals(names, "State")
