/** Spans, log annotations and metrics for each task. */
import { readyAt } from "@topoqueue/core/queries/Query"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Cause from "effect/Cause"
import * as Metric from "effect/Metric"
import * as MetricBoundaries from "effect/MetricBoundaries"
import type { Task } from "@topoqueue/core/graph/Node"
import type { Engine } from "../queue/Engine.js"

const outcomeOf = (exit: Exit.Exit<unknown, unknown>): string =>
  Exit.isSuccess(exit) ? "done" : Cause.isInterruptedOnly(exit.cause) ? "interrupted" : "failed"

export const withTelemetry = <P, A, E, R>(
  engine: Engine<P>,
  handler: (task: Task<P>) => Effect.Effect<A, E, R>
): ((task: Task<P>) => Effect.Effect<A, E, R>) => {
  // From a millisecond to over two hours.
  const millis = MetricBoundaries.exponential({ start: 1, factor: 2, count: 25 })
  const outcomes = Metric.counter("topoqueue_tasks_total", {
    description: "Handler runs, by outcome",
    incremental: true
  })
  const waited = Metric.histogram(
    "topoqueue_task_wait_milliseconds",
    millis,
    "From READY until the handler starts"
  )
  const ran = Metric.histogram("topoqueue_task_run_milliseconds", millis, "How long the handler runs")

  return (task) => {
    const start = engine.clock.unsafeCurrentTimeMillis()
    const labels = { "task.id": task.id, "task.run_id": task.runId, "task.attempt": task.attempts + 1 }
    return Metric.update(waited, start - (readyAt(engine.latest, task.id) ?? start)).pipe(
      Effect.flatMap(() => handler(task)),
      Effect.onExit((exit) =>
        Effect.zipRight(
          Metric.update(ran, engine.clock.unsafeCurrentTimeMillis() - start),
          Metric.increment(Metric.tagged(outcomes, "outcome", outcomeOf(exit)))
        )
      ),
      Effect.annotateLogs(labels),
      Effect.withSpan("topoqueue.task", { attributes: labels, captureStackTrace: false })
    )
  }
}
