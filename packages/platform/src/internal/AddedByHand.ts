/**
 * Nodes that a program added to a queue after making it. A resume drops them, as it does a node that the data has
 * lost, and only the checkpoint's metadata can tell the two apart.
 */
import * as Graph from "@topoqueue/core/graph/Graph"
import { list, quote } from "@topoqueue/core/Wording"
import type { DAGData } from "@topoqueue/effect/DAGData"
import { unbox } from "@topoqueue/effect/internal/StateBox"
import type { QueueState } from "@topoqueue/effect/QueueState"
import type { Snapshot } from "@topoqueue/effect/Snapshot"
import * as Effect from "effect/Effect"

const KEY = "topoqueue.added_by_hand"

/** What a checkpoint file holds. */
export interface Saved {
  readonly snapshot: Snapshot
  readonly addedByHand: ReadonlyArray<string>
}

export const pack = ({ snapshot, addedByHand }: Saved): Snapshot =>
  addedByHand.length === 0
    ? snapshot
    : { ...snapshot, metadata: { ...snapshot.metadata, [KEY]: addedByHand } }

export const unpack = (packed: Snapshot): Saved => {
  const { [KEY]: ids, ...metadata } = packed.metadata
  return Array.isArray(ids)
    ? { snapshot: { ...packed, metadata }, addedByHand: ids.filter((id) => typeof id === "string") }
    : { snapshot: packed, addedByHand: [] }
}

/** The ids that came from data, in a queue that resumes. */
export const givenIds = (data: DAGData<unknown> | undefined, saved: Saved | undefined): Array<string> => {
  if (data !== undefined) return data.nodes.map((node) => node.id)
  const added = new Set(saved?.addedByHand)
  return (saved?.snapshot.nodes ?? []).flatMap(({ id, found }) => (found || added.has(id) ? [] : id))
}

/** Without `given`, the data is taken to be the nodes that the graph was first built from. */
export const findAddedByHand = <P>(
  state: QueueState<P>,
  { nodes }: Snapshot,
  given: ReadonlyArray<string> | undefined
): Array<string> => {
  const { graph } = unbox(state)
  const firstSize = graph.firstDependents.starts.length - 1
  if (given === undefined ? graph.nextSlot === firstSize : isSameOrder(nodes, given)) return []
  const fromData = given && new Set(given)
  const isGiven = (id: string): boolean => fromData?.has(id) ?? Graph.slotOf(graph, id)! < firstSize
  return nodes.flatMap(({ id, found }) => (found || isGiven(id) ? [] : id))
}

const isSameOrder = (nodes: Snapshot["nodes"], ids: ReadonlyArray<string>): boolean =>
  nodes.every(({ id }, i) => id === ids[i])

export const warnOfDropped = (saved: Saved, data: DAGData<unknown>, path: string): Effect.Effect<void> => {
  const dropped = new Set([...saved.addedByHand, ...(saved.snapshot.staged ?? []).map((node) => node.id)])
  if (dropped.size > 0) for (const { id } of data.nodes) dropped.delete(id)
  if (dropped.size === 0) return Effect.void
  return Effect.logWarning(
    `Resuming from ${quote(path)} drops nodes that were added during the run and are not in the data: ` +
      `${list([...dropped], (id) => quote(id), ", ", 5)}. Nodes that a task adds with queue.need are kept`
  )
}
