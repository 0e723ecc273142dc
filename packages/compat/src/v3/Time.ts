/** Durations, clocks and schedules. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Schedule } from "effect/Schedule"
import * as ScheduleDecision from "effect/ScheduleDecision"
import * as ScheduleIntervals from "effect/ScheduleIntervals"
import type { Clock, ScheduleStep } from "../Shared.js"

export { type DurationInput, toMillis } from "effect/Duration"

/** A schedule that is fed with errors of type `E`. */
export type RetrySchedule<E, R> = Schedule<unknown, E, R>

export const currentClock: Effect.Effect<Clock> = Effect.map(Effect.clock, (clock) => ({
  now: () => clock.unsafeCurrentTimeMillis(),
  sleep: (millis) => clock.sleep(Duration.millis(millis))
}))

export const startSchedule = <E, R>(
  schedule: RetrySchedule<E, R>
): Effect.Effect<ScheduleStep<E, R>, never, R> =>
  Effect.sync(() => {
    let state = schedule.initial
    return (now, input) =>
      Effect.map(schedule.step(now, input, state), ([next, , decision]) => {
        state = next
        return ScheduleDecision.isDone(decision)
          ? undefined
          : ScheduleIntervals.start(decision.intervals) - now
      })
  })
