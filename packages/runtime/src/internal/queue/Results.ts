/**
 * Keeps results in step with the state. With no store they are part of the state, and there is nothing to do.
 *
 * A save and its commit share one hold on the id's lock, and each call looks at the state afresh once it has
 * the lock, so a late call cannot touch a newer result. Writes run on the caller's fiber, which must not be
 * interrupted meanwhile: an abandoned write might still land.
 */
import { catchCause } from "@topoqueue/compat/Effects"
import { syncBodyOf } from "@topoqueue/compat/FiberInternals"
import type { Unmask } from "@topoqueue/compat/Shared"
import type { Report, State } from "@topoqueue/core/state/State"
import * as Query from "@topoqueue/core/queries/Query"
import * as Runs from "@topoqueue/core/transitions/Runs"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import { loggable } from "../Causes.js"
import { ResultStoreError } from "../../Errors.js"
import type { ResultStore } from "../../ResultStore.js"
import { IdLock, IdLocks } from "./IdLocks.js"
import { missingFromStore, PartlyLost } from "./LostResults.js"

/** In the state, `undefined` means that there is no result, so this stands for a result that is `undefined`. */
const VOID = Symbol.for("topoqueue/void")

export const toStoreError = (
  id: string,
  operation: ResultStoreError["operation"],
  cause: unknown
): ResultStoreError =>
  Predicate.isTagged(cause, "ResultStoreError")
    ? (cause as ResultStoreError)
    : new ResultStoreError({ id, operation, cause })

export class Results<P, A> {
  readonly locks = new IdLocks()
  /**
   * The stale results that stay in the store until `startWriting`. A queue that is only looked at may share the
   * store with a run in progress, which still counts on them.
   */
  spared: Set<string> | undefined = new Set()

  constructor(
    readonly latest: () => State<P>,
    readonly store: ResultStore<A> | undefined
  ) {}

  /** From now on, stale results are invalidated at once. Gives the work of catching up, if there is any. */
  startWriting(): Effect.Effect<void> | undefined {
    const ids = [...(this.spared ?? [])]
    this.spared = undefined
    return ids.length === 0 ? undefined : new ResultWriter(this).invalidateStale(ids)
  }

  /** What the state is to hold of a result. */
  toKept(result: A): unknown {
    return this.store !== undefined ? undefined : result === undefined ? VOID : result
  }

  /** The results of those of the nodes that are DONE, in that order. They may be the deps of `task`. */
  load(ids: ReadonlyArray<string>, task?: Runs.TaskRef): Effect.Effect<Map<string, A>, ResultStoreError> {
    if (this.store === undefined || ids.length === 0) return Effect.sync(() => this.keptResults(ids))
    return Effect.uninterruptibleMask((restore) => new ResultReader(this, ids, task).loadRest(restore))
  }

  /** `None` unless the node is DONE. After a resume with no store, it is `None` then too. */
  loadOne(id: string): Effect.Effect<Option.Option<A>, ResultStoreError> {
    return Effect.map(this.load([id]), (loaded) =>
      loaded.has(id) && !(loaded instanceof PartlyLost) ? Option.some(loaded.get(id) as A) : Option.none()
    )
  }

  private keptResults(ids: ReadonlyArray<string>): Map<string, A> {
    const results = new Map<string, A>()
    let lost: Set<string> | undefined
    for (const id of ids) {
      const kept = Query.keptResult(this.latest(), id)
      if (kept === undefined) {
        if (!Query.isDone(this.latest(), id)) continue
        ;(lost ??= new Set()).add(id)
      }
      results.set(id, (kept === VOID ? undefined : kept) as A)
    }
    return lost === undefined ? results : new PartlyLost(results, lost)
  }
}

/** Loads some results from the store, one after another. */
class ResultReader<P, A> {
  private readonly loaded = new Map<string, A>()
  private readonly lock: IdLock
  private position = 0
  /** The last event's `seq` when all of the nodes were seen to be DONE. */
  private allDoneAt = -1
  /** Whether the node at `position` was DONE when its load began. */
  private wasDone = false

  constructor(
    private readonly results: Results<P, A>,
    private readonly ids: ReadonlyArray<string>,
    task: Runs.TaskRef | undefined
  ) {
    this.lock = new IdLock(results.locks)
    // One look at the task's run spares a lookup by id for each of its deps.
    const run = task && Runs.runOf(results.latest(), task)
    if (run?.superseded === false && run.node.deps === ids) this.allDoneAt = results.latest().lastSeq
  }

