/** A result store over any `KeyValueStore`. */
import { KeyValueStore } from "@effect/platform/KeyValueStore"
import type { ResultStore } from "@topoqueue/effect/ResultStore"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import type { Schema } from "effect/Schema"
import { keyOf, makeEntries } from "./internal/Entries.js"
import { isNotFound } from "./internal/Paths.js"

/** Under which keys results go, and how they become JSON. */
export interface Options<A, Encoded = A, R = never> {
  /** Encodes a result as JSON data, or as `undefined`. A save of anything else fails. */
  readonly schema: Schema<A, Encoded, R>
  /** Starts every key, so that several stores can share one `KeyValueStore`. Default: none. */
  readonly prefix?: string | undefined
}

/**
 * Provides a store for which any id is a safe key. A save is as atomic and as durable as the
 * `KeyValueStore` makes it. Loading a damaged entry fails with a `DecodeError`.
 */
export const layer = <I, A, Encoded, R>(
  tag: Context.Tag<I, ResultStore<A>>,
  { schema, prefix = "" }: Options<NoInfer<A>, Encoded, R>
): Layer.Layer<I, never, KeyValueStore | R> =>
  Layer.effect(
    tag,
    Effect.gen(function* () {
      const store = yield* KeyValueStore
      const entries = yield* makeEntries(schema)
      const prefixedKeyOf = (id: string): Effect.Effect<string> =>
        Effect.map(keyOf(id), (key) => prefix + key)

      return {
        load: (id) =>
          Effect.gen(function* () {
            const key = yield* prefixedKeyOf(id)
            const text = yield* store.get(key)
            return Option.isNone(text)
              ? Option.none()
              : Option.some(yield* entries.decode(id, text.value, key))
          }),
        save: (id, result) =>
          Effect.flatMap(Effect.all([prefixedKeyOf(id), entries.encode(id, result)]), ([key, text]) =>
            store.set(key, text)
          ),
        invalidate: (id) =>
          Effect.flatMap(prefixedKeyOf(id), (key) => store.remove(key)).pipe(
            // `KeyValueStore.layerFileSystem` fails on a key that it does not have.
            Effect.catchIf(isNotFound, () => Effect.void)
          )
      }
    })
  )
