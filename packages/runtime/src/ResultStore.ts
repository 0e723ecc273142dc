/**
 * The service that keeps the results of DONE nodes.
 *
 * @module
 */
import { type Key, makeClass, makeKey, type Service, type ServiceClass } from "@topoqueue/compat/Services"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"

/**
 * Results by node id. A queue never overlaps its calls for one id, and wraps whatever they fail with in a
 * `ResultStoreError`.
 */
export interface ResultStore<in out A> {
  /** `None` if nothing is saved under the id. */
  readonly load: (id: string) => Effect.Effect<Option.Option<A>, unknown>
  /** Replaces whatever is saved under the id. */
  readonly save: (id: string, result: A) => Effect.Effect<void, unknown>
  /** Forgets the id, and succeeds if it was not there. */
  readonly invalidate: (id: string) => Effect.Effect<void, unknown>
}

/** The tag under which a queue without the `results` option looks for an untyped store. */
export const ResultStore: Service<ResultStore<unknown>, ResultStore<unknown>> = makeKey(
  "topoqueue/ResultStore"
)

/**
 * Declares a typed store, for the `results` option of `DAGQueue.make`.
 *
 * @example
 * class Sizes extends ResultStore.Tag("Sizes")<Sizes, number>() {}
 */
export const Tag =
  <const Id extends string>(id: Id) =>
  <Self, A>(): ServiceClass<Self, Id, ResultStore<A>> =>
    makeClass<Self, Id, ResultStore<A>>(id)

/**
 * Provides a store that keeps its results in memory.
 *
 * @example
 * class Sizes extends ResultStore.Tag("Sizes")<Sizes, number>() {}
 * const queue = yield* Effect.provide(DAGQueue.make(data, { results: Sizes }), ResultStore.layerMemory(Sizes))
 */
export const layerMemory = <I, A>(tag: Key<I, ResultStore<A>>): Layer.Layer<I> =>
  Layer.sync(tag, () => {
    const results = new Map<string, A>()
    return {
      load: (id) => Effect.sync(() => (results.has(id) ? Option.some(results.get(id) as A) : Option.none())),
      save: (id, result) => Effect.sync(() => void results.set(id, result)),
      invalidate: (id) => Effect.sync(() => void results.delete(id))
    }
  })
