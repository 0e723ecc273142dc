/** A lock for each id, granted in the order asked. It allocates nothing until two calls for one id meet. */
import type * as Effect from "effect/Effect"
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
  /** One held id is kept outside the Set. With a store that never waits, there is no other. */
  private first: string | undefined = undefined
  private readonly others = new Set<string>()
  private readonly lines = new Map<string, Set<IdLock>>()

  /** Takes the id if it is free, and otherwise joins its line. */
  enter(id: string, lock: IdLock): boolean {
    if (this.first === id || (this.others.size > 0 && this.others.has(id))) {
      this.lines.set(id, (this.lines.get(id) ?? new Set<IdLock>()).add(lock))
      return false
    }
    if (this.first === undefined) this.first = id
    else this.others.add(id)
    return true
  }

  passOn(id: string): void {
    const next = this.lines.size > 0 ? this.lines.get(id)?.values().next().value : undefined
    if (next !== undefined) {
      this.leaveLine(id, next)
      next.grant()
    } else if (this.first === id) {
      this.first = undefined
    } else {
      this.others.delete(id)
    }
  }

  leaveLine(id: string, lock: IdLock): void {
    const line = this.lines.get(id)!
    line.delete(lock)
    if (line.size === 0) this.lines.delete(id)
  }
}
