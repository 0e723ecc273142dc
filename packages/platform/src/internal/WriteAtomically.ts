/** Writing a file so that a reader, or a crash, finds all of the old text or all of the new. */
import { catchError } from "@topoqueue/compat/Effects"
import { FileSystem, isNotFound, type PlatformError, reasonOf } from "@topoqueue/compat/Files"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { makeDirectory, syncDirectory } from "./Directories.js"
import { beside, followLinks, splitPath, uniqueWord } from "./Paths.js"
import { pause } from "./RealTime.js"

export type Write = (bytes: Uint8Array) => Effect.Effect<void, PlatformError>

/** A text, or what writes one piece by piece. That may be asked to start again. */
export type Content<E> = string | ((write: Write) => Effect.Effect<unknown, E>)

const pour = <E>(content: Content<E>, write: Write): Effect.Effect<unknown, E | PlatformError> =>
  typeof content !== "string"
    ? content(write)
    : content === ""
      ? Effect.void
      : write(new TextEncoder().encode(content))

const temporaryName = /^(.+)\.[0-9a-f]{12}\.tmp$/s

/** Windows refuses a rename for as long as a virus scanner or an indexer has either file open. */
const mayPass = (error: PlatformError): boolean =>
  ["Busy", "PermissionDenied"].includes(reasonOf(error)) || /\b(EPERM|EBUSY)\b/.test(error.message)

const LAST_RENAME_PAUSE = 320

const rename = (fs: FileSystem, from: string, to: string, millis = 10): Effect.Effect<void, PlatformError> =>
  Effect.catchIf(
    Effect.suspend(() => fs.rename(from, to)),
    (error) => millis <= LAST_RENAME_PAUSE && mayPass(error),
    () => Effect.andThen(pause(millis), rename(fs, from, to, 2 * millis))
  )

/** Marks the errors that a second try at writing may get past. */
class Vanished {
  constructor(readonly error: PlatformError) {}
}

const orVanished = (error: PlatformError): PlatformError | Vanished =>
  isNotFound(error) ? new Vanished(error) : error

const writeThenRename = <E>(
  fs: FileSystem,
  path: string,
  content: Content<E>,
  mode: number | undefined
): Effect.Effect<void, E | PlatformError | Vanished> =>
  Effect.suspend(() => {
    const temporary = beside(path, `.${uniqueWord()}.tmp`)
    return Effect.mapError(fs.open(temporary, { flag: "wx", mode: mode ?? 0o666 }), orVanished).pipe(
      // The umask narrows the mode of a new file. Some file systems have no modes to set.
      Effect.tap(() => (mode === undefined ? Effect.void : Effect.ignore(fs.chmod(temporary, mode)))),
      Effect.tap((file) => pour(content, (bytes) => file.writeAll(bytes))),
      Effect.flatMap((file) => file.sync),
      Effect.scoped,
      Effect.andThen(Effect.mapError(rename(fs, temporary, path), orVanished)),
      Effect.onError(() => Effect.ignore(fs.remove(temporary)))
    )
  })

/** Puts a new file in the place of whatever has this name, and makes its directory if need be. */
export const replaceFile = <E = never>(
  path: string,
  content: Content<E>,
  mode?: number
): Effect.Effect<void, E | PlatformError, FileSystem> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    const { directory } = splitPath(path)
    const write = (triesLeft: number): Effect.Effect<void, E | PlatformError> =>
      catchError(
        writeThenRename(fs, path, content, mode),
        (error): Effect.Effect<void, E | PlatformError> => {
          if (!(error instanceof Vanished)) return Effect.fail(error)
          // Either there is no directory, or another process took our temporary file for a leftover.
          return triesLeft === 0
            ? Effect.fail(error.error)
            : Effect.andThen(makeDirectory(fs, directory), write(triesLeft - 1))
        }
      )
    yield* write(3)
    yield* syncDirectory(fs, directory)
  }).pipe(Effect.uninterruptible)

const toDevice = <E>(
  fs: FileSystem,
  path: string,
  content: Content<E>
): Effect.Effect<void, E | PlatformError> =>
  Effect.gen(function* () {
    const decoder = new TextDecoder()
    let text = ""
    yield* pour(content, (bytes) => Effect.sync(() => void (text += decoder.decode(bytes))))
    yield* fs.writeFileString(path, text)
  })

/**
 * Writes UTF-8 to a path that the user chose: write, sync, rename. A symbolic link stays a link,
 * and the file keeps its permissions. A device or a pipe is written to, not replaced.
 */
export const writeAtomically = <E = never>(
  path: string,
  content: Content<E>
): Effect.Effect<void, E | PlatformError, FileSystem> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    const old = yield* Effect.catchIf(fs.stat(path), isNotFound, () => Effect.succeed(undefined))
    if (old === undefined) return yield* replaceFile(yield* followLinks(fs, path), content)
    if (old.type !== "File") return yield* toDevice(fs, path, content)
    yield* replaceFile(yield* fs.realPath(path), content, old.mode & 0o777)
  })

/**
 * Removes the temporary files that killed writers left, for the files whose stems `isOurs` accepts. One that was written
 * to after `cutOff`, by the real clock, stays: it may be that of a save in progress, in any process.
 */
export const removeLeftovers = (
  fs: FileSystem,
  directory: string,
  isOurs: (stem: string) => boolean,
  cutOff: number
): Effect.Effect<void> =>
  Effect.gen(function* () {
    const removeIfOld = (path: string): Effect.Effect<void, PlatformError> =>
      Effect.flatMap(fs.stat(path), ({ mtime }) =>
        Option.exists(mtime, (time) => time.getTime() <= cutOff) ? fs.remove(path) : Effect.void
      )
    for (const name of yield* Effect.orElseSucceed(fs.readDirectory(directory), () => [])) {
      const target = temporaryName.exec(name)?.[1]
      if (target !== undefined && isOurs(target)) yield* Effect.ignore(removeIfOld(`${directory}/${name}`))
    }
  })
