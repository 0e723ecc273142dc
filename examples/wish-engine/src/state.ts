/** The queue, and with `--state`, its memory from one run to the next. */
import { isPlatformError } from "@effect/platform/Error"
import type { FileSystem } from "@effect/platform/FileSystem"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import type { Scope } from "effect/Scope"
import { join } from "node:path"
import { DAGQueue, type InvalidGraph, type State, type UnknownNode } from "topoqueue"
import { Checkpoint } from "topoqueue/platform"
import { BadInput, cannot } from "./BadInput.js"
import type { Graph, Job } from "./Job.js"
import type { Selection } from "./load.js"
import type { Options } from "./options.js"

export type Queue = DAGQueue.DAGQueue<Job>

/** Completed once a write of the state has failed. */
export type Trouble = Deferred.Deferred<void>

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

/** A queue that will hand out the selected nodes that are not yet done. Its state is kept until the scope closes. */
export const openQueue = (
  whole: Graph,
  { graph, targets }: Selection,
  { state, pool, dryRun }: Options,
  trouble: Trouble
): Effect.Effect<Queue, BadInput | InvalidGraph | UnknownNode, FileSystem | Scope> =>
  Effect.gen(function* () {
    // With nothing to remember, the other nodes can stay out, and their pools need no size.
    if (state === undefined) return yield* DAGQueue.make(graph, { resources: pool })
    // The checkpoint logs a write that fails, with a stack trace.
    const noteTrouble = Logger.make(() => Deferred.unsafeDone(trouble, Effect.void))
    // A dry run locks and writes nothing.
    const open: typeof Checkpoint.open = dryRun ? Checkpoint.resume : Checkpoint.open
    // The nodes that no target needs do not start, and keep their progress.
    const queue: Queue = yield* open(whole, checkpointIn(state), { resources: pool, targets }).pipe(
      Effect.provide(Logger.replace(Logger.defaultLogger, noteTrouble)),
      Effect.mapError((error) => {
        switch (error._tag) {
          case "InvalidGraph":
          case "UnknownNode":
            return error
          case "DecodeError":
            return new BadInput({
              message: `${error.message}. Delete ${checkpointIn(state)} to start afresh`
            })
          case "CheckpointInUse":
            return new BadInput({ message: `the state in ${state} is in use by process ${error.pid}` })
          default:
            return cannot(`${dryRun ? "read" : "save"} the state in ${state}`)(error)
        }
      })
    )
    yield* Effect.orDie(queue.invalidate(yield* idsIn(queue, graph, "FAILED", "CANCELED")))
    return queue
  })

/** Closes the scope of `openQueue`. A last write that fails is a defect there, and an error here. */
export const closingState =
  ({ state }: Options) =>
  <A, E, R>(self: Effect.Effect<A, E, R>): Effect.Effect<A, E | BadInput, Exclude<R, Scope>> =>
    Effect.uninterruptibleMask((restore) =>
      Effect.catchAllDefect(Effect.scoped(restore(self)), (defect) =>
        isPlatformError(defect) ? cannot(`save the state in ${state}`)(defect) : Effect.die(defect)
      )
    )

/** Warns of the first trouble, and gives an effect that in a small graph waits until all so far is on the disk. */
export const watchState = (
  queue: Queue,
  directory: string | undefined,
  trouble: Trouble,
  warn: (message: string) => Effect.Effect<void>
): Effect.Effect<Effect.Effect<void, never, FileSystem>, never, Scope> =>
  Effect.gen(function* () {
    if (directory === undefined) return Effect.void
    const warnOnce = yield* Effect.once(warn(`cannot save the state in ${directory} just now`))
    yield* Effect.forkScoped(Effect.zipRight(Deferred.await(trouble), warnOnce))
    // Not `stats`, which counts only what the targets need.
    if ((yield* queue.ids()).length > SMALL_GRAPH) return Effect.void
    return Effect.orElse(Checkpoint.save(queue, checkpointIn(directory)), () => warnOnce)
  })
