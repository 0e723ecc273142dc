/** `Job.run`: one target, on a queue of its own. */
import { captureServices, catchError } from "@topoqueue/compat/Effects"
import type { Node, Task } from "@topoqueue/core/graph/Node"
import { byPriority, criticalPath, depthFirst } from "@topoqueue/core/scheduling/Policy"
import * as Effect from "effect/Effect"
import { makeParts } from "../queue/Make.js"
import { makeTelemetry, type Observe } from "../workers/Telemetry.js"
import { type OnEnd, runWorkers } from "../workers/WorkerGroup.js"
import { CacheStore } from "./CacheStore.js"
import { currentJob, Execution, type JobEntry, type JobParts, type Settings } from "./Execution.js"
import { checkRunOptions, type RunOptions, type WorkerOptions } from "./Options.js"
import { Performance } from "./Performance.js"

/** Results stay with their jobs, so it has no store. */
export const makeQueue = (
  nodes: ReadonlyArray<Node<JobEntry>>,
  {
    resources,
    learnCosts,
    freeResults,
    policy = freeResults ? depthFirst : learnCosts ? criticalPath : byPriority,
    sink
  }: WorkerOptions,
  keepOpen: boolean
): Effect.Effect<JobParts> =>
  Effect.orDie(makeParts({ nodes, metadata: {} }, { resources, policy, sink, keepOpen }, undefined))

/** Inside the handler, so that a job's span is under that of whoever ran its target, and shows its failure. */
export const telemetryFor = (parts: () => JobParts): NonNullable<Settings["around"]> => {
  let observe: Observe<JobEntry> | undefined
  return (task, attempt) =>
    (observe ??= makeTelemetry(parts().engine))(task, task.payload.job.id, () => attempt)
}

/** A job's failure is its execution's to report, so only a defect of the policy comes out of this. */
export const work = <R>(
  parts: JobParts,
  handler: (task: Task<JobEntry>) => Effect.Effect<unknown, never, R>,
  { concurrency, until }: RunOptions<unknown, unknown, R>,
  beforeEnd?: OnEnd
): Effect.Effect<unknown, never, R> =>
  catchError(runWorkers(parts, handler, { concurrency, until }, beforeEnd), () => Effect.void)

export const run = Effect.fnUntraced(function* (
  target: unknown,
  options: RunOptions<unknown, unknown, unknown> = {}
): Effect.fn.Return<unknown, unknown, unknown> {
  const { cache, learnCosts: learnsCosts = false, onProgress } = options
  checkRunOptions(options)
  const drains = options.failFast === "drain"
  const execution: Execution = new Execution(target, {
    prefix: "",
    rank: 0,
    keepGoing: options.keepGoing ?? false,
    cache: cache && { store: new CacheStore(yield* cache, undefined), flights: undefined, learnsCosts },
    onProgress,
    freesResults: options.freeResults ?? false,
    spares: drains ? (entry) => execution.isRunning(entry) : undefined,
    services: yield* captureServices<never>(),
    outer: yield* currentJob,
    around: options.telemetry ? telemetryFor(() => execution.parts) : undefined
  })
  if (learnsCosts) yield* execution.learnCosts(execution.declared)!
  execution.parts = yield* makeQueue(execution.nodes, options, false)
  // The workers' own drain lets go of the jobs that wait.
  const failed = drains ? execution.awaitFatal() : undefined
  const until = failed && options.until ? Effect.raceFirst(failed, options.until) : (failed ?? options.until)
  const working = work(
    execution.parts,
    (task) => new Performance(task).perform(),
    until ? { ...options, until } : options
  )
  yield* onProgress
    ? Effect.ensuring(
        working,
        Effect.suspend(() => execution.tellTheRest())
      )
    : working
  return yield* execution.outcome
})
