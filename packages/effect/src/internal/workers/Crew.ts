/**
 * One `Workers.run`. The calling fiber is the only one that waits on the queue, and hands each task that it
 * gets to an idle worker or a new one. A worker reports its task and takes the next in one step, and
 * rests when there is none, so a commit wakes at most one fiber of a run, however many are idle.
 */
import type { Draft } from "@topoqueue/core/machine/State"
import { settle } from "@topoqueue/core/machine/Step"
import * as Query from "@topoqueue/core/queries/Query"
import * as Runs from "@topoqueue/core/transitions/Runs"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as TQueue from "effect/TQueue"
import type { DAGQueue } from "../../DAGQueue.js"
import { type ResultStoreError, RunFailed } from "../../Errors.js"
import type { Task } from "../../Node.js"
import type { Options } from "../../Workers.js"
import { toLimit } from "../concurrency.js"
import { type Engine, type Unmask, valueIn } from "../Engine.js"
import { type Parts, partsOf } from "../queue.js"
import type { Results, Sequel } from "../Results.js"
import { Signal } from "../Signal.js"
import { type Bell, makeBell } from "../Takers.js"
import { awaitTask } from "../taking.js"
import { Backoff } from "./Backoff.js"
import { Roll } from "./Roll.js"
import { withTelemetry } from "./telemetry.js"
import { Worker } from "./Worker.js"

type Handler<P, A, E, R> = (task: Task<P>) => Effect.Effect<A, E, R>

type Next = "work" | "rest" | "end"

class Crew<P, A, E, R> {
  private readonly engine: Engine<P>
  private readonly results: Results<P, A>
  private readonly roll: Roll<P>
  private readonly limit: number
  private readonly backoff: Backoff<E, R> | undefined
  private readonly workers = new Set<Worker<P>>()
  private readonly idle: Array<Worker<P>> = []
  private readonly vacancy = new Signal()
  /** By the report that was made of each, which the state keeps for as long as its node is FAILED. */
  private readonly causes = new WeakMap<object, Cause.Cause<E | ResultStoreError>>()
  private fatal: RunFailed<E>["failures"][number] | undefined = undefined
  private isHalted = false
  /** Not a handler's: one of the policy, the store or the schedule. It ends the run. */
  private defect: Cause.Cause<never> | undefined = undefined

  constructor(
    { engine, results }: Parts<P, A>,
    private readonly bell: Bell,
    private readonly handler: Handler<P, A, E, R>,
    private readonly options: Options<A, E, R>
  ) {
    this.engine = engine
    this.results = results
    this.roll = Roll.of(engine)
    this.limit = toLimit(options.concurrency)
    this.backoff = options.backoff && new Backoff(options.backoff, engine.clock)
    if (this.backoff) engine.listeners.add(this.backoff.listener)
    if (options.telemetry) this.handler = withTelemetry(engine, handler)
  }

  /** Call it uninterruptibly. */
  run(restore: Unmask): Effect.Effect<Query.Stats, RunFailed<E>, R> {
    const disband = Effect.suspend(() => {
      this.isHalted = true
      if (this.backoff) this.engine.listeners.delete(this.backoff.listener)
      for (const worker of this.workers) worker.stop()
      return Effect.zipRight(
        this.engine.takers.review,
        this.vacancy.until(() => this.workers.size === 0)
      )
    })
    const flush = this.engine.outbox?.flush() ?? Effect.succeed(true)
    return Effect.ensuring(this.supervise(restore, flush), disband).pipe(
      Effect.flatMap((verdict) => verdict ?? Effect.flatMap(restore(flush), () => this.verdict()))
    )
  }

  private get busy(): number {
    return this.workers.size - this.idle.length
  }

  /** Gives the verdict as of the moment that the queue was finished, or nothing if the run was halted. */
  private supervise(
    restore: Unmask,
    flush: Effect.Effect<boolean>
  ): Effect.Effect<Effect.Effect<Query.Stats, RunFailed<E>> | undefined, never, R> {
    const { engine } = this
    const hire = engine.attempt((draft) => this.hire(draft))
    return Effect.gen(this, function* () {
      while (!this.isHalted) {
        if (this.busy >= this.limit)
          yield* restore(this.vacancy.until(() => this.isHalted || this.busy < this.limit))
        const worker = yield* awaitTask(engine, hire, this.bell, restore, () => this.isHalted)
        if (worker !== undefined) {
          // Not a child: that would be interrupted along with this fiber, before it is told to stop.
          if (!worker.hasFiber) yield* Effect.forkDaemon(this.start(worker))
        } else if (this.isHalted) {
          break
        } else if (this.busy > 0) {
          yield* this.awaitStragglers(restore)
        } else if ((yield* restore(flush)) && Query.isExhausted(engine.latest)) {
          return this.verdict()
        }
      }
      return undefined
    })
  }

  /** The queue is finished, but handlers are still stopping. New work must not have to wait for them. */
  private awaitStragglers(restore: Unmask): Effect.Effect<void> {
    const { engine, vacancy } = this
    const notify = (): void => vacancy.notify()
    engine.listeners.add(notify)
    return Effect.ensuring(
      restore(vacancy.until(() => this.busy === 0 || !Query.isExhausted(engine.latest))),
      Effect.sync(() => engine.listeners.delete(notify))
    )
  }

  private verdict(): Effect.Effect<Query.Stats, RunFailed<E>> {
    if (this.defect !== undefined) return Effect.failCause(this.defect)
    const stats = Query.stats(this.engine.latest)
    const failures = Query.failures(this.engine.latest).map(({ id, report }) => ({
      id,
      cause:
        (report && this.causes.get(report)) ??
        Cause.die(report?.error ?? new Error("It failed outside this run"))
    }))
    // The failure that halted the run still explains its end, even if the node has since been invalidated.
    if (failures.length === 0 && this.fatal !== undefined) failures.push(this.fatal)
    return failures.length === 0 ? Effect.succeed(stats) : Effect.fail(new RunFailed({ failures, stats }))
  }

