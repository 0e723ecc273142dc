/**
 * The workers of one `Workers.run`. The calling fiber is the only one that waits on the queue, and hands each
 * task that it gets to an idle worker or a new one. So a commit wakes at most one fiber, however many are idle.
 */
import { type AnyFiber, forkUninterruptibly, withFiber } from "@topoqueue/compat/Fibers"
import type { Unmask } from "@topoqueue/compat/Shared"
import type { Task } from "@topoqueue/core/graph/Node"
import * as Query from "@topoqueue/core/queries/Query"
import * as Runs from "@topoqueue/core/transitions/Runs"
import { quote } from "@topoqueue/core/Wording"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { type ResultStoreError, RunFailed } from "../../Errors.js"
import { toLimit } from "../Concurrency.js"
import type { Engine } from "../queue/Engine.js"
import { type Parts, tidyShielded } from "../queue/Reporting.js"
import { ResultWriter } from "../queue/Results.js"
import type { Taker } from "../queue/Takers.js"
import { Signal } from "../Signal.js"
import { Backoff } from "./Backoff.js"
import type { Options } from "./Options.js"
import { withTelemetry } from "./Telemetry.js"
import { type Employer, type Handler, Worker } from "./Worker.js"

type Verdict<E> = Effect.Effect<Query.Stats, RunFailed<E>>

class WorkerGroup<P, A, E, R> implements Employer<P, A, E, R>, Taker {
  readonly handler: Handler<P, A, E, R>
  readonly digest: Options<A, E, R>["digest"]
  isHalted = false
  private readonly engine: Engine<P>
  private readonly limit: number
  private readonly backoff: Backoff<E, R> | undefined
  private readonly workers = new Set<Worker<P, A, E, R>>()
  private readonly idle: Array<Worker<P, A, E, R>> = []
  private hasNews = false
  private readonly news = new Signal()
  /** By the report that was made of each, which the state keeps for as long as its node is FAILED. */
  private readonly causes = new WeakMap<object, Cause.Cause<E | ResultStoreError>>()
  /** The failure that halted the group. */
  private fatal: RunFailed<E>["failures"][number] | undefined = undefined
  private defect: Cause.Cause<never> | undefined = undefined

  constructor(
    readonly parts: Parts<P, A>,
    handler: Handler<P, A, E, R>,
    private readonly options: Options<A, E, R>
  ) {
    this.engine = parts.engine
    this.limit = toLimit(options.concurrency)
    this.handler = options.telemetry ? withTelemetry(this.engine, handler) : handler
    this.digest = options.digest
    this.backoff = options.backoff && new Backoff(options.backoff, this.engine.clock)
    if (this.backoff) this.engine.listeners.add(this.backoff.listener)
  }

  /** Call it uninterruptibly, on `fiber`. */
  run(fiber: AnyFiber, restore: Unmask): Effect.Effect<Query.Stats, RunFailed<E>, R> {
    const flush = restore(this.engine.outbox?.flush() ?? Effect.succeed(true))
    const dispatch = this.engine.waiting(Effect.gen(() => this.dispatch(fiber, restore, flush)))
    return Effect.flatMap(
      Effect.ensuring(dispatch, this.disband()),
      ({ verdict }) => verdict ?? Effect.flatMap(flush, () => this.verdict())
    )
  }

  wake(): void {
    this.hasNews = true
    this.news.notify()
  }

  onIdle(worker: Worker<P, A, E, R>): void {
    this.idle.push(worker)
    this.wake()
  }

  onEnd(worker: Worker<P, A, E, R>): void {
    this.workers.delete(worker)
    this.wake()
  }

  reportDefect(cause: Cause.Cause<never>): void {
    this.defect ??= cause
    this.halt()
  }

  reportFailure(
    task: Task<P>,
    cause: Cause.Cause<E | ResultStoreError>,
    isHandlers: boolean
  ): Effect.Effect<void, never, R> {
    const { engine, options } = this
    const retry = isHandlers ? this.backoff?.decide(task, cause as Cause.Cause<E>) : undefined
    return Effect.flatMap(retry ?? Effect.succeed({}), (decision) => {
      const failure = { ...decision, error: Cause.squash(cause), cascade: options.cascade }
      this.causes.set(failure, cause)
      const { report } = engine.commit((draft) => void Runs.markFailed(draft, task, failure))
      const tidy = tidyShielded(new ResultWriter(this.parts.results), report)
      if (Runs.endingIn(report, task) !== "failed") return tidy
      if (options.failFast) {
        this.fatal ??= { id: task.id, cause }
        this.halt()
      } else if (engine.latest.isOpen && engine.outbox === undefined) {
        // No sink hears of it, and the group may never end to say so.
        return Effect.flatMap(tidy, () => Effect.logError(`The task ${quote(task.id)} failed`, cause))
      }
      return tidy
    })
  }

  private get busy(): number {
    return this.workers.size - this.idle.length
  }

  private halt(): void {
    this.isHalted = true
    this.wake()
  }

  /** Gives the verdict as of the moment that the queue was finished, or none if the group was halted. */
  private *dispatch(
    fiber: AnyFiber,
    restore: Unmask,
    flush: Effect.Effect<boolean>
  ): Effect.fn.Return<{ readonly verdict?: Verdict<E> }, never, R> {
    const { engine } = this
    while (!this.isHalted) {
      this.hasNews = false
      engine.unpark(this)
      const task = this.busy < this.limit ? engine.take() : undefined
      if (task !== undefined) {
        const idle = this.idle.pop()
        const worker = idle ?? new Worker(this)
        worker.assign(task)
        this.workers.add(worker)
        // Not a child: that would be interrupted along with this fiber, in the middle of a save.
        if (idle === undefined) yield* forkUninterruptibly(worker.live(fiber))
      } else if (this.busy === 0 && Query.isExhausted(engine.latest)) {
        // The sink may answer the last event with more work.
        if ((yield* flush) && Query.isExhausted(engine.latest)) return { verdict: this.verdict() }
      } else {
        if (this.busy < this.limit) engine.park(this)
        yield* restore(this.news.until(() => this.hasNews))
      }
    }
    return {}
  }

  private disband(): Effect.Effect<void> {
    return Effect.suspend(() => {
      this.isHalted = true
      this.engine.withdraw(this)
      if (this.backoff) this.engine.listeners.delete(this.backoff.listener)
      for (const worker of this.workers) worker.stop()
      return this.news.until(() => this.workers.size === 0)
    })
  }

  private verdict(): Verdict<E> {
    if (this.defect !== undefined) return Effect.failCause(this.defect)
    const stats = Query.stats(this.engine.latest)
    const failures = Query.failures(this.engine.latest).map(({ id, report }) => ({
      id,
      cause:
        (report && this.causes.get(report)) ??
        Cause.die(report?.error ?? new Error("It failed outside this run"))
    }))
    // The failure that halted the group still explains its end, even if the node has since been invalidated.
    if (failures.length === 0 && this.fatal !== undefined) failures.push(this.fatal)
    return failures.length === 0 ? Effect.succeed(stats) : Effect.fail(new RunFailed({ failures, stats }))
  }
}

export const runWorkers = <P, A, E, R>(
  parts: Parts<P, A>,
  handler: Handler<P, A, E, R>,
  options: Options<A, E, R> = {}
): Effect.Effect<Query.Stats, RunFailed<E>, R> =>
  Effect.uninterruptibleMask((restore) =>
    withFiber((fiber) => new WorkerGroup(parts, handler, options).run(fiber, restore))
  )
