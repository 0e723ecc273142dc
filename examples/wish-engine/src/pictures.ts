/** The files of `--graph` and `--timeline`. A file's ending picks its format. */
import { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { basename, dirname } from "node:path"
import { DAGData, Diagram, Timeline } from "topoqueue"
import { BadInput, cannot } from "./BadInput.js"
import type { Graph } from "./Job.js"
import type { Options } from "./options.js"
import { checkpointIn, type Queue } from "./state.js"

const write = (
  path: string,
  text: string,
  flag: "w" | "a" = "w"
): Effect.Effect<void, BadInput, FileSystem> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    yield* fs.makeDirectory(dirname(path), { recursive: true })
    yield* fs.writeFileString(path, text, { flag })
  }).pipe(Effect.mapError(cannot(`write ${path}`)))

const isSameFile = (a: string, b: string): Effect.Effect<boolean, never, FileSystem> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    const identify = (path: string): Effect.Effect<string> =>
      fs.stat(path).pipe(
        Effect.flatMap(({ dev, ino }) => Option.map(ino, (inode) => `${dev}:${inode}`)),
        Effect.orElseSucceed(() => path)
      )
    return (yield* identify(a)) === (yield* identify(b))
  })

/** Finds out before a long run, not after it, that a picture cannot be written or would replace an input. */
export const checkPictures = (options: Options): Effect.Effect<void, BadInput, FileSystem> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    const { file, state, graph, timeline } = options
    for (const output of [graph, timeline].filter((path) => path !== undefined)) {
      for (const input of state === undefined ? [file] : [file, checkpointIn(state)]) {
        if (yield* isSameFile(input, output))
          return yield* new BadInput({
            message: `${output} is an input of this run, so it will not be overwritten`
          })
      }
      const existed = yield* Effect.orElseSucceed(fs.exists(output), () => true)
      yield* write(output, "", "a")
      if (!existed) yield* Effect.ignore(fs.remove(output))
    }
  })

/** Any graph, even one that is not valid. */
export const drawGraph = (
  graph: Graph,
  { graph: path }: Options
): Effect.Effect<void, BadInput, FileSystem> => {
  if (path === undefined) return Effect.void
  if (/\.(dot|gv)$/i.test(path)) return write(path, Diagram.toDot(graph))
  const mermaid = Diagram.toMermaid(graph)
  return write(path, /\.md$/i.test(path) ? `\`\`\`mermaid\n${mermaid.trimEnd()}\n\`\`\`\n` : mermaid)
}

/** The selected nodes, coloured as they stand in the queue. */
export const drawProgress = (
  queue: Queue,
  selected: Graph,
  options: Options
): Effect.Effect<void, BadInput, FileSystem> =>
  options.graph === undefined
    ? Effect.void
    : Effect.orDie(Effect.forEach(selected.nodes, ({ id }) => queue.node(id))).pipe(
        Effect.flatMap((nodes) => drawGraph(DAGData.make(nodes), options))
      )

export const drawTimeline = (
  timeline: () => Timeline.Timeline,
  { timeline: path, file }: Options
): Effect.Effect<void, BadInput, FileSystem> => {
  if (path === undefined) return Effect.void
  const isChart = /\.svg$/i.test(path)
  return write(
    path,
    isChart ? Timeline.toSvg(timeline(), { title: basename(file) }) : Timeline.toChromeTrace(timeline())
  )
}
