/** The files that go into a script, and those that come out of a build. */
import { createHash } from "node:crypto"
import * as path from "node:path"
import { FileSystem } from "@effect/platform"
import { Effect, Schema } from "effect"
import { glob } from "tinyglobby"
import type { Package } from "./Workspace.js"

export const hash = (value: unknown): string =>
  createHash("sha256").update(JSON.stringify(value)).digest("hex")

/** Files by their relative paths. */
export const Files = Schema.Record({
  key: Schema.String,
  value: Schema.Struct({ mode: Schema.Number, base64: Schema.String })
})
export type Files = typeof Files.Type

const readFiles = Effect.fn(function* (cwd: string, pattern: string, ignore: Array<string> = []) {
  const fs = yield* FileSystem.FileSystem
  const files: Record<string, Files[string]> = {}
  const names = yield* Effect.promise(() => glob(pattern, { cwd, ignore, dot: true }))
  for (const name of names.sort()) {
    const file = path.join(cwd, name)
    const { mode } = yield* fs.stat(file)
    files[name] = { mode, base64: Buffer.from(yield* fs.readFile(file)).toString("base64") }
  }
  return files
})

/** The lock file and shared settings. */
export const hashRootFiles = Effect.fn((root: string) => Effect.map(readFiles(root, "*", ["*.log"]), hash))

export const hashSources = Effect.fn(({ folder, scripts }: Package) => {
  const ignore = [
    "**/node_modules",
    "**/.git",
    "**/*.log",
    "coverage",
    ...("build" in scripts ? ["dist"] : [])
  ]
  return Effect.map(readFiles(folder, "**", ignore), hash)
})

export const readDist = Effect.fn(({ folder }: Package) => readFiles(folder, "dist/**"))

/** Makes `dist` hold these files and no others. If it does already, it is not touched. */
export const writeDist = Effect.fn(function* (pkg: Package, files: Files) {
  if (hash(yield* readDist(pkg)) === hash(files)) return
  const fs = yield* FileSystem.FileSystem
  yield* fs.remove(path.join(pkg.folder, "dist"), { recursive: true, force: true })
  for (const [name, { mode, base64 }] of Object.entries(files)) {
    const file = path.join(pkg.folder, name)
    yield* fs.makeDirectory(path.dirname(file), { recursive: true })
    yield* fs.writeFile(file, Buffer.from(base64, "base64"), { mode })
  }
})
