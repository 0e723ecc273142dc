/** A codec as a Schema. This is the only module that needs `effect/Schema` at run time. */
import type { Fields, StateName } from "@topoqueue/core/graph/Node"
import { names } from "@topoqueue/core/machine/Cell"
import { describe, type Fault } from "@topoqueue/formats/Fault"
import { isRecord } from "@topoqueue/formats/Values"
import * as Arr from "effect/Array"
import * as Equal from "effect/Equal"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import type { AST } from "effect/SchemaAST"
import type { Codec } from "./Codec.js"

const toIssue =
  (ast: AST, actual: unknown) =>
  ({ path, reason }: Fault): ParseResult.ParseIssue => {
    const issue = new ParseResult.Type(ast, actual, reason)
    return Arr.isNonEmptyReadonlyArray(path) ? new ParseResult.Pointer(path, actual, issue) : issue
  }

/** The default message would print the whole value, which may be a million nodes. */
const declare = <A>(is: (value: unknown) => value is A, identifier: string): Schema.Schema<A> =>
  Schema.declare(is, {
    identifier,
    jsonSchema: { type: "object" },
    message: ({ actual }) => `Expected a valid ${identifier}, actual ${describe(actual)}`
  })

export const toSchema = <A, R>({ name, is, read, write }: Codec<A, R>): Schema.Schema<A, Fields, R> =>
  Schema.transformOrFail(declare(isRecord, `Encoded${name}`), declare(is, name), {
    strict: true,
    decode: (json, _, ast) => ParseResult.mapError(read(json, { equals: Equal.equals }), toIssue(ast, json)),
    encode: (value, _, ast) => ParseResult.mapError(write(value), toIssue(ast, value))
  })

export const stateSchema = (): Schema.Schema<StateName> =>
  Schema.Literal(...names).annotations({ identifier: "State" })
