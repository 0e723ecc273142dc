/** How a result is stored: under what key, and as what text. Files and key-value entries are alike. */
import { captureServices } from "@topoqueue/compat/Effects"
import type { Codec, Decoder } from "@topoqueue/compat/Parsing"
import { encodeEffect, type SchemaError } from "@topoqueue/compat/Schemas"
import { quote } from "@topoqueue/core/Wording"
import { DecodeError, type EncodeError } from "@topoqueue/runtime/Errors"
import {
  fitsInHeap,
  flatMapNow,
  hasRoomForCopies,
  readBack,
  sha256,
  TOO_LARGE,
  toEncodeError,
  toResultText,
  unlessSucceeded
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
  schema: Decoder<A, I, R> | undefined,
  id: string,
  result: unknown
): Effect.Effect<string, EncodeError, R> => {
  const entry = { version: 1, id, result }
  const checked = flatMapNow(toResultText(entry, 0), ({ text, read }): Effect.Effect<string, Fault, R> => {
    if (schema !== undefined && hasRoomForCopies(text)) return Effect.as(readBack(schema, read()), text)
    return fitsInHeap(text) ? Effect.succeed(text) : Effect.fail(new Fault(TOO_LARGE, ["result"]))
  })
  return unlessSucceeded(checked, (effect) => Effect.mapError(effect, toEncodeError))
}

const resultIn = (entry: unknown, id: string, file: string): Effect.Effect<unknown, DecodeError> => {
  const refuse = (key: string, reason: string): Effect.Effect<never, DecodeError> =>
    Effect.fail(new DecodeError({ path: [key], reason, file }))
  if (!isRecord(entry) || entry.version === undefined)
    return refuse("version", "it is missing, so this is not a saved result")
  if (entry.version !== 1)
    return refuse("version", `unknown version ${quote(entry.version)}: this release reads 1`)
  return entry.id === id
    ? Effect.succeed(entry.result)
    : refuse("id", `this is not the result of node ${quote(id)}`)
}

const encodedIn = (id: string, text: string, file: string): Effect.Effect<unknown, DecodeError> =>
  flatMapNow(parseJson(text, file), (entry) => resultIn(entry, id, file))

/** `{"version":1,"id":…,"result":…}`, with no `result` when that encodes to `undefined`. With no schema, a result is taken as it is. */
export const makeEntries = <A, I, RD, RE>(
  schema: Codec<A, I, RD, RE> | undefined
): Effect.Effect<Entries<A>, never, RD | RE> =>
  schema === undefined
    ? Effect.succeed({
        encode: (id, result) => Effect.suspend(() => toText<A, I, never>(undefined, id, result)),
        decode: encodedIn as Entries<A>["decode"]
      })
    : Effect.map(captureServices<RD | RE>(), (context) => ({
        encode: (id, result) =>
          Effect.provide(
            Effect.flatMap(encodeEffect(schema)(result), (encoded) => toText(schema, id, encoded)),
            context
          ),
        decode: (id, text, file) =>
          Effect.flatMap(encodedIn(id, text, file), (encoded) =>
            Effect.provide(decoderOf(schema, "result")(encoded, file), context)
          )
      }))