  private hire(draft: Draft<P>): Worker<P> | undefined {
    const task = this.isHalted ? undefined : this.engine.take(draft)
    if (task === undefined) return undefined
    const worker = this.idle.pop() ?? new Worker(task)
    this.workers.add(worker)
    this.roll.assign(worker, task)
    worker.isIdle = false
    worker.wake()
    return worker
  }

  private start(worker: Worker<P>): Effect.Effect<void, never, R> {
    return Effect.withFiberRuntime((fiber) => {
      worker.attach(fiber)
      // An observer, because it is called only once the fibers that a handler forked have ended too.
      fiber.addObserver(() => {
        this.roll.remove(worker)
        this.workers.delete(worker)
        this.vacancy.notify()
      })
      return Effect.catchAllCause(this.loopOf(worker), (defect) => {
        this.defect ??= defect
        this.isHalted = true
        return Effect.zipRight(Effect.exit(this.release(worker)), this.announceHalt())
      })
    })
  }

  /** Built once for each worker, since it runs once for each task. Only the handler is interruptible. */
  private loopOf(worker: Worker<P>): Effect.Effect<void, never, R> {
    const handle = (): Effect.Effect<A, E, R> =>
      worker.isLeaving || this.isHalted ? Effect.interrupt : this.handler(worker.task)
    const handleWhenClear = Effect.suspend(() => {
      const clearance = this.roll.stragglers.clearanceFor(worker)
      return clearance === undefined ? handle() : Effect.flatMap(clearance, handle)
    })
    const goOn = (next: Next): Effect.Effect<void, never, R> =>
      next === "work" ? loop : next === "rest" ? restThenWork : Effect.void
    const fail = (
      cause: Cause.Cause<E | ResultStoreError>,
      retry: Effect.Effect<Runs.Failure, never, R> = Effect.succeed({})
    ): Effect.Effect<void, never, R> => Effect.flatMap(this.fail(worker, cause, retry), goOn)
    const sequel: Sequel<P, Next, R> = {
      plan: (draft) => this.nextFor(worker, draft),
      onCommit: (outcome) => goOn(valueIn(outcome)),
      onSaveError: (error) => fail(Cause.fail(error))
    }
    const succeed = (result: A): Effect.Effect<void, never, R> => {
      let digest: string | undefined
      try {
        digest = this.options.digest?.(result)
      } catch (defect) {
        return fail(Cause.die(defect))
      }
      return this.results.complete(worker.task, result, digest, sequel)
    }
    const loop = Effect.matchCauseEffect(Effect.interruptible(handleWhenClear), {
      onSuccess: succeed,
      onFailure: (cause) => fail(cause, this.backoff?.decide(worker.task, cause))
    })
    const restThenWork = Effect.flatMap(worker.rest(), () => goOn(worker.isIdle ? "end" : "work"))
    return loop
  }

  private nextFor(worker: Worker<P>, draft: Draft<P>): Next {
    this.roll.reported(worker)
    if (this.isHalted || !worker.isReusable) {
      this.roll.dismiss(worker)
      return "end"
    }
    const task = this.engine.take(draft)
    if (task !== undefined) {
      this.roll.assign(worker, task)
      return "work"
    }
    worker.isIdle = true
    this.idle.push(worker)
    this.vacancy.notify()
    return "rest"
  }

  private fail(
    worker: Worker<P>,
    cause: Cause.Cause<E | ResultStoreError>,
    decideRetry: Effect.Effect<Runs.Failure, never, R>
  ): Effect.Effect<Next, never, R> {
    const isInterrupted = Cause.isInterrupted(cause)
    if (isInterrupted && (worker.isStopped || this.isHalted)) return Effect.as(this.release(worker), "end")
    const { task } = worker
    const { cascade, failFast } = this.options
    const report = (retry: Runs.Failure): Effect.Effect<Next> =>
      this.results.commit((draft) => {
        const failure = { ...retry, error: Cause.squash(cause), cascade }
        const failedBefore = Query.stats(draft).failed
        this.causes.set(failure, cause)
        Runs.markFailed(draft, task, failure)
        settle(draft)
        if (failFast && Query.stats(draft).failed > failedBefore) {
          this.fatal ??= { id: task.id, cause }
          this.isHalted = true
        }
        // A fiber that was interrupted would interrupt every handler after this one.
        if (isInterrupted) this.roll.dismiss(worker)
        return this.nextFor(worker, draft)
      })
    return Effect.zipLeft(Effect.flatMap(decideRetry, report), this.announceHalt())
  }

  private release(worker: Worker<P>): Effect.Effect<void> {
    this.roll.dismiss(worker)
    return this.results.commit((draft) => void Runs.release(draft, worker.task))
  }

  private announceHalt(): Effect.Effect<void> {
    return Effect.suspend(() => {
      if (!this.isHalted) return Effect.void
      this.vacancy.notify()
      return TQueue.offer(this.bell, undefined)
    })
  }
}

export const runCrew = <P, A, E, R>(
  queue: DAGQueue<P, A>,
  handler: Handler<P, A, E, R>,
  options: Options<A, E, R> = {}
): Effect.Effect<Query.Stats, RunFailed<E>, R> =>
  Effect.uninterruptibleMask((restore) =>
    Effect.flatMap(makeBell, (bell) => new Crew(partsOf(queue), bell, handler, options).run(restore))
  )
