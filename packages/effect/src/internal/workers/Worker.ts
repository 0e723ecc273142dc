/**
 * A fiber that runs tasks one after another, since a fork costs several times as much as a quick task.
 *
 * Only the library can interrupt it, and does so only around a handler. So it calls the store itself: a write
 * is never abandoned, and yet the store's own time-outs, which work by interrupting, still fire.
 */
import { catchCause, hasFails, hasInterrupts } from "@topoqueue/compat/Effects"
import {
  type AnyFiber,
  interruptLater,
  makeAsyncReset,
  onAbort,
  shielded,
  stopChildren,
  watchFreshness,
  withFiber
} from "@topoqueue/compat/Fibers"
import { mayHaveChildren } from "@topoqueue/compat/FiberInternals"
import type { Task } from "@topoqueue/core/graph/Node"
import type { Draft } from "@topoqueue/core/machine/State"
import { regainWorker } from "@topoqueue/core/transitions/Need"
import * as Runs from "@topoqueue/core/transitions/Runs"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { ResultStoreError } from "../../Errors.js"
import type { Assignee } from "../queue/ActiveHandlers.js"
import type { Engine } from "../queue/Engine.js"
import { commit, type Parts, tidyShielded } from "../queue/Reporting.js"
import { ResultWriter, toStoreError } from "../queue/Results.js"
import { Signal } from "../Signal.js"

export type Handler<P, A, E, R> = (task: Task<P>) => Effect.Effect<A, E, R>

/** Where a failure came from. That of a handler which was told to stop is no news. */
export type Origin = "handler" | "stopped handler" | "result"

/** What a worker needs of the `Workers.run` that it works for. */
export interface Employer<P, A, E, R> {
  readonly parts: Parts<P, A>
  readonly handler: Handler<P, A, E, R>
  readonly digest: ((result: A) => string) | undefined
  /** Nothing more is to start. */
  readonly isHalted: boolean
  /** Whether a worker may take its next task itself. */
  readonly mayTake: boolean
  /** Marks the task failed. */
  reportFailure(
    task: Task<P>,
    cause: Cause.Cause<E | ResultStoreError>,
    origin: Origin
  ): Effect.Effect<void, never, R>
  /** A defect of the policy, the store or the schedule. */
  reportDefect(cause: Cause.Cause<never>): void
  onIdle(worker: Worker<P, A, E, R>): void
  onWait(worker: Worker<P, A, E, R>): void
  onReturn(worker: Worker<P, A, E, R>): void
  onEnd(worker: Worker<P, A, E, R>): void
}

/** `clearing` is the wait for lingering handlers. A worker is interrupted only then, or while `handling`. */
type Phase = "clearing" | "handling" | "digesting" | "reporting"

export class Worker<P, A, E, R> implements Assignee {
  hasStartedHandler = false
  private task: Task<P> | undefined = undefined
  private phase: Phase = "reporting"
  /** It starts no handler and takes no task, and releases the one that it has. */
  isStopped = false
  isAside = false
  private fiber!: AnyFiber
  /** Whether a task could not tell this fiber from a new one. */
  private isFresh!: () => boolean
  private asyncReset: Effect.Effect<void> | undefined = undefined
  /** `asyncReset`, if a handler has run since it last did. */
  private dueReset: Effect.Effect<void> | undefined = undefined
  private readonly change = new Signal()
  private readonly engine: Engine<P>
  private readonly writer: ResultWriter<P, A>

  constructor(private readonly employer: Employer<P, A, E, R>) {
    this.engine = employer.parts.engine
    this.writer = new ResultWriter(employer.parts.results)
  }

  /** It has a task, but has not begun it. */
  get isYetToStart(): boolean {
    return this.task !== undefined && !this.hasStartedHandler
  }

  /** Call it straight after the commit that took the task. */
  assign(task: Task<P> | undefined): void {
    this.task = task
    this.hasStartedHandler = false
    if (task === undefined) return
    this.engine.handlers.add(task, this)
    this.change.notify()
  }

  stop(): void {
    if (this.isStopped) return
    this.isStopped = true
    if (this.phase === "reporting") this.change.notify()
    else interruptLater(this.fiber)
    if (this.task !== undefined) this.engine.calls.wakeAll(this.task.runId)
  }

  setWaiting(isWaiting: boolean): void {
    this.isAside = true
    this.employer.onWait(this)
    if (!isWaiting) this.employer.onReturn(this)
  }

  /** It has its place among the workers again. */
  comeBack(): void {
    const { task } = this
    this.isAside = false
    if (task === undefined) return
    this.engine.commit((draft) => regainWorker(draft, task), "routine")
    this.engine.calls.notify(task.runId)
  }

  /** The whole life of its fiber, which `parent` must fork uninterruptibly. */
  live(parent: AnyFiber): Effect.Effect<void, never, R> {
    const work = withFiber<void, unknown, R>((fiber) => {
      this.fiber = fiber
      this.asyncReset ??= makeAsyncReset(fiber)
      this.isFresh ??= watchFreshness(fiber, parent)
      return this.runNext()
    })
    const workOn: Effect.Effect<void, never, R> = catchCause(Effect.interruptible(work), (cause) =>
      Effect.flatMap(this.recover(cause), () => (this.isStopped ? Effect.void : workOn))
    )
    const guarded = (effect: Effect.Effect<void, never, R>): Effect.Effect<void, never, R> =>
      catchCause(effect, (defect) => Effect.sync(() => this.employer.reportDefect(defect)))
    const end = (): Effect.Effect<void, never, R> =>
      Effect.map(guarded(this.leave()), () => this.employer.onEnd(this))
    const endAborted = (defect: Cause.Cause<never>): Effect.Effect<void, never, R> =>
      Effect.flatMap(guarded(Effect.failCause(defect)), end)
    return onAbort(Effect.flatMap(guarded(workOn), end), endAborted)
  }

