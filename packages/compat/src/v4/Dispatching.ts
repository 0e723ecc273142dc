/** Effect 4 runs a fiber inside the call that wakes or interrupts it. This puts that off until the commit is over. */
import * as Fiber from "effect/Fiber"
import { MixedScheduler, type Scheduler, type SchedulerDispatcher } from "effect/Scheduler"

type AnyFiber = Fiber.Fiber<unknown, unknown>

/** The default dispatcher waits for a turn of the event loop. A `TestClock` would move on in the meantime. */
const microtasks: SchedulerDispatcher = {
  scheduleTask: (task) => void Promise.resolve().then(task),
  flush: () => {}
}

export const isDefault = (scheduler: Scheduler): boolean =>
  scheduler.executionMode === "async" && scheduler instanceof MixedScheduler

const withDispatcher = (scheduler: Scheduler, dispatcher: SchedulerDispatcher): Scheduler => ({
  executionMode: scheduler.executionMode,
  shouldYield: (fiber) => scheduler.shouldYield(fiber),
  makeDispatcher: () => dispatcher
})

/** `runSync` flushes its root fiber's dispatcher alone. The first of its fibers to come here stands for the root. */
const roots = new WeakMap<Scheduler, SchedulerDispatcher>()

export const dispatcherOf = (fiber: AnyFiber | undefined): SchedulerDispatcher => {
  if (fiber === undefined || isDefault(fiber.cache.scheduler)) return microtasks
  const { scheduler } = fiber.cache
  if (scheduler.executionMode === "async") return fiber.currentDispatcher
  if (!roots.has(scheduler)) roots.set(scheduler, fiber.currentDispatcher)
  return roots.get(scheduler)!
}

/** If the fiber is in a `runSync`, the scheduler under which another is finished by that too. */
export const schedulerOfRunSync = (fiber: AnyFiber | undefined): Scheduler | undefined =>
  fiber?.cache.scheduler.executionMode === "sync"
    ? withDispatcher(fiber.cache.scheduler, dispatcherOf(fiber))
    : undefined

/** Under it a fiber never yields, and those whom it wakes run as the caller's `later` would run them. */
export const unyielding = (): Scheduler => {
  const dispatcher = dispatcherOf(Fiber.getCurrent())
  return { executionMode: "sync", shouldYield: () => false, makeDispatcher: () => dispatcher }
}

export const later = (fiber: AnyFiber | undefined, task: () => void): void =>
  dispatcherOf(fiber).scheduleTask(task, 0)
