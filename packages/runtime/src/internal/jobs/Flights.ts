/** Lets the calls of one runner that want the same work at once do it once. One does it, and the rest wait for its entry. */
import { onAbort } from "@topoqueue/compat/Fibers"
import * as Effect from "effect/Effect"
import { Signal } from "../Signal.js"
import type { Saved } from "./CacheEntry.js"

export class Flight {
  /** What it found in the cache, or put there. */
  saved: Saved | undefined = undefined
  isOver = false
  readonly change = new Signal()
}

export class Flights {
  private readonly underWay = new Map<string, Flight>()

  /** Runs `work` once no other of this name is under way. If one was, the flight starts with that one's entry. */
  during<A, E, R>(
    name: string,
    wait: (effect: Effect.Effect<void>) => Effect.Effect<void>,
    work: (flight: Flight, end: () => void) => Effect.Effect<A, E, R>,
    saved?: Saved
  ): Effect.Effect<A, E, R> {
    return Effect.uninterruptibleMask((restore) => {
      const other = this.underWay.get(name)
      if (other !== undefined) {
        const waited = wait(other.change.until(() => other.isOver))
        return restore(Effect.flatMap(waited, () => this.during(name, wait, work, other.saved)))
      }
      const flight = new Flight()
      flight.saved = saved
      this.underWay.set(name, flight)
      const end = (): void => {
        if (!flight.isOver) this.underWay.delete(name)
        flight.isOver = true
        flight.change.notify()
      }
      const ended = Effect.sync(end)
      return Effect.ensuring(
        onAbort(restore(Effect.suspend(() => work(flight, end))), () => ended),
        ended
      )
    })
  }
}
