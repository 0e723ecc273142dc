/**
 * A fiber that runs tasks one after another, since a fork costs several times as much as a quick task.
 *
 * Only the library can interrupt it, and does so only around a handler. So it calls the store itself: a write
 * is never abandoned, and yet the store's own time-outs, which work by interrupting, still fire.
 */
import { catchCause, hasFails, hasInterrupts } from "@topoqueue/compat/Effects"
import {
  type AnyFiber,
  forkUninterruptibly,
  interruptLater,
  pauseForTestClock,
  shielded,
  stopChildren,
  watchAsyncContext,
  watchFreshness,
  withFiber
} from "@topoqueue/compat/Fibers"
import { mayHaveChildren } from "@topoqueue/compat/FiberInternals"
import type { Task } from "@topoqueue/core/graph/Node"
import * as Runs from "@topoqueue/core/transitions/Runs"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { ResultStoreError } from "../../Errors.js"
import { type Action, type Attempt, type Driver, isYetToStart, next } from "../queue/Attempt.js"
import type { Engine } from "../queue/Engine.js"
import { commit, type Parts } from "../queue/Reporting.js"
import { ResultWriter, toStoreError } from "../queue/Results.js"
import { clearWayFor } from "../queue/Waiting.js"
import { Waiters } from "../Signal.js"
import type { Failures, Origin } from "./Failures.js"

export type Handler<P, A, E, R> = (task: Task<P>) => Effect.Effect<A, E, R>

/** What a worker needs of the `Workers.run` that it works for. */
export interface Group<P, A, E, R> {
  readonly parts: Parts<P, A>
  readonly handler: Handler<P, A, E, R>
  readonly digest: ((result: A) => string) | undefined
  /** Nothing more is to start. */
  readonly isHalted: boolean
  /** Whether a worker may take its next task itself. */
  readonly mayTake: boolean
  readonly failures: Failures<P, A, E, R>
  /** A defect of the policy, the store or the schedule. */
  reportDefect(cause: Cause.Cause<never>): void
  onIdle(worker: Worker<P, A, E, R>): void
  /** The worker no longer counts against the limit. */
  free(worker: Worker<P, A, E, R>): void
  /** Its task is back from a wait, and goes on once the worker counts again. */
  enqueue(worker: Worker<P, A, E, R>): void
  onEnd(worker: Worker<P, A, E, R>): void
}

export class Worker<P, A, E, R> implements Driver {
  attempt: Attempt<P> | undefined = undefined
  /** Whether it counts against its group's limit. The group keeps this. */
  isBusy = false
  /** It starts no handler and takes no task, and releases the one that it has. */
  private isStopped = false
  private fiber!: AnyFiber
  /** Whether a task could not tell this fiber from a new one. */
  private isFresh!: () => boolean
  private asyncReset!: () => Effect.Effect<void> | undefined
  /** A handler has run since `asyncReset` was last asked. */
  private mayNeedReset = false
  private readonly resting = new Waiters<void>()
  private readonly engine: Engine<P>
  private readonly writer: ResultWriter<P, A>

  constructor(private readonly group: Group<P, A, E, R>) {
    this.engine = group.parts.engine
    this.writer = new ResultWriter(group.parts.results)
  }

  /** Call it straight after the commit that took the task. */
  assign(task: Task<P> | undefined): void {
    this.attempt = task && this.engine.attempts.begin(task, this)
    this.resting.tell(Effect.void)
  }

  stop(): void {
    if (this.attempt?.driver === undefined) this.act("retire")
    else this.engine.attempts.fire(this.attempt, "mustStop")
  }

  act(action: Action): void {
    if (action === "nothing") return
    if (action === "freeWorker") return this.group.free(this)
    if (action === "askForWorker") return this.group.enqueue(this)
    this.isStopped = true
    if (action === "interrupt") interruptLater(this.fiber)
    else this.resting.tell(Effect.void)
  }

  /** Its fiber is no child of `parent`: that would be interrupted along with it, in the middle of a save. */
  start(parent: AnyFiber): Effect.Effect<unknown, never, R> {
    const life = withFiber<void, never, R>((fiber) => {
      this.fiber = fiber
      this.asyncReset = watchAsyncContext(fiber)
      return Effect.matchCauseEffect(this.work(parent), {
        onSuccess: () => this.end(),
        onFailure: (defect) => this.end(defect)
      })
    })
    return forkUninterruptibly(parent, life, (defect) => Effect.suspend(() => this.end(defect)))
  }

  private work(parent: AnyFiber): Effect.Effect<void, never, R> {
    const loop = Effect.suspend(() => {
      this.isFresh ??= watchFreshness(this.fiber, parent)
      return this.runNext()
    })
    return catchCause(Effect.interruptible(loop), (cause) =>
      Effect.flatMap(this.recover(cause), () => (this.isStopped ? Effect.void : this.work(parent)))
    )
  }

  /** Releases the task that it still has, and leaves the group. */
  private end(defect?: Cause.Cause<never>): Effect.Effect<void> {
    const { group } = this
    const task = this.attempt?.task
    if (defect !== undefined) group.reportDefect(defect)
    if (task === undefined && !mayHaveChildren(this.fiber)) return (group.onEnd(this), Effect.void)
    this.beginLeaving()
    return this.endAttempt().pipe(
      Effect.andThen(task ? commit(group.parts, (draft) => void Runs.release(draft, task)) : Effect.void),
      catchCause((defect) => Effect.sync(() => group.reportDefect(defect))),
      Effect.map(() => group.onEnd(this))
    )
  }

