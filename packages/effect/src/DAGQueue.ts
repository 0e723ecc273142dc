/** A queue that hands out a task only when its dependencies are done. */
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

export type { DAGQueue, Options }

/** Whether a value is a `DAGQueue`. */
export const isDAGQueue = (value: unknown): value is DAGQueue => Predicate.hasProperty(value, TypeId)

/**
 * Validates the graph and makes a queue, with the policy, store, sink and clock that are provided now.
 * For an empty queue with a typed store, name the payload on the data: `make(DAGData.make<P>([]), { results })`.
 */
export const make: {
  <P = unknown, A = unknown, I = never>(
    data: DAGData<P> | undefined,
    options: MakeOptions<I, A, P> & TargetOptions & { readonly resume?: undefined }
  ): Effect<DAGQueue<P, A>, InvalidGraph | UnknownNode, I>
  <P = unknown, A = unknown, I = never>(
    data: DAGData<P> | undefined,
    options: MakeOptions<I, A, P> & TargetOptions
  ): Effect<DAGQueue<P, A>, InvalidGraph | UnknownNode | DecodeError, I>
  <P = unknown, A = unknown, I = never>(
    data?: DAGData<P>,
    options?: MakeOptions<I, A, P> & { readonly resume?: undefined }
  ): Effect<DAGQueue<P, A>, InvalidGraph, I>
  <P = unknown, A = unknown, I = never>(
    data: DAGData<P> | undefined,
    options: MakeOptions<I, A, P>
  ): Effect<DAGQueue<P, A>, InvalidGraph | DecodeError, I>
} = makeQueue as never
