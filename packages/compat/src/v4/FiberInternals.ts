/** The only file that reads private fields of Effect 4's. Their public forms cost more than a whole task, or do not exist. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import type { Scheduler } from "effect/Scheduler"
import type { Sequel } from "../Shared.js"
import type { AsyncContext } from "./AsyncContexts.js"

type AnyFiber = Fiber<unknown, unknown>

interface Private {
  readonly _children?: ReadonlySet<AnyFiber> | undefined
  readonly _interruptedCause?: unknown
  _asyncContext?: AsyncContext | undefined
}

interface TrackingScheduler {
  readonly clock?: { readonly currentTracker?: unknown }
}

/** The function of an `Effect.sync`. */
export const syncBodyOf = <A>(effect: Effect.Effect<A, unknown>): (() => A) | undefined => {
  const fields = effect as unknown as Readonly<Record<string, unknown>>
  return fields["~effect/Effect/identifier"] === "Sync"
    ? (fields["~effect/Effect/args"] as () => A)
    : undefined
}

/** Nothing public can stand in for these two. Without them, children would outlive their task, and a stop could hang. */
export const missingField = (fiber: AnyFiber): string | undefined =>
  ["_children", "_interruptedCause"].find((name) => !(name in fiber))

export const childrenOf = (fiber: AnyFiber): Array<AnyFiber> => [...((fiber as Private)._children ?? [])]

export const mayHaveChildren = (fiber: AnyFiber): boolean => ((fiber as Private)._children?.size ?? 0) > 0

/** Whether it has been asked to stop, even if it cannot yet. */
export const isInterrupted = (fiber: AnyFiber): boolean => (fiber as Private)._interruptedCause !== undefined

export const canSetAsyncContext = (fiber: AnyFiber): boolean => "_asyncContext" in fiber

/** For a fiber that is waiting: it resumes in this one. */
export const setAsyncContext = (fiber: AnyFiber, context: AsyncContext | undefined): void => {
  ;(fiber as Private)._asyncContext = context
}

/** Whether it is the scheduler of a `TestClock` that is not, right now, following the work of a sleeper that it woke. */
export const isOfIdleTestClock = (scheduler: Scheduler): boolean => {
  const { clock } = scheduler as TrackingScheduler
  return typeof clock === "object" && "currentTracker" in clock && clock.currentTracker === undefined
}

/** `v3/FiberInternals.ts` says what this is for. Effect 4 needs nothing private for it. */
export const provideOnWorker = <I, S, A, E, B, R>(
  make: () => Effect.Effect<A, E, R>,
  key: Context.Key<I, S>,
  service: S,
  sequel: Sequel<A, E, B, R>
): Effect.Effect<B, never, R> =>
  Effect.withFiber((fiber) => {
    const { context } = fiber
    fiber.setContext(Context.add(context, key, service))
    return Effect.matchCauseEffect(Effect.suspend(make), {
      onSuccess: (value) => (fiber.setContext(context), sequel.onSuccess(value)),
      onFailure: (cause) => (fiber.setContext(context), sequel.onFailure(cause))
    })
  })

/** `v3/FiberInternals.ts` says what this is for. */
export const watchTail = (fiber: AnyFiber): (() => void) => {
  const stack = (fiber as { readonly _stack?: Array<Readonly<Record<string, unknown>>> })._stack ?? []
  const depth = stack.length
  return () => {
    const frame = stack[depth]
    if (frame?.["~effect/Effect/identifier"] === "SetInterruptible" && frame["~effect/Effect/args"] === true)
      stack.splice(depth, 1)
  }
}
