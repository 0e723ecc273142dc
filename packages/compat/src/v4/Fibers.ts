/** What the engine needs of Effect's runtime, beyond ordinary effects. `v3/Fibers.ts` says what each is for. */
import type { Cause } from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { Scheduler } from "effect/Scheduler"
import { type FiberMark, type Fork, OPS_TO_DELIVER, type Register } from "../Shared.js"
import { type AsyncContext, captureAsyncContext, copyOf, isStillIn, runInCopyOf } from "./AsyncContexts.js"
import { dispatcherOf, isDefault, later, schedulerOfRunSync, unyielding } from "./Dispatching.js"
import {
  canSetAsyncContext,
  childrenOf,
  isOfIdleTestClock,
  mayHaveChildren,
  missingField,
  setAsyncContext
} from "./FiberInternals.js"

export { withFiber } from "effect/Effect"

export type AnyFiber = Fiber.Fiber<unknown, unknown>

export const makeFork: Effect.Effect<Fork> = Effect.withFiber((maker) => {
  const missing = missingField(maker)
  if (missing !== undefined)
    return Effect.die(
      new Error(
        `topoqueue cannot run on this version of Effect: its fibers have no ${missing}. Update topoqueue, or use Effect 4.2`
      )
    )
  const isSync = schedulerOfRunSync(maker) !== undefined
  const run = Effect.runForkWith(isSync ? Context.omit(Scheduler)(maker.context) : maker.context)
  const asyncContext = captureAsyncContext()
  return Effect.succeed<Fork>((effect) => {
    const caller = Fiber.getCurrent()
    const scheduler = schedulerOfRunSync(caller)
    const dispatcher = dispatcherOf(caller)
    let fiber: AnyFiber | undefined
    dispatcher.scheduleTask(
      () => void (fiber = runInCopyOf(asyncContext, () => run(effect, { scheduler }))),
      0
    )
    return () => dispatcher.scheduleTask(() => fiber?.interruptUnsafe(), 0)
  })
})

type CleanUp<R> = (defect: Cause<never>) => Effect.Effect<unknown, never, R>

const startUninterruptibly = <R>(
  effect: Effect.Effect<unknown, never, R>,
  parent: AnyFiber,
  context: Context.Context<never>,
  cleanUp?: CleanUp<R>
): void => {
  const options = { scheduler: schedulerOfRunSync(parent), uninterruptible: true }
  const asyncContext = captureAsyncContext()
  const start = (): void => {
    const fiber = Effect.runForkWith(context as Context.Context<R>)(effect, options)
    if (cleanUp !== undefined) watchForAbort(fiber, context, cleanUp)
  }
  later(parent, () => runInCopyOf(asyncContext, start))
}

const watchForAbort = <R>(
  fiber: AnyFiber,
  context: Context.Context<never>,
  cleanUp: CleanUp<R>
): (() => void) =>
  fiber.addObserver((exit) => {
    if (exit._tag === "Failure") startUninterruptibly(cleanUp(exit.cause as Cause<never>), fiber, context)
  })

export const forkUninterruptibly = <R>(
  parent: AnyFiber,
  effect: Effect.Effect<void, never, R>,
  cleanUp: CleanUp<R>
): Effect.Effect<unknown, never, R> => {
  startUninterruptibly(effect, parent, parent.context, cleanUp)
  return Effect.void
}

export const onAbort = <A, E, R>(
  effect: Effect.Effect<A, E, R>,
  cleanUp: CleanUp<R>
): Effect.Effect<A, E, R> =>
  Effect.acquireUseRelease(
    Effect.withFiber((fiber) => Effect.succeed(watchForAbort(fiber, fiber.context, cleanUp))),
    () => effect,
    (forget) => Effect.sync(forget)
  )

export const runNow = (transaction: Effect.Effect<unknown>): void =>
  void Effect.runFork(transaction, { scheduler: unyielding() })

