/**
 * Runs an effect on a virtual clock that moves only when every fiber is waiting. A seed then always gives
 * the same run, and a deadlock is reported at once instead of timing out.
 */
import { setImmediate as nextTurn } from "node:timers/promises"
import { Clock, Duration, Effect, Exit, Logger, LogLevel, Scheduler } from "effect"
import { major } from "./major.js"

const MAX_STEPS = 2_000_000
const MAX_MILLIS = 1_000_000

const virtualClock = () => {
  let now = 0
  let sleepers: Array<{ readonly until: number; readonly wake: () => void }> = []
  const clock: Clock.Clock = {
    [Clock.ClockTypeId]: Clock.ClockTypeId,
    unsafeCurrentTimeMillis: () => now,
    unsafeCurrentTimeNanos: () => BigInt(Math.round(now * 1e6)),
    currentTimeMillis: Effect.sync(() => now),
    currentTimeNanos: Effect.sync(() => clock.unsafeCurrentTimeNanos()),
    sleep: (duration) =>
      Effect.async((resume) => {
        const sleeper = { until: now + Duration.toMillis(duration), wake: () => resume(Effect.void) }
        sleepers.push(sleeper)
        return Effect.sync(() => void (sleepers = sleepers.filter((other) => other !== sleeper)))
      })
  }
  /** Says whether there was anyone to wake. */
  const wakeNext = () => {
    if (sleepers.length === 0) return false
    now = Math.min(...sleepers.map(({ until }) => until))
    const due = sleepers.filter(({ until }) => until === now)
    sleepers = sleepers.filter(({ until }) => until > now)
    for (const { wake } of due) wake()
    return true
  }
  return { clock, wakeNext }
}

const drive = async <A, E>(effect: Effect.Effect<A, E>, onIdle: () => void): Promise<Exit.Exit<A, E>> => {
  const { clock, wakeNext } = virtualClock()
  const runnable: Array<() => void> = []
  const { defaultScheduler } = Scheduler
  const { scheduleTask } = defaultScheduler
  // Not a scheduler of our own: the queue takes its quickest paths only under the default one.
  defaultScheduler.scheduleTask = (task) => void runnable.push(task)
  try {
    const fiber = Effect.runFork(
      effect.pipe(Effect.withClock(clock), Logger.withMinimumLogLevel(LogLevel.None))
    )
    let exit: Exit.Exit<A, E> | undefined
    fiber.addObserver((result) => (exit = result))
    for (let steps = 0; steps < MAX_STEPS && clock.unsafeCurrentTimeMillis() < MAX_MILLIS; steps++) {
      const task = runnable.shift()
      if (task !== undefined) {
        task()
        // On Effect 4 the queue wakes fibers in microtasks, which run between two tasks of the scheduler.
        if (major === 4) await nextTurn()
        continue
      }
      // Takers may be letting the event loop turn.
      await nextTurn()
      if (runnable.length > 0) continue
      if (exit !== undefined) return exit
      onIdle()
      if (!wakeNext()) return Exit.die(new Error("Deadlock: every fiber is waiting for another"))
      if (major === 4) await nextTurn()
    }
    return Exit.die(new Error("It goes on without ever finishing"))
  } finally {
    defaultScheduler.scheduleTask = scheduleTask
  }
}

/** `onIdle` is called whenever every fiber is waiting. */
export const withVirtualTime = <A, E>(effect: Effect.Effect<A, E>, onIdle: () => void = () => {}) =>
  Effect.flatten(Effect.promise(() => drive(effect, onIdle)))

/** Forks, and lets the fiber run until it waits. It takes a millisecond. */
export const launch = <A, E, R>(effect: Effect.Effect<A, E, R>) =>
  Effect.zipLeft(Effect.fork(effect), Effect.sleep(1))
