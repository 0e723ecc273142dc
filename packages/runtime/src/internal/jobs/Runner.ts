/** `Job.makeRunner`: many targets at once, each under ids of its own, on one queue that stays open. */
import { onBehalfOfCaller, onBehalfOfNobody } from "@topoqueue/compat/Callers"
import { captureServices, catchCause, hasInterrupts } from "@topoqueue/compat/Effects"
import { onAbort, stopChildren, withFiber } from "@topoqueue/compat/Fibers"
import type { OnBehalf } from "@topoqueue/compat/Shared"
import type { Task } from "@topoqueue/core/graph/Node"
import { builtIn, byPriority } from "@topoqueue/core/scheduling/Policy"
import type { Cause } from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { QueuePolicy } from "../../QueuePolicy.js"
import type { ResultStore } from "../../ResultStore.js"
import { toLimit } from "../Concurrency.js"
import { IdLocks } from "../queue/IdLocks.js"
import { assemble } from "../queue/Make.js"
import { waitAside } from "../queue/Waiting.js"
import { Signal } from "../Signal.js"
import type { Cache } from "./Cache.js"
import { CacheStore } from "./CacheStore.js"
import {
  type CurrentJob,
  currentJob,
  Execution,
  type JobEntry,
  type JobParts,
  type JobQueue,
  type Settings
} from "./Execution.js"
import { Flights } from "./Flights.js"
import { Performance } from "./Performance.js"
import type { TargetOptions, WorkerOptions } from "./Options.js"
import { makeQueue, telemetryFor, work } from "./Running.js"

/**
 * Under more load than the workers can serve, a new call's first jobs would otherwise overtake an old call's last
 * ones, which have no fan-out, and no call would ever finish.
 */
const oldestCallFirst = (then: "fanOut" | "criticalPath" | "readyOrder"): QueuePolicy =>
  builtIn<JobEntry>(({ priority, payload }, context) => [
    0 - priority,
    payload?.owner.settings.rank ?? 0,
    0 - context[then]
  ]) as QueuePolicy

type Options = WorkerOptions & TargetOptions<unknown, unknown>

/** One call of `run`. */
interface Request {
  readonly onBehalf: OnBehalf<unknown>
  /** One of the runner's own jobs made it. */
  readonly isNested: boolean
  handlers: number
  readonly change: Signal
}

const awaitHandlers = (request: Request): Effect.Effect<void> =>
  request.change.until(() => request.handlers === 0)

export class SharedRunner {
  private readonly requests = new Map<Execution, Request>()
  private readonly locks = new IdLocks()
  private readonly flights = new WeakMap<object, Flights>()
  private count = 0
  private isClosing = false
  /** Why the workers have stopped, once they have. */
  private end: { readonly defect: Cause<never> | undefined } | undefined = undefined
  private readonly queue: JobQueue
  private readonly around: Settings["around"]

  constructor(
    private readonly parts: JobParts,
    private readonly options: Options,
    private readonly store: ResultStore<unknown> | undefined
  ) {
    this.queue = assemble(parts)
    this.around = options.telemetry ? telemetryFor(() => parts) : undefined
  }

  /** A job is to see its caller's span and services, and none that whoever made the runner had. */
  serve(): Effect.Effect<unknown> {
    const workers = work(
      this.parts,
      (task) => this.perform(task),
      this.options,
      (defect) => this.stop(defect)
    )
    return onBehalfOfNobody(catchCause(workers, () => Effect.void))
  }

  /** Stops the calls from outside while the workers are still there, since a job's finalizer may call the runner. */
  close(): Effect.Effect<void> {
    this.isClosing = true
    const calls = [...this.requests].filter(([, { isNested }]) => !isNested)
    return Effect.andThen(
      Effect.forEach(calls, ([{ ids }]) => Effect.ignore(this.queue.cancel(ids))),
      Effect.forEach(calls, ([, request]) => awaitHandlers(request), { discard: true })
    )
  }

  /** Once the workers start nothing more, so that no caller waits for them. */
  stop(defect?: Cause<never>): Effect.Effect<unknown> {
    this.end ??= { defect }
    return Effect.forEach([...this.requests.keys()], ({ ids }) => Effect.ignore(this.queue.cancel(ids)))
  }

