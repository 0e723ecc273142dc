/** A lock for each id, granted in the order asked. */
import type * as Effect from "effect/Effect"
import { Fifo } from "../Fifo.js"
import { Signal } from "../Signal.js"

/** One fiber's hold on one id at a time. */
export class IdLock {
  /** The id that it holds or waits for. */
  id: string | undefined = undefined
  private isGranted = false
  private granted: Signal | undefined = undefined

  constructor(private readonly locks: IdLocks) {}

  /** Gives the wait, if there must be one. */
  acquire(id: string): Effect.Effect<void> | undefined {
    this.id = id
    this.isGranted = this.locks.enter(id, this)
    return this.isGranted ? undefined : (this.granted ??= new Signal()).until(() => this.isGranted)
  }

  /** Also gives up a place in line. It does nothing if there is neither. */
  release(): void {
    const { id } = this
    if (id === undefined) return
    this.id = undefined
    if (this.isGranted) this.locks.passOn(id)
    else this.locks.leaveLine(id, this)
  }

  grant(): void {
    this.isGranted = true
    this.granted?.notify()
  }
}

export class IdLocks {
  /** The ids that are held, each with its line, if anyone has had to wait. */
  private readonly held = new Map<string, Fifo<IdLock> | undefined>()

  /** Takes the id if it is free, and otherwise joins its line. */
  enter(id: string, lock: IdLock): boolean {
    const isFree = !this.held.has(id)
    this.held.set(id, isFree ? undefined : (this.held.get(id) ?? new Fifo<IdLock>()).add(lock))
    return isFree
  }

  passOn(id: string): void {
    const next = this.held.get(id)?.take()
    if (next === undefined) this.held.delete(id)
    else next.grant()
  }

  leaveLine(id: string, lock: IdLock): void {
    this.held.get(id)!.delete(lock)
  }
}
