/**
 * The handlers of all the `Workers.run` on one queue. It stops those whose run is superseded.
 *
 * A run that is canceled, or reported by someone else, gives up its node and its units at once, but its handler
 * lingers until it has stopped. Any handler that would overlap a lingering one waits here first.
 */
import type { Definition, Task } from "@topoqueue/core/graph/Node"
import { hasRoom, usedBy } from "@topoqueue/core/machine/Pools"
import type { EndedRun, Report, State } from "@topoqueue/core/machine/State"
import { holdsResult, node as nodeIn, upstreamOfAfter } from "@topoqueue/core/queries/Query"
import { isRefusal } from "@topoqueue/core/Refusal"
import { runOf } from "@topoqueue/core/transitions/Runs"
import type * as Effect from "effect/Effect"
import { Signal } from "../Signal.js"
import { RunTable } from "./RunTable.js"

/** Whoever has been given a task. */
export interface Assignee {
  readonly hasStartedHandler: boolean
  readonly isStopped: boolean
  /** It has given up its place among the workers, to wait in `need`. */
  readonly isAside: boolean
  stop(): void
  /** Its run has begun to wait in `need`, or has all that it waited for but a worker. One step may do both. */
  setWaiting(isWaiting: boolean): void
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

/** The units that a handler is still using. One that waited in `need` had given them back. */
const poolsInUse = ({ run }: EndedRun): ReadonlyArray<string> => (run.isWaiting ? [] : usedBy(run.node))

export class ActiveHandlers<P> {
  private readonly byRunId = new RunTable<Assignee>()
  /** By node id. There is one at most, since the next handler of a node waits for the last. */
  private readonly lingering = new Map<string, EndedRun>()
  private readonly nodes = new Map<string, Hold>()
  private readonly pools = new Map<string, Hold>()
  /** Of the tasks that are back from `need`, but for units that a lingering handler uses. */
  private readonly crowdedOut = new Set<Signal>()

  constructor(private readonly latest: () => State<P>) {}

  /** Call it straight after the commit that took the task, so that no news of it is missed. */
  add(task: Task<P>, assignee: Assignee): void {
    this.byRunId.set(task.runId, assignee)
  }

  assigneeOf(runId: number): Assignee | undefined {
    return this.byRunId.get(runId)
  }

  /** Call it once the handler and its children have stopped, and before the task is reported. */
  remove(task: Task<P>): void {
    this.byRunId.delete(task.runId)
    const ended = this.lingering.size === 0 ? undefined : this.lingering.get(task.id)
    if (ended?.run.runId !== task.runId) return
    this.lingering.delete(task.id)
    removeHolder(this.nodes, task.id, 0)
    for (const pool of poolsInUse(ended)) removeHolder(this.pools, pool, task.resources[pool]!)
    this.notifyCrowdedOut()
  }

  /** Whether the units that a run holds are really free. If not, `change` is told when to ask again. */
  hasRoomFor(node: Definition, change: Signal): boolean {
    if (this.lingering.size === 0 || this.fullPoolOf(node) === undefined) return true
    this.crowdedOut.add(change)
    return false
  }

  /** The wait before the task's handler may start, if anything is in its way. Ask again after it. */
  obstacleTo(task: Task<P>): Effect.Effect<void> | undefined {
    const hold = this.lingering.size === 0 ? undefined : this.holdInTheWayOf(task)
    return hold?.change.until(() => this.holdInTheWayOf(task) !== hold)
  }

  afterCommit(report: Report): void {
    const { endedRuns, supersededRuns, changedWaits } = report
    if (supersededRuns !== undefined) for (const { runId } of supersededRuns) this.byRunId.get(runId)?.stop()
    if (endedRuns !== undefined) for (let i = 0; i < endedRuns.length; i++) this.linger(endedRuns[i]!)
    if (changedWaits !== undefined) {
      for (const { node, runId } of changedWaits) {
        const run = runOf(this.latest(), { id: node.id, runId })
        if (run !== undefined) this.byRunId.get(runId)?.setWaiting(run.isWaiting)
      }
    }
    if (this.lingering.size === 0) return
    this.stopOutdated(report)
    // Units that were given back may be what a handler is waiting for.
    for (const { change } of this.pools.values()) change.notify()
    this.notifyCrowdedOut()
  }

  private notifyCrowdedOut(): void {
    for (const change of this.crowdedOut) change.notify()
    this.crowdedOut.clear()
  }

  private linger(ended: EndedRun): void {
    const { runId, node } = ended.run
    const assignee = this.byRunId.get(runId)
    if (assignee === undefined) return
    if (!assignee.hasStartedHandler) return assignee.stop()
    if (ended.run.isWaiting && !assignee.isStopped) assignee.setWaiting(false)
    this.lingering.set(node.id, ended)
    addHolder(this.nodes, node.id, 0)
    for (const pool of poolsInUse(ended)) addHolder(this.pools, pool, node.resources[pool]!)
  }

  /** A handler that goes on after its report, as a service does, stops once its node must run again or is removed. */
  private stopOutdated({ events, staleResults = [] }: Report): void {
    const reset = events.flatMap((event) =>
      event._tag === "NodeInvalidated" || event._tag === "NodeRemoved" ? event.id : []
    )
    for (const id of [...reset, ...staleResults]) {
      const ended = this.lingering.get(id)
      if (ended !== undefined && !holdsResult(this.latest(), id)) this.byRunId.get(ended.run.runId)?.stop()
    }
  }

  private holdInTheWayOf(task: Task<P>): Hold | undefined {
    return this.nodes.get(task.id) ?? this.fullPoolOf(task) ?? this.holdUpstreamOf(task)
  }

  private fullPoolOf(node: Definition): Hold | undefined {
    const isFull = (pool: string): boolean =>
      this.pools.has(pool) && !hasRoom(this.latest().pools.get(pool)!, this.pools.get(pool)!.units)
    const full = usedBy(node).find(isFull)
    return full === undefined ? undefined : this.pools.get(full)
  }

  /** `after` waits for the handlers upstream that are stopping. A node that has been removed may have been there. */
  private holdUpstreamOf(task: Definition): Hold | undefined {
    if (task.after.length === 0) return undefined
    let upstream: ReadonlySet<string> | undefined
    for (const [id, { run }] of this.lingering) {
      if (!this.byRunId.get(run.runId)!.isStopped) continue
      upstream ??= upstreamOfAfter(this.latest(), task)
      if (upstream.has(id) || isRefusal(nodeIn(this.latest(), id))) return this.nodes.get(id)
    }
    return undefined
  }
}
