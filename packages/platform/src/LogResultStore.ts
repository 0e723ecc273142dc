/**
 * A result store that keeps all of its results in one file.
 *
 * @module
 */
import { catchError, scopedLayer } from "@topoqueue/compat/Effects"
import { FileSystem, type PlatformError } from "@topoqueue/compat/Files"
import type { Codec } from "@topoqueue/compat/Parsing"
import type { Key } from "@topoqueue/compat/Services"
import { quote } from "@topoqueue/core/Wording"
import { Fault } from "@topoqueue/formats/json/Fault"
import { MAX_BYTES } from "@topoqueue/formats/log/ResultLog"
import { type DecodeError, EncodeError, StoreInUse } from "@topoqueue/runtime/Errors"
import { flatMapNow, Flush } from "@topoqueue/runtime/internal/Toolkit"
import type { ResultStore } from "@topoqueue/runtime/ResultStore"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import type { Scope } from "effect/Scope"
import { Location } from "./internal/checkpoint/Location.js"
import * as Lock from "./internal/checkpoint/Lock.js"
import { makeEntries } from "./internal/Entries.js"
import { Log } from "./internal/log/Log.js"
import { LogFile } from "./internal/log/LogFile.js"
import { inFile } from "./internal/ReadText.js"
import { removeLeftovers } from "./internal/WriteAtomically.js"

/** Where results go, and how they become JSON. */
export interface Options<A, Encoded = A, R = never, RE = R> {
  /** The file. Its folder is made if it is missing, and its lock is kept beside it. */
  readonly path: string
  /** Encodes a result as JSON data, or as `undefined`. Default: `Schema.Unknown`, for results that are such already. */
  readonly schema?: Codec<A, Encoded, R, RE> | undefined
}

type OpenError = PlatformError | DecodeError | StoreInUse

const open = Effect.fnUntraced(function* (
  path: string
): Effect.fn.Return<Log, OpenError, FileSystem | Scope> {
  const location = yield* Location.of(yield* FileSystem, path)
  const lock = yield* Effect.mapError(Lock.acquire(location), (error) =>
    error._tag === "CheckpointInUse" ? new StoreInUse({ path, pid: error.pid }) : error
  )
  const file = new LogFile(location)
  const { lines, isDamaged, replaced } = yield* catchError(file.read(), (error) =>
    Effect.fail(error instanceof Fault ? inFile(path)(error) : error)
  )
  const log = new Log(file, lines, lock, path)
  yield* Effect.addFinalizer(() => log.close())
  yield* removeLeftovers(location.fs, location.directory, (stem) => stem === location.stem, Infinity)
  for (const line of replaced) yield* Effect.uninterruptible(file.strikeOut(line))
  if (isDamaged) {
    yield* Effect.logWarning(`Part of the store ${quote(path)} is damaged, and its results are dropped`)
    // The damage does no harm where it is, if there is no room for a copy.
    yield* Effect.ignore(log.compact())
  }
  yield* Effect.forkScoped(Effect.interruptible(log.keepUp()))
  return log
})

/** UTF-8 takes at most three bytes for each character, and the line has ten more. */
const isTooLarge = (text: string): boolean =>
  3 * text.length + 10 > MAX_BYTES &&
  (text.length > MAX_BYTES || new TextEncoder().encode(text).length + 10 > MAX_BYTES)

const TOO_LARGE = `it is over the ${MAX_BYTES / 2 ** 20} MiB that a LogResultStore takes: write it to a file, and give its path`

/**
 * Provides a store in one checksummed file, which compacts itself. A kill loses at most the last 100 ms of saves, and
 * never brings back a result that was invalidated or replaced. Damage costs only the results that it touches.
 *
 * @example
 * const cache = LogResultStore.layer(Job.Cache, { path: ".cache/jobs" })
 */
export const layer = <I, A, Encoded = A, R = never, RE = R>(
  tag: Key<I, ResultStore<A>>,
  { path, schema }: Options<NoInfer<A>, Encoded, R, RE>
): Layer.Layer<I, PlatformError | DecodeError | StoreInUse, FileSystem | NoInfer<R | RE>> =>
  scopedLayer(
    tag,
    Effect.gen(function* () {
      const entries = yield* makeEntries(schema)
      const log = yield* open(path)
      const store: ResultStore<A> = {
        load: (id) =>
          Effect.suspend(() =>
            flatMapNow(log.load(id), (text) =>
              text === undefined
                ? Effect.succeedNone
                : flatMapNow(entries.decode(id, text, path), Effect.succeedSome)
            )
          ),
        save: (id, result) =>
          Effect.flatMap(
            entries.encode(id, result),
            (text): Effect.Effect<void, EncodeError | PlatformError> =>
              isTooLarge(text)
                ? Effect.fail(new EncodeError({ path: ["result"], reason: TOO_LARGE }))
                : log.save(id, text)
          ),
        invalidate: (id) => Effect.suspend(() => log.remove(id))
      }
      return { ...store, [Flush]: Effect.suspend(() => log.flush()) }
    })
  ) as never
