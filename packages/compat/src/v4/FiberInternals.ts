/** The only file that reads private fields of Effect 4's. Their public forms cost more than a whole task, or do not exist. */
import type { Effect } from "effect/Effect"
import type { Fiber } from "effect/Fiber"

type AnyFiber = Fiber<unknown, unknown>

interface Private {
  readonly _children?: ReadonlySet<AnyFiber> | undefined
  readonly _interruptedCause?: unknown
}

/** The function of an `Effect.sync`. */
export const syncBodyOf = <A>(effect: Effect<A, unknown>): (() => A) | undefined => {
  const fields = effect as unknown as Readonly<Record<string, unknown>>
  return fields["~effect/Effect/identifier"] === "Sync"
    ? (fields["~effect/Effect/args"] as () => A)
    : undefined
}

export const childrenOf = (fiber: AnyFiber): Array<AnyFiber> => [...((fiber as Private)._children ?? [])]

export const mayHaveChildren = (fiber: AnyFiber): boolean => ((fiber as Private)._children?.size ?? 0) > 0

/** Whether it has been asked to stop, even if it cannot yet. */
export const isInterrupted = (fiber: AnyFiber): boolean => (fiber as Private)._interruptedCause !== undefined
