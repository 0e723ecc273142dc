/** All that `topoqueue/platform` and `topoqueue/testing` may use of the runtime's internals. The linter sees to that. */
import type * as Effect from "effect/Effect"
import type { DAGQueue } from "./queue/Interface.js"
import type { KeptState, Listener } from "./queue/Engine.js"
import { partsOf } from "./queue/Make.js"

export { describeCause, loggable } from "./Causes.js"
export { attempt } from "./codec/Codec.js"
export { isDamage } from "./codec/Damage.js"
export { fitsInHeap, hasRoomForCopies, TOO_LARGE } from "./codec/Heap.js"
export { failWithFault } from "./codec/Payloads.js"
export { readBack, toEncodeError, toResultText } from "./codec/ResultText.js"
export { flatMapNow, unlessSucceeded } from "./Eager.js"
export { Fifo } from "./Fifo.js"
export { sha256 } from "./Hashing.js"
export { Flush } from "./jobs/CacheStore.js"
export type { KeptState } from "./queue/Engine.js"
export { areTimersFake, onNextTurn } from "./queue/EventLoop.js"
export type { MakeOptions, TargetOptions } from "./queue/Interface.js"
export type { SomeStore, WithStore } from "./queue/NamedStore.js"
export { toStoreError } from "./queue/Results.js"
export { Signal } from "./Signal.js"
export { unbox } from "./StateBox.js"

/** What an extension may do with its queue, beyond the queue's members. */
export interface QueueHooks<P> {
  readonly state: () => KeptState<P>
  /** No task is handed out until the function that this gives is called. */
  readonly holdBack: () => () => void
  readonly listeners: Set<Listener>
  /** From now on, stale results are invalidated at once. Gives the work of catching up, if there is any. */
  readonly startWriting: () => Effect.Effect<void> | undefined
}

/** The queue's one extension of this name, made on first use. The ESM and CJS copies of a module find the same one. */
export const extensionOf = <P, A, X>(
  queue: DAGQueue<P, A>,
  name: string,
  make: (hooks: QueueHooks<P>) => X
): X => {
  const { engine, results } = partsOf(queue)
  const extensions = (engine.extensions ??= new Map<string, unknown>())
  if (!extensions.has(name)) {
    const hooks: QueueHooks<P> = {
      state: () => engine.share(),
      holdBack: () => engine.holdBack(),
      listeners: engine.listeners,
      startWriting: () => results.startWriting()
    }
    extensions.set(name, make(hooks))
  }
  return extensions.get(name) as X
}
