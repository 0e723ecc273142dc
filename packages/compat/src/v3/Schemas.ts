/** Making schemas. */
import * as Arr from "effect/Array"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import type { AST } from "effect/SchemaAST"
import type { Conversions, Objection } from "../Shared.js"
import type { Codec } from "./Parsing.js"

export type { ParseError as SchemaError } from "effect/ParseResult"
export { encode as encodeEffect } from "effect/Schema"

/** The objects that `is` accepts. Effect's own message would print all of any other value. */
export const declareObject = <A>(
  is: (value: unknown) => value is A,
  identifier: string,
  describe: (value: unknown) => string
): Codec<A> =>
  Schema.declare(is, {
    identifier,
    jsonSchema: { type: "object" },
    message: ({ actual }) => `Expected a valid ${identifier}, actual ${describe(actual)}`
  })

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
