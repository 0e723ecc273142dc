import { Error as PlatformError, FileSystem } from "@effect/platform"
import { NodeContext } from "@effect/platform-node"
import { Effect, Layer, Logger, Schema, TestContext } from "effect"
import { createHash } from "node:crypto"
import { mkdtempSync, realpathSync, rmSync, utimesSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { DAGData, Node, ResultStore } from "topoqueue"
import { FileResultStore } from "topoqueue/platform"
import { expect, onTestFinished, test } from "vitest"
import { major } from "../support/major.js"

export class Texts extends ResultStore.Tag("Texts")<Texts, string>() {}

export const textsIn = (directory: string) =>
  FileResultStore.layer(Texts, { directory, schema: Schema.String })

export const keyOf = (id: string) => createHash("sha256").update(JSON.stringify(id)).digest("hex")

/** `graph({ a: [], b: ["a"] }, { a: "v2" })`: deps, then fingerprints. */
export const graph = (deps: Record<string, Array<string>>, fingerprints: Record<string, string> = {}) =>
  DAGData.make(
    Object.entries(deps).map(([id, deps]) => Node.make(id, { deps, fingerprint: fingerprints[id] }))
  )

/** A directory that goes when the test ends. */
export const scratch = () => {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), "topoqueue-")))
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }))
  return directory
}

/** Makes it look as if nobody had touched the file for a day. */
export const backdate = (path: string) => {
  const then = new Date(Date.now() - 24 * 60 * 60 * 1000)
  utimesSync(path, then, then)
}

export const plantOld = (path: string) => {
  writeFileSync(path, "{")
  backdate(path)
}

/** A test on the real disk and a `TestClock`. `logs` gets what is logged. */
export const onDisk = (
  name: string,
  body: (directory: string, logs: Array<string>) => Generator<any, void, any>,
  timeout?: number
) =>
  test(name, { ...(timeout && { timeout }) }, () => {
    const logs: Array<string> = []
    const logger = Logger.map(Logger.logfmtLogger, (line) => void logs.push(line))
    const directory = scratch()
    return Effect.gen(() => body(directory, logs) as Generator<never, void>).pipe(
      Effect.scoped,
      Effect.provide(Logger.replace(Logger.defaultLogger, logger)),
      Effect.provide(Layer.merge(NodeContext.layer, TestContext.TestContext)),
      Effect.runPromise
    )
  })

/** What an error of the file system matches. */
export const systemError = (reason: string = expect.any(String)) =>
  major === 3 ? { _tag: "SystemError", reason } : { _tag: "PlatformError", reason: { _tag: reason } }

export const noSpace = new PlatformError.SystemError({
  reason: "Unknown",
  module: "FileSystem",
  method: "writeAll",
  description: "ENOSPC: no space left on device"
})

export type Step = "open" | "write" | "sync" | "rename" | "remove" | "readFile"

/**
 * The real file system, with `before` run ahead of each step to fail it, hold it up or take note of it.
 * A write that is failed gets half of its bytes out, as on a disk that fills.
 */
export const intercepted = (
  before: (step: Step, path: string) => Effect.Effect<unknown, PlatformError.PlatformError> | void
) =>
  Effect.map(FileSystem.FileSystem, (fs): FileSystem.FileSystem => {
    const ahead = (step: Step, path: string) => Effect.suspend(() => before(step, path) ?? Effect.void)
    const wrap = (file: FileSystem.File, path: string): FileSystem.File =>
      Object.create(file, {
        sync: { value: Effect.zipRight(ahead("sync", path), file.sync) },
        seek: { value: file.seek.bind(file) },
        readAlloc: { value: file.readAlloc.bind(file) },
        writeAll: {
          value: (bytes: Uint8Array) =>
            ahead("write", path).pipe(
              Effect.tapError(() => file.writeAll(bytes.subarray(0, bytes.length >> 1))),
              Effect.zipRight(file.writeAll(bytes))
            )
        }
      })
    return {
      ...fs,
      open: (path, options) =>
        Effect.map(Effect.zipRight(ahead("open", path), fs.open(path, options)), (file) => wrap(file, path)),
      rename: (from, to) => Effect.zipRight(ahead("rename", to), fs.rename(from, to)),
      remove: (path, options) => Effect.zipRight(ahead("remove", path), fs.remove(path, options)),
      readFile: (path) => Effect.zipRight(ahead("readFile", path), fs.readFile(path))
    }
  })

export const using = (fs: FileSystem.FileSystem) => Effect.provideService(FileSystem.FileSystem, fs)
