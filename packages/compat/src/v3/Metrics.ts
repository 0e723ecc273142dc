/** Metrics, as functions that record, and spans. */
import * as Effect from "effect/Effect"
import * as Metric from "effect/Metric"
import * as MetricBoundaries from "effect/MetricBoundaries"

export const counter = (
  name: string,
  description: string,
  tag: string
): ((value: string) => Effect.Effect<void>) => {
  const metric = Metric.counter(name, { description, incremental: true })
  return (value) => Metric.increment(Metric.tagged(metric, tag, value))
}

/** Its buckets double from 1. */
export const histogram = (
  name: string,
  description: string,
  count: number
): ((value: number) => Effect.Effect<void>) => {
  const metric = Metric.histogram(
    name,
    MetricBoundaries.exponential({ start: 1, factor: 2, count }),
    description
  )
  return (value) => Metric.update(metric, value)
}

export const inSpan = <A, E, R>(
  effect: Effect.Effect<A, E, R>,
  name: string,
  attributes: Record<string, unknown>
): Effect.Effect<A, E, R> => Effect.withSpan(effect, name, { attributes, captureStackTrace: false })
