/** Key-value stores, to which a missing key is no error. Only `topoqueue/platform` may import this. */
import { KeyValueStore } from "@effect/platform/KeyValueStore"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { isNotFound } from "./Files.js"

export { KeyValueStore }

export const get = (store: KeyValueStore, key: string): Effect.Effect<string | undefined, unknown> =>
  Effect.map(store.get(key), Option.getOrUndefined)

/** `KeyValueStore.layerFileSystem` fails on a key that it does not have. */
export const remove = (store: KeyValueStore, key: string): Effect.Effect<void, unknown> =>
  Effect.catchIf(store.remove(key), isNotFound, () => Effect.void)
