/** A format in Effect's terms: a Fault is a failure, and reading or writing may need services. */
import type { Fields } from "@topoqueue/core/graph/Node"
import { Fault } from "@topoqueue/formats/Fault"
import type { Format, ReadOptions } from "@topoqueue/formats/Format"
import type { Limits } from "@topoqueue/formats/Limits"
import type { Layout } from "@topoqueue/formats/Scan"
import { parse, stringify } from "@topoqueue/formats/Text"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { DecodeError, EncodeError } from "../../Errors.js"

export interface Codec<A, R = never> extends Pick<Format<A>, "name" | "is"> {
  readonly read: (json: unknown, options: ReadOptions) => Effect.Effect<A, Fault, R>
  readonly write: (value: A) => Effect.Effect<Fields, Fault, R>
}

/** Where a thrown Fault stops. */
export const attempt = <A>(run: () => A): Either.Either<A, Fault> => {
  try {
    return Either.right(run())
  } catch (error) {
    if (error instanceof Fault) return Either.left(error)
    throw error
  }
}

export const toCodec = <A>({ name, is, read, write }: Format<A>): Codec<A> => ({
  name,
  is,
  read: (json, options) => attempt(() => read(json, options)),
  write: (value) => attempt(() => write(value))
})

export const fromText = <A, R>(
  codec: Codec<A, R>,
  layout: Layout,
  text: string,
  limits: Limits | undefined
): Effect.Effect<A, DecodeError, R> =>
  Effect.suspend(() => attempt(() => parse(text, limits, layout))).pipe(
    Effect.flatMap(([json, order]) => codec.read(json, { order })),
    Effect.mapError(({ path, reason }) => new DecodeError({ path, reason }))
  )

export const toText = <A, R>(codec: Codec<A, R>, value: A): Effect.Effect<string, EncodeError, R> =>
  Effect.suspend(() => codec.write(value)).pipe(
    Effect.flatMap((json) => attempt(() => stringify(json))),
    Effect.mapError(({ path, reason }) => new EncodeError({ path, reason }))
  )
