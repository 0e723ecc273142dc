/** Writing a file so that a reader, or a crash, finds all of the old text or all of the new. */
import { FileSystem, isNotFound, type PlatformError } from "@topoqueue/compat/Files"
import * as Effect from "effect/Effect"
import { splitPath } from "./Paths.js"

const temporaryName = /^(.+)\.[0-9a-f]{12}\.tmp$/s

// Not Effect's Random: two processes with one seed would pick the same name.
const temporaryFor = (path: string): string =>
  `${path}.${Math.floor(Math.random() * 2 ** 48)
    .toString(16)
    .padStart(12, "0")}.tmp`

/** Makes a rename outlast a power cut, where a directory can be synced: on Windows it cannot. */
const syncDirectory = (directory: string): Effect.Effect<void, never, FileSystem> =>
  Effect.flatMap(FileSystem, (fs) => fs.open(directory)).pipe(
    Effect.flatMap((handle) => handle.sync),
    Effect.scoped,
    Effect.ignore
  )

const writeThenRename = (
  fs: FileSystem,
  path: string,
  bytes: Uint8Array,
  mode: number | undefined
): Effect.Effect<void, PlatformError> =>
  Effect.suspend(() => {
    const temporary = temporaryFor(path)
    return fs.open(temporary, { flag: "wx", mode: mode ?? 0o666 }).pipe(
      // The umask narrows the mode of a new file. Some file systems have no modes to set.
      Effect.tap(() => (mode === undefined ? Effect.void : Effect.ignore(fs.chmod(temporary, mode)))),
      Effect.tap((file) => (bytes.length === 0 ? Effect.void : file.writeAll(bytes))),
      Effect.flatMap((file) => file.sync),
      Effect.scoped,
      Effect.andThen(fs.rename(temporary, path)),
      Effect.onError(() => Effect.ignore(fs.remove(temporary)))
    )
  })

/** Puts a new file in the place of whatever has this name, and makes its directory if need be. */
export const replaceFile = (
  path: string,
  text: string,
  mode?: number
): Effect.Effect<void, PlatformError, FileSystem> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    const { directory } = splitPath(path)
    const write = writeThenRename(fs, path, new TextEncoder().encode(text), mode)
    // Either there is no directory, or another process took our temporary file for a leftover.
    const writeAgain = Effect.andThen(fs.makeDirectory(directory, { recursive: true }), write)
    yield* Effect.catchIf(write, isNotFound, () => Effect.retry(writeAgain, { while: isNotFound, times: 2 }))
    yield* syncDirectory(directory)
  }).pipe(Effect.uninterruptible)

const isAbsolute = /^([/\\]|[a-z]:[/\\])/i

/** Where a file that does not exist yet belongs. `realPath` fails on a link to such a file. */
const followLinks = (fs: FileSystem, path: string): Effect.Effect<string> =>
  Effect.matchEffect(fs.readLink(path), {
    onFailure: () => Effect.succeed(path),
    onSuccess: (target) =>
      followLinks(fs, isAbsolute.test(target) ? target : `${splitPath(path).directory}/${target}`)
  })

/**
 * Writes UTF-8 to a path that the user chose: write, sync, rename. A symbolic link stays a link,
 * and the file keeps its permissions. A device or a pipe is written to, not replaced.
 */
export const writeAtomically = (path: string, text: string): Effect.Effect<void, PlatformError, FileSystem> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    const old = yield* Effect.catchIf(fs.stat(path), isNotFound, () => Effect.succeed(undefined))
    if (old === undefined) return yield* replaceFile(yield* followLinks(fs, path), text)
    if (old.type !== "File") return yield* fs.writeFileString(path, text)
    yield* replaceFile(yield* fs.realPath(path), text, old.mode & 0o777)
  })

/** Removes the temporary files that killed writers left, for the files whose names `isOurs` accepts. */
export const removeLeftovers = (
  directory: string,
  isOurs: (name: string) => boolean
): Effect.Effect<void, never, FileSystem> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    for (const name of yield* Effect.orElseSucceed(fs.readDirectory(directory), () => [])) {
      const target = temporaryName.exec(name)?.[1]
      if (target !== undefined && isOurs(target)) yield* Effect.ignore(fs.remove(`${directory}/${name}`))
    }
  })
