/** One file of a journal, open to be added to. */
import type { File, PlatformError } from "@topoqueue/compat/Files"
import { type Sequel, writeHeader } from "@topoqueue/formats/journal/Entries"
import { writeLine } from "@topoqueue/formats/journal/Lines"
import type { EncodeError } from "@topoqueue/runtime/Errors"
import type { Slices } from "@topoqueue/formats/snapshot/SnapshotSlices"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Scope from "effect/Scope"
import { syncDirectory } from "../Directories.js"
import type { Location } from "./Location.js"
import { forEachSlice } from "./Slicing.js"

function* only(line: string): Slices {
  yield line
}

export class SegmentFile {
  /** Of the lines that are known to be on the disk. */
  size = 0
  checksum = 0
  private mayBeTorn = false

  private constructor(
    private readonly location: Location,
    readonly number: number,
    private readonly file: File,
    readonly close: Effect.Effect<void>
  ) {}

  /** Makes the file after those that there are, no more readable than the snapshot. Call it uninterruptibly. */
  static start(
    location: Location,
    sequel: Sequel | undefined
  ): Effect.Effect<SegmentFile, PlatformError | EncodeError> {
    return Effect.gen(function* () {
      const { fs } = location
      const number = ((yield* location.list).segments.at(-1) ?? 0) + 1
      const mode = yield* Effect.orElseSucceed(
        Effect.map(fs.stat(location.path), (info) => info.mode & 0o666),
        () => 0o666
      )
      const scope = yield* Scope.make()
      const file = yield* Effect.provideService(
        fs.open(location.segment(number), { flag: "ax", mode }),
        Scope.Scope,
        scope
      )
      const segment = new SegmentFile(location, number, file, Scope.close(scope, Exit.void))
      yield* Effect.onError(segment.appendLine(writeHeader(sequel)), () => segment.discard)
      yield* syncDirectory(fs, location.directory)
      return segment
    })
  }

  get discard(): Effect.Effect<void> {
    return Effect.andThen(
      this.close,
      Effect.ignore(this.location.fs.remove(this.location.segment(this.number)))
    )
  }

  appendLine(line: string): Effect.Effect<void, PlatformError | EncodeError> {
    return Effect.suspend(() => this.append(only(line)))
  }

  /** Adds the lines and syncs. What a failure leaves of them is cut off before any more are added. */
  append(lines: Slices): Effect.Effect<void, PlatformError | EncodeError> {
    return Effect.suspend(() => {
      let { size, checksum } = this
      const add = (json: string): Effect.Effect<void, PlatformError> => {
        const line = writeLine(json, checksum)
        this.mayBeTorn = true
        checksum = line.checksum
        size += line.bytes.length
        return this.file.writeAll(line.bytes)
      }
      return (
        this.mayBeTorn ? this.location.fs.truncate(this.location.segment(this.number), size) : Effect.void
      ).pipe(
        Effect.andThen(forEachSlice(lines, add)),
        Effect.flatMap(() => (this.mayBeTorn ? this.file.sync : Effect.void)),
        Effect.map(() => void Object.assign(this, { size, checksum, mayBeTorn: false }))
      )
    })
  }
}

/** The oldest first: the newest is the one that says that the others no longer count. */
export const removeSegments = (location: Location, below: number): Effect.Effect<void, PlatformError> =>
  Effect.flatMap(location.list, ({ segments }) =>
    Effect.forEach(
      segments.filter((number) => number < below),
      (number) => location.fs.remove(location.segment(number), { force: true }),
      { discard: true }
    )
  )
