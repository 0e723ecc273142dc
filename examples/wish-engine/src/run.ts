/** Runs the queue's nodes on worker fibers. */
import type { CommandExecutor } from "@effect/platform/CommandExecutor"
import type { FileSystem } from "@effect/platform/FileSystem"
import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { type Task, Workers } from "topoqueue"
import type { BadInput } from "./BadInput.js"
import { type Display, makeDisplay } from "./display.js"
import type { Job } from "./Job.js"
import type { Options } from "./options.js"
import { recordIn, stopOrphans } from "./orphans.js"
import type { Screen } from "./Screen.js"
import { CommandFailed, runCommand } from "./shell.js"
import { type Queue, type Trouble, watchState } from "./state.js"
import { clip } from "./text.js"

const perform = (
  task: Task<Job>,
  { directory, speed, state }: Options,
  display: Display
): Effect.Effect<void, CommandFailed, CommandExecutor> => {
  const { command, seconds = 0 } = task.payload
  if (command === undefined)
    return seconds > 0 ? Effect.sleep(Duration.seconds(seconds / speed)) : Effect.void
  let lastWords = ""
  return runCommand(command, {
    directory,
    environment: { WISH_NODE_ID: task.id.replaceAll("\0", ""), WISH_ATTEMPT: String(task.attempts + 1) },
    record: recordIn(state),
    onLines: (lines) => {
      for (const line of lines) lastWords = line.trim() || lastWords
      return display.printed(task, lines)
    }
  }).pipe(
    Effect.mapError(
      ({ message }) => new CommandFailed({ message: lastWords ? `${message}: ${lastWords}` : message })
    )
  )
}

const report = (
  task: Task<Job>,
  exit: Exit.Exit<void, CommandFailed>,
  display: Display
): Effect.Effect<void> => {
  if (Exit.isSuccess(exit)) return display.ended(task, "done")
  if (Cause.isInterrupted(exit.cause)) return display.ended(task, "stopped")
  const reason = clip((Cause.squash(exit.cause) as Error).message)
  return display.ended(task, task.attempts < task.maxRetries ? "retry" : "failed", reason)
}

/** Ends when nothing more can run, or may start. Which nodes failed is left in the queue. */
export const runQueue = (
  queue: Queue,
  options: Options,
  trouble: Trouble
): Effect.Effect<void, BadInput, Screen | CommandExecutor | FileSystem> =>
  Effect.gen(function* () {
    const display = yield* makeDisplay(queue.stats)
    if (options.state !== undefined) yield* stopOrphans(options.state, display.warn)
    const saveFirst = yield* watchState(queue, options.state, trouble, display.warn)
    yield* Workers.run(
      queue,
      (task) =>
        Effect.gen(function* () {
          // Should this command bring the machine down, what came before it is not repeated.
          if (task.payload.command !== undefined) yield* saveFirst
          yield* display.started(task)
          yield* Effect.onExit(perform(task, options, display), (exit) => report(task, exit, display))
        }),
      { concurrency: options.workers, failFast: options.failFast ? "drain" : false }
    ).pipe(Effect.catchTag("RunFailed", () => Effect.void))
  }).pipe(Effect.scoped)
