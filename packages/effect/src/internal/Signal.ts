import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as FiberId from "effect/FiberId"

/** Lets any number of fibers wait for a condition, at no cost to anyone until it may have changed. */
export class Signal {
  private next: Deferred.Deferred<void> | undefined = undefined

  /** Whoever makes `holds` true must then call `notify`. */
  until(holds: () => boolean): Effect.Effect<void> {
    const wait: Effect.Effect<void> = Effect.suspend(() =>
      holds()
        ? Effect.void
        : Effect.zipRight(Deferred.await((this.next ??= Deferred.unsafeMake(FiberId.none))), wait)
    )
    return wait
  }

  /** Only schedules the waiters, so it is safe inside a transaction. */
  notify(): void {
    const { next } = this
    this.next = undefined
    if (next !== undefined) Deferred.unsafeDone(next, Effect.void)
  }
}
