/** Those who wait for a task, in the order that they came. A commit wakes only as many as it has work for. */

export interface Taker {
  /** A wake-up never carries a task, so a taker that is interrupted has taken nothing. */
  wake(): void
}

export class Takers {
  private readonly parked = new Set<Taker>()
  /** Woken, but yet to look. */
  private readonly woken = new Set<Taker>()

  get isAnyParked(): boolean {
    return this.parked.size > 0
  }

  park(taker: Taker): void {
    this.parked.add(taker)
  }

  leave(taker: Taker): void {
    if (!this.parked.delete(taker)) this.woken.delete(taker)
  }

  /** Sees to it that this many are about to look, if there are as many. */
  wake(wanted: number): void {
    if (this.woken.size >= wanted) return
    for (const taker of this.parked) {
      this.parked.delete(taker)
      this.woken.add(taker)
      taker.wake()
      if (this.woken.size >= wanted) return
    }
  }
}
