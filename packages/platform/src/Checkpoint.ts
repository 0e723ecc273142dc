/** A queue's progress in a file, to carry on from after a crash. The file is a `Snapshot` as JSON. */
import { tapCause } from "@topoqueue/compat/Effects"
import { FileSystem, isNotFound, type PlatformError } from "@topoqueue/compat/Files"
import type { Key } from "@topoqueue/compat/Services"
import { type DurationInput, toMillis } from "@topoqueue/compat/Time"
import { quote } from "@topoqueue/core/Wording"
import type { DAGData } from "@topoqueue/effect/DAGData"
import * as DAGQueue from "@topoqueue/effect/DAGQueue"
import type {
  DecodeError,
  EncodeError,
  InvalidGraph,
  ResultStoreError,
  UnknownNode
} from "@topoqueue/effect/Errors"
import type { MakeOptions, TargetOptions } from "@topoqueue/effect/internal/queue/Interface"
import type { SomeStore, WithStore } from "@topoqueue/effect/internal/queue/NamedStore"
import type { Limits } from "@topoqueue/effect/Limits"
import { ResultStore } from "@topoqueue/effect/ResultStore"
import * as Snapshot from "@topoqueue/effect/Snapshot"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Scope } from "effect/Scope"
import { givenIds, type Saved, unpack, warnOfDropped } from "./internal/AddedByHand.js"
import { idsWithResults, ledgerOf } from "./internal/Ledger.js"
import { findLostResults } from "./internal/LostResults.js"
import { splitPath } from "./internal/Paths.js"
import { inFile, readText } from "./internal/ReadText.js"
import { removeLeftovers } from "./internal/WriteAtomically.js"

/** The options of `DAGQueue.make`, and the limits for reading the checkpoint. */
export interface ResumeOptions<I = never, A = unknown, P = unknown> extends Omit<
  DAGQueue.Options<I, A, P>,
  "resume"
> {
  /** How large a checkpoint to read. Default: `Limits.defaults`. */
  readonly limits?: Limits | undefined
}

/**
 * Writes, syncs and renames, so a failure or a crash leaves the last checkpoint whole. Saves of one queue
 * take turns, and an older state never replaces a newer one. The directory is made if it is missing.
 *
 * @example
 * yield* Checkpoint.save(queue, "build/checkpoint.json")
 */
export const save = <P, A>(
  queue: DAGQueue.DAGQueue<P, A>,
  path: string
): Effect.Effect<void, PlatformError | EncodeError, FileSystem> => Effect.asVoid(ledgerOf(queue).save(path))

const read = (
  path: string,
  limits: Limits | undefined
): Effect.Effect<Saved, PlatformError | DecodeError, FileSystem> =>
  Effect.flatMap(readText(path, limits), (text) =>
    Effect.mapBoth(Snapshot.fromJson(text, { limits }), { onFailure: inFile(path), onSuccess: unpack })
  )

/**
 * Reads a checkpoint. A missing file is the file system's error, whose reason is `NotFound`.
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
): Effect.Effect<Snapshot.Snapshot, PlatformError | DecodeError, FileSystem> =>
  Effect.map(read(path, options?.limits), ({ snapshot }) => snapshot)

const removeLeftoversOf = (path: string): Effect.Effect<void, never, FileSystem> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    const { directory, name } = splitPath(yield* Effect.orElseSucceed(fs.realPath(path), () => path))
    yield* removeLeftovers(directory, (other) => other === name)
  })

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
    const saveNow = ledgerOf(queue).save(path)
    let saved = yield* saveNow
    const saveChanges = Effect.gen(function* () {
      if ((yield* queue.state) !== saved || !(yield* fs.exists(path))) saved = yield* saveNow
    }).pipe(
      tapCause((cause) => Effect.logError(`Could not save the checkpoint ${quote(path)}`, cause)),
      Effect.uninterruptible
    )
    // Finalizers run last first: the periodic saves stop, and then comes the final one.
    yield* Effect.addFinalizer(() => Effect.orDie(saveChanges))
    yield* Effect.forkScoped(
      Effect.interruptible(Effect.forever(Effect.andThen(pause, Effect.exit(saveChanges))))
    )
  })

type AllOptions<I, A, P> = ResumeOptions<I, A, NoInfer<P>> & Pick<MakeOptions<I, A, P>, "payload">

/**
 * Makes a queue from a checkpoint. Only `targets` can name an unknown node.
 *
 * The overloads with `SomeStore` are for `resume<P, A>(data, path, { results })`. They never infer `A`, so they must be
 * neither first, which a wrong call gets its type from, nor last, which `Parameters` reads.
 */
