/** The whole program, from arguments to exit code. */
import type { CommandExecutor } from "@effect/platform/CommandExecutor"
import type { FileSystem } from "@effect/platform/FileSystem"
import * as Clock from "effect/Clock"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { EventSink, type QueueEvent, Timeline } from "topoqueue"
import { BadInput } from "./BadInput.js"
import { predict } from "./dryRun.js"
import { forQueue, type Graph } from "./Job.js"
import { loadGraph, select } from "./load.js"
import { type Options, parseOptions, policies } from "./options.js"
import { checkPictures, drawGraph, drawProgress, drawTimeline } from "./pictures.js"
import { runQueue } from "./run.js"
import { Screen } from "./Screen.js"
import { closingState, idsIn, openQueue, type Queue, type Trouble } from "./state.js"
import { summarize } from "./summary.js"
import { count, printable } from "./text.js"

type Services = Screen | FileSystem | CommandExecutor

const [SUCCESS, NODE_FAILED, BAD_INPUT] = [0, 1, 2]

const say = (lines: ReadonlyArray<string>): Effect.Effect<void, never, Screen> =>
  Effect.flatMap(Screen, ({ out }) => out(lines.map((line) => `${line}\n`).join("")))

const complain = (kind: "note" | "warning" | "error", message: string): Effect.Effect<void, never, Screen> =>
  Effect.flatMap(Screen, ({ err }) => err(`${kind}: ${printable(message)}\n`))

/** An interrupted run gets its summary and its pictures too. */
const execute = (
  queue: Queue,
  graph: Graph,
  events: ReadonlyArray<QueueEvent.QueueEvent>,
  options: Options,
  trouble: Trouble
): Effect.Effect<number, BadInput, Services> =>
  Effect.gen(function* () {
    const { total, done: skipped } = yield* queue.stats
    yield* say([`Running ${count(total - skipped, "node")} on ${count(options.workers, "worker")}`])

    const began = yield* Clock.currentTimeMillis
    const exit = yield* Effect.exit(Effect.interruptible(runQueue(queue, options, trouble)))
    const seconds = ((yield* Clock.currentTimeMillis) - began) / 1000
    const retries = events.filter((event) => event._tag === "NodeFailed" && event.willRetry).length
    const how = (yield* queue.isFinished) ? "finished" : Exit.isSuccess(exit) ? "drained" : "interrupted"
    // There is nothing to sum up if, say, the run was stopped before it began.
    if (!events.some((event) => event._tag === "NodeStarted")) yield* exit
    yield* say(yield* summarize(queue, graph, { how, seconds, skipped, retries }))
    yield* drawProgress(queue, graph, options)
    yield* drawTimeline(() => Timeline.fromEvents(events, { graph }), options)
    yield* exit
    return (yield* queue.stats).done === total ? SUCCESS : NODE_FAILED
  }).pipe(Effect.uninterruptible)

const start = (options: Options): Effect.Effect<number, Error, Services> =>
  Effect.gen(function* () {
    const reading = yield* loadGraph(options.file, options.encoding)
    for (const note of reading.notes) yield* complain("note", note)
    for (const warning of reading.warnings) yield* complain("warning", warning)
    const whole = forQueue(reading.graph, options.speed)
    yield* checkPictures(options)
    const selection = yield* select(whole, options.target).pipe(
      // A picture is the best help in untangling a cycle.
      Effect.tapErrorTag("InvalidGraph", () => drawGraph(whole, options))
    )
    const { graph } = selection
    const events: Array<QueueEvent.QueueEvent> = []
    const trouble = yield* Deferred.make<void>()
    const queue = yield* openQueue(whole, selection, options, trouble).pipe(
      // All else about the graph has been checked by now.
      Effect.catchTag(
        "InvalidGraph",
        ({ message }) => new BadInput({ message: `${message}. Size each pool with --pool NAME=SIZE` })
      ),
      Effect.provide([
        policies[options.policy],
        EventSink.layer((event) => Effect.sync(() => events.push(event)))
      ])
    )
    if (!options.dryRun) return yield* execute(queue, graph, events, options, trouble)

    const { lines, timeline } = yield* predict(graph, new Set(yield* idsIn(queue, graph, "DONE")), options)
    yield* drawProgress(queue, graph, options)
    yield* drawTimeline(timeline, options)
    return yield* Effect.as(say(lines), SUCCESS)
  }).pipe(closingState(options))

/** Gives the exit code. Relative paths start from `directory`, and commands run there. */
export const wishEngine = (
  args: ReadonlyArray<string>,
  directory: string
): Effect.Effect<number, never, Services> =>
  Effect.flatMap(parseOptions(args, directory), (options) =>
    "help" in options ? Effect.as(say([options.help.trimEnd()]), SUCCESS) : start(options)
  ).pipe(Effect.catchAll((error) => Effect.as(complain("error", error.message), BAD_INPUT)))
