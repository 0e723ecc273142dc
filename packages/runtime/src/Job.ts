/**
 * Typed jobs: say what each needs, and run the ones that you want. Results, errors and services keep their types.
 *
 * @module
 */
import { captureServices } from "@topoqueue/compat/Effects"
import { makeKey, type Service } from "@topoqueue/compat/Services"
import * as Core from "@topoqueue/core/graph/Node"
import { quote } from "@topoqueue/core/Wording"
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import * as Option from "effect/Option"
import type { Scope } from "effect/Scope"
import type { Stream } from "effect/Stream"
import type { DAGData } from "./DAGData.js"
import type { ResultStoreError } from "./Errors.js"
import {
  Description,
  type ErrorOf,
  groupOf,
  type InsideAJob,
  isJob,
  type Job,
  noInputs,
  type Options,
  type Result,
  type ServicesOf,
  type Target
} from "./internal/jobs/Description.js"
import { CurrentJob } from "./internal/jobs/Execution.js"
import * as Forecast from "./internal/jobs/Forecast.js"
import { needJobs } from "./internal/jobs/Needs.js"
import type { RunOptions, TargetOptions } from "./internal/jobs/Options.js"
import { Plan } from "./internal/jobs/Plan.js"
import type { Planned, Progress, Reason } from "./internal/jobs/Progress.js"
import * as Runners from "./internal/jobs/Runner.js"
import * as Running from "./internal/jobs/Running.js"
import type { Make } from "./internal/jobs/Signatures.js"
import * as Watch from "./internal/jobs/watch/Watch.js"
import * as Waiting from "./internal/queue/Waiting.js"
import type { ResultStore } from "./ResultStore.js"

export type { InsideAJob, Job, Options, Planned, Progress, Reason, Result, RunOptions, Target }

/** What the tag `Job.Cache` stands for among an Effect's services. */
export interface Cache {
  readonly _tag: "topoqueue/Job.Cache"
}

/**
 * A ready-made tag for the `cache` option.
 *
 * @example
 * const one = Job.make("one", Effect.succeed(1), { schema: Schema.Number, fingerprint: "v1" })
 * yield* Effect.provide(Job.run(one, { cache: Job.Cache }), ResultStore.layerMemory(Job.Cache))
 */
export const Cache: Service<Cache, ResultStore<unknown>> = makeKey("topoqueue/Job.Cache")

/** Only a cache can make the library itself fail. */
type CacheError<I> = [I] extends [never] ? never : ResultStoreError

/**
 * Describes a job. Nothing runs until `run` is given it, or a job that has it as an input.
 *
 * - `make(id, effect, options?)` has no inputs.
 * - `make(id, inputs, f, options?)` takes a record or an array of jobs. `f` gets their results in the same shape, and
 *   returns an Effect.
 *
 * @example
 * const user = Job.make("user", Effect.succeed({ name: "Ada" }))
 * const greeting = Job.make("greeting", { user }, ({ user }) => Effect.succeed(`Hello, ${user.name}`))
 */
export const make: Make = (id: string, first: unknown, second?: unknown, third?: unknown): never => {
  if (typeof id !== "string")
    throw new TypeError("The first argument of Job.make must be the job's id, a string")
  if (typeof second === "function")
    return new Description(
      id,
      groupOf(first, "the inputs of a job"),
      second as Description["body"],
      third ?? noOptions
    ) as never
  if (!Effect.isEffect(first))
    throw new TypeError(`Job ${quote(id)} must have an Effect, or inputs and then a function of them`)
  return new Description(id, noInputs, () => first, second ?? noOptions) as never
}

const noOptions: Description["options"] = {}

/**
 * Runs a job, or a record or an array of jobs, with all that they need, each id once. The result has the target's
 * shape. If a job fails, the rest are interrupted, and this fails as that job did.
 *
 * @example
 * const a = Job.make("a", Effect.succeed(20))
 * const b = Job.make("b", [a], ([a]) => Effect.succeed(a + 22))
 * Effect.runSync(Job.run({ a, b }, { concurrency: 4 })) // { a: 20, b: 42 }
 */
export const run = <const T extends Target, I = never, R = never, R2 = never>(
  target: T,
  options?: RunOptions<I, R, R2>
): Effect.Effect<Result<T>, ErrorOf<T> | CacheError<I>, ServicesOf<T> | I | NoInfer<R | R2>> =>
  Running.run(target, options as RunOptions<unknown, unknown>) as never

/**
 * Runs each target as it comes, and gives an `Exit` each time that the latest has settled. A job is kept, finished or
 * still running, while its `fingerprint`, its `outputs` and its inputs are unchanged. Each job has a `Scope` of its own,
 * which closes before it runs again, when it is no longer wanted, and when the stream ends.
 *
 * @example
 * const page = (text: string) => Job.make("page", Effect.succeed(text), { fingerprint: text })
 * yield* Stream.runDrain(Job.watch(Stream.map(Stream.make("one", "two"), page)))
 */
export const watch = <T extends Target, E, R, I = never, R2 = never, R3 = never>(
  targets: Stream<T, E, R>,
  options?: Omit<RunOptions<I, R2, R3>, "freeResults">
): Stream<
  Exit<Result<T>, ErrorOf<T> | CacheError<I>>,
  E,
  R | Exclude<ServicesOf<T>, Scope> | I | NoInfer<R2 | R3>
