/** The only file that reads private fields of Effect 4's. Their public forms cost more than a whole task, or do not exist. */
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"

type AnyFiber = Fiber<unknown, unknown>

interface Private {
  readonly _children?: ReadonlySet<AnyFiber> | undefined
  readonly _interruptedCause?: unknown
}

/** The function of an `Effect.sync`. */
export const syncBodyOf = <A>(effect: Effect.Effect<A, unknown>): (() => A) | undefined => {
  const fields = effect as unknown as Readonly<Record<string, unknown>>
  return fields["~effect/Effect/identifier"] === "Sync"
    ? (fields["~effect/Effect/args"] as () => A)
    : undefined
}

export const childrenOf = (fiber: AnyFiber): Array<AnyFiber> => [...((fiber as Private)._children ?? [])]

export const mayHaveChildren = (fiber: AnyFiber): boolean => ((fiber as Private)._children?.size ?? 0) > 0

/** Whether it has been asked to stop, even if it cannot yet. */
export const isInterrupted = (fiber: AnyFiber): boolean => (fiber as Private)._interruptedCause !== undefined

/** Effect 4 needs no shortcut here. */
export const provideOnWorker = <I, S, A, E, R>(
  make: () => Effect.Effect<A, E, R>,
  key: Context.Key<I, S>,
  service: S
): Effect.Effect<A, E, R> => Effect.provideService(Effect.suspend(make), key, service)
