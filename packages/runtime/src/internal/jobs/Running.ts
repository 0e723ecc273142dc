/** `Job.run`: one target, on a queue of its own. */
import { captureServices, catchError } from "@topoqueue/compat/Effects"
import type { Key } from "@topoqueue/compat/Services"
import type { Node, Resources, Task } from "@topoqueue/core/graph/Node"
import { byPriority, criticalPath } from "@topoqueue/core/scheduling/Policy"
import * as Effect from "effect/Effect"
import type { EventSink } from "../../EventSink.js"
import type { QueuePolicy } from "../../QueuePolicy.js"
import type { ResultStore } from "../../ResultStore.js"
import type { Concurrency } from "../Concurrency.js"
import { makeParts } from "../queue/Make.js"
import { makeTelemetry, type Observe } from "../workers/Telemetry.js"
import { type OnEnd, runWorkers } from "../workers/WorkerGroup.js"
import { CacheStore } from "./CacheStore.js"
import { currentJob, Execution, type JobEntry, type JobParts, type Settings } from "./Execution.js"
import { Performance } from "./Performance.js"
import type { OnProgress } from "./Progress.js"

/** The workers that jobs run on. */
export interface WorkerOptions {
  /** How many jobs may run at once. Default: 1. */
  readonly concurrency?: Concurrency | undefined
  /** The capacity of each pool. */
  readonly resources?: Resources | undefined
  /** Decides which ready job starts first. Default, whatever a Layer provides: priority, then a runner's older call, then fan-out. */
  readonly policy?: QueuePolicy | undefined
  /** Is told as each job starts and ends. */
  readonly sink?: EventSink | EventSink["emit"] | undefined
  /** Gives each job a span and log annotations, and reports the `topoqueue_task*` metrics. */
  readonly telemetry?: boolean | undefined
  /** The cache keeps how long each job took, and a job with no `cost` gets that. The default policy becomes the critical path. */
  readonly learnCosts?: boolean | undefined
}

/** What to do about failures, and about work that has been done before. */
export interface TargetOptions<I = never, R = never> {
  /** After a failure, let independent jobs finish, and then fail with every failure. */
  readonly keepGoing?: boolean | undefined
  /** The tag of a store in which jobs with a `schema` and a `fingerprint` keep their results. */
  readonly cache?: Key<I, ResultStore<unknown>> | undefined
  /** Is told as each job starts, and how each ends. The job waits for it. If it fails, that is only logged. */
  readonly onProgress?: OnProgress<R> | undefined
}

/** Results stay with their jobs, so it has no store. */
export const makeQueue = (
  nodes: ReadonlyArray<Node<JobEntry>>,
  { resources, learnCosts, policy = learnCosts ? criticalPath : byPriority, sink }: WorkerOptions,
  keepOpen: boolean
): Effect.Effect<JobParts> =>
  Effect.orDie(makeParts({ nodes, metadata: {} }, { resources, policy, sink, keepOpen }, undefined))

/** Inside the handler, so that a job's span is under that of whoever ran its target, and shows its failure. */
export const telemetryFor = (parts: () => JobParts): NonNullable<Settings["around"]> => {
  let observe: Observe<JobEntry> | undefined
  return (task, attempt) => (observe ??= makeTelemetry(parts().engine))(task, task.payload.job.id, attempt)
}

/** A job's failure is its execution's to report, so only a defect of the policy comes out of this. */
export const work = <R>(
  parts: JobParts,
  handler: (task: Task<JobEntry>) => Effect.Effect<unknown, never, R>,
  { concurrency }: WorkerOptions,
  beforeEnd?: OnEnd
): Effect.Effect<unknown, never, R> =>
  catchError(runWorkers(parts, handler, { concurrency }, beforeEnd), () => Effect.void)

export const run = Effect.fnUntraced(function* (
  target: unknown,
  options: WorkerOptions & TargetOptions<unknown, unknown> = {}
): Effect.fn.Return<unknown, unknown, unknown> {
  const { cache, learnCosts: learnsCosts = false, onProgress } = options
  if (learnsCosts && cache === undefined)
    throw new TypeError("The learnCosts option needs a cache, to keep the costs in")
  const execution: Execution = new Execution(target, {
    prefix: "",
    rank: 0,
    keepGoing: options.keepGoing ?? false,
    cache: cache && { store: new CacheStore(yield* cache, undefined), flights: undefined, learnsCosts },
    onProgress,
    services: yield* captureServices<never>(),
    outer: yield* currentJob,
    around: options.telemetry ? telemetryFor(() => execution.parts) : undefined
  })
  if (learnsCosts) yield* execution.learnCosts(execution.declared)!
  execution.parts = yield* makeQueue(execution.nodes, options, false)
  const working = work(execution.parts, (task) => new Performance(task).perform(), options)
  yield* onProgress
    ? Effect.ensuring(
        working,
        Effect.suspend(() => execution.tellTheRest())
      )
    : working
  return yield* execution.outcome
})
