/** Durations, clocks and schedules. */
import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type { Clock, Retries } from "../Shared.js"

export type { Input as DurationInput } from "effect/Duration"

export const toMillis = (duration: Duration.Input): number =>
  Duration.toMillis(Duration.fromInputUnsafe(duration))

/** A schedule that is fed with errors of type `E`. If it fails, that is a defect. */
export type RetrySchedule<E, R> = Schedule.Schedule<unknown, E, unknown, R>

export const currentClock: Effect.Effect<Clock> = Effect.clockWith((clock) =>
  Effect.succeed({
    now: () => clock.currentTimeMillisUnsafe(),
    sleep: (millis) => clock.sleep(Duration.millis(millis))
  })
)

export const startRetries = <E, R>(schedule: RetrySchedule<E, R>): Retries<E, R> => {
  let getStep = Schedule.toStep(schedule)
  let metadata = Schedule.CurrentMetadata.defaultValue()
  return {
    next: (now, input) =>
      Effect.matchEffect(
        Effect.flatMap(getStep, (step) => {
          getStep = Effect.succeed(step)
          return step(now, input)
        }),
        {
          onSuccess: ([output, duration]) => {
            const { start, now: previous } = metadata.attempt === 0 ? { start: now, now } : metadata
            metadata = {
              input,
              output,
              duration,
              attempt: metadata.attempt + 1,
              start,
              now,
              elapsed: now - start,
              elapsedSincePrevious: now - previous
            }
            return Effect.succeed(Duration.toMillis(duration))
          },
          onFailure: (error) => (Cause.isDone(error) ? Effect.undefined : Effect.die(error))
        }
      ),
    inform: (attempt) => Effect.provideService(attempt, Schedule.CurrentMetadata, metadata)
  }
}
