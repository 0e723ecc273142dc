/** Writing a checkpoint's snapshot, in slices. */
import { FileSystem, type PlatformError } from "@topoqueue/compat/Files"
import type { EncodeError } from "@topoqueue/runtime/Errors"
import { crc32 } from "@topoqueue/formats/journal/Checksum"
import { type Stamp, writeBase } from "@topoqueue/formats/journal/Entries"
import type { Slices } from "@topoqueue/formats/snapshot/SnapshotSlices"
import * as Effect from "effect/Effect"
import { type Write, writeAtomically } from "../WriteAtomically.js"
import type { Location } from "./Location.js"
import { removeSegments, SegmentFile } from "./SegmentFile.js"
import { forEachSlice } from "./Slicing.js"

export type SaveError = PlatformError | EncodeError

export interface Writing {
  readonly slices: () => Slices
  /** Runs when all is written, before the new file takes the old one's place. */
  readonly beforeRename?: (stamp: Stamp) => Effect.Effect<unknown, SaveError>
  /** Whether an interrupt may give it up. */
  readonly canWait?: boolean
}

const MIN_WRITE_LENGTH = 16_384

/** So that a small snapshot is one write. */
function* joined(slices: Slices): Slices {
  let text = ""
  for (const slice of slices) {
    text += slice
    if (slice !== "" && text.length < MIN_WRITE_LENGTH) continue
    yield text
    text = ""
  }
  if (text !== "") yield text
}

export const writeSnapshot = (
  location: Location,
  { slices, beforeRename, canWait }: Writing
): Effect.Effect<Stamp, SaveError> =>
  Effect.suspend(() => {
    let stamp: Stamp
    const content = (write: Write): Effect.Effect<unknown, SaveError> => {
      stamp = { bytes: 0, checksum: 0 }
      const pour = forEachSlice(joined(slices()), (text) => {
        const bytes = new TextEncoder().encode(text)
        stamp = { bytes: stamp.bytes + bytes.length, checksum: crc32(bytes, stamp.checksum) }
        return write(bytes)
      })
      return Effect.flatMap(
        canWait ? Effect.interruptible(pour) : pour,
        () => beforeRename?.(stamp) ?? Effect.void
      )
    }
    // A snapshot stays beside its journal, although the working directory or a link may since have changed.
    const path = beforeRename === undefined ? location.given : location.path
    return Effect.provideService(writeAtomically(path, content), FileSystem, location.fs).pipe(
      Effect.map(() => stamp)
    )
  })

/**
 * Writes a snapshot that whatever journal there is does not lead up to. A new, empty file of the journal first says so.
 * Gives that file, still open, and the snapshot's stamp. Call it uninterruptibly.
 */
export const startOver = (
  location: Location,
  slices: Writing["slices"]
): Effect.Effect<readonly [SegmentFile, Stamp], SaveError> =>
  Effect.gen(function* () {
    const segment = yield* SegmentFile.start(location, undefined)
    const beforeRename = (stamp: Stamp): Effect.Effect<void, SaveError> =>
      segment.appendLine(writeBase(stamp))
    const stamp = yield* Effect.onError(
      writeSnapshot(location, { slices, beforeRename }),
      () => segment.discard
    )
    yield* Effect.onError(removeSegments(location, segment.number), () => segment.close)
    return [segment, stamp] as const
  })
