/**
 * The transactional ref that holds a queue's state. A transaction costs more than a quick task does, so a state that
 * nobody has read is replaced inside its box. Nobody can tell: whoever waits on the ref has read it.
 */
import { runNow } from "@topoqueue/compat/Fibers"
import * as Tx from "@topoqueue/compat/Transactions"
import type { State } from "@topoqueue/core/state/State"
import * as Effect from "effect/Effect"
import { box, type QueueState, refill, unbox } from "../StateBox.js"
import { afterMillis, areTimersFake } from "./EventLoop.js"

/** How long a reader that has gone can keep a retry delay's timer, and so the process, alive. */
const CHECK_MILLIS = 100

/** A new one for each write, since Effect 4 takes a write of the same value for no change. */
interface Revision<P> {
  readonly held: QueueState<P>
}

export class StateRef<P> {
  /** Whether the state has been handed out, and so must never change. */
  isShared = false
  /** Whether a transaction has read the state since the ref was last written. */
  mayHaveWaiter = false
  private isChecking = false

  private constructor(
    private readonly ref: Tx.TxRef<Revision<P>>,
    private held: QueueState<P>
  ) {}

  static make<P>(state: State<P>): Effect.Effect<StateRef<P>> {
    const held = box(state)
    return Effect.map(Tx.makeRef<Revision<P>>({ held }), (ref) => new StateRef(ref, held))
  }

  get latest(): State<P> {
    return unbox(this.held)
  }

  /** Hands out what `look` makes of the state. */
  read(look: () => State<P>): Tx.Transaction<QueueState<P>> {
    return Tx.map(Tx.get(this.ref), ({ held }) => {
      this.isShared = this.mayHaveWaiter = true
      const state = look()
      return state === unbox(held) ? held : box(state)
    })
  }

  set(state: State<P>): void {
    if (!this.isShared) return refill(this.held, state)
    this.held = box(state)
    this.wakeReaders()
    this.isShared = false
  }

  /** Every transaction that waits on the ref runs again. */
  wakeReaders(): void {
    if (!this.isShared) return
    this.mayHaveWaiter = false
    runNow(Tx.set(this.ref, { held: this.held }))
  }

  /** A ref does not say whether a transaction waits on it. One that does reads again when it is woken. */
  checkOnReaders(then: () => void): void {
    if (this.isChecking || areTimersFake()) return
    this.isChecking = true
    afterMillis(CHECK_MILLIS, () => {
      this.isChecking = false
      this.wakeReaders()
      then()
    })
  }
}
