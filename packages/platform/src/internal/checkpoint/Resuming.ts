/** Making the queue that carries on from a checkpoint. */
import { isNotFound, type PlatformError } from "@topoqueue/compat/Files"
import type { Key } from "@topoqueue/compat/Services"
import type { DAGData } from "@topoqueue/runtime/DAGData"
import * as DAGQueue from "@topoqueue/runtime/DAGQueue"
import type { DecodeError, InvalidGraph, ResultStoreError } from "@topoqueue/runtime/Errors"
import { ResultStore } from "@topoqueue/runtime/ResultStore"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { givenIds, warnOfDropped } from "./AddedByHand.js"
import { idsWithResults, saverOf } from "./Saver.js"
import { findLostResults } from "./LostResults.js"
import type { Location } from "./Location.js"
import { read } from "./Reading.js"
import type { AllOptions } from "./Signatures.js"

export type ResumeError = PlatformError | DecodeError | InvalidGraph | ResultStoreError

/** Has the queue that `make` gives write its checkpoint before it replaces a result that the files count on. */
const guardResults = <P, A, I, E>(
  make: Effect.Effect<DAGQueue.DAGQueue<P, A>, E, I>,
  tag: Key<I, ResultStore<A>>,
  store: ResultStore<A>
): Effect.Effect<DAGQueue.DAGQueue<P, A>, E, I> =>
  Effect.gen(function* () {
    const queue: DAGQueue.DAGQueue<P, A> = yield* Effect.provideService(make, tag, {
      load: (id) => store.load(id),
      invalidate: (id) => store.invalidate(id),
      save: (id, result) => Effect.flatMap(saverOf(queue).release(id), () => store.save(id, result))
    })
    const forceDone: typeof queue.forceDone = (id, ...result) =>
      saverOf(queue).whileForcing(id, queue.forceDone(id, ...result))
    return { ...queue, forceDone }
  })

/** It only reads, so it can look at a run in progress. */
export const resumeFrom = <P, A, I>(
  data: DAGData<P> | undefined,
  location: Location,
  { limits, ...rules }: AllOptions<I, A, P>
): Effect.Effect<DAGQueue.DAGQueue<P, A>, ResumeError, I> =>
  Effect.gen(function* () {
    const saved = yield* Effect.catchIf(
      read(location, limits),
      (error) => error._tag !== "DecodeError" && isNotFound(error),
      () => Effect.succeed(undefined)
    )
    const make = DAGQueue.make<P, A, I>(data, { ...rules, resume: saved?.snapshot })

    const tag = rules.results ?? (ResultStore as unknown as Key<I, ResultStore<A>>)
    const store = rules.results ? yield* tag : Option.getOrUndefined(yield* Effect.serviceOption(tag))
    const queue = yield* store === undefined ? make : guardResults(make, tag, store)
    saverOf(queue).given = givenIds(data, saved)
    saverOf(queue).guard(location, store && saved?.snapshot)
    if (saved !== undefined && data !== undefined) yield* warnOfDropped(saved, data, location.given)
    if (saved !== undefined && store !== undefined) {
      const lost = yield* findLostResults(store, idsWithResults(yield* queue.snapshot))
      yield* Effect.orDie(queue.invalidate(lost))
    }
    return queue
  })
