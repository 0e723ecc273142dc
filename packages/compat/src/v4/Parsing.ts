/** Running a user's schema. None of this needs `effect/Schema` at run time. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { Codec } from "effect/Schema"
import * as SchemaIssue from "effect/SchemaIssue"
import { decodeUnknownEffect } from "effect/SchemaParser"
import type { Complaint } from "../Shared.js"
import { restoreUndefinedKeys } from "./UndefinedKeys.js"

export type { Codec }
export type { Issue } from "effect/SchemaIssue"
export { encodeEffect, is } from "effect/SchemaParser"

/** A schema that is only used to decode. */
export type Decoder<A, I, R> = Codec<A, I, R, unknown>

/** A schema that is only used to encode. */
export type Encoder<A, I, R> = Codec<A, I, unknown, R>

/** As on Effect 3, a missing key stands for `undefined` where the schema takes that. */
export const decodeJsonEffect = <A, I, R>(
  schema: Decoder<A, I, R>
): ((json: unknown) => Effect.Effect<A, SchemaIssue.Issue, R>) => {
  const decode = decodeUnknownEffect(schema)
  const mend = (json: unknown, issue: SchemaIssue.Issue): Effect.Effect<A, SchemaIssue.Issue, R> => {
    const restored = restoreUndefinedKeys(json, issue)
    if (Object.is(restored, json)) return Effect.fail(issue)
    // Or each missing key would cost a pass of its own.
    return Effect.catchEager(decode(restored, { errors: "all" }), (next) => mend(restored, next))
  }
  return (json) => Effect.catchEager(decode(json), (issue) => mend(json, issue))
}

export const firstComplaint = (issue: SchemaIssue.Issue): Effect.Effect<Complaint | undefined> =>
  Effect.sync(() => {
    const [first] = SchemaIssue.makeFormatterStandardSchemaV1()(issue).issues
    const path = (first?.path ?? []).map((key) => (typeof key === "object" ? key.key : key))
    return first && { path, message: first.message }
  })

export const isSchemaError = (error: unknown): boolean => Predicate.isTagged(error, "SchemaError")
