/** Schemas that are put together at run time, and so have no types worth keeping. */
import * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import type { Member, Scalar } from "../Shared.js"

export interface Part {
  readonly ast: AST.AST
}

const schemaOf = ({ ast }: Part): Schema.Schema<unknown> => Schema.make(ast)

export const scalar = (kind: Scalar): Part => {
  if (kind === "string") return Schema.String
  if (kind === "boolean") return Schema.Boolean
  if (kind === "count") return Schema.Number.pipe(Schema.int(), Schema.between(0, Number.MAX_SAFE_INTEGER))
  const finite = Schema.Number.pipe(Schema.finite())
  return kind === "finite" ? finite : finite.pipe(Schema.nonNegative())
}

/** Effect's own JSON Schema for it has an `$id`, which a validator refuses to see twice. */
export const anything = (): Part =>
  Schema.Unknown.annotations({
    jsonSchema: { type: ["object", "array", "string", "number", "boolean", "null"] }
  })

export const literals = (values: ReadonlyArray<string | number>): Part => Schema.Literal(...values)

export const array = (item: Part): Part => Schema.Array(schemaOf(item))

/** Not a tuple, which each draft of JSON Schema writes in its own way. */
export const pair = (item: Part): Part => Schema.Array(schemaOf(item)).pipe(Schema.itemsCount(2))

export const record = (item: Part): Part => struct([], item)

export const union = (members: ReadonlyArray<Part>): Part => Schema.Union(...members.map(schemaOf))

export const struct = (members: ReadonlyArray<Member<Part>>, rest: Part | undefined): Part => ({
  ast: new AST.TypeLiteral(
    members.map(({ key, part, isOptional }) => new AST.PropertySignature(key, part.ast, isOptional, true)),
    rest === undefined ? [] : [new AST.IndexSignature(AST.stringKeyword, rest.ast, true)]
  )
})

export const typeSide = ({ ast }: Part): Part => ({ ast: AST.typeAST(ast) })

/** A JSON Schema is of the encoded side already, and `encodedSchema` would drop its filters. */
export const writtenSide = (part: Part): Part => part

const isNothing = (ast: AST.AST): boolean =>
  AST.isUnion(ast)
    ? ast.types.some(isNothing)
    : AST.isLiteral(ast)
      ? ast.literal === null
      : ["UndefinedKeyword", "VoidKeyword", "UnknownKeyword", "AnyKeyword"].includes(ast._tag)

/** Whether it decodes `null` or `undefined`. It is not run to find out, since it may be suspended. */
export const takesNothing = ({ ast }: Part): boolean => isNothing(AST.encodedAST(ast))
