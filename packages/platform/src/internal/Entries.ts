/** How a result is stored: under what key, and as what text. Files and key-value entries are alike. */
import { captureServices } from "@topoqueue/compat/Effects"
import type { Codec, Decoder } from "@topoqueue/compat/Parsing"
import { encodeEffect, type SchemaError } from "@topoqueue/compat/Schemas"
import { quote } from "@topoqueue/core/Wording"
import { DecodeError, EncodeError } from "@topoqueue/runtime/Errors"
import {
  fitsInHeap,
  hasRoomForCopies,
  readBack,
  sha256,
  TOO_LARGE,
  toResultText
} from "@topoqueue/runtime/internal/Toolkit"
import { Fault } from "@topoqueue/formats/json/Fault"
import { isRecord } from "@topoqueue/formats/json/Values"
import * as Effect from "effect/Effect"
import { decoderOf, parseJson } from "./Decoding.js"

/**
 * 64 lower-case hex digits, which are safe on any disk whatever the id. The id is hashed as JSON, which
 * escapes lone surrogates: UTF-8 would turn them all into the same character.
 */
export const keyOf = (id: string): Effect.Effect<string> => sha256(JSON.stringify(id))

export interface Entries<A> {
  readonly encode: (id: string, result: A) => Effect.Effect<string, SchemaError | EncodeError>
  /** `file` names the entry in an error. */
  readonly decode: (id: string, text: string, file: string) => Effect.Effect<A, DecodeError>
}

/** Refuses what a load would. */
const toText = <A, I, R>(
  schema: Decoder<A, I, R>,
  id: string,
  result: unknown
): Effect.Effect<string, EncodeError, R> =>
  Effect.gen(function* () {
    const entry = { version: 1, id, result }
    const { text, read } = yield* toResultText(entry, 0)
    if (hasRoomForCopies(text)) yield* readBack(schema, read())
    else if (!fitsInHeap(text)) return yield* Effect.fail(new Fault(TOO_LARGE, ["result"]))
    return `${text}\n`
  }).pipe(Effect.mapError(({ path, reason }) => new EncodeError({ path, reason })))

/** `{"version":1,"id":…,"result":…}`, with no `result` when that encodes to `undefined`. */
export const makeEntries = <A, I, RD, RE>(
  schema: Codec<A, I, RD, RE>
): Effect.Effect<Entries<A>, never, RD | RE> =>
  Effect.map(captureServices<RD | RE>(), (context) => ({
    encode: (id, result) =>
      Effect.provide(
        Effect.flatMap(encodeEffect(schema)(result), (encoded) => toText(schema, id, encoded)),
        context
      ),
    decode: (id, text, file) =>
      Effect.gen(function* () {
        const refuse = (key: string, reason: string): DecodeError =>
          new DecodeError({ path: [key], reason, file })
        const entry = yield* parseJson(text, file)
        if (!isRecord(entry) || entry.version === undefined)
          return yield* refuse("version", "it is missing, so this is not a saved result")
        if (entry.version !== 1)
          return yield* refuse("version", `unknown version ${quote(entry.version)}: this release reads 1`)
        if (entry.id !== id) return yield* refuse("id", `this is not the result of node ${quote(id)}`)
        return yield* Effect.provide(decoderOf(schema, "result")(entry.result, file), context)
      })
  }))
