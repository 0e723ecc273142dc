/**
 * A queue that hands out a task only when its dependencies are done.
 *
 * @module
 */
import type { Effect } from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { DAGData } from "./DAGData.js"
import type { DecodeError, InvalidGraph, UnknownNode } from "./Errors.js"
import {
  type DAGQueue,
  type MakeOptions,
  type Options,
  type TargetOptions,
  TypeId
} from "./internal/queue/Interface.js"
import { makeQueue } from "./internal/queue/Make.js"
import type { SomeStore, WithStore } from "./internal/queue/NamedStore.js"

export type { DAGQueue, Options }

// For the declaration files of a library that passes `make` on.
export type { SomeStore, TargetOptions, WithStore }

/** Whether a value is a `DAGQueue`. */
export const isDAGQueue = (value: unknown): value is DAGQueue => Predicate.hasProperty(value, TypeId)

/**
 * Validates the graph and makes a queue, with the policy, store, sink and clock that are provided now.
 *
 * `make<P, A>(data, { results })` requires some store of `A`. With no type arguments, it requires that very store.
 *
 * @example
 * class Sizes extends ResultStore.Tag("Sizes")<Sizes, number>() {}
 * const graph = DAGData.make([Node.make("a", { payload: "a.txt" })])
 * const queue = yield* DAGQueue.make(graph, { results: Sizes }).pipe(
 *   Effect.provide(ResultStore.layerMemory(Sizes))
 * )
 */
export const make: {
  <P = unknown, A = unknown, I = never>(
    data?: DAGData<P>,
    options?: MakeOptions<I, A, P> & { readonly resume?: undefined; readonly targets?: undefined }
  ): Effect<DAGQueue<P, A>, InvalidGraph, I>
  <P = unknown, A = unknown, I = never>(
    data: DAGData<P> | undefined,
    options: MakeOptions<I, A, P> & TargetOptions & { readonly resume?: undefined }
  ): Effect<DAGQueue<P, A>, InvalidGraph | UnknownNode, I>
  <P = unknown, A = unknown, I = never>(
    data: DAGData<P> | undefined,
    options: MakeOptions<I, A, P> & TargetOptions
  ): Effect<DAGQueue<P, A>, InvalidGraph | UnknownNode | DecodeError, I>

  // These four are for `make<P, A>(data, { results })`. They never infer `A`, so other calls pass them by.
  <P, A = never>(
    data: DAGData<P> | undefined,
    options: NoInfer<WithStore<MakeOptions<never, A, P>, A>> & TargetOptions & { readonly resume?: undefined }
  ): NoInfer<Effect<DAGQueue<P, A>, InvalidGraph | UnknownNode, SomeStore<A>>>
  <P, A = never>(
    data: DAGData<P> | undefined,
    options: NoInfer<WithStore<MakeOptions<never, A, P>, A>> & TargetOptions
  ): NoInfer<Effect<DAGQueue<P, A>, InvalidGraph | UnknownNode | DecodeError, SomeStore<A>>>
  <P, A = never>(
    data: DAGData<P> | undefined,
    options: NoInfer<WithStore<MakeOptions<never, A, P>, A>> & { readonly resume?: undefined }
  ): NoInfer<Effect<DAGQueue<P, A>, InvalidGraph, SomeStore<A>>>
  <P, A = never>(
    data: DAGData<P> | undefined,
    options: NoInfer<WithStore<MakeOptions<never, A, P>, A>>
  ): NoInfer<Effect<DAGQueue<P, A>, InvalidGraph | DecodeError, SomeStore<A>>>

  <P = unknown, A = unknown, I = never>(
    data: DAGData<P> | undefined,
    options: MakeOptions<I, A, P>
  ): Effect<DAGQueue<P, A>, InvalidGraph | DecodeError, I>
} = makeQueue as never
