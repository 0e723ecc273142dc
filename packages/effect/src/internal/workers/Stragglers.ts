import { hasRoom, usedBy } from "@topoqueue/core/machine/Pools"
import type { Report, State } from "@topoqueue/core/machine/State"
import { runOf } from "@topoqueue/core/transitions/Runs"
import * as Effect from "effect/Effect"
import { Signal } from "../Signal.js"
import type { Worker } from "./Worker.js"

/** A node or a pool that is still in use by handlers whose runs have ended. */
interface Hold {
  holders: number
  units: number
  readonly change: Signal
}

const grip = (holds: Map<string, Hold>, key: string, units: number): void => {
  const hold = holds.get(key) ?? { holders: 0, units: 0, change: new Signal() }
  holds.set(key, hold)
  hold.holders++
  hold.units += units
}

const letGo = (holds: Map<string, Hold>, key: string, units: number): void => {
  const hold = holds.get(key)!
  hold.units -= units
  if (--hold.holders === 0) holds.delete(key)
  hold.change.notify()
}

/**
 * A run that is canceled, or reported by someone else, gives up its node and its units at once, but its
 * handler takes time to stop. This holds back any handler that would overlap such a one.
 */
export class Stragglers<P> {
  /** Leaving, but their run is still their node's, so the queue itself keeps others out. By node id. */
  private readonly running = new Map<string, Worker<P>>()
  private readonly ended = new Set<Worker<P>>()
  private readonly nodes = new Map<string, Hold>()
  private readonly pools = new Map<string, Hold>()

  constructor(private readonly latest: () => State<P>) {}

  /** Call it in the step that supersedes or ends the worker's run. */
  add(worker: Worker<P>): void {
    this.running.set(worker.task.id, worker)
    this.nodes.get(worker.task.id)?.change.notify()
  }

  /** Call it when the worker's fiber has ended. */
  remove(worker: Worker<P>): void {
    const { task } = worker
    if (this.running.get(task.id) === worker) this.running.delete(task.id)
    if (!this.ended.delete(worker)) return
    letGo(this.nodes, task.id, 0)
    for (const pool of usedBy(task)) letGo(this.pools, pool, task.resources[pool]!)
  }

  afterCommit({ events }: Report): void {
    // Units that were given back may be what a worker is waiting for.
    if (this.pools.size > 0) for (const { change } of this.pools.values()) change.notify()
    if (this.running.size === 0) return
    for (const event of events) {
      if ("id" in event) this.checkEnded(event.id)
      else if (event._tag === "QueueRestored") for (const id of this.running.keys()) this.checkEnded(id)
    }
  }

  /** The wait before a worker may start its handler, if there is anything in its way. */
  clearanceFor(worker: Worker<P>): Effect.Effect<void> | undefined {
    const hold = this.ended.size === 0 ? undefined : this.obstacleTo(worker)
    return hold && this.waitOut(worker, hold)
  }

  private waitOut(worker: Worker<P>, hold: Hold): Effect.Effect<void> {
    const wait = hold.change.until(() => this.obstacleTo(worker) !== hold)
    return Effect.flatMap(wait, () => this.clearanceFor(worker) ?? Effect.void)
  }

  private obstacleTo({ task, isLeaving }: Worker<P>): Hold | undefined {
    if (isLeaving) return undefined
    const isFull = (pool: string): boolean =>
      this.pools.has(pool) && !hasRoom(this.latest().pools.get(pool)!, this.pools.get(pool)!.units)
    const full = usedBy(task).find(isFull)
    return this.nodes.get(task.id) ?? (full === undefined ? undefined : this.pools.get(full))
  }

  private checkEnded(id: string): void {
    const worker = this.running.get(id)
    if (worker === undefined || runOf(this.latest(), worker.task) !== undefined) return
    this.running.delete(id)
    this.ended.add(worker)
    grip(this.nodes, id, 0)
    for (const pool of usedBy(worker.task)) grip(this.pools, pool, worker.task.resources[pool]!)
  }
}
