import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import ts from "typescript"
import { major } from "../support/major.js"

export const root = fileURLToPath(new URL("../..", import.meta.url))

/** The package's name on this major. */
export const entry = major === 4 ? "topoqueue/v4" : "topoqueue"

const config = ts.readConfigFile(
  join(root, major === 4 ? "tsconfig.v4.json" : "tsconfig.json"),
  ts.sys.readFile
)
const { options } = ts.parseJsonConfigFileContent(config.config, ts.sys, root)

export const sourceFiles = readdirSync(join(root, "packages")).flatMap((name) =>
  ts.sys.readDirectory(join(root, "packages", name, "src"), [".ts"])
)

/** What a snippet may use without importing it. */
const imports = `
import { Console, Deferred, Effect, Layer, Option, Schedule, Schema, Stream, flow, pipe } from "effect"
import * as fc from "${major === 4 ? "fast-check" : "effect/FastCheck"}"
import {
  DAGData, DAGQueue, Diagram, EventSink, Job, Limits, Node, QueueEvent, QueuePolicy, QueueState, ResultStore,
  Simulation, Snapshot, Timeline, Transition, Workers
} from "${entry}"
import type { DecodeError, InvalidGraph, RunFailed, Stats, Task, UnknownNode } from "${entry}"
import { Checkpoint, DAGFile, FileDigest, FileResultStore, KeyValueResultStore, LogResultStore, NdjsonEventSink } from "${entry}/platform"
import { Arbitraries, Invariants, Operation, ResultStoreContract } from "${entry}/testing"

declare const data: DAGData.DAGData<string>
declare const queue: DAGQueue.DAGQueue<string, number>
declare const state: QueueState.QueueState<string>
declare const task: Task<string>
`

const parsed = new Map<string, ts.SourceFile>()

/** Most of a program's time goes into reading Effect's types, and most of that into their comments. */
const parseLibrary = (path: string) => {
  const how = { languageVersion: options.target!, jsDocParsingMode: ts.JSDocParsingMode.ParseNone }
  if (!parsed.has(path)) parsed.set(path, ts.createSourceFile(path, readFileSync(path, "utf8"), how))
  return parsed.get(path)
}

/** Compiles snippets as one program on this major. Each is the body of an `Effect.gen`, in a file of its own. */
export const compile = (snippets: ReadonlyArray<string>, declarations = "") => {
  const pathOf = (i: number) => join(root, `test/types/snippet${i}.ts`)
  const texts = new Map(
    snippets.map((code, i) => [
      pathOf(i),
      `${imports}${declarations}\nEffect.gen(function* () {\n${code}\n})`
    ])
  )
  const host = ts.createCompilerHost(options)
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path)
  const { getSourceFile } = host
  host.getSourceFile = (path, ...rest) =>
    path.includes("/node_modules/") ? parseLibrary(path) : getSourceFile(path, ...rest)
  const program = ts.createProgram([...texts.keys()], options, host)

  const errorsIn = (i: number) => {
    const file = program.getSourceFile(pathOf(i))!
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, length, messageText }) => ({
        at: file.text.slice(start, start! + length!),
        message: ts.flattenDiagnosticMessageText(messageText, "\n")
      })
    )
  }
  return { program, errorsIn }
}
