/**
 * The workers of one `Workers.run`. The calling fiber is the only one that waits on the queue, and hands each
 * task that it gets to an idle worker or a new one. So a commit wakes at most one fiber, however many are idle.
 */
import { hasInterruptsOnly } from "@topoqueue/compat/Effects"
import { type AnyFiber, pauseForTestClock, withFiber } from "@topoqueue/compat/Fibers"
import type { Unmask } from "@topoqueue/compat/Shared"
import { isExhausted, type Stats } from "@topoqueue/core/queries/Query"
import { regainWorker } from "@topoqueue/core/transitions/Quick"
import type { Cause } from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import type { RunFailed } from "../../Errors.js"
import { toLimit } from "../Concurrency.js"
import { Fifo } from "../Fifo.js"
import { isYetToStart } from "../queue/Attempt.js"
import type { Engine } from "../queue/Engine.js"
import type { Parts } from "../queue/Reporting.js"
import type { Taker } from "../queue/Takers.js"
import { Signal } from "../Signal.js"
import { CleanUp } from "./CleanUp.js"
import { Failures } from "./Failures.js"
import type { Options } from "./Options.js"
import { makeTelemetry } from "./Telemetry.js"
import { Until } from "./Until.js"
import { type Group, type Handler, Worker } from "./Worker.js"

type Outcome<E> = Effect.Effect<Stats, RunFailed<E>>

/** Runs when the group will start nothing more, before it waits for its handlers to stop. */
export type OnEnd = (defect: Cause<never> | undefined) => Effect.Effect<unknown>

class WorkerGroup<P, A, E, R> implements Group<P, A, E, R>, Taker {
  readonly handler: Handler<P, A, E, R>
  readonly digest: Options<A, E, R>["digest"]
  readonly failures: Failures<P, A, E, R>
  /** While it is `draining` or `halted`, nothing starts. The first lets running handlers finish. */
  private stage: "working" | "draining" | "halted" | "cleaningUp" = "working"
  /** A fatal failure stopped it, and nothing else has. */
  private isCleanUpDue = false
  private cleanUp: CleanUp<P, A> | undefined = undefined
  private readonly engine: Engine<P>
  private readonly limit: number
  private readonly workers = new Set<Worker<P, A, E, R>>()
  private readonly idle: Array<Worker<P, A, E, R>> = []
  /** How many workers count against the limit: not the idle ones, nor those whose task waits or has reported. */
  private busy = 0
  /** Those whose task asked to go on. It may since have been stopped, or have begun another wait. */
  private readonly returning = new Fifo<Worker<P, A, E, R>>()
  private hasNews = false
  private readonly news = new Signal()
  private readonly until: Until<R> | undefined

  constructor(
    readonly parts: Parts<P, A>,
    handler: Handler<P, A, E, R>,
    options: Options<A, E, R>,
    private readonly beforeEnd: OnEnd | undefined
  ) {
    this.engine = parts.engine
    this.limit = toLimit(options.concurrency)
    this.failures = new Failures(parts, options, () => {
      if (this.stage !== "working") return
      this.halt(options.failFast === "drain" ? "draining" : "halted")
      this.isCleanUpDue = true
    })
    const { backoff } = this.failures
    const informed: typeof handler = backoff ? (task) => backoff.inform(task, handler(task)) : handler
    const observe = options.telemetry && makeTelemetry(this.engine)
    this.handler = observe ? (task) => observe(task, task.id, () => informed(task)) : informed
    this.digest = options.digest
    this.until =
      options.until &&
      new Until(options.until, (defect) => (defect ? this.reportDefect(defect) : this.halt("draining")))
    if (backoff) this.engine.listeners.add(backoff.listener)
  }

  /** Call it uninterruptibly, on `fiber`. */
  run(fiber: AnyFiber, restore: Unmask): Effect.Effect<Stats, RunFailed<E>, R> {
    const flush = restore(this.engine.outbox?.flush() ?? Effect.succeed(true))
    const dispatch = this.engine.waiting(Effect.gen(() => this.dispatch(fiber, restore, flush)))
    const work = this.until ? Effect.andThen(this.until.start(fiber), dispatch) : dispatch
    return Effect.flatMap(
      Effect.onExit(work, (exit) => this.disband(exit)),
      ({ outcome }) => outcome ?? Effect.flatMap(flush, () => this.failures.outcome())
    )
  }

