/** How a result is stored: under what key, and as what text. Files and key-value entries are alike. */
import { quote } from "@topoqueue/core/Wording"
import { DecodeError, EncodeError } from "@topoqueue/effect/Errors"
import { attempt } from "@topoqueue/effect/internal/codec/Codec"
import { storable } from "@topoqueue/formats/Storable"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Encoding from "effect/Encoding"
import type { ParseError } from "effect/ParseResult"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import { decodeErrorOf, parseJson } from "./Decoding.js"

/**
 * 64 lower-case hex digits, which are safe on any disk whatever the id. The id is hashed as JSON, which
 * escapes lone surrogates: UTF-8 would turn them all into the same character.
 */
export const keyOf = (id: string): Effect.Effect<string> =>
  Effect.map(
    Effect.promise(() => crypto.subtle.digest("SHA-256", new TextEncoder().encode(JSON.stringify(id)))),
    (hash) => Encoding.encodeHex(new Uint8Array(hash))
  )

export interface Entries<A> {
  readonly encode: (id: string, result: A) => Effect.Effect<string, ParseError | EncodeError>
  /** `file` names the entry in an error. */
  readonly decode: (id: string, text: string, file: string) => Effect.Effect<A, DecodeError>
}

const toText = (id: string, result: unknown): Either.Either<string, EncodeError> =>
  Either.mapBoth(
    attempt(() => storable({ version: 1, id, result }, 0)),
    {
      onLeft: ({ path, reason }) => new EncodeError({ path, reason }),
      onRight: (entry) => `${JSON.stringify(entry)}\n`
    }
  )

/** `{"version":1,"id":…,"result":…}`, with no `result` when that encodes to `undefined`. */
export const makeEntries = <A, I, R>(schema: Schema.Schema<A, I, R>): Effect.Effect<Entries<A>, never, R> =>
  Effect.map(Effect.context<R>(), (context) => ({
    encode: (id, result) =>
      Effect.flatMap(Effect.provide(Schema.encode(schema)(result), context), (encoded) =>
        toText(id, encoded)
      ),
    decode: (id, text, file) =>
      Effect.gen(function* () {
        const refuse = (key: string, reason: string): DecodeError =>
          new DecodeError({ path: [key], reason, file })
        const entry = yield* parseJson(text, file)
        if (!Predicate.isRecord(entry) || entry.version === undefined)
          return yield* refuse("version", "it is missing, so this is not a saved result")
        if (entry.version !== 1)
          return yield* refuse("version", `unknown version ${quote(entry.version)}: this release reads 1`)
        if (entry.id !== id) return yield* refuse("id", `this is not the result of node ${quote(id)}`)
        return yield* Schema.decodeUnknown(schema)(entry.result).pipe(
          Effect.provide(context),
          Effect.mapError((error) => decodeErrorOf(error, file, ["result"]))
        )
      })
  }))
