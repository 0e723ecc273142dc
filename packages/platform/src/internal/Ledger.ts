/**
 * Writes a queue's checkpoints one at a time, and knows which stored results they count on.
 *
 * A checkpoint says "DONE", not with which result. If a rerun replaced that result and the process then
 * died, the next would pair the old progress with the new result. So the checkpoint is written first.
 */
import { makeSemaphoreUnsafe } from "@topoqueue/compat/Effects"
import type { FileSystem, PlatformError } from "@topoqueue/compat/Files"
import type { DAGQueue } from "@topoqueue/effect/DAGQueue"
import type { EncodeError } from "@topoqueue/effect/Errors"
import { TypeId } from "@topoqueue/effect/internal/queue/Interface"
import * as QueueState from "@topoqueue/effect/QueueState"
import * as Snapshot from "@topoqueue/effect/Snapshot"
import * as Effect from "effect/Effect"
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

export class Ledger<P, A> {
  private readonly inTurn = makeSemaphoreUnsafe(1).withPermits(1)
  /** The checkpoint that the queue was resumed from, and the results that it may count on. */
  private guarded: { readonly path: string; ids: Set<string> } | undefined
  /** From reading a state until its results are counted, other fibers may run, and any result may be among them. */
  private isCounting = false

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

  private write(path: string): Effect.Effect<QueueState.QueueState<P>, SaveError, FileSystem> {
    return Effect.flatMap(this.readAndCount(), ({ state, snapshot, ids }) =>
      Snapshot.toJson(snapshot).pipe(
        Effect.flatMap((text) => writeAtomically(path, `${text}\n`)),
        Effect.map(() => {
          if (this.guarded?.path === path) this.guarded.ids = new Set(ids)
          return state
        })
      )
    ).pipe(Effect.uninterruptible)
  }

  private readAndCount(): Effect.Effect<Reading<P>> {
    return Effect.sync(() => (this.isCounting = true)).pipe(
      Effect.flatMap(() => this.queue.state),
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
