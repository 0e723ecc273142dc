/**
 * Nodes that a program added to a queue after making it. A resume drops them, as it does a node that the data has
 * lost, and only the checkpoint's metadata can tell the two apart.
 */
import * as Graph from "@topoqueue/core/graph/Graph"
import type { Fields } from "@topoqueue/core/graph/Node"
import { foundAt } from "@topoqueue/core/need/Discovery"
import type { State } from "@topoqueue/core/state/State"
import { list, quote } from "@topoqueue/core/Wording"
import type { DAGData } from "@topoqueue/runtime/DAGData"
import type { Snapshot } from "@topoqueue/runtime/Snapshot"
import { NODES_LOOKED_AT, type Slices } from "@topoqueue/formats/snapshot/SnapshotSlices"
import * as Effect from "effect/Effect"

const KEY = "topoqueue.added_by_hand"

/** What a checkpoint file holds. */
export interface Saved {
  readonly snapshot: Snapshot
  readonly addedByHand: ReadonlyArray<string>
}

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

function* setOf(ids: ReadonlyArray<string>): Slices<Set<string>> {
  const set = new Set<string>()
  for (const id of ids) if (set.add(id).size % NODES_LOOKED_AT === 0) yield ""
  return set
}

/** The metadata to write. Without `given`, the data is taken to be the nodes that the graph was first built from. */
export function* metadataOf<P>(state: State<P>, given: ReadonlyArray<string> | undefined): Slices<Fields> {
  const { graph, metadata } = state
  const added: Array<string> = []
  let fromData: Set<string> | undefined
  for (let slot = given ? 0 : graph.firstDependents.starts.length - 1; slot < graph.nextSlot; slot++) {
    if ((slot + 1) % NODES_LOOKED_AT === 0) yield ""
    if (!Graph.has(graph, slot) || foundAt(state, slot) !== undefined) continue
    const id = Graph.idAt(graph, slot)
    if (given === undefined || (id !== given[slot] && !(fromData ??= yield* setOf(given)).has(id)))
      added.push(id)
  }
  return added.length === 0 ? metadata : { ...metadata, [KEY]: added }
}

/** A node that a journal adds to the snapshot was added during the run. */
export const withLater = (base: Saved, snapshot: Snapshot): Saved => {
  if (snapshot === base.snapshot) return base
  const fromData = new Set(givenIds(undefined, base))
  return {
    snapshot,
    addedByHand: snapshot.nodes.flatMap(({ id, found }) => (found || fromData.has(id) ? [] : id))
  }
}

export const warnOfDropped = (saved: Saved, data: DAGData<unknown>, path: string): Effect.Effect<void> => {
  const dropped = new Set([...saved.addedByHand, ...(saved.snapshot.staged ?? []).map((node) => node.id)])
  if (dropped.size > 0) for (const { id } of data.nodes) dropped.delete(id)
  if (dropped.size === 0) return Effect.void
  return Effect.logWarning(
    `Resuming from ${quote(path)} drops nodes that were added during the run and are not in the data: ` +
      `${list([...dropped], (id) => quote(id), ", ", 5)}. Nodes that a task adds with queue.need are kept`
  )
}
