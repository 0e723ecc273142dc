/** The types that `Checkpoint.open` and `Checkpoint.resume` share. */
import type { DAGData } from "@topoqueue/runtime/DAGData"
import type * as DAGQueue from "@topoqueue/runtime/DAGQueue"
import type { UnknownNode } from "@topoqueue/runtime/Errors"
import type { MakeOptions, SomeStore, TargetOptions, WithStore } from "@topoqueue/runtime/internal/Toolkit"
import type { Limits } from "@topoqueue/runtime/Limits"
import type * as Effect from "effect/Effect"

/** The options of `DAGQueue.make`, and the limits for reading the checkpoint. */
export interface ResumeOptions<I = never, A = unknown, P = unknown> extends Omit<
  DAGQueue.Options<I, A, P>,
  "resume"
> {
  /** How large a checkpoint to read. Default: `Limits.defaults`. */
  readonly limits?: Limits | undefined
}

export type AllOptions<I, A, P> = ResumeOptions<I, A, NoInfer<P>> & Pick<MakeOptions<I, A, P>, "payload">

/**
 * Makes a queue from a checkpoint. Only `targets` can name an unknown node.
 *
 * The overloads with `SomeStore` are for `resume<P, A>(data, path, { results })`. They never infer `A`, so they must be
 * neither first, which a wrong call gets its type from, nor last, which `Parameters` reads.
 */
export type FromCheckpoint<E, R> = {
  <P = unknown, A = unknown, I = never>(
    data: DAGData<P> | undefined,
    path: string,
    options: AllOptions<I, A, P> & { readonly targets?: undefined }
  ): Effect.Effect<DAGQueue.DAGQueue<P, A>, E, R | I>
  <P = unknown, A = unknown, I = never>(
    data: DAGData<P> | undefined,
    path: string,
    options: AllOptions<I, A, P> & TargetOptions
  ): Effect.Effect<DAGQueue.DAGQueue<P, A>, E | UnknownNode, R | I>
  <P, A = never>(
    data: DAGData<P> | undefined,
    path: string,
    options: NoInfer<WithStore<AllOptions<never, A, P>, A>> & TargetOptions
  ): NoInfer<Effect.Effect<DAGQueue.DAGQueue<P, A>, E | UnknownNode, R | SomeStore<A>>>
  <P, A = never>(
    data: DAGData<P> | undefined,
    path: string,
    options: NoInfer<WithStore<AllOptions<never, A, P>, A>>
  ): NoInfer<Effect.Effect<DAGQueue.DAGQueue<P, A>, E, R | SomeStore<A>>>
  <P = unknown, A = unknown, I = never>(
    data: DAGData<P> | undefined,
    path: string,
    options?: AllOptions<I, A, P>
  ): Effect.Effect<DAGQueue.DAGQueue<P, A>, E, R | I>
}
