/** Turns a `Schedule` into retry delays, with one run of the schedule for each node. */
import * as Cause from "effect/Cause"
import type { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Schedule } from "effect/Schedule"
import * as ScheduleDecision from "effect/ScheduleDecision"
import * as ScheduleIntervals from "effect/ScheduleIntervals"
import type { Failure } from "@topoqueue/core/transitions/Runs"
import type { Task } from "@topoqueue/core/graph/Node"
import type { Listener } from "../queue/Engine.js"
import { shielded } from "../Fibers.js"

type Retry = Pick<Failure, "retry" | "retryAfter">

const endsRetries = new Set(["NodeDone", "NodeCanceled", "NodeInvalidated", "NodeRemoved"])

const final: Retry = { retry: false }

export class Backoff<E, R> {
  private readonly progress = new Map<string, { readonly attempts: number; readonly state: unknown }>()

  constructor(
    private readonly schedule: Schedule<unknown, E, R>,
    private readonly clock: Clock
  ) {}

  /** Forgets the nodes that will not be tried again. */
  readonly listener: Listener = ({ events }) => {
    for (const event of events)
      if ("id" in event && endsRetries.has(event._tag)) this.progress.delete(event.id)
  }

  decide(task: Task<unknown>, cause: Cause.Cause<E>): Effect.Effect<Retry, never, R> {
    return Effect.gen(this, function* () {
      const known = this.progress.get(task.id)
      this.progress.delete(task.id)
      const error = Cause.failureOption(cause)
      if (Option.isNone(error) || task.attempts >= task.maxRetries) return final

      // Attempts that this run did not see, as after a restore, are replayed so that the delays go on growing.
      const isKnown = known?.attempts === task.attempts
      const now = this.clock.unsafeCurrentTimeMillis()
      let state = isKnown ? known.state : this.schedule.initial
      let retryAfter = 0
      for (let attempt = isKnown ? task.attempts : 0; attempt <= task.attempts; attempt++) {
        const [next, , decision] = yield* shielded(this.schedule.step(now, error.value, state))
        if (ScheduleDecision.isDone(decision)) return final
        state = next
        retryAfter = ScheduleIntervals.start(decision.intervals) - now
      }
      this.progress.set(task.id, { attempts: task.attempts + 1, state })
      return { retryAfter }
    })
  }
}
