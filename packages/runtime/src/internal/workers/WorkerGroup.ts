/**
 * The workers of one `Workers.run`. The calling fiber is the only one that waits on the queue, and hands each
 * task that it gets to an idle worker or a new one. So a commit wakes at most one fiber, however many are idle.
 */
import { hasFails } from "@topoqueue/compat/Effects"
import { type AnyFiber, forkUninterruptibly, pauseForTestClock, withFiber } from "@topoqueue/compat/Fibers"
import type { Unmask } from "@topoqueue/compat/Shared"
import type { Task } from "@topoqueue/core/graph/Node"
import * as Query from "@topoqueue/core/queries/Query"
import { regainWorker } from "@topoqueue/core/transitions/Quick"
import * as Runs from "@topoqueue/core/transitions/Runs"
import { quote } from "@topoqueue/core/Wording"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { ResultStoreError, RunFailed } from "../../Errors.js"
import { loggable } from "../Causes.js"
import { toLimit } from "../Concurrency.js"
import { isYetToStart } from "../queue/Attempt.js"
import type { Engine } from "../queue/Engine.js"
import { type Parts, tidyShielded } from "../queue/Reporting.js"
import { ResultWriter } from "../queue/Results.js"
import type { Taker } from "../queue/Takers.js"
import { Fifo } from "../Fifo.js"
import { Signal } from "../Signal.js"
import { Backoff } from "./Backoff.js"
import type { Options } from "./Options.js"
import { withTelemetry } from "./Telemetry.js"
import { Until } from "./Until.js"
import { Failures } from "./Failures.js"
import { type Group, type Handler, type Origin, Worker } from "./Worker.js"

type Outcome<E> = Effect.Effect<Query.Stats, RunFailed<E>>

class WorkerGroup<P, A, E, R> implements Group<P, A, E, R>, Taker {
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
  /** How many workers count against the limit: not the idle ones, nor those whose task waits or has reported. */
  private busy = 0
  /** Those whose task asked to go on. It may since have been stopped, or have begun another wait. */
  private readonly returning = new Fifo<Worker<P, A, E, R>>()
  /** Halted, but the handlers that are running may finish. */
  private isDraining = false
  private readonly until: Until<R> | undefined
  private readonly failures = new Failures<E>()

  constructor(
    readonly parts: Parts<P, A>,
    handler: Handler<P, A, E, R>,
    private readonly options: Options<A, E, R>
  ) {
    this.engine = parts.engine
    this.limit = toLimit(options.concurrency)
    const backoff = (this.backoff = options.backoff && new Backoff(options.backoff, this.engine.clock))
    const informed: typeof handler = backoff ? (task) => backoff.inform(task, handler(task)) : handler
    this.handler = options.telemetry ? withTelemetry(this.engine, informed) : informed
    this.digest = options.digest
    this.until =
      options.until &&
      new Until(options.until, (defect) => (defect ? this.reportDefect(defect) : this.drain()))
    if (this.backoff) this.engine.listeners.add(this.backoff.listener)
  }

  /** Call it uninterruptibly, on `fiber`. */
  run(fiber: AnyFiber, restore: Unmask): Effect.Effect<Query.Stats, RunFailed<E>, R> {
    const flush = restore(this.engine.outbox?.flush() ?? Effect.succeed(true))
    const dispatch = this.engine.waiting(Effect.gen(() => this.dispatch(fiber, restore, flush)))
    return Effect.flatMap(
      Effect.ensuring(this.until ? Effect.andThen(this.until.start(), dispatch) : dispatch, this.disband()),
      ({ outcome }) => outcome ?? Effect.flatMap(flush, () => this.failures.outcomeOn(this.engine.latest))
    )
  }

  /** With `until`, every task goes through `dispatch`, which runs only once the news of that effect's end has come. */
  get mayTake(): boolean {
    return this.returning.size === 0 && this.until === undefined
  }

  wake(): void {
    this.hasNews = true
    this.news.notify()
  }

  onIdle(worker: Worker<P, A, E, R>): void {
    this.free(worker)
    // After many tasks have waited at once, there are far more workers than could be busy.
    if (this.idle.length >= this.limit) worker.stop()
    else this.idle.push(worker)
  }

  free(worker: Worker<P, A, E, R>): void {
    if (worker.isBusy) this.busy--
    worker.isBusy = false
    this.wake()
  }

  enqueue(worker: Worker<P, A, E, R>): void {
    this.returning.add(worker)
    this.wake()
  }

  onEnd(worker: Worker<P, A, E, R>): void {
    this.free(worker)
    this.workers.delete(worker)
  }

