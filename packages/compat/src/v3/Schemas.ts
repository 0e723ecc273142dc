/** Making schemas. */
import * as Arr from "effect/Array"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import { type AST, SurrogateAnnotationId } from "effect/SchemaAST"
import type { Conversions, Objection } from "../Shared.js"
import type { Codec } from "./Parsing.js"
import type { Part } from "./SchemaParts.js"

export type { ParseError as SchemaError } from "effect/ParseResult"
export { encode as encodeEffect } from "effect/Schema"

/** Effect's own message would print all of the value. */
const messageFor =
  (name: string, describe: (value: unknown) => string) =>
  ({ actual }: ParseResult.ParseIssue): string =>
    `Expected a valid ${name}, actual ${describe(actual)}`

/**
 * The objects that `is` accepts, with the JSON Schema of `written`. A generic one has no identifier,
 * since all that share one in a document would be shown as the first of them.
 */
export const declareWritten = <A>(
  is: (value: unknown) => value is A,
  name: string,
  describe: (value: unknown) => string,
  written: Part,
  isGeneric: boolean
): Codec<A> =>
  Schema.declare(is, {
    ...(isGeneric ? { title: name } : { identifier: name }),
    message: messageFor(name, describe),
    [SurrogateAnnotationId]: written.ast
  })

/** The objects that `is` accepts. An arbitrary one is grown from an arbitrary `seed`. */
export const declareGrown = <A>(
  is: (value: unknown) => value is A,
  name: string,
  describe: (value: unknown) => string,
  seed: Part,
  grow: (seed: unknown) => A
): Codec<A> => {
  const parse = () => (value: unknown, _: unknown, ast: AST) =>
    is(value) ? ParseResult.succeed(value) : ParseResult.fail(new ParseResult.Type(ast, value))
  // As a type parameter, the seed comes as an arbitrary, and nothing here imports fast-check.
  return Schema.declare(
    [Schema.make<unknown>(seed.ast)],
    { decode: parse, encode: parse },
    {
      identifier: name,
      jsonSchema: { type: "object" },
      message: messageFor(name, describe),
      arbitrary: (seeds) => (fc) => seeds(fc).map(grow)
    }
  )
}

const toIssue =
  (ast: AST, actual: unknown) =>
  ({ path, reason }: Objection): ParseResult.ParseIssue => {
    const issue = new ParseResult.Type(ast, actual, reason)
    return Arr.isNonEmptyReadonlyArray(path) ? new ParseResult.Pointer(path, actual, issue) : issue
  }

export const transform = <A, I, RD, RE>(
  from: Codec<I>,
  to: Codec<A>,
  { decode, encode }: Conversions<A, I, RD, RE>
): Codec<A, I, RD, RE> =>
  Schema.transformOrFail(from, to, {
    strict: true,
    decode: (input, _, ast) => ParseResult.mapError(decode(input), toIssue(ast, input)),
    encode: (value, _, ast) => ParseResult.mapError(encode(value), toIssue(ast, value))
  })

export const literals = <A extends string>(values: ReadonlyArray<A>, identifier: string): Codec<A> =>
  Schema.Literal(...values).annotations({ identifier })
