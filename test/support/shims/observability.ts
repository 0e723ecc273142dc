import * as V4 from "effect4"

export const Logger = {
  ...V4.Logger,
  logfmtLogger: V4.Logger.formatLogFmt,
  replace: (_default, logger) => V4.Logger.layer([logger]),
  withMinimumLogLevel: (level) => V4.Effect.provideService(V4.References.MinimumLogLevel, level)
}

export const LogLevel = { None: "None", Info: "Info" }

export const Metric = {
  ...V4.Metric,
  snapshot: V4.Effect.map(V4.Metric.snapshot, (metrics) =>
    metrics.map(({ id, type, attributes = {}, state }) => ({
      metricKey: { name: id, tags: Object.entries(attributes).map(([key, value]) => ({ key, value })) },
      metricState: { ...state, type }
    }))
  )
}

export const MetricState = { isHistogramState: ({ type }) => type === "Histogram" }
