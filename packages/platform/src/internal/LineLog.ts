/** A file with a JSON object on each line, whose last line a crash or a full disk may have cut short. */
import { type File, FileSystem, isNotFound, type PlatformError } from "@topoqueue/compat/Files"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"
import { isMissing, makeDirectory, syncDirectory } from "./Directories.js"
import { followLinks, parentOf } from "./Paths.js"
import { makeTurns } from "./Turns.js"

const NEWLINE = 0x0a
const CHUNK_SIZE = 64 * 1024

/** Whether text that no newline ends is the start of an object, or the zeros that a power cut can leave. */
const isTorn = (tail: string): boolean =>
  (tail.startsWith("{") || tail.startsWith("\0")) && Option.isNone(Option.liftThrowable(JSON.parse)(tail))

/** Where the last line starts: at `size`, if the file ends with a newline. */
const findLastLine = (file: File, size: number): Effect.Effect<number, PlatformError> =>
  Effect.gen(function* () {
    for (let end = size; end > 0; end -= CHUNK_SIZE) {
      const start = Math.max(0, end - CHUNK_SIZE)
      yield* file.seek(BigInt(start), "start")
      const chunk = yield* file.readAlloc(end - start)
      const newline = Option.isSome(chunk) ? chunk.value.lastIndexOf(NEWLINE) : -1
      if (newline >= 0) return start + newline + 1
    }
    return 0
  })

/** Cuts off a torn last line, and ends any other, so that the next line stands by itself. */
const mend = (fs: FileSystem, path: string): Effect.Effect<void, PlatformError> =>
  Effect.gen(function* () {
    const info = yield* fs.stat(path)
    if (info.type !== "File") return
    const size = Number(info.size)
    const start = yield* Effect.scoped(Effect.flatMap(fs.open(path), (file) => findLastLine(file, size)))
    if (start === size) return
    const tail = yield* Stream.mkString(Stream.decodeText(fs.stream(path, { offset: start })))
    yield* isTorn(tail) ? fs.truncate(path, start) : fs.writeFileString(path, "\n", { flag: "a" })
  })

/** Opens a log, and gives the function that adds a line to it. */
export const openLog = (
  path: string
): Effect.Effect<(line: string) => Effect.Effect<void, PlatformError>, PlatformError, FileSystem | Scope> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    const isNew = yield* isMissing(fs, path)
    const open = fs.open(path, { flag: "a" })
    const file = yield* Effect.catchIf(open, isNotFound, () =>
      Effect.andThen(makeDirectory(fs, parentOf(path)), open)
    )
    if (isNew) yield* syncDirectory(fs, parentOf(yield* followLinks(fs, path)))

    const inTurn = makeTurns(1)
    // Not mended until there is a line to add: what looks torn may be another process's write in progress.
    let mayBeTorn = true
    let write = (bytes: Uint8Array): Effect.Effect<void, PlatformError> => file.writeAll(bytes)
    const close = Effect.suspend(() => {
      // A queue can outlive the scope, and by then the descriptor may be another file's.
      write = (bytes) => fs.writeFile(path, bytes, { flag: "a" })
      // A pipe or a terminal cannot be synced.
      return Effect.ignore(file.sync)
    })
    yield* Effect.addFinalizer(() => inTurn(close))

    return (line) =>
      Effect.suspend(() => (mayBeTorn ? mend(fs, path) : Effect.void)).pipe(
        Effect.flatMap(() => write(new TextEncoder().encode(`${line}\n`))),
        Effect.onExit((exit) => Effect.sync(() => void (mayBeTorn = Exit.isFailure(exit)))),
        Effect.uninterruptible,
        inTurn
      )
  })

/** Every line but a torn last one. */
export const readLines = (path: string): Stream.Stream<string, PlatformError, FileSystem> =>
  Stream.unwrap(
    Effect.gen(function* () {
      const fs = yield* FileSystem
      // A stream reads at a position, which a pipe has not.
      const chunks =
        (yield* fs.stat(path)).type === "File" ? fs.stream(path) : Stream.fromEffect(fs.readFile(path))
      const decoder = new TextDecoder()
      let tail = ""
      const endedLines = Stream.flatMap(chunks, (bytes) => {
        const lines = decoder.decode(bytes, { stream: true }).split("\n")
        lines[0] = tail + lines[0]
        tail = lines.pop()!
        return Stream.fromIterable(lines)
      })
      return Stream.concat(
        endedLines,
        Stream.suspend(() => (isTorn(tail) ? Stream.empty : Stream.succeed(tail)))
      )
    })
  )
