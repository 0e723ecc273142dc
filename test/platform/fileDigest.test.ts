import { FileSystem } from "@effect/platform"
import { Effect } from "effect"
import { execFileSync } from "node:child_process"
import * as fs from "node:fs"
import { dirname, join } from "node:path"
import { FileDigest } from "topoqueue/platform"
import { expect } from "vitest"
import { defectsOf } from "../jobs/support.js"
import { backdate, onDisk, systemError, using } from "./support.js"

const plant = (root: string, files: Record<string, string | Uint8Array>) => {
  for (const [name, contents] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, name)), { recursive: true })
    fs.writeFileSync(join(root, name), contents)
  }
  return root
}

/** The file system as a process in that working folder has it. */
const from = (folder: string) =>
  Effect.map(FileSystem.FileSystem, (disk) => {
    const moved = (name: string) => [name, (path: string) => disk[name](join(folder, path))]
    return { ...disk, ...Object.fromEntries(["stat", "open", "realPath", "readDirectory"].map(moved)) }
  })

/** Each change must give a digest that none before it gave. */
const expectAllNew = (digest: Effect.Effect<string, unknown, any>, changes: Array<() => unknown>) =>
  Effect.gen(function* () {
    const seen = [yield* digest]
    for (const change of changes) {
      change()
      const next = yield* digest
      expect(seen, String(change)).not.toContain(next)
      seen.push(next)
    }
  })

onDisk("names, contents and absence count", function* (root) {
  const at = (name: string) => join(root, "src", name)
  yield* expectAllNew(FileDigest.of([at("")]), [
    () => fs.mkdirSync(at("")),
    () => fs.writeFileSync(at("a"), ""),
    () => fs.writeFileSync(at("a"), "1"),
    () => fs.writeFileSync(at("a"), "2"),
    () => fs.renameSync(at("a"), at("b")),
    () => fs.mkdirSync(at("a")),
    () => fs.renameSync(at("b"), at("a/b")),
    () => plant(at(""), { x: "12", y: "3" }),
    () => plant(at(""), { x: "1", y: "23" }),
    () => plant(at(""), { x: "23", y: "1" })
  ])
  plant(root, { p: "same", q: "same" })
  expect(yield* FileDigest.of(join(root, "p"))).not.toBe(yield* FileDigest.of(join(root, "q")))
  expect(yield* FileDigest.of(join(root, "p/below"))).toBe(yield* FileDigest.of(join(root, "none")))
})

onDisk("times, order and the working folder do not count", function* (root) {
  const files = { "src/a": "1", "src/b/c": "2", config: "3" }
  const [one, two] = [plant(join(root, "one"), files), plant(join(root, "deep/two"), files)]
  backdate(join(two, "src/a"))
  const disk = yield* from(two)
  const readDirectory = (path: string) =>
    Effect.map(disk.readDirectory(path), (names: any) => names.reverse())
  expect(yield* using({ ...disk, readDirectory })(FileDigest.of(["config", "./src/", "src"]))).toBe(
    yield* using(yield* from(one))(FileDigest.of(["src", "config"]))
  )
  expect(yield* FileDigest.of([`${two}/config`, `${two}/src`])).toBe(
    yield* FileDigest.of([`${one}/src`, `${one}/config`])
  )
})

onDisk("links are followed, but not in a circle, and a pipe is not read", function* (root) {
  const src = plant(join(root, "src"), { "sub/a": "1" })
  yield* expectAllNew(FileDigest.of([src]), [
    () => fs.symlinkSync("..", join(src, "sub/up")),
    () => fs.symlinkSync("self", join(src, "self")),
    () => fs.symlinkSync("../outside", join(src, "dangling")),
    () => plant(root, { outside: "1" }),
    () => plant(root, { outside: "2" }),
    () => execFileSync("mkfifo", [join(src, "pipe")])
  ])
})

