/** Key-value stores, to which a missing key is no error. */
import type { Effect } from "effect/Effect"
import { KeyValueStore } from "effect/persistence/KeyValueStore"

export { KeyValueStore }

export const get = (store: KeyValueStore, key: string): Effect<string | undefined, unknown> => store.get(key)

export const remove = (store: KeyValueStore, key: string): Effect<void, unknown> => store.remove(key)
