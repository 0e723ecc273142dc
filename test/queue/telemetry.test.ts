import { expect, it } from "@effect/vitest"
import { Effect, Fiber, HashMap, Metric, MetricState, Option, TestClock, type Tracer } from "effect"
import { type Task, Workers } from "topoqueue"
import { queueOf, start } from "../support/queues.js"

/** Metrics are global, so each test tags its own. */
const metricsOf = (test: string) =>
  Effect.map(Metric.snapshot, (pairs) =>
    Object.fromEntries(
      pairs
        .filter(({ metricKey }) => metricKey.name.startsWith("topoqueue_"))
        .filter(({ metricKey }) => metricKey.tags.some(({ value }) => value === test))
        .map(({ metricKey: { name, tags }, metricState: state }) => [
          tags.find(({ key }) => key === "outcome")?.value ?? name,
          MetricState.isHistogramState(state) ? { count: state.count, sum: state.sum } : (state as any).count
        ])
    )
  )

it.effect("telemetry is off by default", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: [] })
    const look = Effect.all([
      Effect.option(Effect.currentSpan),
      Effect.map(Effect.logAnnotations, HashMap.size)
    ])
    yield* Effect.tagMetrics(
      Workers.run(queue, () => look),
      "test",
      "off"
    )
    expect(yield* queue.result("a")).toEqual(Option.some([Option.none(), 0]))
    expect(yield* metricsOf("off")).toEqual({})
  })
)

it.effect("each run has a span under the caller's, and log annotations", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: { maxRetries: 1 } })
    const spans: Array<Tracer.Span> = []
    const annotations: Array<object> = []
    const handler = ({ attempts }: Task<unknown>) =>
      Effect.gen(function* () {
        spans.push(yield* Effect.currentSpan)
        annotations.push(Object.fromEntries(yield* Effect.logAnnotations))
        if (attempts === 0) yield* Effect.fail("x")
      })
    yield* Effect.withSpan(Workers.run(queue, handler, { telemetry: true }), "build")

    expect(annotations).toMatchObject([1, 2].map((attempt) => ({ "task.id": "a", "task.attempt": attempt })))
    expect(spans.map(({ attributes }) => Object.fromEntries(attributes))).toMatchObject(annotations)
    expect(spans).toMatchObject(
      ["Failure", "Success"].map((_tag) => ({
        name: "topoqueue.task",
        parent: { value: { name: "build" } },
        status: { _tag: "Ended", exit: { _tag } }
      }))
    )
  })
)

it.effect("metrics count outcomes, time waited and time run", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ fine: [], bad: [], endless: [] })
    const handler = ({ id }: Task<unknown>) =>
      id === "fine" ? Effect.sleep(10) : id === "bad" ? Effect.delay(Effect.fail("x"), 20) : Effect.never
    const run = yield* start(
      Effect.tagMetrics(Workers.run(queue, handler, { telemetry: true }), "test", "on")
    )
    yield* TestClock.adjust(70)
    yield* Fiber.interrupt(run)
    expect(yield* metricsOf("on")).toEqual({
      done: 1,
      failed: 1,
      interrupted: 1,
      topoqueue_task_wait_milliseconds: { count: 3, sum: 0 + 10 + 30 },
      topoqueue_task_run_milliseconds: { count: 3, sum: 10 + 20 + 40 }
    })
  })
)