  reportDefect(cause: Cause.Cause<never>): void {
    this.failures.defect ??= cause
    this.halt()
  }

  reportFailure(
    task: Task<P>,
    cause: Cause.Cause<E | ResultStoreError>,
    origin: Origin
  ): Effect.Effect<void, never, R> {
    const { engine, options } = this
    const retry = origin !== "result" ? this.backoff?.decide(task, cause as Cause.Cause<E>) : undefined
    return Effect.flatMap(retry ?? Effect.succeed({}), (decision) => {
      const failure = { ...decision, error: Cause.squash(cause), cascade: options.cascade }
      this.failures.causes.set(failure, cause)
      const { report } = engine.commit((draft) => void Runs.markFailed(draft, task, failure))
      const tidy = tidyShielded(new ResultWriter(this.parts.results), report)
      const ending = Runs.endingIn(report, task)
      if (ending === undefined && origin === "handler")
        return Effect.logError(
          `The task ${quote(task.id)} failed after it had been reported`,
          loggable(cause)
        )
      if (ending !== "failed") return tidy
      if (retry !== undefined && task.maxRetries === 0 && hasFails(cause))
        this.failures.neverRetried = task.id
      if (
        options.failFast &&
        (engine.latest.targets === undefined || Query.isWanted(engine.latest, task.id))
      ) {
        this.failures.fatal ??= { id: task.id, cause }
        if (options.failFast === "drain") this.drain()
        else this.halt()
      } else if (engine.latest.isOpen && engine.outbox === undefined) {
        // No sink hears of it, and the group may never end to say so.
        return Effect.flatMap(tidy, () =>
          Effect.logError(`The task ${quote(task.id)} failed`, loggable(cause))
        )
      }
      return tidy
    })
  }

  private occupy(worker: Worker<P, A, E, R>): void {
    worker.isBusy = true
    this.busy++
  }

  private resume(worker: Worker<P, A, E, R>): void {
    const { attempt } = worker
    if (attempt?.worker !== "wantsWorker") return
    this.occupy(worker)
    this.engine.attempts.fire(attempt, "getsWorker")
    this.engine.commit(regainWorker<P>(attempt.task))
  }

  private halt(): void {
    this.isHalted = true
    this.isDraining = false
    this.wake()
  }

  private drain(): void {
    if (this.isHalted) return
    this.halt()
    this.isDraining = true
  }

  /** Gives the outcome as of the moment that the queue was finished, or none if the group was halted. */
  private *dispatch(
    fiber: AnyFiber,
    restore: Unmask,
    flush: Effect.Effect<boolean>
  ): Effect.fn.Return<{ readonly outcome?: Outcome<E> }, never, R> {
    const { engine } = this
    while (!this.isHalted) {
      this.hasNews = false
      engine.unpark(this)
      while (this.returning.size > 0 && this.busy < this.limit) this.resume(this.returning.take()!)
      const task = this.busy < this.limit ? engine.take() : undefined
      if (task !== undefined) {
        const idle = this.idle.pop()
        const worker = idle ?? new Worker(this)
        this.occupy(worker)
        worker.assign(task)
        this.workers.add(worker)
        // Not a child: that would be interrupted along with this fiber, in the middle of a save.
        if (idle === undefined) yield* forkUninterruptibly(worker.live(fiber))
        const pause = pauseForTestClock(fiber)
        if (pause !== undefined) yield* pause
      } else if (this.workers.size === this.idle.length && Query.isExhausted(engine.latest)) {
        // The sink may answer the last event with more work.
        if ((yield* flush) && Query.isExhausted(engine.latest))
          return { outcome: this.failures.outcomeOn(engine.latest) }
      } else {
        if (this.busy < this.limit) engine.park(this)
        yield* restore(this.news.until(() => this.hasNews))
      }
    }
    engine.withdraw(this)
    for (const worker of this.workers) if (worker.attempt && isYetToStart(worker.attempt)) worker.stop()
    // Those that wait in `need` are released last, since a found node runs only for as long as it is needed.
    yield* restore(this.news.until(() => !this.isDraining || this.busy === 0))
    return {}
  }

  private disband(): Effect.Effect<void> {
    return Effect.suspend(() => {
      this.isHalted = true
      this.engine.withdraw(this)
      if (this.backoff) this.engine.listeners.delete(this.backoff.listener)
      for (const worker of this.workers) worker.stop()
      return Effect.andThen(
        this.until?.stop() ?? Effect.void,
        this.news.until(() => this.workers.size === 0)
      )
    })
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