> => Watch.watch(targets, options as RunOptions<unknown, unknown>) as never

/**
 * A job that gives the `Exit` of another, and cannot fail. A failure that a target reaches only this way fails no run.
 *
 * @example
 * const advert = Job.make("advert", Effect.fail("down"))
 * const page = Job.make("page", [Job.exit(advert)], ([advert]) => Effect.succeed(advert._tag))
 */
export const exit = <A, E, R>(job: Job<A, E, R>): Job<Exit<A, E>, never, R> => {
  if (!isJob(job)) throw new TypeError("The argument of Job.exit must be one job")
  const inputs = { jobs: [job], shape: "array" } as const
  return new Description(`exit(${job.id})`, inputs, () => Effect.void, { fingerprint: "" }, true) as never
}

/**
 * Says what `run` would do with each of the target's jobs, inputs first. It runs fingerprints and `outputs`, but no body,
 * and writes nothing.
 *
 * @example
 * const planned = Job.plan(Job.make("one", Effect.succeed(1)), { cache: Job.Cache })
 */
export const plan = <const T extends Target, I = never>(
  target: T,
  options?: Pick<RunOptions<I>, "cache">
): Effect.Effect<ReadonlyArray<Planned>, ErrorOf<T> | CacheError<I>, ServicesOf<T> | I> =>
  Forecast.plan(target, options as RunOptions<unknown>) as never

/**
 * The job's result, if the event is its `Done`.
 *
 * @example
 * const size = Job.make("size", Effect.succeed(3))
 * Job.run(size, { onProgress: (event) => Console.log(Option.getOrElse(Job.resultIn(event, size), () => 0)) })
 */
export const resultIn = <A>(event: Progress, job: Job<A, unknown, unknown>): Option.Option<A> =>
  event._tag === "Done" && event.id === job.id ? Option.some(event.result as A) : Option.none()

/**
 * Inside a job's body, runs other jobs and gives their results. The job holds no worker meanwhile.
 *
 * @example
 * const square = (n: number) => Job.make(`square ${n}`, Effect.succeed(n * n))
 * const sum = Job.make("sum", Effect.map(Job.need([1, 2, 3].map(square)), (all) => all.reduce((a, b) => a + b)))
 */
export const need = <const T extends Target>(
  target: T
): Effect.Effect<Result<T>, ErrorOf<T>, ServicesOf<T> | InsideAJob> =>
  Effect.flatMap(CurrentJob, ({ task }) =>
    Effect.flatMap(captureServices<never>(), (services) => needJobs(task, target, services))
  ) as never

/**
 * Inside a job's body, runs `effect` while the job holds no worker and no units of a pool. It is for a rate limiter,
 * an approval or a long sleep.
 *
 * @example
 * const later = Job.make("later", Job.waitFor(Effect.sleep("1 hour")))
 */
export const waitFor = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R | InsideAJob> =>
  Effect.flatMap(CurrentJob, ({ task }) => Waiting.waitFor(task.payload.owner.parts.engine, task, effect))

/** Workers and pools that many runs share. `CacheE` is the error of the cache that it was made with, if any. */
export interface Runner<out CacheE = never> {
  /** As `Job.run`. Each call has its own ids, and its caller's services and parent span. */
  readonly run: <const T extends Target, I = never, R = never>(
    target: T,
    options?: TargetOptions<I, R>
  ) => Effect.Effect<Result<T>, ErrorOf<T> | CacheE | CacheError<I>, ServicesOf<T> | I | NoInfer<R>>
}

/**
 * Starts workers that last until the scope closes, for a service that runs a graph for each request.
 *
 * @example
 * const program = Effect.gen(function* () {
 *   const runner = yield* Job.makeRunner({ concurrency: 8 })
 *   const handle = (n: number) => runner.run(Job.make("double", Effect.succeed(2 * n)))
 *   return yield* Effect.forEach([1, 2, 3], handle, { concurrency: "unbounded" })
 * }).pipe(Effect.scoped)
 */
export const makeRunner = <I = never, R = never>(
  options?: Omit<RunOptions<I, R>, "until" | "failFast">
): Effect.Effect<Runner<CacheError<I>>, never, Scope | I | NoInfer<R>> =>
  Effect.map(Runners.makeRunner(options as RunOptions<unknown, unknown>), (runner) => ({
    run: runner.run.bind(runner)
  })) as never

/**
 * The target and its inputs as a graph, for `Diagram` and `Simulation`. Jobs that only `need` finds are not in it.
 *
 * @example
 * const a = Job.make("a", Effect.void)
 * Diagram.toMermaid(Job.graph(Job.make("b", [a], () => Effect.void)))
 */
export const graph = (target: Target): DAGData<undefined> => ({
  nodes: new Plan(undefined, "")
    .add(groupOf(target, "the target").jobs, true)
    .map((entry) => entry.toNode())
    .map(({ id, deps, after, priority, cost, resources }) =>
      Core.make(id, { deps, after, priority, cost, resources }, undefined)
    ),
  metadata: {}
})
