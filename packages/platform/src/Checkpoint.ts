/**
 * A queue's progress in a file, to carry on from after a crash. The file is a `Snapshot` as JSON.
 *
 * @module
 */
import { tapCause } from "@topoqueue/compat/Effects"
import { FileSystem, type PlatformError } from "@topoqueue/compat/Files"
import { type DurationInput, toMillis } from "@topoqueue/compat/Time"
import { quote } from "@topoqueue/core/Wording"
import type { DAGData } from "@topoqueue/runtime/DAGData"
import type * as DAGQueue from "@topoqueue/runtime/DAGQueue"
import type { CheckpointInUse, DecodeError, EncodeError } from "@topoqueue/runtime/Errors"
import { loggable } from "@topoqueue/runtime/internal/Toolkit"
import type { Limits } from "@topoqueue/runtime/Limits"
import type { Snapshot } from "@topoqueue/runtime/Snapshot"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import { keep } from "./internal/checkpoint/Journal.js"
import { saverOf } from "./internal/checkpoint/Saver.js"
import * as Lock from "./internal/checkpoint/Lock.js"
import { Location } from "./internal/checkpoint/Location.js"
import { read } from "./internal/checkpoint/Reading.js"
import { type ResumeError, resumeFrom } from "./internal/checkpoint/Resuming.js"
import type { AllOptions, FromCheckpoint, ResumeOptions } from "./internal/checkpoint/Signatures.js"
import { exists } from "./internal/Paths.js"

export type { ResumeOptions }

const locationOf = (path: string): Effect.Effect<Location, never, FileSystem> =>
  Effect.flatMap(FileSystem, (fs) => Location.of(fs, path))

/**
 * Locks the checkpoint, resumes from it as `resume` does, and keeps it current until the scope closes. After a kill,
 * only what was running or had finished in about the last 100 ms runs again.
 *
 * A write that fails during the run is logged, and tried again. If the last fails, that is logged and is a defect,
 * since a finalizer has no typed error: call `save` first to get it as one. What was written is kept either way.
 *
 * @example
 * const queue = yield* Checkpoint.open(data, "build/checkpoint.json")
 * yield* Workers.run(queue, (task) => Effect.log(task.id))
 */
export const open = (<P, A, I>(
  data: DAGData<P> | undefined,
  path: string,
  options: AllOptions<I, A, P> = {}
) =>
  Effect.gen(function* () {
    const location = yield* locationOf(path)
    const lock = yield* Lock.acquire(location)
    return yield* resumeFrom(data, location, options).pipe(
      Effect.tap((queue) => keep(saverOf(queue), location, lock)),
      Effect.onError(() => lock.release),
      Effect.tap((queue) => saverOf(queue).tidy())
    )
  })) as FromCheckpoint<ResumeError | EncodeError | CheckpointInUse, FileSystem | Scope>

/**
 * Makes a queue that carries on from the checkpoint, with `data` merged in, or a new one if there is no
 * file. A damaged checkpoint is a `DecodeError`, and is left as it is. Nodes that `data` lacks are dropped, but
 * for those that `need` found; if any of them was added by hand during the run, a warning is logged.
 *
 * With a result store, a node whose result is missing or damaged is invalidated before this returns, and the
 * queue saves to `path` by itself before it replaces a result that the file counts on. With no store, DONE
 * nodes stay DONE and have no results.
 *
 * It changes neither the checkpoint nor the store until the queue first hands out a task, is saved to `path` or is
 * given a result by `forceDone`. So it can look at a run in progress.
 *
 * @example
 * const queue = yield* Checkpoint.resume(data, "build/checkpoint.json")
 * yield* Checkpoint.auto(queue, "build/checkpoint.json", { every: "5 seconds" })
 */
export const resume = (<P, A, I>(
  data: DAGData<P> | undefined,
  path: string,
  options: AllOptions<I, A, P> = {}
) => Effect.flatMap(locationOf(path), (location) => resumeFrom(data, location, options))) as FromCheckpoint<
  ResumeError,
  FileSystem
>

/**
 * Reads a checkpoint, with all that its journal adds. A missing file is the file system's `NotFound`.
 *
 * @example
 * const resume = yield* Checkpoint.load("build/checkpoint.json")
 * const queue = yield* DAGQueue.make(data, { resume })
 */
export const load = (
  path: string,
  options?: {
    /** How much input to take. Default: `Limits.defaults`. */
    readonly limits?: Limits | undefined
  }
): Effect.Effect<Snapshot, PlatformError | DecodeError, FileSystem> =>
  Effect.flatMap(locationOf(path), (location) =>
    Effect.map(read(location, options?.limits), ({ snapshot }) => snapshot)
  )

/**
 * Writes, syncs and renames, so a failure or a crash leaves the last checkpoint whole. The run goes on meanwhile.
 * Saves of one queue to one path take turns, so an older state never replaces a newer. The directory is made if it
 * is missing. A path that another queue has open is refused, as the file system's `Busy`.
 *
 * @example
 * yield* Checkpoint.save(queue, "build/checkpoint.json")
 */
export const save = <P, A>(
  queue: DAGQueue.DAGQueue<P, A>,
  path: string
): Effect.Effect<void, PlatformError | EncodeError, FileSystem> =>
  Effect.flatMap(FileSystem, (fs) => Effect.asVoid(saverOf(queue).save(fs, path)))

/**
 * Saves now; then, if the queue has changed, after each pause of `every` and when the scope closes.
 *
 * If the first save fails, so does this. A periodic save that fails is logged, and tried again after the
 * next pause. If the last fails, that is logged and is a defect, since a finalizer has no typed error.
 *
 * @example
 * yield* Checkpoint.auto(queue, "build/checkpoint.json", { every: "5 seconds" })
 */
export const auto = <P, A>(
  queue: DAGQueue.DAGQueue<P, A>,
  path: string,
  options: {
    /** The pause between saves. */
    readonly every: DurationInput
  }
): Effect.Effect<void, PlatformError | EncodeError, FileSystem | Scope> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    const pause = Effect.sleep(toMillis(options.every))
    const saver = saverOf(queue)
    const saveNow = saver.save(fs, path)
    let saved = yield* saveNow
    const saveChanges = Effect.gen(function* () {
      if (saver.queue.state() !== saved || !(yield* exists(fs, path))) saved = yield* saveNow
    }).pipe(
      tapCause((cause) => Effect.logError(`Could not save the checkpoint ${quote(path)}`, loggable(cause))),
      Effect.uninterruptible
    )
    // Finalizers run last first: the periodic saves stop, and then comes the final one.
    yield* Effect.addFinalizer(() => Effect.orDie(saveChanges))
    yield* Effect.forkScoped(
      Effect.interruptible(Effect.forever(Effect.andThen(pause, Effect.exit(saveChanges))))
    )
  })
