/** The types that make the compiler blame a wrong handler, and nothing else. */
import type { Effect } from "effect/Effect"
import type { RunFailed } from "../../Errors.js"
import type { Stats } from "../../QueueState.js"
import type { DAGQueue, TypeId } from "../queue/Interface.js"

/** Any queue that suits a handler which takes payloads `P` and gives results `B`. */
export interface QueueFor<out P, in B> {
  readonly [TypeId]: {
    /** Its payloads must suit the handler. */
    readonly _P: (_: never) => P
    /** The handler's results must suit it. */
    readonly _A: (handlerResult: B) => unknown
  }
}

/** What `Workers.run(handler)` gives: a function of the queue, for `pipe`. */
export interface Piped<P, B, E, R> {
  <Q extends P, A>(queue: QueueFor<P, B> & DAGQueue<Q, A>): Effect<Stats, RunFailed<E>, R>
  // A `pipe` that refuses a lone generic signature has the type `never`, and `yield*` then complains of that.
  (queue: QueueFor<P, B>): Effect<Stats, RunFailed<E>, R>
}

/*
 * When no overload fits, the compiler lists each that has the right number of parameters, and gives the call the type
 * of the first. So the data-last overload steps aside if its first argument is a queue: `OrQueue` infers `Mark`, which
 * otherwise stays `unknown`, and `UnlessQueue` then changes the number of parameters and the type.
 */

export type OrQueue<Mark> = UnlessQueue<Mark, never, { readonly getReady: Mark }>

export type UnlessQueue<Mark, DataLast, DataFirst> = unknown extends Mark ? DataLast : DataFirst