onDisk("a name that cannot be read is an error, and hides no folder", function* (root) {
  plant(root, { "sub/a": "1" })
  const disk = yield* FileSystem.FileSystem
  // As Node lists a name that is not UTF-8, which some file systems do not allow.
  const readDirectory = (path: string) =>
    Effect.map(disk.readDirectory(path), (names) => (path.endsWith("sub") ? [...names, "caf\uFFFD"] : names))
  const error = yield* Effect.flip(using({ ...disk, readDirectory })(FileDigest.of([root])))
  expect(error).toMatchObject(systemError("NotFound"))
})

const names = ["a.log", "a.ts", "axlog", "gen/b.ts", "lib/b.log", "lib/gen/c.ts"]

for (const [pattern, excluded] of Object.entries({
  "*.log": ["a.log", "lib/b.log"],
  "?.ts": ["a.ts", "gen/b.ts", "lib/gen/c.ts"],
  gen: ["gen/b.ts", "lib/gen/c.ts"],
  "./gen": ["gen/b.ts"],
  "src/gen": ["gen/b.ts"],
  "lib/*.ts": [],
  "lib/**/*.ts": ["lib/gen/c.ts"],
  "**/gen/**": ["gen/b.ts", "lib/gen/c.ts"]
}))
  onDisk(`exclude: ${pattern}`, function* (root) {
    const src = plant(join(root, "src"), Object.fromEntries(names.map((name) => [name, ""])))
    const digest = using(yield* from(root))(FileDigest.of(["src"], { exclude: [pattern] }))
    const unseen: Array<string> = []
    for (const name of names) {
      const before = yield* digest
      plant(src, { [name]: "changed" })
      if ((yield* digest) === before) unseen.push(name)
    }
    expect(unseen).toEqual(excluded)
  })

onDisk("only an absolute pattern sees the folders above an absolute path", function* (root) {
  const src = plant(join(root, "build/src"), { a: "1", b: "1" })
  const digest = FileDigest.of([src], { exclude: ["**/build/**", `${src}/b`] })
  yield* expectAllNew(digest, [() => plant(src, { a: "2" })])
  const before = yield* digest
  plant(src, { b: "2" })
  expect(yield* digest).toBe(before)
})

onDisk(
  "each part of a file of several chunks counts, and the size that stat gave does not",
  function* (root) {
    const CHUNK = 2 ** 20
    const bytes = new Uint8Array(2 * CHUNK + 1)
    const digest = FileDigest.of([root])
    yield* expectAllNew(digest, [
      ...[CHUNK - 1, CHUNK, CHUNK + 1, 2 * CHUNK].map(
        (size) => () => plant(root, { a: bytes.subarray(0, size) })
      ),
      ...[0, CHUNK - 1, CHUNK, 2 * CHUNK].map((at) => () => plant(root, { a: bytes.fill(1, at, at + 1) }))
    ])
    const disk = yield* FileSystem.FileSystem
    const stat = (path: string) => Effect.map(disk.stat(path), (info): any => ({ ...info, size: 5n }))
    expect(yield* using({ ...disk, stat })(digest)).toBe(yield* digest)
  }
)

onDisk("all digests together have at most 32 files open", function* (root) {
  plant(root, Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`${i % 10}/${i}`, "x"])))
  const disk = yield* FileSystem.FileSystem
  const files = { now: 0, most: 0 }
  const count = Effect.acquireRelease(
    Effect.sync(() => (files.most = Math.max(files.most, ++files.now))),
    () => Effect.sync(() => files.now--)
  )
  const digest = using({ ...disk, open: (path) => Effect.zipRight(count, disk.open(path)) })(
    FileDigest.of([root])
  )
  yield* Effect.all([digest, digest, digest], { concurrency: "unbounded" })
  expect(files.now).toBe(0)
  expect(files.most).toBeLessThanOrEqual(32)
})

onDisk("a glob is refused, and not taken for a missing path", function* (root) {
  plant(root, { "a.txt": "a" })
  expect(yield* defectsOf(FileDigest.of([join(root, "*.txt")]))).toEqual([
    expect.stringContaining("takes no glob")
  ])
})
