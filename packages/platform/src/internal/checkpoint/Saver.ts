/**
 * Has a queue's checkpoints written one at a time, and knows which stored results they count on.
 *
 * A checkpoint says "DONE", not with which result. If a rerun replaced that result and the process then
 * died, the next would pair the old progress with the new result. So the checkpoint is written first.
 */
import { shielded } from "@topoqueue/compat/Fibers"
import { busy, type FileSystem } from "@topoqueue/compat/Files"
import * as Step from "@topoqueue/core/state/Step"
import { holdsResult } from "@topoqueue/core/queries/Query"
import type { DescribeError } from "@topoqueue/core/queries/Snapshot"
import { invalidate } from "@topoqueue/core/transitions/Invalidate"
import type { DAGQueue } from "@topoqueue/runtime/DAGQueue"
import { extensionOf, type KeptState, type QueueHooks } from "@topoqueue/runtime/internal/Toolkit"
import type { Snapshot } from "@topoqueue/runtime/Snapshot"
import type { Salvage } from "@topoqueue/formats/snapshot/Salvage"
import { type Slices, snapshotSlices } from "@topoqueue/formats/snapshot/SnapshotSlices"
import * as Effect from "effect/Effect"
import { makeTurns } from "../Turns.js"
import { removeLeftovers } from "../WriteAtomically.js"
import { metadataOf } from "./AddedByHand.js"
import { findHolder } from "./Lock.js"
import { Location } from "./Location.js"
import { removeSegments } from "./SegmentFile.js"
import { type SaveError, startOver, writeSnapshot } from "./SnapshotFile.js"

/** DONE nodes, and DIRTY ones that early cut-off may yet return to DONE. */
export const idsWithResults = ({ nodes }: Snapshot): Array<string> =>
  nodes.filter((node) => node.state === "DONE" || node.seen !== undefined).map((node) => node.id)

/** What keeps the guarded checkpoint current, while it is open. */
export interface Keeper<P> {
  /** Brings the files up to this state. It is called in turn. */
  readonly append: (state: KeptState<P>) => Effect.Effect<void, SaveError>
  /** Is told that the state to save may have changed. */
  readonly onChange: () => void
  /** Brings the snapshot itself up to date. */
  readonly fold: Effect.Effect<KeptState<P>, SaveError>
}

export class Saver<P> {
  readonly inTurn = makeTurns(1)
  /** Saves to other paths take turns of their own, since tasks wait for the guarded checkpoint's writes. */
  private readonly elsewhereInTurn = makeTurns(1)
  /** The ids of the data that the queue was resumed with. */
  given: ReadonlyArray<string> | undefined
  keeper: Keeper<P> | undefined
  /** The checkpoint that the queue was resumed from. */
  private guarded: Location | undefined
  /** For each state that a crash might now leave there: whether it counts on a node's result. */
  private survivors: Array<(id: string) => boolean> = []
  /** The calls of `forceDone` that have not returned. */
  private readonly forcing = new Set<{ readonly id: string }>()
  private readonly madeAt = Date.now()
  private hasTidied = false

  constructor(readonly queue: QueueHooks<P>) {}

  guard(location: Location, snapshot: Snapshot | undefined): void {
    let ids: Set<string> | undefined
    const listed = snapshot === undefined ? [] : idsWithResults(snapshot)
    this.guarded = location
    this.survivors = [(id) => (ids ??= new Set(listed)).has(id)]
  }

  *slices(state: KeptState<P>, describe?: DescribeError, salvage?: Salvage): Slices {
    yield* snapshotSlices(state, yield* metadataOf(state, this.given), describe, salvage)
  }