  /**
   * Take, run, save, commit, again. A failure leaves the loop for `recover`, which then starts it anew.
   * It is no generator: V8 can take what each `yield*` makes for long-lived, which halves the speed. Nor is it an
   * arrow function in a field: V8 makes those in the old generation, where each keeps its whole queue alive.
   */
  private runNext(): Effect.Effect<void, unknown, R> {
    const { attempt } = this
    if (this.isStopped) return Effect.void
    if (attempt === undefined) return this.goOnAfter(this.rest())
    next(attempt, "clears")
    const reset = this.mayNeedReset ? this.asyncReset() : undefined
    const obstacle = reset ?? pauseForTestClock(this.fiber) ?? clearWayFor(this.engine, attempt.task)
    this.mayNeedReset = false
    if (obstacle !== undefined) return this.goOnAfter(obstacle)
    if (this.group.isHalted) return Effect.void
    next(attempt, "starts")
    this.mayNeedReset = true
    const handling = this.group.handler(attempt.task)
    if (!Effect.isEffect(handling)) throw new TypeError("The handler must return an Effect")
    return Effect.flatMap(handling, (result) => this.digest(attempt, result))
  }

  private goOnAfter(wait: Effect.Effect<void, never, R> | undefined): Effect.Effect<void, unknown, R> {
    return wait === undefined ? this.runNext() : Effect.flatMap(wait, () => this.runNext())
  }

  private digest(attempt: Attempt<P>, result: A): Effect.Effect<void, unknown, R> {
    if (this.isStopped) return Effect.void
    next(attempt, "returns")
    let digest: string | undefined
    try {
      digest = this.group.digest?.(result)
    } catch (defect) {
      return this.goOnAfter(this.fail(attempt, Cause.die(defect), "result"))
    }
    return this.withoutChildren(() => this.save(attempt, result, digest))
  }

  private save(attempt: Attempt<P>, result: A, digest: string | undefined): Effect.Effect<void, unknown, R> {
    const { task } = attempt
    this.engine.attempts.end(attempt)
    const save = this.writer.save(task, result)
    if (save === undefined) return this.markDone(task, result, digest)
    // A handler may have left the fiber uninterruptible, and a store may leave children of its own.
    return Effect.flatMap(this.isFresh() ? save : shielded(save), () =>
      this.withoutChildren(() => this.markDone(task, result, digest))
    )
  }

  private markDone(task: Task<P>, result: A, digest: string | undefined): Effect.Effect<void, unknown, R> {
    const { group, engine } = this
    const wantsTask = this.mayGoOn() && this.isBusy && group.mayTake
    const step = engine.markDoneAndTake(task, digest, group.parts.results.toKept(result), wantsTask)
    this.assign(step.value)
    return this.goOnAfter(this.writer.tidy(step.report))
  }

  private withoutChildren(then: () => Effect.Effect<void, unknown, R>): Effect.Effect<void, unknown, R> {
    return mayHaveChildren(this.fiber) ? Effect.flatMap(stopChildren(this.fiber), then) : then()
  }

  private mayGoOn(): boolean {
    if (this.group.isHalted || !this.isFresh()) this.isStopped = true
    return !this.isStopped
  }

  private rest(): Effect.Effect<void> {
    if (!this.mayGoOn()) return Effect.void
    if (this.isBusy && this.group.mayTake) this.assign(this.engine.take())
    if (this.attempt !== undefined) return Effect.void
    this.group.onIdle(this)
    return this.resting.wait(() => (this.attempt !== undefined || this.isStopped ? Effect.void : undefined))
  }

  /** Reports the task as failed, unless it was only stopped. A defect that is not the task's goes on up. */
  private recover(cause: Cause.Cause<unknown>): Effect.Effect<void, never, R> {
    const { attempt, isStopped } = this
    const phase = attempt?.phase
    this.beginLeaving()
    if (hasInterrupts(cause)) {
      // A fiber that was interrupted would interrupt every handler after this one.
      this.isStopped = true
      const wasAskedTo = isStopped || this.group.isHalted
      if (wasAskedTo && (phase === "clearing" || phase === "running")) return Effect.void
    }
    if (phase === "running")
      return this.fail(attempt!, cause as Cause.Cause<E>, isStopped ? "stopped handler" : "handler")
    if (attempt === undefined || !hasFails(cause)) return Effect.failCause(cause as Cause.Cause<never>)
    const failure = Cause.map(cause, (error) => toStoreError(attempt.task.id, "save", error))
    return this.fail(attempt, failure, "result")
  }

  private fail(
    { task }: Attempt<P>,
    cause: Cause.Cause<E | ResultStoreError>,
    origin: Origin
  ): Effect.Effect<void, never, R> {
    return Effect.flatMap(this.endAttempt(), () =>
      Effect.map(this.group.failures.report(task, cause, origin), () => this.assign(undefined))
    )
  }

  /** From here on, nothing interrupts the fiber. */
  private beginLeaving(): void {
    const { attempt } = this
    if (attempt?.phase === "running") next(attempt, "returns")
    else if (attempt !== undefined && isYetToStart(attempt)) this.engine.attempts.end(attempt)
  }

  private endAttempt(): Effect.Effect<void> {
    return Effect.flatMap(stopChildren(this.fiber), () => {
      if (this.attempt !== undefined) this.engine.attempts.end(this.attempt)
      const tidy = this.writer.tidy(undefined)
      return tidy === undefined ? Effect.void : shielded(tidy)
    })
  }
}
