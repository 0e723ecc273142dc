/** Reads the graph that the user named, and picks the part of it that they asked for. */
import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import { closest, distance } from "fastest-levenshtein"
import { createReadStream } from "node:fs"
import { DAGData, type DecodeError, type InvalidGraph, type UnknownNode } from "topoqueue"
import { DAGFile } from "topoqueue/platform"
import { BadInput, cannot } from "./BadInput.js"
import { decode } from "./csv/decode.js"
import { readCsv } from "./csv/graph.js"
import type { Graph, Reading } from "./Job.js"
import { readJobs } from "./json.js"
import { quote } from "./text.js"

const MAX_CSV_MIB = 256

/** Not `FileSystem.stream`, which seeks, and so cannot read a pipe. */
const readBytes = (file: string): Effect.Effect<Buffer, BadInput> =>
  Effect.tryPromise({
    try: async (signal) => {
      const limit = MAX_CSV_MIB * 2 ** 20
      const bytes = Buffer.concat(await createReadStream(file, { end: limit, signal }).toArray())
      if (bytes.length > limit) throw new Error(`it is over ${MAX_CSV_MIB} MiB`)
      return bytes
    },
    catch: (error) => cannot(`read ${file}`)(error as Error)
  })

/** The library logs its warnings, which would otherwise come out on stdout, in a log's format. */
const withWarnings = <A, E, R>(
  read: Effect.Effect<A, E, R>
): Effect.Effect<readonly [A, ReadonlyArray<string>], E, R> =>
  Effect.suspend(() => {
    const warnings: Array<string> = []
    const logger = Logger.make(({ message }) => void warnings.push(String(message)))
    return read.pipe(
      Effect.provide(Logger.replace(Logger.defaultLogger, logger)),
      Effect.map((value) => [value, warnings] as const)
    )
  })

/** JSON if the name ends in `.json` or the text opens as JSON does, and otherwise CSV. */
export const loadGraph = (
  file: string,
  encoding?: string
): Effect.Effect<Reading, BadInput | DecodeError, FileSystem> =>
  Effect.gen(function* () {
    const attempt = <A>(read: () => A): Effect.Effect<A, BadInput> =>
      Effect.catchAllDefect(Effect.sync(read), (error) =>
        error instanceof BadInput ? new BadInput({ message: `${file}: ${error.message}` }) : Effect.die(error)
      )
    const fromJson = <E, R>(
      read: Effect.Effect<DAGData.DAGData<unknown>, E, R>
    ): Effect.Effect<Reading, E | BadInput, R> =>
      Effect.flatMap(withWarnings(read), ([data, warnings]) =>
        attempt(() => ({ ...readJobs(data), warnings }))
      )

    if (/\.json$/i.test(file)) {
      return yield* DAGFile.read(file).pipe(
        Effect.mapError((error) => (error._tag === "DecodeError" ? error : cannot(`read ${file}`)(error))),
        fromJson
      )
    }
    const bytes = yield* readBytes(file)
    const { text, notes } = yield* attempt(() => decode(bytes, encoding))
    const reading = /^\s*(\{|\[\s*\{)/.test(text)
      ? yield* fromJson(DAGData.fromJson(text))
      : yield* attempt(() => readCsv(text))
    return { ...reading, notes: [...notes, ...reading.notes] }
  })

export interface Selection {
  /** As the graph spells them. */
  readonly targets: ReadonlyArray<string> | undefined
  /** The targets and all that they need; without targets, everything. */
  readonly graph: Graph
}

export const select = (
  graph: Graph,
  targets: ReadonlyArray<string> | undefined
): Effect.Effect<Selection, BadInput | InvalidGraph | UnknownNode> =>
  Effect.gen(function* () {
    if (targets === undefined) return { targets, graph: yield* DAGData.validate(graph) }
    const ids = new Set(graph.nodes.map((node) => node.id))
    const wanted = targets.map((id) => (ids.has(id) ? id : id.normalize()))
    const unknown = wanted.find((id) => !ids.has(id))
    if (unknown === undefined) return { targets: wanted, graph: yield* DAGData.subgraph(graph, wanted) }
    const near = ids.size === 0 ? undefined : closest(unknown, [...ids])
    const isNear = near !== undefined && distance(unknown, near) <= unknown.length / 2
    const hint = isNear ? ` (Did you mean ${quote(near)}?)` : ""
    return yield* new BadInput({ message: `--target ${quote(unknown)} is not in the graph${hint}` })
  })
