/** Reading a checkpoint: its snapshot, and what its journal adds. A writer may be at work meanwhile. */
import { FileSystem, isNotFound, type PlatformError } from "@topoqueue/compat/Files"
import type { DecodeError } from "@topoqueue/runtime/Errors"
import { attempt } from "@topoqueue/runtime/internal/Toolkit"
import type { Limits } from "@topoqueue/runtime/Limits"
import * as Snapshot from "@topoqueue/runtime/Snapshot"
import { crc32 } from "@topoqueue/formats/journal/Checksum"
import { readSegment } from "@topoqueue/formats/journal/Entries"
import { entriesAfter, replay } from "@topoqueue/formats/journal/Replay"
import { pastLimit, resolveLimits } from "@topoqueue/formats/json/Limits"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { decodeText } from "../DecodeText.js"
import { inFile, readBytes } from "../ReadText.js"
import { type Saved, unpack, withLater } from "./AddedByHand.js"
import type { Location } from "./Location.js"

type ReadError = PlatformError | DecodeError

interface Files {
  readonly snapshot: Uint8Array
  readonly segments: ReadonlyArray<readonly [path: string, bytes: Uint8Array]>
}

/** With no journal, any snapshot is whole, so one that keeps being replaced is taken after this many reads. */
const TRIES = 3

/** Changes when another file takes the snapshot's place. A pipe is read once, whatever happens to it. */
const identityOf = ({ fs, given }: Location): Effect.Effect<string, PlatformError> =>
  Effect.map(fs.stat(given), ({ type, ino, size, mtime }) =>
    type === "File"
      ? [Option.getOrUndefined(ino), size, Option.getOrUndefined(mtime)?.getTime()].join()
      : type
  )

/** A fold between two of the reads may have taken a file away, or left the snapshot behind the journal. */
const readFiles = (
  location: Location,
  limits: Limits | undefined
): Effect.Effect<Files, ReadError, FileSystem> =>
  Effect.gen(function* () {
    for (let tries = 1; ; tries++) {
      const identity = yield* identityOf(location)
      const snapshot = yield* readBytes(location.given, limits)
      const paths = (yield* location.listIfAble).segments.map((number) => location.segment(number))
      const found = yield* Effect.forEach(paths, (path) =>
        Effect.map(readBytes(path, limits), (bytes) => [[path, bytes] as const]).pipe(
          Effect.catchIf(
            (error) => error._tag !== "DecodeError" && isNotFound(error),
            () => Effect.succeed([])
          )
        )
      )
      if ((tries >= TRIES && paths.length === 0) || identity === (yield* identityOf(location)))
        return { snapshot, segments: found.flat() }
    }
  })

export const read = (location: Location, limits: Limits | undefined): Effect.Effect<Saved, ReadError> =>
  Effect.gen(function* () {
    const files = yield* readFiles(location, limits)
    const refuse = inFile(location.given)
    const text = yield* Effect.mapError(
      attempt(() => decodeText(files.snapshot)),
      refuse
    )
    const base = unpack(yield* Effect.mapError(Snapshot.fromJson(text, { limits }), refuse))
    if (files.segments.length === 0) return base

    const segments = yield* Effect.forEach(files.segments, ([path, bytes]) =>
      Effect.mapError(
        attempt(() => readSegment(bytes)),
        inFile(path)
      )
    )
    const catchUp = (): Saved => {
      const stamp = { bytes: files.snapshot.length, checksum: crc32(files.snapshot) }
      const snapshot = replay(base.snapshot, entriesAfter(stamp, segments))
      const all = resolveLimits(limits)
      const nodes = [...snapshot.nodes, ...(snapshot.staged ?? [])]
      if (nodes.length > all.maxNodes) throw pastLimit(all, "maxNodes")
      if (nodes.reduce((sum, node) => sum + node.deps.length + node.after.length, 0) > all.maxEdges)
        throw pastLimit(all, "maxEdges")
      return withLater(base, snapshot)
    }
    return yield* Effect.mapError(attempt(catchUp), refuse)
  }).pipe(Effect.provideService(FileSystem, location.fs))
