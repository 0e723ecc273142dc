/** A stream that is fed from outside any fiber. */
import * as Effect from "effect/Effect"
import * as Mailbox from "effect/Mailbox"
import { hasProperty } from "effect/Predicate"
import * as Stream from "effect/Stream"
import type { Feed } from "../Shared.js"

/** An Effect is a Stream too. */
export const isStream = (value: unknown): boolean => hasProperty(value, Stream.StreamTypeId)

/** Each item interrupts the stream of the one before. */
export const switchMap = <A, B, E, R>(
  self: Stream.Stream<A, E, R>,
  f: (item: A) => Stream.Stream<B, E, R>
): Stream.Stream<B, E, R> => Stream.flatMap(self, f, { switch: true })

export const makeFeed = <A>(): Effect.Effect<Feed<A>> =>
  Effect.map(Mailbox.make<A>(), (buffer) => ({
    offer: (item) => void buffer.unsafeOffer(item),
    end: buffer.end,
    stream: Mailbox.toStream(buffer)
  }))