export const suspendUntil = <A, E>(register: Register<A, E>): Effect.Effect<A, E> =>
  Effect.withFiber((fiber) =>
    Effect.callback<A, E>((resume) => {
      const dispatcher = dispatcherOf(fiber)
      let isWaiting = false
      const cancel = register((news) =>
        isWaiting ? dispatcher.scheduleTask(() => resume(news), 0) : resume(news)
      )
      isWaiting = true
      return cancel
    })
  )

export const makeFiberMark = (): FiberMark => {
  // Keys are strings, and several copies of the library may be making them.
  const mark = Context.Reference(`topoqueue/mark/${Math.random()}`, { defaultValue: () => false })
  return { isSet: mark, around: (effect) => Effect.provideService(effect, mark, true) }
}

export const interruptLater = (fiber: AnyFiber): void =>
  fiber === Fiber.getCurrent() ? fiber.interruptUnsafe() : later(fiber, () => fiber.interruptUnsafe())

export const mayAwaitEventLoop = (): boolean => {
  const fiber = Fiber.getCurrent()
  return fiber !== undefined && isDefault(fiber.cache.scheduler)
}

export const undisturbed = <A, E, R>(f: () => Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withFiber((fiber) =>
    fiber.cache.maxOpsBeforeYield - fiber.currentOpCount > OPS_TO_DELIVER
      ? f()
      : Effect.flatMap(Effect.yieldNow, f)
  )

export const shielded = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withFiber((caller) => {
    const run = Effect.runForkWith(caller.context as Context.Context<R>)
    const fiber = run(effect, { scheduler: schedulerOfRunSync(caller) })
    return fiber.pollUnsafe() ?? Fiber.join(fiber)
  })

export const stopChildren = (fiber: AnyFiber): Effect.Effect<void> => Fiber.interruptAll(childrenOf(fiber))

export const watchFreshness = (fiber: AnyFiber, _parent: AnyFiber): (() => boolean) => {
  const { context } = fiber
  if (!canSetAsyncContext(fiber)) return () => false
  return () => fiber.context === context && !mayHaveChildren(fiber)
}

/** Effect 4 changes a fiber's async context only as it resumes it. That wait costs a third of a quick task, and is seldom needed. */
export const watchAsyncContext = (fiber: AnyFiber): (() => Effect.Effect<void> | undefined) => {
  const original = captureAsyncContext()
  if (original === undefined) return () => undefined
  return () => (isStillIn(original) ? undefined : resumeIn(fiber, original))
}

const resumeIn = (fiber: AnyFiber, original: AsyncContext): Effect.Effect<void> =>
  Effect.callback<void>((resume) => {
    // Resuming starts the count again, and a fiber that never reached its limit would never yield.
    const { currentOpCount } = fiber
    later(fiber, () => {
      setAsyncContext(fiber, copyOf(original))
      resume(Effect.sync(() => void ((fiber as { currentOpCount: number }).currentOpCount = currentOpCount)))
    })
  })

/** After this many under one clock, a run that never ends would starve the test that is to interrupt it. */
const MAX_PAUSES = 1_000

const pauses = new WeakMap<object, number>()

/**
 * Effect makes a busy fiber yield through the event loop, and a `TestClock` that has yet to wake a sleeper moves on
 * meanwhile. A pause of one microtask, taken in good time, starts the fiber's count of operations again.
 */
export const pauseForTestClock = (fiber: AnyFiber): Effect.Effect<void> | undefined => {
  const { scheduler, maxOpsBeforeYield } = fiber.cache
  if (2 * fiber.currentOpCount < maxOpsBeforeYield || !isOfIdleTestClock(scheduler)) return undefined
  const count = pauses.get(scheduler) ?? 0
  pauses.set(scheduler, count + 1)
  if (count >= MAX_PAUSES) return undefined
  return Effect.callback<void>((resume) => later(fiber, () => resume(Effect.void)))
}
