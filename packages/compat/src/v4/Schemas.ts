/** Making schemas. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaTransformation from "effect/SchemaTransformation"
import type { Conversions, Objection } from "../Shared.js"
import type { Codec } from "./Parsing.js"

export { encodeEffect, type SchemaError } from "effect/Schema"

/** The objects that `is` accepts. Effect 4 keeps any other value out of its message. */
export const declareObject = <A>(
  is: (value: unknown) => value is A,
  identifier: string,
  _describe: (value: unknown) => string
): Codec<A> =>
  Schema.declare(is, {
    identifier,
    message: `Expected a valid ${identifier}`,
    toCodecJson: () =>
      Schema.link<A>()(
        Schema.Record(Schema.String, Schema.Json),
        SchemaTransformation.passthrough({ strict: false })
      )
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
