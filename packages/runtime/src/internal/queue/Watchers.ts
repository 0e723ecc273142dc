/**
 * Those who wait for the queue to finish, or for a node to settle. They are kept off the state's `TRef`,
 * since every transaction on a ref reruns all that wait on it.
 */
import type { Node } from "@topoqueue/core/graph/Node"
import type { Report, State } from "@topoqueue/core/state/State"
import * as Query from "@topoqueue/core/queries/Query"
import * as Effect from "effect/Effect"
import type { UnknownNode } from "../../Errors.js"
import { toEffect } from "../Refusals.js"
import { Waiters } from "../Signal.js"

export class Watchers<P> {
  private readonly finish = new Waiters<Query.Stats>()
  private readonly nodes = new Map<string, Waiters<Node<P>, UnknownNode>>()

  constructor(private readonly latest: () => State<P>) {}

  get needEvents(): boolean {
    return this.nodes.size > 0
  }

  awaitFinish(): Effect.Effect<Query.Stats> {
    return this.finish.wait(() => this.finalStats())
  }

  awaitNode(id: string): Effect.Effect<Node<P>, UnknownNode> {
    return Effect.suspend(() => {
      const waiters = this.nodes.get(id) ?? new Waiters<Node<P>, UnknownNode>()
      this.nodes.set(id, waiters)
      this.check(id)
      // Dropped from the map means that the node has settled, though it may since have been invalidated.
      return waiters.wait(() =>
        this.nodes.get(id) === waiters ? undefined : (this.settledNode(id) ?? this.awaitNode(id))
      )
    })
  }

  afterCommit(report: Report): void {
    const stats = this.finish.isEmpty ? undefined : this.finalStats()
    if (stats !== undefined) this.finish.tell(stats)
    if (this.nodes.size === 0) return
    for (const event of report.events) {
      if (event._tag === "QueueRestored") for (const id of this.nodes.keys()) this.check(id)
      else if (event._tag !== "DagMerged" && event._tag !== "NodeStarted") this.check(event.id)
    }
    for (const id of report.newlyStuck ?? []) this.check(id)
  }

  private finalStats(): Effect.Effect<Query.Stats> | undefined {
    const state = this.latest()
    return Query.isFinished(state) ? Effect.succeed(Query.stats(state)) : undefined
  }

  private settledNode(id: string): Effect.Effect<Node<P>, UnknownNode> | undefined {
    const node = Query.settledNode(this.latest(), id)
    return node && toEffect(node)
  }

  private check(id: string): void {
    const waiters = this.nodes.get(id)
    const node = waiters && this.settledNode(id)
    if (node === undefined) return
    this.nodes.delete(id)
    waiters!.tell(node)
  }
}
