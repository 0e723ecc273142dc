/** A stream that is fed from outside any fiber. */
import * as Effect from "effect/Effect"
import * as Mailbox from "effect/Mailbox"
import type { Feed } from "../Shared.js"

export const makeFeed = <A>(): Effect.Effect<Feed<A>> =>
  Effect.map(Mailbox.make<A>(), (buffer) => ({
    offer: (item) => void buffer.unsafeOffer(item),
    end: buffer.end,
    stream: Mailbox.toStream(buffer)
  }))