  get isHalted(): boolean {
    return this.stage === "draining" || this.stage === "halted"
  }

  /** With `until`, every task goes through `dispatch`, which runs only once the news of that effect's end has come. */
  get mayTake(): boolean {
    return this.stage === "working" && this.returning.size === 0 && this.until === undefined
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

  reportDefect(cause: Cause<never>): void {
    this.failures.defect ??= cause
    this.halt("halted")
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

  private halt(stage: "draining" | "halted"): void {
    if (this.stage !== "halted") this.stage = stage
    this.isCleanUpDue = false
    this.wake()
  }

  /** Gives the outcome as of the moment that the queue was finished, or none if the group was halted. */
  private *dispatch(
    fiber: AnyFiber,
    restore: Unmask,
    flush: Effect.Effect<boolean>
  ): Effect.fn.Return<{ readonly outcome?: Outcome<E> }, never, R> {
    while (!this.isHalted) {
      this.hasNews = false
      this.engine.unpark(this)
      while (this.returning.size > 0 && this.busy < this.limit) this.resume(this.returning.take()!)
      const task = this.busy < this.limit ? (this.cleanUp ?? this.engine).take() : undefined
      if (task !== undefined) {
        const idle = this.idle.pop()
        const worker = idle ?? new Worker(this)
        this.occupy(worker)
        worker.assign(task)
        this.workers.add(worker)
        if (idle === undefined) yield* worker.start(fiber)
        const pause = pauseForTestClock(fiber)
        if (pause !== undefined) yield* pause
      } else if (this.isFinished) {
        // The sink may answer the last event with more work.
        if ((yield* flush) && this.isFinished)
          return this.stage === "working" ? { outcome: this.failures.outcome() } : {}
      } else {
        if (this.busy < this.limit && this.cleanUp === undefined) this.engine.park(this)
        const work = this.busy < this.limit ? this.cleanUp?.park() : undefined
        yield* work ?? restore(this.news.until(() => this.hasNews))
      }
    }
    this.engine.withdraw(this)
    for (const worker of this.workers) if (worker.attempt && isYetToStart(worker.attempt)) worker.stop()
    // Tasks that wait are released last, since a found node runs only for as long as it is needed.
    yield* restore(this.news.until(() => this.stage !== "draining" || this.busy === 0))
    if (!this.isCleanUpDue) return {}
    this.beginCleanUp()
    return yield* this.dispatch(fiber, restore, flush)
  }

  /** A clean-up does not wait for handlers that have reported: it was a stop that began it. */
  private get isFinished(): boolean {
    if (this.cleanUp !== undefined) return this.busy === 0 && this.cleanUp.plan.toRun.size === 0
    return this.workers.size === this.idle.length && isExhausted(this.engine.latest)
  }

  /** A handler that has reported runs on meanwhile, since the clean-up may use what it serves. */
  private beginCleanUp(): void {
    this.cleanUp = new CleanUp(this.parts, this.failures.behindFatal!, () => this.wake())
    const { toRun } = this.cleanUp.plan
    for (const worker of this.workers)
      if (worker.attempt?.fate === "live" && !toRun.has(worker.attempt.task.id)) worker.stop()
    this.stage = "cleaningUp"
    this.isCleanUpDue = false
  }

  private disband(exit: Exit<unknown>): Effect.Effect<void> {
    const { backoff, defect } = this.failures
    this.stage = "halted"
    this.engine.withdraw(this)
    this.cleanUp?.close()
    if (backoff) this.engine.listeners.delete(backoff.listener)
    for (const worker of this.workers) worker.stop()
    const thrown = exit._tag === "Failure" && !hasInterruptsOnly(exit.cause) ? exit.cause : undefined
    let ended = this.news.until(() => this.workers.size === 0)
    if (this.until) ended = Effect.andThen(this.until.stop(), ended)
    return this.beforeEnd ? Effect.andThen(Effect.exit(this.beforeEnd(defect ?? thrown)), ended) : ended
  }
}

export const runWorkers = <P, A, E, R>(
  parts: Parts<P, A>,
  handler: Handler<P, A, E, R>,
  options: Options<A, E, R> = {},
  beforeEnd?: OnEnd
): Effect.Effect<Stats, RunFailed<E>, R> =>
  Effect.uninterruptibleMask((restore) =>
    withFiber((fiber) => new WorkerGroup(parts, handler, options, beforeEnd).run(fiber, restore))
  )
