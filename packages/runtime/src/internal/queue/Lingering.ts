/**
 * The handlers that are still running though their run has ended: it was canceled, or someone has reported it. Core
 * has already freed the node and its units. So a handler that would overlap a lingering one waits here first.
 */
import type { Definition } from "@topoqueue/core/graph/Node"
import { hasRoom, usedBy } from "@topoqueue/core/scheduling/Pools"
import type { Report, Run, State } from "@topoqueue/core/state/State"
import { holdsResult, node as nodeIn, upstreamOfAfter } from "@topoqueue/core/queries/Query"
import { isRefusal } from "@topoqueue/core/Refusal"
import type * as Effect from "effect/Effect"
import { Signal } from "../Signal.js"
import type { Attempt } from "./Attempt.js"

interface Handler {
  readonly attempt: Attempt
  /** Those whose units it still uses. */
  pools: ReadonlyArray<string>
  readonly change: Signal
}

/** What lingering handlers still use of a pool. */
interface PoolUse {
  holders: number
  units: number
  readonly change: Signal
}

export interface Obstacle {
  readonly wait: Effect.Effect<void>
  /** The handler may end only once other tasks have run, so whoever waits for it must not keep a worker from them. */
  readonly mayNeedWorker: boolean
}

export class Lingering<P> {
  /** By node id. There is one at most, since the next handler of a node waits for the last. */
  private readonly handlers = new Map<string, Handler>()
  private readonly pools = new Map<string, PoolUse>()
  private readonly change = new Signal()

  constructor(private readonly latest: () => State<P>) {}

  get isEmpty(): boolean {
    return this.handlers.size === 0
  }

  /** `run` is as it was when it ended. If it was waiting, it had given its units back. */
  add(attempt: Attempt, run: Run): void {
    const handler: Handler = { attempt, pools: [], change: new Signal() }
    this.handlers.set(run.node.id, handler)
    if (!run.isWaiting) this.useUnits(handler)
  }

  /** A handler that runs on after its report takes its units back when its last wait ends. Core no longer can. */
  retakeUnits(attempt: Attempt): Effect.Effect<void> {
    const { id, resources } = attempt.task
    const fits = (name: string): boolean =>
      hasRoom(this.latest().pools.get(name)!, (this.pools.get(name)?.units ?? 0) + resources[name]!)
    return this.change.until(() => {
      const handler = this.handlers.get(id)
      if (handler?.attempt !== attempt || attempt.fate === "stopping" || attempt.openCalls > 1) return true
      if (handler.pools.length === 0 && usedBy(attempt.task).every(fits)) this.useUnits(handler)
      return handler.pools.length === usedBy(attempt.task).length
    })
  }

  private useUnits(handler: Handler): void {
    const { task } = handler.attempt
    handler.pools = usedBy(task)
    for (const name of handler.pools) {
      const use = this.pools.get(name) ?? { holders: 0, units: 0, change: new Signal() }
      this.pools.set(name, use)
      use.holders++
      use.units += task.resources[name]!
    }
  }

  /** Says whether it was lingering. */
  remove(attempt: Attempt): boolean {
    return this.freeUnitsOf(attempt) && this.handlers.delete(attempt.task.id)
  }

  freeUnitsOf(attempt: Attempt): boolean {
    const { id, resources } = attempt.task
    const handler = this.isEmpty ? undefined : this.handlers.get(id)
    if (handler?.attempt !== attempt) return false
    handler.change.notify()
    for (const name of handler.pools) {
      const use = this.pools.get(name)!
      use.units -= resources[name]!
      if (--use.holders === 0) this.pools.delete(name)
      use.change.notify()
    }
    handler.pools = []
    this.change.notify()
    return true
  }

  /** Whether the units that core gave a node are really free. */
  leavesRoomFor(node: Definition): boolean {
    return this.isEmpty || this.fullPoolOf(node) === undefined
  }

  obstacleTo(node: Definition): Obstacle | undefined {
    const obstacle = this.isEmpty ? undefined : this.inTheWayOf(node)
    if (obstacle === undefined) return undefined
    const mayNeedWorker = this.mayNeedWorker(obstacle)
    const hasChanged = (): boolean =>
      this.inTheWayOf(node) !== obstacle || this.mayNeedWorker(obstacle) !== mayNeedWorker
    return { wait: obstacle.change.until(hasChanged), mayNeedWorker }
  }

  /** Units that a commit gave back may be what a handler is waiting for. */
  notifyPools(): void {
    for (const { change } of this.pools.values()) change.notify()
    this.change.notify()
  }

  /** A handler that goes on after its report, as a service does, must stop once its node is to run again or is removed. */
  outdatedBy({ events, staleResults = [] }: Report): Array<Attempt> {
    const reset = events.flatMap((event) =>
      event._tag === "NodeInvalidated" || event._tag === "NodeRemoved" ? event.id : []
    )
    return [...reset, ...staleResults].flatMap((id) => {
      const handler = this.handlers.get(id)
      return handler === undefined || holdsResult(this.latest(), id) ? [] : handler.attempt
    })
  }

  private mayNeedWorker(obstacle: Handler | PoolUse): boolean {
    const usesPool = ({ pools }: Handler): boolean => pools.some((name) => this.pools.get(name) === obstacle)
    const handlers = "attempt" in obstacle ? [obstacle] : [...this.handlers.values()].filter(usesPool)
    return handlers.some(({ attempt }) => attempt.fate === "reported" || attempt.openCalls > 0)
  }

  private inTheWayOf(node: Definition): Handler | PoolUse | undefined {
    return this.handlers.get(node.id) ?? this.fullPoolOf(node) ?? this.stoppingUpstreamOf(node)
  }

  private fullPoolOf(node: Definition): PoolUse | undefined {
    const isFull = (name: string): boolean =>
      this.pools.has(name) && !hasRoom(this.latest().pools.get(name)!, this.pools.get(name)!.units)
    const full = usedBy(node).find(isFull)
    return full === undefined ? undefined : this.pools.get(full)
  }

  /** `after` waits for the handlers upstream that are stopping. A node that has been removed may have been there. */
  private stoppingUpstreamOf(node: Definition): Handler | undefined {
    if (node.after.length === 0) return undefined
    let upstream: ReadonlySet<string> | undefined
    for (const [id, handler] of this.handlers) {
      if (handler.attempt.fate !== "stopping") continue
      upstream ??= upstreamOfAfter(this.latest(), node)
      if (upstream.has(id) || isRefusal(nodeIn(this.latest(), id))) return handler
    }
    return undefined
  }
}
