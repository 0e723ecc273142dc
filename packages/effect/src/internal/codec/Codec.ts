/** A format in Effect's terms: a Fault is a failure, and reading or writing may need services. */
import type { Fields } from "@topoqueue/core/graph/Node"
import { Fault } from "@topoqueue/formats/Fault"
import type { Format, ReadOptions } from "@topoqueue/formats/Format"
import type { Effect } from "effect/Effect"
import * as Either from "effect/Either"

export interface Codec<A, R = never> extends Pick<Format<A>, "name" | "is"> {
  readonly read: (json: unknown, options: ReadOptions) => Effect<A, Fault, R>
  readonly write: (value: A) => Effect<Fields, Fault, R>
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
