/** Schemas that are put together at run time, and so have no types worth keeping. */
import * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import type { Member, Scalar } from "../Shared.js"

export type Part = Schema.Top

export const scalar = (kind: Scalar): Part => {
  if (kind === "string") return Schema.String
  if (kind === "boolean") return Schema.Boolean
  if (kind === "count")
    return Schema.Int.check(Schema.isBetween({ minimum: 0, maximum: Number.MAX_SAFE_INTEGER }))
  return kind === "finite" ? Schema.Finite : Schema.Finite.check(Schema.isGreaterThanOrEqualTo(0))
}

export const anything = (): Part => Schema.Unknown

export const literals = (values: ReadonlyArray<string | number>): Part => Schema.Literals(values)

export const array = (item: Part): Part => Schema.Array(item)

export const pair = (item: Part): Part => Schema.Tuple([item, item])

export const record = (item: Part): Part => Schema.Record(Schema.String, item)

export const union = (members: ReadonlyArray<Part>): Part => Schema.Union(members)

export const struct = (members: ReadonlyArray<Member<Part>>, rest: Part | undefined): Part => {
  const fields = Schema.Struct(
    Object.fromEntries(
      members.map(({ key, part, isOptional }) => [key, isOptional ? Schema.optionalKey(part) : part])
    )
  )
  return rest === undefined ? fields : Schema.StructWithRest(fields, [Schema.Record(Schema.String, rest)])
}

export const typeSide = (part: Part): Part => Schema.toType(part)

export const writtenSide = (part: Part): Part => Schema.toEncoded(part)

const isNothing = (ast: AST.AST): boolean =>
  AST.isUnion(ast)
    ? ast.types.some(isNothing)
    : ["Null", "Undefined", "Void", "Unknown", "Any"].includes(ast._tag)

/** Whether it decodes `null` or `undefined`. It is not run to find out, since it may be suspended. */
export const takesNothing = ({ ast }: Part): boolean => isNothing(AST.toEncoded(ast))
