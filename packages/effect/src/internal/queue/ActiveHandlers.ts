/**
 * The handlers of all the `Workers.run` on one queue. It stops those whose run is superseded.
 *
 * A run that is canceled, or reported by someone else, gives up its node and its units at once, but its handler
 * lingers until it has stopped. Any handler that would overlap a lingering one waits here first.
 */
import type { Task } from "@topoqueue/core/graph/Node"
import { hasRoom, usedBy } from "@topoqueue/core/machine/Pools"
import type { Report, State } from "@topoqueue/core/machine/State"
import type * as Effect from "effect/Effect"
import { Signal } from "../Signal.js"
import { RunTable } from "./RunTable.js"

/** Whoever has been given a task. */
export interface Assignee {
  readonly hasStartedHandler: boolean
  stop(): void
}

/** A node or a pool that lingering handlers still use. */
interface Hold {
  holders: number
  units: number
  readonly change: Signal
}

const addHolder = (holds: Map<string, Hold>, key: string, units: number): void => {
  const hold = holds.get(key) ?? { holders: 0, units: 0, change: new Signal() }
  holds.set(key, hold)
  hold.holders++
  hold.units += units
}

const removeHolder = (holds: Map<string, Hold>, key: string, units: number): void => {
  const hold = holds.get(key)!
  hold.units -= units
  if (--hold.holders === 0) holds.delete(key)
  hold.change.notify()
}

export class ActiveHandlers<P> {
  private readonly byRunId = new RunTable<Assignee>()
  /** By run id. */
  private readonly lingering = new Set<number>()
  private readonly nodes = new Map<string, Hold>()
  private readonly pools = new Map<string, Hold>()

  constructor(private readonly latest: () => State<P>) {}

  /** Call it straight after the commit that took the task, so that no news of it is missed. */
  add(task: Task<P>, assignee: Assignee): void {
    this.byRunId.set(task.runId, assignee)
  }

  /** Call it once the handler and its children have stopped, and before the task is reported. */
  remove(task: Task<P>): void {
    this.byRunId.delete(task.runId)
    if (this.lingering.size === 0 || !this.lingering.delete(task.runId)) return
    removeHolder(this.nodes, task.id, 0)
    for (const pool of usedBy(task)) removeHolder(this.pools, pool, task.resources[pool]!)
  }

  /** The wait before the task's handler may start, if anything is in its way. Ask again after it. */
  obstacleTo(task: Task<P>): Effect.Effect<void> | undefined {
    const hold = this.lingering.size === 0 ? undefined : this.holdInTheWayOf(task)
    return hold?.change.until(() => this.holdInTheWayOf(task) !== hold)
  }

  afterCommit({ endedRuns, supersededRuns }: Report): void {
    if (supersededRuns !== undefined) for (const { runId } of supersededRuns) this.byRunId.get(runId)?.stop()
    if (endedRuns === undefined) return
    for (let i = 0; i < endedRuns.length; i++) {
      const { runId, node } = endedRuns[i]!.run
      const assignee = this.byRunId.get(runId)
      if (assignee === undefined) continue
      if (!assignee.hasStartedHandler) {
        assignee.stop()
        continue
      }
      this.lingering.add(runId)
      addHolder(this.nodes, node.id, 0)
      for (const pool of usedBy(node)) addHolder(this.pools, pool, node.resources[pool]!)
    }
    // Units that were given back may be what a handler is waiting for.
    if (this.pools.size > 0) for (const { change } of this.pools.values()) change.notify()
  }

  private holdInTheWayOf(task: Task<P>): Hold | undefined {
    const isFull = (pool: string): boolean =>
      this.pools.has(pool) && !hasRoom(this.latest().pools.get(pool)!, this.pools.get(pool)!.units)
    const full = usedBy(task).find(isFull)
    return this.nodes.get(task.id) ?? (full === undefined ? undefined : this.pools.get(full))
  }
}