type FromCheckpoint<E, R> = {
  <P = unknown, A = unknown, I = never>(
    data: DAGData<P> | undefined,
    path: string,
    options: AllOptions<I, A, P> & { readonly targets?: undefined }
  ): Effect.Effect<DAGQueue.DAGQueue<P, A>, E, R | I>
  <P = unknown, A = unknown, I = never>(
    data: DAGData<P> | undefined,
    path: string,
    options: AllOptions<I, A, P> & TargetOptions
  ): Effect.Effect<DAGQueue.DAGQueue<P, A>, E | UnknownNode, R | I>
  <P, A = never>(
    data: DAGData<P> | undefined,
    path: string,
    options: NoInfer<WithStore<AllOptions<never, A, P>, A>> & TargetOptions
  ): NoInfer<Effect.Effect<DAGQueue.DAGQueue<P, A>, E | UnknownNode, R | SomeStore<A>>>
  <P, A = never>(
    data: DAGData<P> | undefined,
    path: string,
    options: NoInfer<WithStore<AllOptions<never, A, P>, A>>
  ): NoInfer<Effect.Effect<DAGQueue.DAGQueue<P, A>, E, R | SomeStore<A>>>
  <P = unknown, A = unknown, I = never>(
    data: DAGData<P> | undefined,
    path: string,
    options?: AllOptions<I, A, P>
  ): Effect.Effect<DAGQueue.DAGQueue<P, A>, E, R | I>
}

type ResumeError = PlatformError | DecodeError | InvalidGraph | ResultStoreError

/** Has the queue that `make` gives write its checkpoint before it replaces a result that the file counts on. */
const guardResults = <P, A, I, E>(
  make: Effect.Effect<DAGQueue.DAGQueue<P, A>, E, I>,
  tag: Key<I, ResultStore<A>>,
  store: ResultStore<A>
): Effect.Effect<DAGQueue.DAGQueue<P, A>, E, FileSystem | I> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    const queue: DAGQueue.DAGQueue<P, A> = yield* Effect.provideService(make, tag, {
      load: (id) => store.load(id),
      invalidate: (id) => store.invalidate(id),
      save: (id, result) =>
        Effect.flatMap(Effect.provideService(ledgerOf(queue).release(id), FileSystem, fs), () =>
          store.save(id, result)
        )
    })
    const forceDone: typeof queue.forceDone = (id, ...result) =>
      ledgerOf(queue).whileForcing(id, queue.forceDone(id, ...result))
    return { ...queue, forceDone }
  })

/**
 * Makes a queue that carries on from the checkpoint, with `data` merged in, or a new one if there is no
 * file. A damaged checkpoint is a `DecodeError`, and is left as it is. Nodes that `data` lacks are dropped, but
 * for those that `need` found; if any of them was added by hand during the run, a warning is logged.
 *
 * With a result store, a node whose result is missing or damaged is invalidated before this returns, and the
 * queue saves to `path` by itself before it replaces a result that the file counts on. With no store, DONE
 * nodes stay DONE and have no results.
 *
 * @example
 * const queue = yield* Checkpoint.resume(data, "build/checkpoint.json")
 * yield* Checkpoint.auto(queue, "build/checkpoint.json", { every: "5 seconds" })
 * yield* Workers.run(queue, (task) => Effect.log(task.id))
 */
export const resume = (<P, A, I>(
  data: DAGData<P> | undefined,
  path: string,
  options: AllOptions<I, A, P> = {}
) =>
  Effect.gen(function* () {
    const { limits, ...rules } = options
    const saved = yield* read(path, limits).pipe(
      Effect.catchIf(
        (error) => error._tag !== "DecodeError" && isNotFound(error),
        () => Effect.succeed(undefined)
      )
    )
    yield* removeLeftoversOf(path)
    const make = DAGQueue.make<P, A, I>(data, { ...rules, resume: saved?.snapshot })

    const tag = rules.results ?? (ResultStore as unknown as Key<I, ResultStore<A>>)
    const store = rules.results ? yield* tag : Option.getOrUndefined(yield* Effect.serviceOption(tag))
    const queue = yield* store === undefined ? make : guardResults(make, tag, store)
    ledgerOf(queue).given = givenIds(data, saved)
    if (saved !== undefined && data !== undefined) yield* warnOfDropped(saved, data, path)
    if (store === undefined) return queue

    ledgerOf(queue).guard(path, saved?.snapshot)
    if (saved !== undefined) {
      const lost = yield* findLostResults(store, idsWithResults(yield* queue.snapshot))
      yield* Effect.orDie(queue.invalidate(lost))
    }
    return queue
  })) as FromCheckpoint<ResumeError, FileSystem>
