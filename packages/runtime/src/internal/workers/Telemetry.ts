/** Spans, log annotations and metrics for each task. */
import { hasInterruptsOnly } from "@topoqueue/compat/Effects"
import { counter, histogram, inSpan } from "@topoqueue/compat/Metrics"
import { readyAt } from "@topoqueue/core/queries/Query"
import { spellOut } from "@topoqueue/core/Wording"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Task } from "@topoqueue/core/graph/Node"
import type { Engine } from "../queue/Engine.js"

/** From a millisecond to over two hours. */
const BUCKETS = 25

const outcomeOf = (exit: Exit.Exit<unknown, unknown>): string =>
  Exit.isSuccess(exit) ? "done" : hasInterruptsOnly(exit.cause) ? "interrupted" : "failed"

/** Wraps one attempt at a task, which is shown as `name`. */
export type Observe<P> = <A, E, R>(
  task: Task<P>,
  name: string,
  attempt: () => Effect.Effect<A, E, R>
) => Effect.Effect<A, E, R>

export const makeTelemetry = <P>(engine: Engine<P>): Observe<P> => {
  const countOutcome = counter("topoqueue_tasks_total", "Handler runs, by outcome", "outcome")
  const recordWait = histogram(
    "topoqueue_task_wait_milliseconds",
    "From READY until the handler starts",
    BUCKETS
  )
  const recordRun = histogram("topoqueue_task_run_milliseconds", "How long the handler runs", BUCKETS)

  return (task, name, attempt) => {
    const start = engine.clock.now()
    const labels = { "task.id": name, "task.run_id": task.runId, "task.attempt": task.attempts + 1 }
    const measured = recordWait(start - (readyAt(engine.latest, task.id) ?? start)).pipe(
      Effect.flatMap(attempt),
      Effect.onExit((exit) =>
        Effect.andThen(recordRun(engine.clock.now() - start), countOutcome(outcomeOf(exit)))
      ),
      Effect.annotateLogs({ ...labels, "task.id": spellOut(name) })
    )
    return inSpan(measured, "topoqueue.task", labels)
  }
}