  run(
    target: unknown,
    options: TargetOptions<unknown, unknown> = {}
  ): Effect.Effect<unknown, unknown, unknown> {
    return Effect.flatMap(
      Effect.all([
        options.cache ?? Effect.succeed(this.store),
        currentJob,
        onBehalfOfCaller<unknown>(),
        captureServices<never>()
      ]),
      ([store, outer, onBehalf, services]) => {
        const prefix = `${++this.count}/`
        const own = this.ownJobIn(outer)
        const keepGoing = options.keepGoing ?? this.options.keepGoing ?? false
        const execution = new Execution(target, {
          prefix,
          // A call that a job makes is part of that job's request.
          rank: own?.task.payload.owner.settings.rank ?? this.count,
          keepGoing,
          services,
          cache: store && this.cacheOn(store),
          onProgress: options.onProgress ?? this.options.onProgress,
          freesResults: this.options.freeResults ?? false,
          spares: undefined,
          outer,
          around: this.around
        })
        execution.parts = this.parts
        const outcome = Effect.acquireUseRelease(
          this.admit(execution, { onBehalf, isNested: own !== undefined, handlers: 0, change: new Signal() }),
          () => this.awaitOutcome(execution),
          () => this.dismiss(execution)
        )
        const call = Effect.andThen(execution.learnCosts(execution.declared) ?? Effect.void, outcome)
        return own === undefined ? call : waitAside(this.parts.engine, own.task, call)
      }
    )
  }

  private cacheOn(store: ResultStore<unknown>): Cache {
    if (!this.flights.has(store)) this.flights.set(store, new Flights())
    const learnsCosts = this.options.learnCosts ?? false
    return { store: new CacheStore(store, this.locks), flights: this.flights.get(store), learnsCosts }
  }

  private perform(task: Task<JobEntry>): Effect.Effect<unknown> {
    const execution = task.payload.owner
    const request = this.requests.get(execution)!
    const performance = new Performance(task)
    const failIfAborted = (cause: Cause<never>): Effect.Effect<unknown> =>
      hasInterrupts(cause) ? Effect.failCause(cause) : request.onBehalf(performance.fail(cause))
    const leave = withFiber<void>((fiber) =>
      Effect.map(stopChildren(fiber), () => void (--request.handlers === 0 && request.change.notify()))
    )
    return Effect.acquireUseRelease(
      Effect.sync(() => request.handlers++),
      () => onAbort(catchCause(request.onBehalf(performance.perform()), failIfAborted), () => leave),
      () => leave
    )
  }

  private admit(execution: Execution, request: Request): Effect.Effect<void> {
    return Effect.suspend(() => {
      if (this.end !== undefined || (this.isClosing && !request.isNested))
        return Effect.die(new Error("The runner has stopped: its scope has closed, or its policy threw"))
      this.requests.set(execution, request)
      return Effect.onError(Effect.orDie(this.queue.addNodes(execution.nodes)), () =>
        Effect.sync(() => this.requests.delete(execution))
      )
    })
  }

  private awaitOutcome(execution: Execution): Effect.Effect<unknown, unknown> {
    const settled = Effect.suspend(() => (this.end ? Effect.void : execution.awaitNodes(execution.declared)))
    const told = this.parts.engine.outbox?.flush() ?? Effect.void
    return Effect.flatMap(Effect.andThen(settled, told), () =>
      this.end?.defect === undefined || execution.declared.every(({ isDone }) => isDone)
        ? execution.outcome
        : Effect.failCause(this.end.defect)
    )
  }

  private dismiss(execution: Execution): Effect.Effect<void, never, unknown> {
    const { ids } = execution
    const request = this.requests.get(execution)!
    return Effect.orDie(this.queue.cancel(ids)).pipe(
      Effect.andThen(awaitHandlers(request)),
      Effect.andThen(Effect.orDie(this.queue.removeNodes(ids))),
      Effect.flatMap(() => (this.requests.delete(execution), execution.tellTheRest()))
    )
  }

  private ownJobIn(current: CurrentJob | undefined): CurrentJob | undefined {
    let job = current
    while (job !== undefined && job.task.payload.owner.parts !== this.parts) job = job.outer
    return job
  }
}

export const makeRunner = (options: Options = {}): Effect.Effect<SharedRunner, never, Scope | unknown> =>
  Effect.gen(function* () {
    toLimit(options.concurrency)
    for (const name of ["until", "failFast"])
      if ((options as Record<string, unknown>)[name] !== undefined)
        throw new TypeError(
          `A runner cannot take ${name}, which is for Job.run: its calls share their workers`
        )
    const { policy, learnCosts, freeResults, onProgress } = options
    const isDefault =
      policy === undefined || (policy.score === byPriority.score && !learnCosts && !freeResults)
    const inOrder = isDefault
      ? oldestCallFirst(freeResults ? "readyOrder" : learnCosts ? "criticalPath" : "fanOut")
      : policy
    const services = yield* captureServices<unknown>()
    const runner = new SharedRunner(
      yield* makeQueue([], { ...options, policy: inOrder }, true),
      { ...options, onProgress: onProgress && ((event) => Effect.provide(onProgress(event), services)) },
      options.cache && (yield* options.cache)
    )
    yield* Effect.addFinalizer(() => runner.stop())
    yield* Effect.forkScoped(Effect.interruptible(runner.serve()))
    yield* Effect.addFinalizer(() => runner.close())
    return runner
  })
