/** Making schemas. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaTransformation from "effect/SchemaTransformation"
import type { Conversions, Objection } from "../Shared.js"
import type { Codec } from "./Parsing.js"
import type { Part } from "./SchemaParts.js"

export { encodeEffect, type SchemaError } from "effect/Schema"

/** Effect 4 keeps the value out of its message. */
const named = (identifier: string) => ({ identifier, message: `Expected a valid ${identifier}` })

const linkTo = <A>(json: Codec<unknown>) =>
  Schema.link<A>()(json, SchemaTransformation.passthrough({ strict: false }))

/** A struct here would be run on all that an `HttpApi` reads. A check that refuses nothing can still show one. */
const shownAs = (written: Part): Codec<unknown> =>
  Schema.Json.check(
    Schema.makeFilter(() => true, {
      representation: { id: "topoqueue/shownAs", payload: null, schemas: [written.ast] },
      toJsonSchema: ({ schemas }) => schemas[0]!
    })
  )

/** The objects that `is` accepts, with the JSON Schema of `written`. Effect 4 tells apart those of one name. */
export const declareWritten = <A>(
  is: (value: unknown) => value is A,
  name: string,
  _describe: (value: unknown) => string,
  written: Part,
  _isGeneric: boolean
): Codec<A> => {
  const json = shownAs(written)
  return Schema.declare(is, { ...named(name), toCodecJson: () => linkTo<A>(json) })
}

/** The objects that `is` accepts. An arbitrary one is grown from an arbitrary `seed`. */
export const declareGrown = <A>(
  is: (value: unknown) => value is A,
  name: string,
  _describe: (value: unknown) => string,
  seed: Part,
  grow: (seed: unknown) => A
): Codec<A> =>
  Schema.declare(is, {
    ...named(name),
    toCodecJson: () => linkTo<A>(Schema.Record(Schema.String, Schema.Json)),
    toCodecArbitrary: () =>
      Schema.link<A>()(seed, {
        decode: SchemaGetter.transform(grow),
        encode: SchemaGetter.forbidden(() => `${name} has no way back to its seed`)
      })
  })

const toIssue = ({ path, reason }: Objection): SchemaIssue.Issue => {
  const issue = new SchemaIssue.InvalidValue({ message: reason })
  return path.length > 0 ? new SchemaIssue.Pointer(path, issue) : issue
}

export const transform = <A, I, RD, RE>(
  from: Codec<I>,
  to: Codec<A>,
  { decode, encode }: Conversions<A, I, RD, RE>
): Codec<A, I, RD, RE> =>
  from.pipe(
    Schema.decodeTo(to, {
      decode: SchemaGetter.transformEffect((input: I) => Effect.mapErrorEager(decode(input), toIssue)),
      encode: SchemaGetter.transformEffect((value: A) => Effect.mapErrorEager(encode(value), toIssue))
    })
  )

export const literals = <A extends string>(values: ReadonlyArray<A>, identifier: string): Codec<A> =>
  Schema.Literals(values).annotate({ identifier })
