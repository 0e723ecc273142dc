/** Turns a `Schedule` into retry delays, with one run of the schedule for each node. */
import { findErrorOption } from "@topoqueue/compat/Effects"
import { shielded } from "@topoqueue/compat/Fibers"
import type { Clock, Retries } from "@topoqueue/compat/Shared"
import { type RetrySchedule, startRetries } from "@topoqueue/compat/Time"
import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Failure } from "@topoqueue/core/transitions/Runs"
import type { Task } from "@topoqueue/core/graph/Node"
import type { Listener } from "../queue/Engine.js"

type Retry = Pick<Failure, "retry" | "retryAfter">

const endsRetries = new Set(["NodeDone", "NodeForced", "NodeCanceled", "NodeInvalidated", "NodeRemoved"])

const final: Retry = { retry: false }

export class Backoff<E, R> {
  private readonly progress = new Map<string, { attempts: number; retries: Retries<E, R> }>()

  constructor(
    private readonly schedule: RetrySchedule<E, R>,
    private readonly clock: Clock
  ) {}

  /** Forgets the nodes that will not be tried again. */
  readonly listener: Listener = ({ events }) => {
    for (const event of events)
      if ("id" in event && endsRetries.has(event._tag)) this.progress.delete(event.id)
  }

  /** Tells a task that is being retried how far its schedule has come. */
  inform<A, E2, R2>(task: Task<unknown>, attempt: Effect.Effect<A, E2, R2>): Effect.Effect<A, E2, R2> {
    const known = task.attempts === 0 ? undefined : this.progress.get(task.id)
    return known === undefined || !Effect.isEffect(attempt) ? attempt : known.retries.inform(attempt)
  }

  decide(task: Task<unknown>, cause: Cause.Cause<E>): Effect.Effect<Retry, never, R> {
    const { progress, schedule, clock } = this
    return Effect.gen(function* () {
      const known = progress.get(task.id)
      progress.delete(task.id)
      const error = findErrorOption(cause)
      if (Option.isNone(error) || task.attempts >= task.maxRetries) return final

      // Attempts that this run did not see, as after a restore, are replayed so that the delays go on growing.
      const isKnown = known?.attempts === task.attempts
      const retries = isKnown ? known.retries : startRetries(schedule)
      const now = clock.now()
      let retryAfter: number | undefined = 0
      for (let attempt = isKnown ? task.attempts : 0; attempt <= task.attempts; attempt++) {
        retryAfter = yield* shielded(retries.next(now, error.value))
        if (retryAfter === undefined) return final
      }
      progress.set(task.id, { attempts: task.attempts + 1, retries })
      return { retryAfter }
    })
  }
}
