/** The faults of stored JSON, as `DecodeError`s that name the file. */
import { describeCause } from "@topoqueue/core/Messages"
import { DecodeError } from "@topoqueue/effect/Errors"
import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"

export const parseJson = (text: string, file: string): Either.Either<unknown, DecodeError> =>
  Either.try({
    try: (): unknown => JSON.parse(text),
    catch: (error) => new DecodeError({ path: [], reason: `it is not JSON (${describeCause(error)})`, file })
  })

/** The first fault that a schema found in the value at `within`. */
export const decodeErrorOf = (
  error: ParseResult.ParseError,
  file: string,
  within: ReadonlyArray<string> = []
): DecodeError => {
  const [first] = ParseResult.ArrayFormatter.formatErrorSync(error)
  const path = (first?.path ?? []).map((key) => (typeof key === "number" ? key : String(key)))
  return new DecodeError({ path: [...within, ...path], reason: describeCause(first), file })
}
