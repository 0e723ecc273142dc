/**
 * Writes a queue's checkpoints one at a time, and knows which stored results they count on.
 *
 * A checkpoint says "DONE", not with which result. If a rerun replaced that result and the process then
 * died, the next would pair the old progress with the new result. So the checkpoint is written first.
 */
import { makeSemaphoreUnsafe } from "@topoqueue/compat/Effects"
import type { FileSystem, PlatformError } from "@topoqueue/compat/Files"
import * as Result from "@topoqueue/compat/Result"
import { holdsResult } from "@topoqueue/core/queries/Query"
import type { DAGQueue } from "@topoqueue/effect/DAGQueue"
import type { EncodeError } from "@topoqueue/effect/Errors"
import { TypeId } from "@topoqueue/effect/internal/queue/Interface"
import { unbox } from "@topoqueue/effect/internal/StateBox"
import * as QueueState from "@topoqueue/effect/QueueState"
import * as Snapshot from "@topoqueue/effect/Snapshot"
import * as Transition from "@topoqueue/effect/Transition"
import * as Effect from "effect/Effect"
import { findAddedByHand, pack } from "./AddedByHand.js"
import { writeAtomically } from "./WriteAtomically.js"

type SaveError = PlatformError | EncodeError

interface Reading<P> {
  readonly state: QueueState.QueueState<P>
  readonly snapshot: Snapshot.Snapshot
  readonly ids: ReadonlyArray<string>
}

/** DONE nodes, and DIRTY ones that early cut-off may yet return to DONE. */
export const idsWithResults = ({ nodes }: Snapshot.Snapshot): Array<string> =>
  nodes.filter((node) => node.state === "DONE" || node.seen !== undefined).map((node) => node.id)

const withoutResults = <P>(
  state: QueueState.QueueState<P>,
  nodes: ReadonlyArray<{ readonly id: string }>
): Effect.Effect<QueueState.QueueState<P>> => {
  const ids = nodes.map(({ id }) => id).filter((id) => holdsResult(unbox(state), id))
  if (ids.length === 0) return Effect.succeed(state)
  return Effect.orDie(Result.toEffect(Result.map(Transition.invalidate(state, ids), (next) => next.state)))
}

export class Ledger<P, A> {
  private readonly inTurn = makeSemaphoreUnsafe(1).withPermits(1)
  /** The checkpoint that the queue was resumed from, and the results that it may count on. */
  private guarded: { readonly path: string; ids: Set<string> } | undefined
  /** From reading a state until its results are counted, other fibers may run, and any result may be among them. */
  private isCounting = false
  /** The calls of `forceDone` that have not returned. */
  private readonly forcing = new Set<{ readonly id: string }>()
  /** The ids of the data that the queue was resumed with. */
  given: ReadonlyArray<string> | undefined

  constructor(private readonly queue: DAGQueue<P, A>) {}

  guard(path: string, snapshot: Snapshot.Snapshot | undefined): void {
    this.guarded = { path, ids: new Set(snapshot && idsWithResults(snapshot)) }
  }

  /** Gives the state that it saved. That is read in turn, so an older one never lands on a newer. */
  save(path: string): Effect.Effect<QueueState.QueueState<P>, SaveError, FileSystem> {
    return this.inTurn(this.write(path))
  }

  /** Makes sure that the guarded checkpoint does not count on this node's result. */
  release(id: string): Effect.Effect<unknown, SaveError, FileSystem> {
    const ifCountedOn = <E, R>(
      then: (path: string) => Effect.Effect<unknown, E, R>
    ): Effect.Effect<unknown, E, R> =>
      Effect.suspend(() =>
        this.guarded && (this.isCounting || this.guarded.ids.has(id)) ? then(this.guarded.path) : Effect.void
      )
    // The save that was waited for may have done it.
    return ifCountedOn(() => this.inTurn(ifCountedOn((path) => this.write(path))))
  }

  /** `forceDone` replaces a result while the state still counts on it. Meanwhile, no checkpoint may. */
  whileForcing<E>(id: string, force: Effect.Effect<void, E>): Effect.Effect<void, E> {
    const call = { id }
    return Effect.acquireUseRelease(
      Effect.sync(() => this.forcing.add(call)),
      () => force,
      () => Effect.sync(() => this.forcing.delete(call))
    )
  }

  private write(path: string): Effect.Effect<QueueState.QueueState<P>, SaveError, FileSystem> {
    return Effect.flatMap(this.readAndCount(), ({ state, snapshot, ids }) =>
      Snapshot.toJson(pack({ snapshot, addedByHand: findAddedByHand(state, snapshot, this.given) })).pipe(
        Effect.flatMap((text) => writeAtomically(path, `${text}\n`)),
        Effect.map(() => {
          if (this.guarded?.path === path) this.guarded.ids = new Set(ids)
          return state
        })
      )
    ).pipe(Effect.uninterruptible)
  }

  private readAndCount(): Effect.Effect<Reading<P>> {
    return Effect.suspend(() => {
      this.isCounting = true
      // A call that ends before the state is looked at may still have been under way when it was read.
      const earlier = [...this.forcing]
      return Effect.flatMap(this.queue.state, (state) => withoutResults(state, [...earlier, ...this.forcing]))
    }).pipe(
      Effect.map((state) => {
        const snapshot = QueueState.snapshot(state)
        const ids = this.guarded === undefined ? [] : idsWithResults(snapshot)
        // Until the rename either file may be the one that survives, and another path may name the same file.
        for (const id of ids) this.guarded?.ids.add(id)
        return { state, snapshot, ids }
      }),
      Effect.ensuring(Effect.sync(() => (this.isCounting = false)))
    )
  }
}

/** Kept among the queue's internals, so that the ESM and CJS copies of this module find the same one. */
const LedgerKey = Symbol.for("topoqueue/Ledger")

export const ledgerOf = <P, A>(queue: DAGQueue<P, A>): Ledger<P, A> => {
  const parts: object = queue[TypeId]
  return ((parts as { [LedgerKey]?: Ledger<P, A> })[LedgerKey] ??= new Ledger(queue))
}
