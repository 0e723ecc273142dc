/** A stream that is fed from outside any fiber. */
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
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

/** A `Mailbox` would do the same, and add 1.5 KiB to every bundle that has a queue. */
export const makeFeed = <A>(): Effect.Effect<Feed<A>> =>
  Effect.sync(() => {
    const buffer: Array<A> = []
    const readers = new Set<() => void>()
    let hasEnded = false

    const wakeReaders = (): void => {
      if (readers.size === 0 || (buffer.length === 0 && !hasEnded)) return
      const woken = [...readers]
      readers.clear()
      for (const wake of woken) wake()
    }
    const awaitNews = Effect.async<void>((resume) => {
      const wake = (): void => resume(Effect.void)
      readers.add(wake)
      wakeReaders()
      return Effect.sync(() => readers.delete(wake))
    })
    const next: Effect.Effect<Chunk.Chunk<A>, Option.Option<never>> = Effect.suspend(() => {
      if (buffer.length > 0) return Effect.succeed(Chunk.unsafeFromArray(buffer.splice(0)))
      return hasEnded ? Effect.fail(Option.none()) : Effect.flatMap(awaitNews, () => next)
    })
    return {
      offer: (item) => {
        if (!hasEnded) buffer.push(item)
        wakeReaders()
      },
      end: Effect.sync(() => {
        hasEnded = true
        wakeReaders()
      }),
      stream: Stream.repeatEffectChunkOption(next)
    }
  })
