/** A codec, to and from JSON text. */
import * as Effect from "effect/Effect"
import { DecodeError, EncodeError } from "../../Errors.js"
import type { Limits } from "../../Limits.js"
import { describeCause } from "../messages.js"
import type { Codec } from "./Codec.js"
import { attempt, expected, Fault } from "./Fault.js"
import { resolveLimits } from "./limits.js"
import { type KeyOrder, type Layout, scan } from "./scan.js"

const parse = (input: string, limits: Limits | undefined, layout: Layout): readonly [unknown, KeyOrder] => {
  if (typeof input !== "string") throw expected("JSON as a string", input)
  const text = input.replace(/^\uFEFF+/, "")
  const order = scan(text, resolveLimits(limits), layout)
  return [JSON.parse(text), order]
}

const stringify = (json: unknown): string => {
  try {
    return JSON.stringify(json)
  } catch (error) {
    throw new Fault(
      error instanceof RangeError ? "the text would be longer than a string can be" : describeCause(error)
    )
  }
}

export const fromText = <A, R>(
  codec: Codec<A, R>,
  layout: Layout,
  text: string,
  limits: Limits | undefined
): Effect.Effect<A, DecodeError, R> =>
  Effect.suspend(() => attempt(() => parse(text, limits, layout))).pipe(
    Effect.flatMap(([json, order]) => codec.read(json, order)),
    Effect.mapError(({ path, reason }) => new DecodeError({ path, reason }))
  )

export const toText = <A, R>(codec: Codec<A, R>, value: A): Effect.Effect<string, EncodeError, R> =>
  Effect.suspend(() => codec.write(value)).pipe(
    Effect.flatMap((json) => attempt(() => stringify(json))),
    Effect.mapError(({ path, reason }) => new EncodeError({ path, reason }))
  )
