import type { Report } from "@topoqueue/core/machine/State"
import type { Task } from "../../Node.js"
import type { Engine } from "../Engine.js"
import { Stragglers } from "./Stragglers.js"
import type { Worker } from "./Worker.js"

const rolls = new WeakMap<object, unknown>()

/** All the workers of one queue, over all of its runs. It tells those whose run was ended for them. */
export class Roll<P> {
  static of<P>(engine: Engine<P>): Roll<P> {
    if (!rolls.has(engine)) rolls.set(engine, new Roll(engine))
    return rolls.get(engine) as Roll<P>
  }

  readonly stragglers: Stragglers<P>
  private readonly workers = new Set<Worker<P>>()
  /** Made on first use, so that a queue whose runs all end in the usual way does not pay to keep it. */
  private byRunId: Map<number, Worker<P>> | undefined = undefined
  private lastOwnReport = 0

  private constructor(engine: Engine<P>) {
    this.stragglers = new Stragglers(() => engine.latest)
    engine.listeners.add((report) => this.afterCommit(report))
  }

  /** Call it in the step that takes the task, so that no superseding is missed. */
  assign(worker: Worker<P>, task: Task<P>): void {
    if (!worker.hasFiber) this.workers.add(worker)
    this.byRunId?.delete(worker.task.runId)
    this.byRunId?.set(task.runId, worker)
    worker.task = task
  }

  /** Call it in the step in which a worker reports its own task and may take another. */
  reported(worker: Worker<P>): void {
    this.lastOwnReport = worker.task.runId
  }

  /** Call it before a worker makes its last report: fibers that its handler forked may outlast that. */
  dismiss(worker: Worker<P>): void {
    if (worker.isLeaving) return
    worker.isLeaving = true
    this.stragglers.add(worker)
  }

  /** Call it when the worker's fiber has ended. */
  remove(worker: Worker<P>): void {
    this.workers.delete(worker)
    this.byRunId?.delete(worker.task.runId)
    this.stragglers.remove(worker)
  }

  private afterCommit(report: Report): void {
    const { events, supersededRuns } = report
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
    this.stragglers.afterCommit(report)
  }

  private dismissRun(runId: number): Worker<P> | undefined {
    this.byRunId ??= new Map(Array.from(this.workers, (worker) => [worker.task.runId, worker]))
    const worker = this.byRunId.get(runId)
    if (worker !== undefined) this.dismiss(worker)
    return worker
  }
}
