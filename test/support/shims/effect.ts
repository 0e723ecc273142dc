/**
 * What the tests get for `effect` when they run on Effect 4: its modules, with the names of Effect 3 that the
 * tests use added. The library never comes here, since it imports `effect/Effect` and the like.
 */
export * from "effect4"
export { Cause, Chunk, Context, Deferred, Exit, Fiber, Option, Scope } from "./renamed.js"
export { Effect } from "./operators.js"
export { Either } from "./renamed.js"
export { TestClock, TestContext, TestServices } from "./testServices.js"
export { FiberId } from "./renamed.js"
export { Logger, LogLevel, Metric, MetricState } from "./observability.js"
export { Clock, Schedule, Scheduler, STM } from "./scheduling.js"
export * as FastCheck from "fast-check"
export { ParseResult, Schema } from "./schemas.js"
