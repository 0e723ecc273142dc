import { usedBy } from "@topoqueue/core/machine/Pools"
import type * as Effect from "effect/Effect"
import type { Task } from "../../Node.js"
import type { Engine } from "../Engine.js"
import { Signal } from "../Signal.js"
import type { Worker } from "./Worker.js"

const collide = <P>(a: Task<P>, b: Task<P>): boolean => {
  const pools = usedBy(a)
  return a.id === b.id || usedBy(b).some((name) => pools.includes(name))
}

/**
 * A canceled run gives up its node and its units at once, but its handler takes time to stop. The roll
 * interrupts such handlers, and holds back any that would overlap one. All runs on a queue share it.
 */
export class Roll<P> {
  private static readonly all = new WeakMap<object, unknown>()

  static of<P>(engine: Engine<P>): Roll<P> {
    if (!Roll.all.has(engine)) Roll.all.set(engine, new Roll(engine))
    return Roll.all.get(engine) as Roll<P>
  }

  private readonly byRunId = new Map<number, Worker<P>>()
  /** Their run is over as far as the queue knows, but their fiber is not. */
  private readonly leaving = new Set<Worker<P>>()
  private readonly left = new Signal()

  private constructor(engine: Engine<P>) {
    engine.listeners.add(({ supersededRuns }) => {
      if (supersededRuns === undefined) return
      for (const { runId } of supersededRuns) {
        const worker = this.byRunId.get(runId)
        if (worker === undefined) continue
        this.dismiss(worker)
        worker.stop()
      }
    })
  }

  /** Call it inside the transaction that takes the task, so that no superseding is missed. */
  assign(worker: Worker<P>, task: Task<P>): void {
    this.byRunId.delete(worker.task.runId)
    this.byRunId.set(task.runId, worker)
    worker.task = task
  }

  /** Call it before a worker makes its last report: fibers that its handler forked may outlast that. */
  dismiss(worker: Worker<P>): void {
    this.leaving.add(worker)
  }

  /** Call it when the worker's fiber has ended. */
  remove(worker: Worker<P>): void {
    this.byRunId.delete(worker.task.runId)
    if (this.leaving.delete(worker)) this.left.notify()
  }

  /** The wait for the handlers that this task must not overlap, if any handler is on its way out. */
  clearanceFor(task: Task<P>): Effect.Effect<void> | undefined {
    if (this.leaving.size === 0) return undefined
    const inTheWay = [...this.leaving].filter((other) => collide(task, other.task))
    return this.left.until(() => inTheWay.every((other) => !this.leaving.has(other)))
  }
}
