/**
 * A digest of files and folders, for a job's `fingerprint` and `outputs`.
 *
 * @module
 */
import { FileSystem, isNotFound, type PlatformError, reasonOf } from "@topoqueue/compat/Files"
import { quote } from "@topoqueue/core/Wording"
import { sha256 } from "@topoqueue/runtime/internal/Toolkit"
import * as Effect from "effect/Effect"
import { excluding, rootsOf } from "./internal/PathNames.js"
import { splitPath } from "./internal/Paths.js"
import { readInto } from "./internal/ReadBytes.js"
import { makeTurns, STORE_CALLS_AT_ONCE } from "./internal/Turns.js"

/** What to leave out. */
export interface Options {
  /**
   * Names, such as `node_modules` or `*.log`, which match at any depth. One with a slash is a path, either from the
   * folder that is being read or as that was given: absolute, if it was. `*` and `?` stay within a name, and `**` does not.
   */
  readonly exclude?: ReadonlyArray<string> | undefined
}

type Digest = Effect.Effect<string, PlatformError>

const CHUNK_BYTES = 2 ** 20
const ENTRIES_AT_ONCE = 8
const MISSING = "missing"

/** Shared by all digests, since many jobs take theirs at once. */
const whileOpen = /* @__PURE__ */ makeTurns(STORE_CALLS_AT_ONCE)

/** A link to nothing or to itself, and a path that leads through a file, are missing too. */
const ifThere = <A, R>(
  effect: Effect.Effect<A, PlatformError, R>
): Effect.Effect<A | undefined, PlatformError, R> =>
  Effect.catchIf(
    effect,
    (error) => isNotFound(error) || reasonOf(error) === "BadResource",
    () => Effect.succeed(undefined)
  )

const ofFile = Effect.fnUntraced(
  function* (fs: FileSystem, path: string, size: number) {
    const file = yield* ifThere(fs.open(path))
    if (file === undefined) return MISSING
    const hashes: Array<string> = []
    let buffer = new Uint8Array(Math.min(size + 1, CHUNK_BYTES))
    for (let filled = 0; ;) {
      filled = yield* readInto(file, buffer, filled)
      if (filled === buffer.length && filled < CHUNK_BYTES) {
        // It has grown. Pieces must be of one size, or the same contents could have two digests.
        const start = buffer
        ;(buffer = new Uint8Array(CHUNK_BYTES)).set(start)
        continue
      }
      hashes.push(yield* sha256(buffer.subarray(0, filled)))
      if (filled < CHUNK_BYTES) return `file ${hashes.join("")}`
      filled = 0
    }
  },
  (digest) => whileOpen(Effect.scoped(digest))
)

const digester = (
  fs: FileSystem,
  isExcluded: (path: string, below: string) => boolean
): ((path: string) => Digest) => {
  /** `above` has the real paths of the folders that led here. */
  const ofFolder = Effect.fnUntraced(function* (path: string, below: string, above: ReadonlyArray<string>) {
    const real = yield* ifThere(fs.realPath(path))
    if (real === undefined) return MISSING
    if (above.includes(real)) return `circle ${above.length - above.indexOf(real)}`
    const listed = yield* ifThere(whileOpen(fs.readDirectory(path)))
    if (listed === undefined) return MISSING
    const names = listed.filter((name) => !isExcluded(`${path}/${name}`, below + name)).sort()
    const digests = yield* Effect.forEach(
      names,
      (name) => ofPath(`${path}/${name}`, `${below}${name}/`, [...above, real]),
      { concurrency: ENTRIES_AT_ONCE }
    )
    return `folder ${yield* sha256(JSON.stringify([names, digests]))}`
  })

  const ofPath = (path: string, below: string, above: ReadonlyArray<string>): Digest =>
    // A name that is not UTF-8 is listed with U+FFFD in it, and cannot be found by that. It is not missing.
    Effect.flatMap(below.includes("\uFFFD") ? fs.stat(path) : ifThere(fs.stat(path)), (info): Digest => {
      if (info?.type === "Directory") return ofFolder(path, below, above)
      // Reading a pipe or a device might never end.
      return info?.type === "File"
        ? ofFile(fs, path, Number(info.size))
        : Effect.succeed(info?.type ?? MISSING)
    })
  return (path) => ofPath(path, "", [])
}

/**
 * A digest of the names and contents of these files and folders. A missing path is a state, and no error. Times, the
 * order of the paths and where the working folder is do not count. Symbolic links are followed.
 *
 * @example
 * const build = Job.make("build", Effect.void, {
 *   schema: Schema.Void,
 *   fingerprint: FileDigest.of(["src", "tsconfig.json"], { exclude: ["*.log"] }),
 *   outputs: FileDigest.of(["dist"])
 * })
 */
export const of = (
  paths: string | ReadonlyArray<string>,
  options: Options = {}
): Effect.Effect<string, PlatformError, FileSystem> =>
  Effect.flatMap(FileSystem, (fs) => {
    const digestOf = digester(fs, excluding([options.exclude ?? []].flat()))
    const named = Effect.forEach(
      rootsOf([paths].flat()),
      ({ name, path }) =>
        Effect.map(digestOf(path), (digest) => {
          // As a missing path, it would never be seen to change.
          if (digest === MISSING && path.includes("*"))
            throw new TypeError(
              `FileDigest.of takes no glob, such as ${quote(path)}: give its folder, and use exclude`
            )
          return [name, digest.startsWith("file") ? splitPath(path).name : "", digest]
        }),
      { concurrency: ENTRIES_AT_ONCE }
    )
    return Effect.flatMap(named, (all) => sha256(JSON.stringify(all)))
  })
