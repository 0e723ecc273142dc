/**
 * Writes a queue's checkpoints one at a time, and knows which stored results they count on.
 *
 * A checkpoint says "DONE", not with which result. If a rerun replaced that result and the process then
 * died, the next would pair the old progress with the new result. So the checkpoint is written first.
 */
import type { PlatformError } from "@effect/platform/Error"
import type { FileSystem } from "@effect/platform/FileSystem"
import type { DAGQueue } from "@topoqueue/effect/DAGQueue"
import type { EncodeError } from "@topoqueue/effect/Errors"
import { TypeId } from "@topoqueue/effect/internal/queue/Interface"
import * as QueueState from "@topoqueue/effect/QueueState"
import * as Snapshot from "@topoqueue/effect/Snapshot"
import * as Effect from "effect/Effect"
import * as STM from "effect/STM"
import { writeAtomically } from "./WriteAtomically.js"

type SaveError = PlatformError | EncodeError

/** DONE nodes, and DIRTY ones that early cut-off may yet return to DONE. */
export const idsWithResults = ({ nodes }: Snapshot.Snapshot): Array<string> =>
  nodes.filter((node) => node.state === "DONE" || node.seen !== undefined).map((node) => node.id)

export class Ledger<P, A> {
  private readonly inTurn = Effect.unsafeMakeSemaphore(1).withPermits(1)
  /** The checkpoint that the queue was resumed from, and the results that it may count on. */
  private guarded: { readonly path: string; ids: Set<string> } | undefined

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
      Effect.suspend(() => (this.guarded?.ids.has(id) ? then(this.guarded.path) : Effect.void))
    // The save that was waited for may have done it.
    return ifCountedOn(() => this.inTurn(ifCountedOn((path) => this.write(path))))
  }

  private write(path: string): Effect.Effect<QueueState.QueueState<P>, SaveError, FileSystem> {
    return Effect.gen(this, function* () {
      const { guarded } = this
      // Inside the transaction, so that no result is replaced between the reading and the counting. Until
      // the rename either file may be the one that survives, and another path may name the same file.
      const { state, snapshot, ids } = yield* STM.map(this.queue.state, (state) => {
        const snapshot = QueueState.snapshot(state)
        const ids = guarded === undefined ? [] : idsWithResults(snapshot)
        for (const id of ids) guarded?.ids.add(id)
        return { state, snapshot, ids }
      })
      yield* writeAtomically(path, `${yield* Snapshot.toJson(snapshot)}\n`)
      if (guarded?.path === path) guarded.ids = new Set(ids)
      return state
    }).pipe(Effect.uninterruptible)
  }
}

/** Kept among the queue's internals, so that the ESM and CJS copies of this module find the same one. */
const LedgerKey = Symbol.for("topoqueue/Ledger")

export const ledgerOf = <P, A>(queue: DAGQueue<P, A>): Ledger<P, A> => {
  const parts: object = queue[TypeId]
  return ((parts as { [LedgerKey]?: Ledger<P, A> })[LedgerKey] ??= new Ledger(queue))
}
