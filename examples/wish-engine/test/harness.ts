import * as NodeContext from "@effect/platform-node/NodeContext"
import { Effect } from "effect"
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { onTestFinished } from "vitest"
import { Screen, type Size } from "../src/Screen.js"
import { wishEngine } from "../src/wishEngine.js"

/** A temporary folder with these files, and the engine to run in it. */
export const folder = (files: Record<string, string | Uint8Array> = {}) => {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), "wish ")))
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }))
  const path = (name: string) => join(directory, name)
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(path(name)), { recursive: true })
    writeFileSync(path(name), content)
  }
  for (const [name, content] of Object.entries(files)) write(name, content)

  const program = (args: Array<string>, size?: Size) => {
    const seen = { out: "", err: "" }
    const effect = wishEngine(args, directory).pipe(
      Effect.provideService(Screen, {
        out: (text) => Effect.sync(() => void (seen.out += text)),
        err: (text) => Effect.sync(() => void (seen.err += text)),
        size: size && (() => size),
        hasColours: false
      }),
      Effect.provide(NodeContext.layer)
    )
    return { seen, effect }
  }
  const run = async (...args: Array<string>) => {
    const { seen, effect } = program(args)
    const code = await Effect.runPromise(effect)
    const started = Array.from(seen.out.matchAll(/^start {3}(.*)$/gm), (match) => match[1])
    return { code, ...seen, started }
  }
  return { directory, path, write, read: (name: string) => readFileSync(path(name), "utf8"), program, run }
}

export const csv = (...rows: Array<string>) => rows.map((row) => `${row}\n`).join("")

export const json = (...nodes: Array<object>) => JSON.stringify({ nodes })
