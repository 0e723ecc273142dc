/** A stream that is fed from outside any fiber. */
import type { Done } from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Queue from "effect/Queue"
import * as Stream from "effect/Stream"
import type { Feed } from "../Shared.js"

export { isStream, switchMap } from "effect/Stream"

export const makeFeed = <A>(): Effect.Effect<Feed<A>> =>
  Effect.map(Queue.unbounded<A, Done>(), (buffer) => ({
    offer: (item) => void Queue.offerUnsafe(buffer, item),
    end: Effect.suspend(() => Queue.end(buffer)),
    stream: Stream.fromQueue(buffer)
  }))
