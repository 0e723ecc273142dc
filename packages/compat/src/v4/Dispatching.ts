/** Effect 4 runs a fiber inside the call that wakes or interrupts it. This puts that off until the commit is over. */
import * as Fiber from "effect/Fiber"
import { MixedScheduler, type Scheduler, type SchedulerDispatcher } from "effect/Scheduler"
import { isOfIdleTestClock } from "./FiberInternals.js"

type AnyFiber = Fiber.Fiber<unknown, unknown>

type Task = () => void

/** The default dispatcher waits for a turn of the event loop, which costs more than a quick task does. */
const microtasks: SchedulerDispatcher = {
  scheduleTask: (task) => void Promise.resolve().then(task),
  flush: () => {}
}

/**
 * The scheduler of the library's fibers inside one `runSync`. That flushes its root fiber's dispatcher alone, and
 * no fiber says whether it is the root. So each fiber that uses a queue is asked to run the tasks, and one does.
 */
class RunSyncScheduler implements Scheduler, SchedulerDispatcher {
  readonly executionMode = "sync"
  private readonly tasks: Array<Task> = []
  private readonly hosts = new WeakSet<SchedulerDispatcher>()
  private readonly unasked: Array<SchedulerDispatcher> = []

  constructor(private readonly original: Scheduler) {}

  shouldYield(fiber: AnyFiber): boolean {
    return this.original.shouldYield(fiber)
  }

  makeDispatcher(): SchedulerDispatcher {
    return this
  }

  scheduleTask(task: Task): void {
    this.tasks.push(task)
    this.askHosts()
  }

  flush(): void {
    while (this.tasks.length > 0) this.runTasks()
  }

  addHost(host: SchedulerDispatcher): void {
    if (this.hosts.has(host)) return
    this.hosts.add(host)
    this.unasked.push(host)
    if (this.tasks.length > 0) this.askHosts()
  }

  private askHosts(): void {
    for (const host of this.unasked.splice(0)) {
      host.scheduleTask(() => {
        this.unasked.push(host)
        this.runTasks()
      }, 0)
    }
  }

  private runTasks(): void {
    for (const task of this.tasks.splice(0)) task()
  }
}

const byOriginal = new WeakMap<Scheduler, RunSyncScheduler>()

/** If the fiber is in a `runSync`, the scheduler under which another is finished by that too. */
export const schedulerOfRunSync = (fiber: AnyFiber | undefined): RunSyncScheduler | undefined => {
  if (fiber?.cache.scheduler.executionMode !== "sync") return undefined
  const original = fiber.cache.scheduler
  if (original instanceof RunSyncScheduler) return original
  const scheduler = byOriginal.get(original) ?? new RunSyncScheduler(original)
  byOriginal.set(original, scheduler)
  scheduler.addHost(fiber.currentDispatcher)
  return scheduler
}

export const isDefault = (scheduler: Scheduler): boolean =>
  scheduler.executionMode === "async" && scheduler instanceof MixedScheduler

/** The default scheduler, but for its wait for the event loop. */
const prompt = new MixedScheduler("async", (run) => {
  microtasks.scheduleTask(run, 0)
  return () => {}
})

/**
 * Any other scheduler gets the task itself. So does that of a `TestClock` that has woken a sleeper, as it then holds the
 * time still until the task has run. Before that it waits only a turn or two, which is too few for its own dispatcher.
 */
const viaSchedulerOf = (fiber: AnyFiber): SchedulerDispatcher => {
  const { currentDispatcher, cache } = fiber
  return {
    scheduleTask: (task) =>
      (isOfIdleTestClock(cache.scheduler) ? prompt.makeDispatcher() : currentDispatcher).scheduleTask(
        task,
        0
      ),
    flush: () => currentDispatcher.flush()
  }
}

export const dispatcherOf = (fiber: AnyFiber | undefined): SchedulerDispatcher =>
  fiber === undefined || isDefault(fiber.cache.scheduler)
    ? microtasks
    : (schedulerOfRunSync(fiber) ?? viaSchedulerOf(fiber))

/** Under it a fiber never yields, and those whom it wakes run as the caller's `later` would run them. */
export const unyielding = (): Scheduler => {
  const dispatcher = dispatcherOf(Fiber.getCurrent())
  return { executionMode: "sync", shouldYield: () => false, makeDispatcher: () => dispatcher }
}

export const later = (fiber: AnyFiber | undefined, task: Task): void =>
  dispatcherOf(fiber).scheduleTask(task, 0)
