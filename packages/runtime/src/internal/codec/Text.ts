/** A codec, to and from JSON text. */
import type { Limits } from "@topoqueue/formats/json/Limits"
import type { Layout } from "@topoqueue/formats/json/Scan"
import { parse, stringify } from "@topoqueue/formats/json/Text"
import * as Effect from "effect/Effect"
import { DecodeError, EncodeError } from "../../Errors.js"
import { attempt, type Codec } from "./Codec.js"

export const fromText = <A, R>(
  codec: Codec<A, R, unknown>,
  layout: Layout,
  text: string,
  limits: Limits | undefined
): Effect.Effect<A, DecodeError, R> =>
  Effect.suspend(() => attempt(() => parse(text, limits, layout))).pipe(
    Effect.flatMap(([json, order]) => codec.read(json, { order })),
    Effect.mapError(({ path, reason }) => new DecodeError({ path, reason }))
  )

export const toText = <A, R>(codec: Codec<A, unknown, R>, value: A): Effect.Effect<string, EncodeError, R> =>
  Effect.suspend(() => codec.write(value)).pipe(
    Effect.flatMap((json) => attempt(() => stringify(json))),
    Effect.mapError(({ path, reason }) => new EncodeError({ path, reason }))
  )
