/**
 * Those who wait for the queue to finish, or for nodes to settle. They are kept off the state's `TRef`,
 * since every transaction on a ref reruns all that wait on it.
 */
import { suspendUntil } from "@topoqueue/compat/Fibers"
import type { Node } from "@topoqueue/core/graph/Node"
import type { Report, State } from "@topoqueue/core/state/State"
import * as Query from "@topoqueue/core/queries/Query"
import * as Effect from "effect/Effect"
import type { UnknownNode } from "../../Errors.js"
import { toEffect } from "../Refusals.js"
import { Waiters } from "../Signal.js"

interface Watcher {
  readonly ids: ReadonlyArray<string>
  /** Of the id that it is watching. All that come after that one have settled. */
  position: number
  readonly onSettled: () => void
}

export class Watchers<P> {
  private readonly finish = new Waiters<Query.Stats>()
  private readonly byId = new Map<string, Set<Watcher>>()

  constructor(private readonly latest: () => State<P>) {}

  get needEvents(): boolean {
    return this.byId.size > 0
  }

  awaitFinish(): Effect.Effect<Query.Stats> {
    return this.finish.wait(() => this.finalStats())
  }

  /** Gives the node as it was when it settled, though it may since have been invalidated. */
  awaitNode(id: string): Effect.Effect<Node<P>, UnknownNode> {
    return suspendUntil((resume) =>
      Effect.sync(this.watch([id], () => resume(toEffect(Query.node(this.latest(), id)))))
    )
  }

  awaitNodes(ids: ReadonlyArray<string>): Effect.Effect<void> {
    return suspendUntil((resume) => Effect.sync(this.watch(ids, () => resume(Effect.void))))
  }

  /** Calls `onSettled`, now or inside a commit, once each node has settled or gone. Gives the way to stop watching. */
  watch(ids: ReadonlyArray<string>, onSettled: () => void): () => void {
    const watcher = { ids, position: ids.length - 1, onSettled }
    this.advance(watcher)
    return () => {
      const watchers = watcher.position < 0 ? undefined : this.byId.get(ids[watcher.position]!)
      if (watchers?.delete(watcher) && watchers.size === 0) this.byId.delete(ids[watcher.position]!)
    }
  }

  afterCommit(report: Report): void {
    const stats = this.finish.isEmpty ? undefined : this.finalStats()
    if (stats !== undefined) this.finish.tell(stats)
    if (this.byId.size === 0) return
    for (const event of report.events) {
      if (event._tag === "QueueRestored") for (const id of this.byId.keys()) this.check(id)
      else if (event._tag !== "DagMerged" && event._tag !== "NodeStarted") this.check(event.id)
    }
    for (const id of report.newlyStuck ?? []) this.check(id)
  }

  private finalStats(): Effect.Effect<Query.Stats> | undefined {
    const state = this.latest()
    return Query.isFinished(state) ? Effect.succeed(Query.stats(state)) : undefined
  }

  private check(id: string): void {
    const watchers = this.byId.get(id)
    if (watchers === undefined || !Query.isPastWaitingFor(this.latest(), id)) return
    this.byId.delete(id)
    for (const watcher of watchers) this.advance(watcher)
  }

  /** From the last id back, since nodes tend to finish in order. So a watcher costs one look at each. */
  private advance(watcher: Watcher): void {
    const { ids } = watcher
    while (watcher.position >= 0 && Query.isPastWaitingFor(this.latest(), ids[watcher.position]!))
      watcher.position--
    if (watcher.position < 0) return watcher.onSettled()
    const id = ids[watcher.position]!
    this.byId.set(id, (this.byId.get(id) ?? new Set<Watcher>()).add(watcher))
  }
}
