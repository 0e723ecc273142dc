import { hasRoom, usedBy } from "@topoqueue/core/machine/Pools"
import type { Report } from "@topoqueue/core/machine/State"
import { findRun } from "@topoqueue/core/transitions/Runs"
import type * as Effect from "effect/Effect"
import type { Task } from "../../Node.js"
import type { Engine } from "../Engine.js"
import { Signal } from "../Signal.js"
import type { Worker } from "./Worker.js"

const rolls = new WeakMap<object, unknown>()

/**
 * All the workers of one queue. A run that is canceled, or reported by someone else, gives up its node and
 * its units at once, but its handler takes time to stop. The roll holds back any that would overlap it.
 */
export class Roll<P> {
  static of<P>(engine: Engine<P>): Roll<P> {
    if (!rolls.has(engine)) rolls.set(engine, new Roll(engine))
    return rolls.get(engine) as Roll<P>
  }

  private readonly workers = new Set<Worker<P>>()
  /** Made on first use, so that a queue whose runs all end in the usual way does not pay to keep it. */
  private byRunId: Map<number, Worker<P>> | undefined = undefined
  private readonly leaving = new Set<Worker<P>>()
  private readonly change = new Signal()
  private lastOwnReport = 0

  private constructor(private readonly engine: Engine<P>) {
    engine.listeners.add((report) => this.afterCommit(report))
  }

  /** Call it in the step that takes the task, so that no superseding is missed. */
  assign(worker: Worker<P>, task: Task<P>): void {
    if (!worker.hasFiber) this.workers.add(worker)
    this.byRunId?.delete(worker.task.runId)
    this.byRunId?.set(task.runId, worker)
    worker.task = task
  }

  /** Call it in the step in which a worker marks its own task done. */
  reported(worker: Worker<P>): void {
    this.lastOwnReport = worker.task.runId
  }

  /** Call it before a worker makes its last report: fibers that its handler forked may outlast that. */
  dismiss(worker: Worker<P>): void {
    worker.isLeaving = true
    this.leaving.add(worker)
    this.change.notify()
  }

  /** Call it when the worker's fiber has ended. */
  remove(worker: Worker<P>): void {
    this.workers.delete(worker)
    this.byRunId?.delete(worker.task.runId)
    if (this.leaving.delete(worker)) this.change.notify()
  }

  /** The wait before a worker may start its handler, if any other is on its way out. */
  clearanceFor(worker: Worker<P>): Effect.Effect<void> | undefined {
    return this.leaving.size === 0 ? undefined : this.waitToStart(worker)
  }

  private waitToStart(worker: Worker<P>): Effect.Effect<void> {
    return this.change.until(() => worker.isLeaving || this.isClear(worker.task))
  }

  private isClear(task: Task<P>): boolean {
    const state = this.engine.latest
    const ended = Array.from(this.leaving, (other) => other.task).filter(
      (other) => findRun(state, other, "") === undefined
    )
    const stillHeld = (pool: string): number =>
      ended.reduce(
        (units, { resources }) => units + (Object.hasOwn(resources, pool) ? resources[pool]! : 0),
        0
      )
    const fits = (pool: string): boolean =>
      stillHeld(pool) === 0 || hasRoom(state.pools.get(pool)!, stillHeld(pool))
    return ended.every((other) => other.id !== task.id) && usedBy(task).every(fits)
  }

  private afterCommit({ events, supersededRuns }: Report): void {
    // A step that reports a run begins with that report.
    const first = events[0]
    if (
      first !== undefined &&
      "runId" in first &&
      first._tag !== "NodeStarted" &&
      first.runId !== this.lastOwnReport
    ) {
      this.dismissRun(first.runId)
    }
    if (supersededRuns !== undefined) for (const { runId } of supersededRuns) this.dismissRun(runId)?.stop()
    // Units that were given back may be what a worker is waiting for.
    if (this.leaving.size > 0) this.change.notify()
  }

  private dismissRun(runId: number): Worker<P> | undefined {
    this.byRunId ??= new Map(Array.from(this.workers, (worker) => [worker.task.runId, worker]))
    const worker = this.byRunId.get(runId)
    if (worker !== undefined) this.dismiss(worker)
    return worker
  }
}
