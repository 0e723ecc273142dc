/**
 * A result store over any `KeyValueStore`.
 *
 * @module
 */
import { get, KeyValueStore, remove } from "@topoqueue/compat/KeyValues"
import type { Codec } from "@topoqueue/compat/Parsing"
import type { Key } from "@topoqueue/compat/Services"
import type { ResultStore } from "@topoqueue/runtime/ResultStore"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import { keyOf, makeEntries } from "./internal/Entries.js"
import { makeTurns, STORE_CALLS_AT_ONCE } from "./internal/Turns.js"

/** Under which keys results go, and how they become JSON. */
export interface Options<A, Encoded = A, R = never, RE = R> {
  /** Encodes a result as JSON data, or as `undefined`. A save of anything else fails. */
  readonly schema: Codec<A, Encoded, R, RE>
  /** Starts every key, so that several stores can share one `KeyValueStore`. Default: none. */
  readonly prefix?: string | undefined
}

/**
 * Provides a store for which any id is a safe key. A save is as atomic and as durable as the
 * `KeyValueStore` makes it. Loading a damaged entry fails with a `DecodeError`. It makes at most 32 calls at once,
 * since each may open a file.
 *
 * @example
 * class Sizes extends ResultStore.Tag("Sizes")<Sizes, number>() {}
 * const stored = KeyValueResultStore.layer(Sizes, { schema: Schema.Number, prefix: "sizes/" })
 */
export const layer = <I, A, Encoded, R, RE = R>(
  tag: Key<I, ResultStore<A>>,
  { schema, prefix = "" }: Options<NoInfer<A>, Encoded, R, RE>
): Layer.Layer<I, never, KeyValueStore | R | RE> =>
  Layer.effect(
    tag,
    Effect.gen(function* () {
      const store = yield* KeyValueStore
      const entries = yield* makeEntries(schema)
      const inTurn = makeTurns(STORE_CALLS_AT_ONCE)
      const prefixedKeyOf = (id: string): Effect.Effect<string> =>
        Effect.map(keyOf(id), (key) => prefix + key)

      return {
        load: (id) =>
          Effect.gen(function* () {
            const key = yield* prefixedKeyOf(id)
            const text = yield* inTurn(get(store, key))
            return text === undefined ? Option.none() : Option.some(yield* entries.decode(id, text, key))
          }),
        save: (id, result) =>
          Effect.flatMap(Effect.all([prefixedKeyOf(id), entries.encode(id, result)]), ([key, text]) =>
            inTurn(store.set(key, `${text}\n`))
          ),
        invalidate: (id) => Effect.flatMap(prefixedKeyOf(id), (key) => inTurn(remove(store, key)))
      }
    })
  )