  /** Gives the state that it saved. That is read in turn, so an older one never lands on a newer. */
  save(fs: FileSystem, path: string): Effect.Effect<KeptState<P>, SaveError> {
    return Effect.flatMap(Location.of(fs, path), (location) => {
      const isGuarded = location.path === this.guarded?.path
      if (isGuarded && this.keeper !== undefined) return this.keeper.fold
      const write = (state: KeptState<P>): Effect.Effect<void, SaveError> => this.writeWhole(location, state)
      if (isGuarded) return Effect.tap(this.inTurn(this.record(write)), () => this.tidy())
      const state = Effect.sync(() => this.stateToSave())
      const save = this.elsewhereInTurn(Effect.uninterruptible(Effect.tap(state, write)))
      // A copy elsewhere leaves the guarded checkpoint counting on what it did.
      return this.guarded === undefined ? Effect.tap(save, () => this.tidy()) : save
    })
  }

  /**
   * Once the queue's own checkpoint is written, removes what resuming left alone: stale results, and the temporary
   * files from before it. Never call it in turn, since it waits for saves of results, which may wait for a turn.
   */
  tidy(): Effect.Effect<void> {
    return Effect.uninterruptibleMask(() => {
      if (this.hasTidied) return Effect.void
      this.hasTidied = true
      const location = this.guarded
      return Effect.andThen(
        shielded(this.queue.startWriting() ?? Effect.void),
        location === undefined
          ? Effect.void
          : removeLeftovers(location.fs, location.directory, (stem) => stem === location.stem, this.madeAt)
      )
    })
  }

  /** Has `write` put the present state in the guarded checkpoint. Call it in turn. */
  record(
    write: (state: KeptState<P>) => Effect.Effect<unknown, SaveError>
  ): Effect.Effect<KeptState<P>, SaveError> {
    return Effect.uninterruptible(
      Effect.suspend(() => {
        const state = this.stateToSave()
        const countsOn = (id: string): boolean => holdsResult(state, id)
        // A write that fails may still have landed.
        this.survivors.push(countsOn)
        return Effect.map(write(state), () => ((this.survivors = [countsOn]), state))
      })
    )
  }

  /** Makes sure that the guarded checkpoint does not count on this node's result. */
  release(id: string): Effect.Effect<unknown, SaveError> {
    const ifCountedOn = (then: () => Effect.Effect<unknown, SaveError>): Effect.Effect<unknown, SaveError> =>
      Effect.suspend(() => (this.survivors.some((countsOn) => countsOn(id)) ? then() : Effect.void))
    const write = (state: KeptState<P>): Effect.Effect<void, SaveError> =>
      this.keeper?.append(state) ?? this.writeWhole(this.guarded!, state)
    // The write that was waited for may have done it.
    return ifCountedOn(() => this.inTurn(ifCountedOn(() => this.record(write))))
  }

  /** `forceDone` replaces a result while the state still counts on it. Meanwhile, no checkpoint may. */
  whileForcing<E>(id: string, force: Effect.Effect<void, E>): Effect.Effect<void, E> {
    const call = { id }
    return Effect.acquireUseRelease(
      Effect.sync(() => this.forcing.add(call)),
      () => force,
      () =>
        Effect.sync(() => {
          this.forcing.delete(call)
          // What was written meanwhile left the node out, and no commit may come to mend that.
          this.keeper?.onChange()
        })
    )
  }

  private stateToSave(): KeptState<P> {
    const state = this.queue.state()
    const ids = [...this.forcing].map(({ id }) => id).filter((id) => holdsResult(state, id))
    if (ids.length === 0) return state
    return (Step.run(state, state.now, (draft) => invalidate(draft, ids)) as Step.Step<P, unknown>)
      .state as KeptState<P>
  }

  private writeWhole(location: Location, state: KeptState<P>): Effect.Effect<void, SaveError> {
    const slices = (): Slices => this.slices(state)
    return Effect.gen(function* () {
      const { holders, segments } = yield* location.listIfAble
      const inUse = yield* findHolder(location, holders)
      if (inUse !== undefined) return yield* Effect.fail(busy(location.given, inUse.message))
      if (segments.length === 0) return void (yield* writeSnapshot(location, { slices }))
      const [segment] = yield* startOver(location, slices)
      yield* Effect.andThen(segment.close, removeSegments(location, Infinity))
    })
  }
}

export const saverOf = <P, A>(queue: DAGQueue<P, A>): Saver<P> =>
  extensionOf(queue, "checkpoint", (hooks) => new Saver(hooks))
