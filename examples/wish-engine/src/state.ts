/** The queue, and with `--state`, its memory from one run to the next. */
import { isPlatformError } from "@effect/platform/Error"
import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import { join } from "node:path"
import { DAGQueue, type InvalidGraph, type State, type UnknownNode } from "topoqueue"
import { Checkpoint } from "topoqueue/platform"
import { BadInput, cannot } from "./BadInput.js"
import type { Graph, Job } from "./Job.js"
import type { Selection } from "./load.js"
import type { Options } from "./options.js"

export type Queue = DAGQueue.DAGQueue<Job>

/** A save writes the whole graph. Up to this size, that costs little more than starting a shell. */
const SMALL_GRAPH = 1000

export const checkpointIn = (directory: string): string => join(directory, "checkpoint.json")

/** The ids of the nodes of `graph` that are in one of these states. */
export const idsIn = (
  queue: Queue,
  graph: Graph,
  ...states: ReadonlyArray<State.State>
): Effect.Effect<Array<string>> =>
  Effect.map(queue.visualizationSnapshot, ({ nodeStates }) =>
    graph.nodes.flatMap(({ id }) => (states.includes(nodeStates[id]!) ? id : []))
  )

/** A queue that will hand out the selected nodes that are not yet done. */
export const openQueue = (
  whole: Graph,
  { graph, targets }: Selection,
  { state, pool }: Options
): Effect.Effect<Queue, BadInput | InvalidGraph | UnknownNode, FileSystem> =>
  Effect.gen(function* () {
    // With nothing to remember, the other nodes can stay out, and their pools need no size.
    if (state === undefined) return yield* DAGQueue.make(graph, { resources: pool })
    // The nodes that no target needs do not start, and keep their progress.
    const queue: Queue = yield* Checkpoint.resume(whole, checkpointIn(state), {
      resources: pool,
      targets
    }).pipe(
      Effect.mapError((error) =>
        error._tag === "InvalidGraph" || error._tag === "UnknownNode"
          ? error
          : error._tag === "DecodeError"
            ? new BadInput({ message: `${error.message}. Delete it to start afresh` })
            : cannot(`read the state in ${state}`)(error)
      )
    )
    yield* Effect.orDie(queue.invalidate(yield* idsIn(queue, graph, "FAILED", "CANCELED")))
    return queue
  })

/** Saves at the start and the end of `run`, now and then, and in a small graph whenever it runs `saveFirst`. */
export const keepingState = <R>(
  queue: Queue,
  directory: string | undefined,
  warn: (message: string) => Effect.Effect<void>,
  run: (saveFirst: Effect.Effect<void, never, FileSystem>) => Effect.Effect<void, never, R>
): Effect.Effect<void, BadInput, R | FileSystem> =>
  Effect.gen(function* () {
    if (directory === undefined) return yield* run(Effect.void)
    const path = checkpointIn(directory)
    const cannotSave = cannot(`save the state in ${directory}`)
    // Not `stats`, which counts only what the targets need.
    const total = (yield* queue.ids()).length
    const warnOnce = yield* Effect.once(warn(`cannot save the state in ${directory} just now`))
    // The checkpoint logs each save that fails, with a stack trace.
    const oneWarning = Logger.replace(
      Logger.defaultLogger,
      Logger.make(() => void Effect.runFork(warnOnce))
    )
    const saveFirst = Effect.orElse(Checkpoint.save(queue, path), () => warnOnce)

    yield* Checkpoint.auto(queue, path, { every: Math.max(100, total / 10) }).pipe(
      Effect.zipRight(run(total <= SMALL_GRAPH ? saveFirst : Effect.void)),
      Effect.scoped,
      Effect.provide(oneWarning),
      Effect.catchAllDefect((defect) => (isPlatformError(defect) ? Effect.fail(defect) : Effect.die(defect))),
      Effect.mapError(cannotSave)
    )
  })
