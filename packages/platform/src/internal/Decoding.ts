/** The faults of stored JSON, as `DecodeError`s that name the file. */
import { catchError } from "@topoqueue/compat/Effects"
import { type Decoder, decodeJsonEffect } from "@topoqueue/compat/Parsing"
import { describeCause } from "@topoqueue/core/Messages"
import { DecodeError } from "@topoqueue/runtime/Errors"
import { failWithFault, fitsInHeap, TOO_LARGE } from "@topoqueue/runtime/internal/Toolkit"
import * as Effect from "effect/Effect"
import { inFile } from "./ReadText.js"

export const parseJson = (text: string, file: string): Effect.Effect<unknown, DecodeError> => {
  if (!fitsInHeap(text)) return Effect.fail(new DecodeError({ path: [], reason: TOO_LARGE, file }))
  try {
    return Effect.succeed(JSON.parse(text))
  } catch (error) {
    return Effect.fail(
      new DecodeError({ path: [], reason: `it is not JSON (${describeCause(error)})`, file })
    )
  }
}

/** Decodes the value at `within`, or fails with the first fault that the schema finds. */
export const decoderOf = <A, I, R>(
  schema: Decoder<A, I, R>,
  ...within: ReadonlyArray<string>
): ((json: unknown, file: string) => Effect.Effect<A, DecodeError, R>) => {
  const decode = decodeJsonEffect(schema)
  return (json, file) =>
    catchError(decode(json), (issue) => Effect.mapError(failWithFault(issue, ...within), inFile(file)))
}
