/**
 * Those who wait for the queue to finish, or for a node to settle. They are kept off the state's `TRef`,
 * since every transaction on a ref reruns all that wait on it.
 */
import type { Report, State } from "@topoqueue/core/machine/State"
import * as Query from "@topoqueue/core/queries/Query"
import { isRefusal } from "@topoqueue/core/Refusal"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as FiberId from "effect/FiberId"
import type { UnknownNode } from "../Errors.js"
import type { Node } from "../Node.js"
import { toError } from "./refusals.js"

export class Watchers<P> {
  private finish: Deferred.Deferred<Query.Stats> | undefined = undefined
  private readonly nodes = new Map<string, Deferred.Deferred<Node<P>, UnknownNode>>()

  /** `state` must be the latest. */
  awaitFinish(state: State<P>): Effect.Effect<Query.Stats> {
    if (Query.isFinished(state)) return Effect.succeed(Query.stats(state))
    return Deferred.await((this.finish ??= Deferred.unsafeMake(FiberId.none)))
  }

  /** `state` must be the latest. */
  awaitNode(state: State<P>, id: string): Effect.Effect<Node<P>, UnknownNode> {
    const settled = this.nodes.get(id) ?? Deferred.unsafeMake<Node<P>, UnknownNode>(FiberId.none)
    this.nodes.set(id, settled)
    this.check(state, id)
    return Deferred.await(settled)
  }

  afterCommit(state: State<P>, report: Report): void {
    if (this.finish !== undefined && Query.isFinished(state)) {
      Deferred.unsafeDone(this.finish, Effect.succeed(Query.stats(state)))
      this.finish = undefined
    }
    if (this.nodes.size === 0) return
    for (const event of report.events) {
      if (event._tag === "QueueRestored") for (const id of this.nodes.keys()) this.check(state, id)
      else if (event._tag !== "DagMerged" && event._tag !== "NodeStarted") this.check(state, event.id)
    }
    for (const id of report.stranded ?? []) this.check(state, id)
  }

  private check(state: State<P>, id: string): void {
    const settled = this.nodes.get(id)
    if (settled === undefined) return
    const node = Query.settledNode(state, id)
    if (node === undefined) return
    this.nodes.delete(id)
    Deferred.unsafeDone(settled, isRefusal(node) ? Effect.fail(toError(node)) : Effect.succeed(node))
  }
}
