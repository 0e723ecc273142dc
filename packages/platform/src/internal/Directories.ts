/** Making names outlast a power cut. A name is on the disk only once the directory that holds it has been synced. */
import type { FileSystem, PlatformError } from "@topoqueue/compat/Files"
import * as Effect from "effect/Effect"
import { exists, parentOf } from "./Paths.js"

/** Where a directory can be synced: on Windows it cannot. */
export const syncDirectory = (fs: FileSystem, directory: string): Effect.Effect<void> =>
  fs.open(directory).pipe(
    Effect.flatMap((handle) => handle.sync),
    Effect.scoped,
    Effect.ignore
  )

/** A path that cannot be looked at is left for the next step to fail on. */
export const isMissing = (fs: FileSystem, path: string): Effect.Effect<boolean> =>
  Effect.match(exists(fs, path), { onSuccess: (isThere) => !isThere, onFailure: () => false })

/**
 * Makes the directory and those above it, and syncs each new one in its parent. It is not interrupted, since the next
 * call would find them there and sync nothing.
 */
export const makeDirectory = (fs: FileSystem, directory: string): Effect.Effect<void, PlatformError> =>
  Effect.gen(function* () {
    const parents: Array<string> = []
    for (let path = directory; path !== parentOf(path) && (yield* isMissing(fs, path)); path = parentOf(path))
      parents.push(parentOf(path))
    yield* fs.makeDirectory(directory, { recursive: true })
    for (const parent of parents) yield* syncDirectory(fs, parent)
  }).pipe(Effect.uninterruptible)
