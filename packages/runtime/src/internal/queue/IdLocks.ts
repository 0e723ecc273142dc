/** A lock for each id, granted in the order asked. */
import type * as Effect from "effect/Effect"
import { Fifo } from "../Fifo.js"
import { Signal } from "../Signal.js"

/** The ids that are held, each with its line, if anyone has had to wait. */
export class IdLocks extends Map<string, Fifo<IdLock> | undefined> {}

/** One fiber's hold on one id at a time. */
export class IdLock {
  /** The id that it holds or waits for. */
  private id: string | undefined = undefined
  private isGranted = false
  private granted: Signal | undefined = undefined

  constructor(private readonly locks: IdLocks) {}

  /** Gives the wait, if there must be one. */
  acquire(id: string): Effect.Effect<void> | undefined {
    const { locks } = this
    this.id = id
    this.isGranted = !locks.has(id)
    locks.set(id, this.isGranted ? undefined : (locks.get(id) ?? new Fifo<IdLock>()).add(this))
    return this.isGranted ? undefined : (this.granted ??= new Signal()).until(() => this.isGranted)
  }

  /** Also gives up a place in line. It does nothing if there is neither. */
  release(): void {
    const { id, locks } = this
    if (id === undefined) return
    this.id = undefined
    if (!this.isGranted) return void locks.get(id)!.delete(this)
    const next = locks.get(id)?.take()
    if (next === undefined) return void locks.delete(id)
    next.isGranted = true
    next.granted?.notify()
  }
}
