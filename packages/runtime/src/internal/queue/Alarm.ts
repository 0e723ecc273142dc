import type { Clock, Fork } from "@topoqueue/compat/Shared"
import * as Effect from "effect/Effect"

// Effect's clock never wakes from a longer sleep.
const MAX_SLEEP_MILLIS = 2 ** 31 - 1

/** Calls `ring` at one time on the queue's clock. While it is not set, it keeps no process alive. */
export class Alarm {
  private pending: { readonly at: number; readonly cancel: () => void } | undefined = undefined

  constructor(
    private readonly clock: Clock,
    private readonly fork: Fork,
    private readonly ring: () => void
  ) {}

  set(at: number | undefined): void {
    if (at === this.pending?.at) return
    this.pending?.cancel()
    this.pending = at === undefined ? undefined : { at, cancel: this.fork(this.ringAt(at)) }
  }

  private ringAt(at: number): Effect.Effect<void> {
    return Effect.suspend(() => {
      const left = Math.min(Math.ceil(at - this.clock.now()), MAX_SLEEP_MILLIS)
      if (left > 0) return Effect.flatMap(this.clock.sleep(left), () => this.ringAt(at))
      if (this.pending?.at === at) this.pending = undefined
      this.ring()
      return Effect.void
    })
  }
}
