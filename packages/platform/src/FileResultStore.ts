/**
 * A result store that keeps each result in a file of its own.
 *
 * @module
 */
import { FileSystem, isNotFound, type PlatformError } from "@topoqueue/compat/Files"
import type { Codec } from "@topoqueue/compat/Parsing"
import type { Key } from "@topoqueue/compat/Services"
import { DecodeError } from "@topoqueue/runtime/Errors"
import type { ResultStore } from "@topoqueue/runtime/ResultStore"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { makeDirectory } from "./internal/Directories.js"
import { keyOf, makeEntries } from "./internal/Entries.js"
import { makeTurns, STORE_CALLS_AT_ONCE } from "./internal/Turns.js"
import { removeLeftovers, replaceFile } from "./internal/WriteAtomically.js"

/** Where results go, and how they become JSON. */
export interface Options<A, Encoded = A, R = never, RE = R> {
  /** It is made if it is missing. Nothing is written outside it. */
  readonly directory: string
  /** Encodes a result as JSON data, or as `undefined`. A save of anything else fails. */
  readonly schema: Codec<A, Encoded, R, RE>
}

/** No save takes this long, so a temporary file that is older is that of a killed process. */
const LEFTOVER_AGE_MILLIS = 10 * 60 * 1000

const isResultFile = (name: string): boolean => /^[0-9a-f]{64}\.json$/.test(name)

const textOf = (bytes: Uint8Array, file: string): Effect.Effect<string, DecodeError> =>
  Effect.try({
    try: () => new TextDecoder("utf-8", { fatal: true }).decode(bytes),
    catch: () => new DecodeError({ path: [], reason: "it is not UTF-8 text", file })
  })

/**
 * Provides a store for which any id is a safe key. A save is atomic, and is on the disk when it returns.
 * Loading a damaged file fails with a `DecodeError`. It has at most 32 files open; other calls wait their turn.
 *
 * @example
 * class Sizes extends ResultStore.Tag("Sizes")<Sizes, number>() {}
 * const onDisk = FileResultStore.layer(Sizes, { directory: ".cache", schema: Schema.Number })
 */
export const layer = <I, A, Encoded, R, RE = R>(
  tag: Key<I, ResultStore<A>>,
  { directory, schema }: Options<NoInfer<A>, Encoded, R, RE>
): Layer.Layer<I, PlatformError, FileSystem | R | RE> =>
  Layer.effect(
    tag,
    Effect.gen(function* () {
      const fs = yield* FileSystem
      const entries = yield* makeEntries(schema)
      yield* makeDirectory(fs, directory)
      yield* removeLeftovers(fs, directory, isResultFile, Date.now() - LEFTOVER_AGE_MILLIS)
      const inTurn = makeTurns(STORE_CALLS_AT_ONCE)
      const fileOf = (id: string): Effect.Effect<string> =>
        Effect.map(keyOf(id), (key) => `${directory}/${key}.json`)

      return {
        load: (id) =>
          Effect.gen(function* () {
            const file = yield* fileOf(id)
            const bytes = yield* Effect.catchIf(inTurn(fs.readFile(file)), isNotFound, () =>
              Effect.succeed(undefined)
            )
            if (bytes === undefined) return yield* Effect.succeedNone
            return yield* Effect.asSome(entries.decode(id, yield* textOf(bytes, file), file))
          }),
        save: (id, result) =>
          Effect.all([fileOf(id), entries.encode(id, result)]).pipe(
            Effect.flatMap(([file, text]) => inTurn(replaceFile(file, `${text}\n`))),
            Effect.provideService(FileSystem, fs)
          ),
        invalidate: (id) => Effect.flatMap(fileOf(id), (file) => fs.remove(file, { force: true }))
      }
    })
  )
