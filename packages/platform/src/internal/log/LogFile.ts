/** The file of a result log. Call its methods one at a time, and uninterruptibly. */
import { type File, FileSystem, isNotFound, type PlatformError } from "@topoqueue/compat/Files"
import { LARGE_BYTES, STRUCK_OUT, writeLines } from "@topoqueue/formats/log/ResultLog"
import type { Fault } from "@topoqueue/formats/json/Fault"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Scope from "effect/Scope"
import type { Location } from "../checkpoint/Location.js"
import { syncDirectory } from "../Directories.js"
import { readInto } from "../ReadBytes.js"
import { type Write, writeAtomically } from "../WriteAtomically.js"
import { type Contents, type Line, notALog, scan } from "./Scan.js"

const LINES_AT_ONCE = 256

export class LogFile {
  /** Of the lines that are known to be in it. */
  size = 0
  /** A kill or a failed write may have left more than that. */
  private mayBeTorn = true
  private isSynced = true
  private handle: { readonly file: File; readonly close: Effect.Effect<void> } | undefined = undefined

  constructor(private readonly location: Location) {}

  /** Changes nothing, and makes no file. */
  read(): Effect.Effect<Contents, PlatformError | Fault> {
    const { fs, path } = this.location
    const nothing: Contents = { lines: new Map(), size: 0, isDamaged: false, replaced: [] }
    const contents = Effect.flatMap(
      Effect.catchIf(fs.stat(path), isNotFound, () => Effect.succeed(undefined)),
      (info) => {
        if (info === undefined) return Effect.succeed(nothing)
        // Reading a pipe or a device might never end.
        return info.type === "File" ? Effect.flatMap(fs.open(path), scan) : Effect.fail(notALog())
      }
    )
    return Effect.map(Effect.scoped(contents), (found) => ((this.size = found.size), found))
  }

  bytesOf({ offset, length }: Line): Effect.Effect<Uint8Array, PlatformError> {
    const bytes = new Uint8Array(length)
    return Effect.flatMap(this.at(offset!), (file) => Effect.as(readInto(file, bytes), bytes))
  }

  append(lines: ReadonlyArray<Line>): Effect.Effect<void, PlatformError> {
    if (lines.length === 0) return Effect.void
    const { bytes, ends } = writeLines(lines.map(({ text }) => text!))
    const write = Effect.flatMap(Effect.andThen(this.mend(), this.at(this.size)), (file) => {
      this.mayBeTorn = true
      this.isSynced = false
      return file.writeAll(bytes)
    })
    return Effect.map(write, () => {
      lines.forEach((line, i) => {
        const start = i === 0 ? 0 : ends[i - 1]!
        line.offset = this.size + start
        line.length = ends[i]! - start
        if (line.length > LARGE_BYTES) line.text = undefined
      })
      this.size += bytes.length
      this.mayBeTorn = false
    })
  }

  /** A line with no offset may be in what a failed write left. */
  strikeOut({ offset }: Line): Effect.Effect<void, PlatformError> {
    if (offset === undefined) return this.handle === undefined ? Effect.void : this.mend()
    this.isSynced = false
    return Effect.flatMap(this.at(offset), (file) => file.writeAll(STRUCK_OUT))
  }

  /** Puts a file of just these lines in its place, atomically. */
  rewrite(lines: ReadonlyArray<Line>): Effect.Effect<void, PlatformError> {
    const pieces: Array<Array<Line>> = []
    for (const line of lines) {
      const last = pieces.at(-1)
      const fits = line.text !== undefined && last?.[0]!.text !== undefined && last.length < LINES_AT_ONCE
      if (fits) last.push(line)
      else pieces.push([line])
    }
    const bytesOf = (piece: Array<Line>): Effect.Effect<Uint8Array, PlatformError> =>
      piece[0]!.text === undefined
        ? this.bytesOf(piece[0]!)
        : Effect.succeed(writeLines(piece.map(({ text }) => text!)).bytes)
    // Windows cannot replace a file that is open.
    const content = (write: Write): Effect.Effect<void, PlatformError> =>
      Effect.andThen(
        Effect.forEach(pieces, (piece) => Effect.flatMap(bytesOf(piece), write), { discard: true }),
        Effect.suspend(() => this.release())
      )
    const replace = Effect.provideService(
      writeAtomically(this.location.path, content),
      FileSystem,
      this.location.fs
    )
    return Effect.map(replace, () => {
      this.size = 0
      for (const line of lines) this.size = (line.offset = this.size) + line.length
      this.mayBeTorn = false
      this.isSynced = true
    })
  }

  sync(): Effect.Effect<void, PlatformError> {
    if (this.isSynced) return Effect.void
    return Effect.map(
      Effect.flatMap(this.open(), (file) => file.sync),
      () => void (this.isSynced = true)
    )
  }

  release(): Effect.Effect<void> {
    const { handle } = this
    this.handle = undefined
    return handle?.close ?? Effect.void
  }

  private mend(): Effect.Effect<void, PlatformError> {
    if (!this.mayBeTorn) return Effect.void
    return Effect.map(
      Effect.flatMap(this.open(), (file) => file.truncate(this.size)),
      () => void (this.mayBeTorn = false)
    )
  }

  private at(offset: number): Effect.Effect<File, PlatformError> {
    return Effect.tap(this.open(), (file) => file.seek(BigInt(offset), "start"))
  }

  private open(): Effect.Effect<File, PlatformError> {
    const { fs, path, directory } = this.location
    const create = Effect.tap(fs.open(path, { flag: "wx+" }), () => syncDirectory(fs, directory))
    return Effect.suspend(() => {
      if (this.handle !== undefined) return Effect.succeed(this.handle.file)
      return Effect.flatMap(Scope.make(), (scope) =>
        Effect.catchIf(fs.open(path, { flag: "r+" }), isNotFound, () => create).pipe(
          Effect.provideService(Scope.Scope, scope),
          Effect.map((file) => (this.handle = { file, close: Scope.close(scope, Exit.void) }).file)
        )
      )
    })
  }
}
