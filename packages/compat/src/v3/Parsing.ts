/** Running a user's schema. None of this needs `effect/Schema` at run time. */
import * as Effect from "effect/Effect"
import * as ParseResult from "effect/ParseResult"
import * as Predicate from "effect/Predicate"
import type { Schema } from "effect/Schema"
import type { Complaint } from "../Shared.js"

export {
  decodeUnknown as decodeJsonEffect,
  encode as encodeEffect,
  is,
  type ParseIssue as Issue
} from "effect/ParseResult"

/** A schema that needs `RD` to decode and `RE` to encode. Effect 3 does not tell them apart. */
export type Codec<A, I = A, RD = never, RE = never> = Schema<A, I, RD | RE>

/** A schema that is only used to decode. */
export type Decoder<A, I, R> = Schema<A, I, R>

/** A schema that is only used to encode. */
export type Encoder<A, I, R> = Schema<A, I, R>

export const firstComplaint = (issue: ParseResult.ParseIssue): Effect.Effect<Complaint | undefined> =>
  Effect.map(ParseResult.ArrayFormatter.formatIssue(issue), ([first]) => first)

export const isSchemaError = (error: unknown): boolean => Predicate.isTagged(error, "ParseError")
