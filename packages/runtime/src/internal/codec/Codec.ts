/** A format in Effect's terms: a Fault is a failure, and reading or writing may need services. */
import * as Result from "@topoqueue/compat/Result"
import type { Fields } from "@topoqueue/core/graph/Node"
import { Fault } from "@topoqueue/formats/json/Fault"
import type { Format, ReadOptions } from "@topoqueue/formats/json/Format"
import { type Effect, flatMap, forEach, logWarning } from "effect/Effect"

export interface Codec<A, RD = never, RE = never> extends Pick<Format<A>, "name" | "is"> {
  readonly read: (json: unknown, options: ReadOptions) => Effect<A, Fault, RD>
  readonly write: (value: A) => Effect<Fields, Fault, RE>
}

/** Where a thrown Fault stops. It runs at once, and a Schema needs no fiber to read its outcome. */
export const attempt = <A>(run: () => A): Effect<A, Fault> => {
  try {
    return Result.toEffect(Result.succeed(run()))
  } catch (error) {
    if (error instanceof Fault) return Result.toEffect(Result.fail(error))
    throw error
  }
}

/** As `attempt`, and logs the reader's warnings. With none, it is still an outcome that needs no fiber. */
export const attemptRead = <A>(
  read: (json: unknown, options: ReadOptions) => A,
  json: unknown,
  options: ReadOptions
): Effect<A, Fault> => {
  const warnings: Array<string> = []
  const outcome = attempt(() => read(json, { ...options, warn: (message) => void warnings.push(message) }))
  if (warnings.length === 0) return outcome
  return flatMap(
    forEach(warnings, (message) => logWarning(message)),
    () => outcome
  )
}

export const toCodec = <A>({ name, is, read, write }: Format<A>): Codec<A> => ({
  name,
  is,
  read: (json, options) => attemptRead(read, json, options),
  write: (value) => attempt(() => write(value))
})