  /**
   * Take, run, save, commit, again. A failure leaves the loop for `recover`, which then starts it anew.
   * It is no generator: V8 can take what each `yield*` makes for long-lived, which halves the speed.
   */
  private readonly runNext = (): Effect.Effect<void, unknown, R> => {
    const { task } = this
    if (this.isStopped) return Effect.void
    if (task === undefined) return this.goOnAfter(this.rest())
    this.phase = "clearing"
    const obstacle = this.dueReset ?? this.engine.handlers.obstacleTo(task)
    this.dueReset = undefined
    if (obstacle !== undefined) return this.goOnAfter(obstacle)
    if (this.employer.isHalted) return Effect.void
    this.phase = "handling"
    this.hasStartedHandler = true
    this.dueReset = this.asyncReset
    const handling = this.employer.handler(task)
    if (!Effect.isEffect(handling)) throw new TypeError("The handler must return an Effect")
    return Effect.flatMap(handling, (result) => this.digest(task, result))
  }

  private goOnAfter(wait: Effect.Effect<void> | undefined): Effect.Effect<void, unknown, R> {
    return wait === undefined ? this.runNext() : Effect.flatMap(wait, this.runNext)
  }

  private digest(task: Task<P>, result: A): Effect.Effect<void, unknown, R> {
    if (this.isStopped) return Effect.void
    this.phase = "digesting"
    const digest = this.employer.digest?.(result)
    this.phase = "reporting"
    return this.withoutChildren(() => this.save(task, result, digest))
  }

  private save(task: Task<P>, result: A, digest: string | undefined): Effect.Effect<void, unknown, R> {
    this.engine.handlers.remove(task)
    const save = this.writer.save(task, result)
    if (save === undefined) return this.markDone(task, result, digest)
    // A handler may have left the fiber uninterruptible, and a store may leave children of its own.
    return Effect.flatMap(this.isFresh() ? save : shielded(save), () =>
      this.withoutChildren(() => this.markDone(task, result, digest))
    )
  }

  private markDone(task: Task<P>, result: A, digest: string | undefined): Effect.Effect<void, unknown, R> {
    const { employer, engine } = this
    const markDone = (draft: Draft<P>): unknown =>
      employer.parts.results.markDone(draft, task, result, digest)
    const step = this.mayGoOn()
      ? engine.commitAndTake(markDone, employer.mayTake)
      : engine.commit((draft) => void markDone(draft))
    this.assign(step.value)
    return this.goOnAfter(this.writer.tidy(step.report))
  }

  private withoutChildren(next: () => Effect.Effect<void, unknown, R>): Effect.Effect<void, unknown, R> {
    return mayHaveChildren(this.fiber) ? Effect.flatMap(stopChildren(this.fiber), next) : next()
  }

  private mayGoOn(): boolean {
    if (this.employer.isHalted || this.isAside || !this.isFresh()) this.isStopped = true
    return !this.isStopped
  }

  private rest(): Effect.Effect<void> {
    if (!this.mayGoOn()) return Effect.void
    if (this.employer.mayTake) this.assign(this.engine.take())
    if (this.task !== undefined) return Effect.void
    this.employer.onIdle(this)
    return this.change.until(() => this.task !== undefined || this.isStopped)
  }

  /** Reports the task as failed, unless it was only stopped. A defect that is not the task's goes on up. */
  private recover(cause: Cause.Cause<unknown>): Effect.Effect<void, never, R> {
    const { task, phase, isStopped } = this
    this.phase = "reporting"
    if (hasInterrupts(cause)) {
      const wasAskedTo = this.isStopped || this.employer.isHalted
      // A fiber that was interrupted would interrupt every handler after this one.
      this.isStopped = true
      if (wasAskedTo && phase !== "reporting") return Effect.void
    }
    const isTasksOwn = phase === "handling" || phase === "digesting"
    if (task === undefined || !(isTasksOwn || hasFails(cause)))
      return Effect.failCause(cause as Cause.Cause<never>)
    const failure = isTasksOwn
      ? (cause as Cause.Cause<E>)
      : Cause.map(cause, (error) => toStoreError(task.id, "save", error))
    const origin = phase !== "handling" ? "result" : isStopped ? "stopped handler" : "handler"
    return Effect.flatMap(this.letGoOf(task), () =>
      Effect.map(this.employer.reportFailure(task, failure, origin), () => this.assign(undefined))
    )
  }

  private letGoOf(task: Task<P> | undefined): Effect.Effect<void> {
    return Effect.flatMap(stopChildren(this.fiber), () => {
      if (task !== undefined) this.engine.handlers.remove(task)
      return tidyShielded(this.writer)
    })
  }

  private leave(): Effect.Effect<void> {
    const { task } = this
    this.phase = "reporting"
    return Effect.flatMap(this.letGoOf(task), () =>
      task === undefined
        ? Effect.void
        : commit(this.employer.parts, (draft) => void Runs.release(draft, task))
    )
  }
}
