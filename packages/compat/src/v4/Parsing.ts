/** Running a user's schema. None of this needs `effect/Schema` at run time. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { Codec } from "effect/Schema"
import * as SchemaIssue from "effect/SchemaIssue"
import type { Complaint } from "../Shared.js"

export type { Codec }
export type { Issue } from "effect/SchemaIssue"
export { decodeUnknownEffect, encodeEffect, is } from "effect/SchemaParser"

/** A schema that is only used to decode. */
export type Decoder<A, I, R> = Codec<A, I, R, unknown>

/** A schema that is only used to encode. */
export type Encoder<A, I, R> = Codec<A, I, unknown, R>

export const firstComplaint = (issue: SchemaIssue.Issue): Effect.Effect<Complaint | undefined> =>
  Effect.sync(() => {
    const [first] = SchemaIssue.makeFormatterStandardSchemaV1()(issue).issues
    const path = (first?.path ?? []).map((key) => (typeof key === "object" ? key.key : key))
    return first && { path, message: first.message }
  })

export const isSchemaError = (error: unknown): boolean => Predicate.isTagged(error, "SchemaError")
