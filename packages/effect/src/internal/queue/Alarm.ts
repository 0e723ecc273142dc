import type { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { type AnyFiber, type Fork, interruptLater } from "../Fibers.js"

// Effect's clock never wakes from a longer sleep.
const MAX_SLEEP_MILLIS = 2 ** 31 - 1

/** Calls `ring` at one time on the queue's clock. While it is not set, it keeps no process alive. */
export class Alarm {
  private pending: { readonly at: number; readonly fiber: AnyFiber } | undefined = undefined

  constructor(
    private readonly clock: Clock,
    private readonly fork: Fork,
    private readonly ring: () => void
  ) {}

  set(at: number | undefined): void {
    if (at === this.pending?.at) return
    if (this.pending !== undefined) interruptLater(this.pending.fiber)
    this.pending = at === undefined ? undefined : { at, fiber: this.fork(this.ringAt(at)) }
  }

  private ringAt(at: number): Effect.Effect<void> {
    return Effect.suspend(() => {
      const left = Math.min(Math.ceil(at - this.clock.unsafeCurrentTimeMillis()), MAX_SLEEP_MILLIS)
      if (left > 0) return Effect.flatMap(this.clock.sleep(Duration.millis(left)), () => this.ringAt(at))
      if (this.pending?.at === at) this.pending = undefined
      this.ring()
      return Effect.void
    })
  }
}
