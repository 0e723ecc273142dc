/** What the engine needs of Effect's runtime, beyond ordinary effects. */
import type { Cause } from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as FiberId from "effect/FiberId"
import * as FiberRef from "effect/FiberRef"
import * as FiberRefs from "effect/FiberRefs"
import * as Option from "effect/Option"
import * as Runtime from "effect/Runtime"
import * as RuntimeFlags from "effect/RuntimeFlags"
import { defaultScheduler, type Scheduler, SyncScheduler } from "effect/Scheduler"
import { type FiberMark, type Fork, OPS_TO_DELIVER, type Register } from "../Shared.js"
import { fiberRefsOf, mayHaveChildren, runtimeFlagsOf, survivesFork } from "./FiberInternals.js"

export { withFiberRuntime as withFiber } from "effect/Effect"

export type AnyFiber = Fiber.RuntimeFiber<unknown, unknown>

const callersScheduler = (): Scheduler | undefined =>
  Option.getOrUndefined(Fiber.getCurrentFiber())?.currentScheduler

const schedulerOfRunSync = (): Scheduler | undefined => {
  const scheduler = callersScheduler()
  return scheduler instanceof SyncScheduler ? scheduler : undefined
}

/** The fibers get the services of this moment. One that is forked inside a `runSync` runs inside it too. */
export const makeFork: Effect.Effect<Fork> = Effect.map(
  Effect.runtime<never>(),
  (runtime): Fork =>
    (effect) => {
      const scheduler = schedulerOfRunSync()
      const fiber = Runtime.runFork(runtime)(Effect.interruptible(effect), { immediate: false, scheduler })
      return () => interruptLater(fiber)
    }
)

/** `parent` must run this at once, uninterruptibly. The fiber starts so too, and is nobody's child. `cleanUp` is as for `onAbort`. */
export const forkUninterruptibly = <R>(
  _parent: AnyFiber,
  effect: Effect.Effect<void, never, R>,
  _cleanUp: (defect: Cause<never>) => Effect.Effect<unknown, never, R>
): Effect.Effect<unknown, never, R> => Effect.forkDaemon(effect)

/**
 * A fiber of Effect 4 that is told to run something other than an effect is aborted: it ends with a defect, but runs no
 * handler and no finalizer. `cleanUp` then runs uninterruptibly on a new fiber. Effect 3 aborts none.
 */
export const onAbort = <A, E, R>(
  effect: Effect.Effect<A, E, R>,
  _cleanUp: (defect: Cause<never>) => Effect.Effect<unknown, never, R>
): Effect.Effect<A, E, R> => effect

/** Waits to be resumed. The fiber then runs later, never inside that call. */
export const suspendUntil = <A, E>(register: Register<A, E>): Effect.Effect<A, E> =>
  Effect.async<A, E>((resume) => register(resume))

/** With no flags, its fibers never yield and leave no trace in Effect's metrics. */
const bareRuntime = Runtime.make({
  context: Context.empty(),
  fiberRefs: FiberRefs.empty(),
  runtimeFlags: RuntimeFlags.none
})

/** Runs a transaction that cannot wait, from plain code. Those whom it wakes run later. */
export const runNow = (transaction: Effect.Effect<unknown>): void =>
  void Runtime.runFork(bareRuntime)(transaction, { scheduler: callersScheduler() })

/** No change of services takes the mark off. */
export const makeFiberMark = (): FiberMark => {
  const ref = FiberRef.unsafeMake(false, { join: (parent) => parent })
  return { isSet: FiberRef.get(ref), around: (effect) => Effect.locally(effect, ref, true) }
}

/** The fiber hears of it later, never inside this call. */
export const interruptLater = (fiber: AnyFiber): void => fiber.unsafeInterruptAsFork(FiberId.none)

/** Under another scheduler, as in `Effect.runSync`, the event loop is not the caller's to wait for. */
export const mayAwaitEventLoop = (): boolean => callersScheduler() === defaultScheduler

/** An interrupt reaches a fiber only when it yields. One that is about to does so first, so `f`'s value arrives. */
export const undisturbed = <A, E, R>(f: () => Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withFiberRuntime((fiber) =>
    fiber.getFiberRef(FiberRef.currentMaxOpsBeforeYield) - fiber.currentOpCount > OPS_TO_DELIVER
      ? f()
      : Effect.flatMap(Effect.yieldNow(), f)
  )

/**
 * Runs a user's effect to its end from an uninterruptible region. On a fiber of its own, the caller's
 * interruption cannot reach it, while its own time-outs and races, which work by interrupting, still do.
 */
export const shielded = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withFiberRuntime((caller) => {
    const runtime = Runtime.make({
      context: caller.currentContext as Context.Context<R>,
      fiberRefs: fiberRefsOf(caller),
      runtimeFlags: RuntimeFlags.make(RuntimeFlags.Interruption, RuntimeFlags.CooperativeYielding)
    })
    // Started at once, since a quick effect is then over with no waiting on either side.
    const fiber = Runtime.runFork(runtime)(Effect.exit(effect))
    return Effect.flatten(fiber.unsafePoll() ?? Effect.flatten(fiber.await))
  })

/** Interrupts the fibers that this one has forked, and waits until they have stopped. */
export const stopChildren = (fiber: AnyFiber): Effect.Effect<void> =>
  mayHaveChildren(fiber) ? Effect.flatMap(fiber.children, Fiber.interruptAll) : Effect.void

const valueIn = (refs: FiberRefs.FiberRefs, ref: FiberRef.FiberRef<unknown>): unknown => {
  const stack = refs.locals.get(ref)
  return stack === undefined ? FiberRefs.getOrDefault(refs, ref) : stack[0][1]
}

const agreesWith = (self: FiberRefs.FiberRefs, that: FiberRefs.FiberRefs): boolean => {
  for (const [ref, stack] of self.locals) {
    if (ref !== FiberRef.currentRuntimeFlags && !Object.is(stack[0][1], valueIn(that, ref))) return false
  }
  return true
}

/**
 * Call it on a new fiber. Gives a test of whether the fiber is still as another new one of `parent` would be:
 * with no children, and the same `FiberRef`s and runtime flags.
 */
export const watchFreshness = (fiber: AnyFiber, parent: AnyFiber): (() => boolean) => {
  const flags = runtimeFlagsOf(fiber)
  let refs = fiberRefsOf(fiber)
  if (!agreesWith(refs, fiberRefsOf(parent)) || !survivesFork(refs)) return () => false
  return () => {
    if (mayHaveChildren(fiber) || runtimeFlagsOf(fiber) !== flags) return false
    const latest = fiberRefsOf(fiber)
    if (latest !== refs && !(agreesWith(latest, refs) && agreesWith(refs, latest))) return false
    refs = latest
    return true
  }
}

/**
 * Call it on a new fiber. What it gives makes an effect that undoes any change since to an `AsyncLocalStorage`, if there
 * has been one. A fiber of Effect 3 does not carry those, so there is nothing to undo.
 */
export const watchAsyncContext =
  (_fiber: AnyFiber): (() => Effect.Effect<void> | undefined) =>
  () =>
    undefined

/** A pause to take between tasks, if one is due. Effect 3's `TestClock` waits for every fiber, so none ever is. */
export const pauseForTestClock = (_fiber: AnyFiber): Effect.Effect<void> | undefined => undefined