  /** Call it uninterruptibly. A load that cannot wait is done on the spot, and so needs no lock. */
  loadRest(restore: Unmask): Effect.Effect<Map<string, A>, ResultStoreError> {
    try {
      while (this.position < this.ids.length) {
        const id = this.ids[this.position]!
        const wait = this.results.locks.has(id) ? this.lock.acquire(id) : undefined
        const load = wait === undefined ? this.loadNext() : Effect.flatMap(wait, () => this.loadNext())
        // Handing each `Effect.sync` of a store in memory to the fiber makes a run that reads its inputs a quarter slower.
        const loadNow = syncBodyOf(load)
        if (loadNow === undefined && wait === undefined) this.lock.acquire(id)
        if (loadNow === undefined) return this.thenLoadRest(load, restore)
        if (!this.record(loadNow())) return this.failAsMissing()
      }
      return Effect.succeed(this.loaded)
    } catch (defect) {
      this.lock.release()
      return Effect.die(defect)
    }
  }

  private thenLoadRest(
    load: Effect.Effect<Option.Option<A>, unknown>,
    restore: Unmask
  ): Effect.Effect<Map<string, A>, ResultStoreError> {
    return Effect.matchCauseEffect(restore(load), {
      onSuccess: (result) => (this.record(result) ? this.loadRest(restore) : this.failAsMissing()),
      onFailure: (cause) => {
        this.lock.release()
        const id = this.ids[this.position]!
        return Effect.failCause(Cause.map(cause, (error) => toStoreError(id, "load", error)))
      }
    })
  }

  /** Says `false` if the result should have been there, and was not. Until the lock is let go, no rerun can save one. */
  private record(result: Option.Option<A>): boolean {
    const id = this.ids[this.position]!
    const isMissing = result._tag !== "Some" && this.wasDone && Query.isDone(this.results.latest(), id)
    this.lock.release()
    if (isMissing) return false
    if (result._tag === "Some") this.loaded.set(id, result.value)
    this.position++
    return true
  }

  private failAsMissing(): Effect.Effect<never, ResultStoreError> {
    return Effect.fail(missingFromStore(this.ids[this.position]!))
  }

  private loadNext(): Effect.Effect<Option.Option<A>, unknown> {
    const state = this.results.latest()
    const id = this.ids[this.position]!
    this.wasDone = state.lastSeq === this.allDoneAt || Query.isDone(state, id)
    return this.wasDone ? this.results.store!.load(id) : Effect.succeedNone
  }
}

/** The writes of one fiber: `save`, then the commit, then `tidy`, which must follow however those end. */
export class ResultWriter<P, A> {
  private readonly lock: IdLock
  /** The run whose result may be in the store, though no commit has counted it yet. */
  private unconfirmed: Runs.TaskRef | undefined = undefined

  constructor(private readonly results: Results<P, A>) {
    this.lock = new IdLock(results.locks)
  }

  /** Run the effect straight away. It saves nothing for a run that no longer counts, and fails as the store does. */
  save(run: Runs.TaskRef, result: A): Effect.Effect<void, unknown> | undefined {
    if (this.results.store === undefined) return undefined
    const wait = this.lock.acquire(run.id)
    return wait === undefined ? this.write(run, result) : Effect.flatMap(wait, () => this.write(run, result))
  }

  /** For a save that belongs to no run. `invalidateStale` lets go of it. */
  hold(id: string): Effect.Effect<void> {
    return this.lock.acquire(id) ?? Effect.void
  }

  /** Lets go of the lock. Gives the work of removing what is of no use from the store, if there is any. */
  tidy(report: Report | undefined): Effect.Effect<void> | undefined {
    const saved = this.unconfirmed
    this.unconfirmed = undefined
    const stale = this.results.store && report?.staleResults
    if (saved === undefined || (report !== undefined && Runs.endingIn(report, saved) === "done")) {
      this.lock.release()
      return stale && this.invalidateStale(stale)
    }
    return Effect.flatMap(this.invalidate(saved.id), () => this.invalidateStale(stale ?? []))
  }

  private write(run: Runs.TaskRef, result: A): Effect.Effect<void, unknown> {
    if (!Runs.counts(this.results.latest(), run)) return Effect.void
    this.unconfirmed = run
    return this.results.store!.save(run.id, result)
  }

  /** The commit stands whatever happens here, and what is left behind is never read: only DONE nodes are. */
  private invalidate(id: string): Effect.Effect<void> {
    return Effect.suspend(() => this.results.store!.invalidate(id)).pipe(
      Effect.mapError((error) => toStoreError(id, "invalidate", error)),
      catchCause((cause) => Effect.logWarning(loggable(cause))),
      Effect.map(() => this.lock.release())
    )
  }

  /** Lets go of the lock, and invalidates those of the results that are still of no use. */
  invalidateStale(ids: ReadonlyArray<string>): Effect.Effect<void> {
    this.lock.release()
    const { spared } = this.results
    if (spared !== undefined) {
      for (const id of ids) spared.add(id)
      return Effect.void
    }
    const invalidateIfStale = (id: string): Effect.Effect<void> =>
      Effect.flatMap(this.lock.acquire(id) ?? Effect.void, () =>
        Query.holdsResult(this.results.latest(), id)
          ? Effect.sync(() => this.lock.release())
          : this.invalidate(id)
      )
    return Effect.forEach(ids, invalidateIfStale, { discard: true })
  }
}
