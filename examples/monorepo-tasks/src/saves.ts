/** Turns changes to files into reasons to run, and keeps scripts from setting themselves off for ever. */
import * as path from "node:path"
import * as Chokidar from "chokidar"
import { Effect, Queue, Stream } from "effect"
import type { Screen } from "./report.js"

const QUIET_MILLIS = 100
const RUNS_TO_OVERTAKE = 3
const RUNS_TO_GIVE_UP = 6

/**
 * A save during a run looks the same as a script's own write. So after a few runs in a row with a change in them,
 * a change waits for the run to end, and after a few more it starts none.
 */
export const watchSaves = Effect.fn(function* (
  root: string,
  isOutput: (file: string) => boolean,
  screen: Screen
) {
  const saves = yield* Queue.sliding<void>(1)
  const save = () => Queue.offerUnsafe(saves, undefined)
  let run = { streak: 0, changed: false, endedAt: 0 }

  const onChange = (file: string) => {
    // News of a script's last write can come just after its end.
    if (Date.now() > run.endedAt + QUIET_MILLIS) run.streak = 0
    if (run.streak >= RUNS_TO_GIVE_UP) {
      if (!run.changed)
        screen.error(
          `Files changed during ${run.streak} runs in a row. If no script writes ${file}, save it again.`
        )
    } else if (run.streak <= RUNS_TO_OVERTAKE || run.endedAt < Infinity) save()
    run.changed = true
  }

  const ignored = (file: string) =>
    isOutput(file) || /(^|[\\/])(node_modules|\.git|.*\.log)$/.test(path.relative(root, file))
  const watcher = yield* Effect.acquireRelease(
    Effect.sync(() => Chokidar.watch(root, { ignored, ignoreInitial: true })),
    (watcher) => Effect.promise(() => watcher.close())
  )
  watcher.on("all", (_, file) => onChange(file))
  watcher.on("error", (error) => screen.error(`Cannot watch: ${(error as Error).message}`))
  watcher.once("ready", save)

  return {
    /** One element once the files are being watched, and one after each burst of changes. */
    stream: Stream.debounce(Stream.fromQueue(saves), QUIET_MILLIS),
    runStarted: () => (run = { streak: run.streak + 1, changed: false, endedAt: Infinity }),
    runEnded: () => {
      run.endedAt = Date.now()
      if (run.changed && run.streak > RUNS_TO_OVERTAKE && run.streak < RUNS_TO_GIVE_UP) save()
    }
  }
})
