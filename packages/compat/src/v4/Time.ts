/** Durations, clocks and schedules. */
import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type { Clock, ScheduleStep } from "../Shared.js"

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

export const startSchedule = <E, R>(
  schedule: RetrySchedule<E, R>
): Effect.Effect<ScheduleStep<E, R>, never, R> =>
  Effect.map(
    Schedule.toStep(schedule),
    (step) => (now, input) =>
      Effect.matchEffect(step(now, input), {
        onSuccess: ([, delay]) => Effect.succeed(Duration.toMillis(delay)),
        onFailure: (error) => (Cause.isDone(error) ? Effect.undefined : Effect.die(error))
      })
  )
