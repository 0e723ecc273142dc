/** A lock for each id, granted in the order asked. It allocates nothing until two calls for one id meet. */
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

const FEW = 8

export class IdLocks {
  /** The first few held ids. A Set that changes with every call keeps rebuilding its table. */
  private readonly few = new Array<string | undefined>(FEW).fill(undefined)
  private fewCount = 0
  private readonly others = new Set<string>()
  private readonly lines = new Map<string, Fifo<IdLock>>()

  /** Takes the id if it is free, and otherwise joins its line. */
  enter(id: string, lock: IdLock): boolean {
    if (this.placeOf(id) >= 0 || (this.others.size > 0 && this.others.has(id))) {
      this.lines.set(id, (this.lines.get(id) ?? new Fifo<IdLock>()).add(lock))
      return false
    }
    if (this.fewCount < FEW) this.few[this.fewCount++] = id
    else this.others.add(id)
    return true
  }

  passOn(id: string): void {
    const next = this.lines.size > 0 ? this.lines.get(id)?.take() : undefined
    if (next !== undefined) {
      this.leaveLine(id, next)
      return next.grant()
    }
    const place = this.placeOf(id)
    if (place < 0) return void this.others.delete(id)
    this.few[place] = this.few[--this.fewCount]
    this.few[this.fewCount] = undefined
  }

  leaveLine(id: string, lock: IdLock): void {
    const line = this.lines.get(id)!
    line.delete(lock)
    if (line.size === 0) this.lines.delete(id)
  }

  private placeOf(id: string): number {
    let place = this.fewCount - 1
    while (place >= 0 && this.few[place] !== id) place--
    return place
  }
}
