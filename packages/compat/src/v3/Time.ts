/** Durations, clocks and schedules. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { CurrentIterationMetadata, type Schedule } from "effect/Schedule"
import * as ScheduleDecision from "effect/ScheduleDecision"
import * as ScheduleIntervals from "effect/ScheduleIntervals"
import type { Clock, Retries } from "../Shared.js"

export { type DurationInput, toMillis } from "effect/Duration"

/** A schedule that is fed with errors of type `E`. */
export type RetrySchedule<E, R> = Schedule<unknown, E, R>

export const currentClock: Effect.Effect<Clock> = Effect.map(Effect.clock, (clock) => ({
  now: () => clock.unsafeCurrentTimeMillis(),
  sleep: (millis) => clock.sleep(Duration.millis(millis))
}))

export const startRetries = <E, R>(schedule: RetrySchedule<E, R>): Retries<E, R> => {
  let state = schedule.initial
  let metadata = CurrentIterationMetadata.defaultValue()
  return {
    next: (now, input) =>
      Effect.map(schedule.step(now, input, state), ([next, output, decision]) => {
        const { start, now: previous } = metadata.recurrence === 0 ? { start: now, now } : metadata
        state = next
        metadata = {
          input,
          output,
          recurrence: metadata.recurrence + 1,
          start,
          now,
          elapsed: Duration.millis(now - start),
          elapsedSincePrevious: Duration.millis(now - previous)
        }
        return ScheduleDecision.isDone(decision)
          ? undefined
          : ScheduleIntervals.start(decision.intervals) - now
      }),
    inform: (attempt) => Effect.provideService(attempt, CurrentIterationMetadata, metadata)
  }
}
