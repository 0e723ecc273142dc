/** A caller who names the types `P` and `A` stops the compiler from inferring the store's service. These stand in. */
import type { ServiceClass } from "@topoqueue/compat/Services"
import type { ResultStore } from "../../ResultStore.js"

type ServiceOf<Id extends string, A> =
  ServiceClass<unknown, Id, ResultStore<A>> extends new (_: never) => infer Service ? Service : never

/** A requirement that the Layer of any `ResultStore.Tag` of `A` meets. */
export type SomeStore<A> = ServiceOf<never, A>

/** `Options`, with any `ResultStore.Tag` of `A` as its `results`. */
export type WithStore<Options, A> = Omit<Options, "results"> & {
  /** The tag of a typed store, which the queue then requires. */
  readonly results: new (_: never) => ServiceOf<string, A>
}
