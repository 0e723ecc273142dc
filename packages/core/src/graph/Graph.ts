/**
 * The structure of a graph, shared by all the states between two changes to it.
 *
 * Each node has a slot, an integer handed out in the order that nodes were added and never used again.
 */
import * as IdIndex from "../collections/IdIndex.js"
import * as SlotSet from "../collections/SlotSet.js"
import * as Vector from "../collections/Vector.js"
import { isRefusal, type Refusal, unknownNode } from "../Refusal.js"
import * as Batch from "./Batch.js"
import { type Node, upstreamIds } from "./Node.js"
import * as Reverse from "./Reverse.js"

export interface Graph<out P> {
  readonly index: IdIndex.IdIndex
  readonly nodes: Vector.Vector<Node<P>>
  readonly firstDependents: Reverse.Reverse
  /** The nodes that list each one in `deps`, where that is no longer what `firstDependents` has. */
  readonly dependents: Vector.Vector<SlotSet.SlotSet>
  /** The nodes that list each one in `after`. */
  readonly followers: Vector.Vector<SlotSet.SlotSet>
  readonly size: number
  readonly nextSlot: number
}

type Editable<P> = { -readonly [K in keyof Graph<P>]: Graph<P>[K] }
type EdgeKind = "dependents" | "followers"

/** One id, or several. A string is always one id. */
export type Ids = string | Iterable<string>

export const empty: Graph<never> = {
  index: undefined,
  nodes: Vector.empty,
  firstDependents: Reverse.empty,
  dependents: Vector.empty,
  followers: Vector.empty,
  size: 0,
  nextSlot: 0
}

export const nodeAt = <P>(self: Graph<P>, slot: number): Node<P> => Vector.get(self.nodes, slot)!

export const has = (self: Graph<unknown>, slot: number): boolean => Vector.get(self.nodes, slot) !== undefined

export const idAt = (self: Graph<unknown>, slot: number): string => nodeAt(self, slot).id

export const slotOf = (self: Graph<unknown>, id: string): number | undefined => {
  const slot = IdIndex.get(self.index, id)
  // The index keeps the ids of removed nodes until the graph is compacted.
  const isPresent = self.size === self.nextSlot || (slot !== undefined && Vector.get(self.nodes, slot))
  return isPresent ? slot : undefined
}

export const distinctIds = (ids: Ids): Set<string> => new Set(typeof ids === "string" ? [ids] : ids)

export const slotsOf = (self: Graph<unknown>, ids: Ids): Array<number> | Refusal<"UnknownNode"> => {
  const slots: Array<number> = []
  for (const id of distinctIds(ids)) {
    const slot = slotOf(self, id)
    if (slot === undefined) return unknownNode(id)
    slots.push(slot)
  }
  return slots
}

/** Of all nodes, in the order that they were added. */
export const slots = (self: Graph<unknown>): Array<number> => {
  const present: Array<number> = []
  for (let slot = 0; slot < self.nextSlot; slot++) if (Vector.get(self.nodes, slot)) present.push(slot)
  return present
}

const setAt = (self: Graph<unknown>, kind: EdgeKind, slot: number): SlotSet.SlotSet =>
  kind === "dependents"
    ? (Vector.get(self.dependents, slot) ?? Reverse.get(self.firstDependents, slot))
    : (Vector.get(self.followers, slot) ?? SlotSet.empty)

export const dependents = (self: Graph<unknown>, slot: number): ReadonlyArray<number> =>
  SlotSet.toArray(setAt(self, "dependents", slot))

export const followers = (self: Graph<unknown>, slot: number): ReadonlyArray<number> =>
  SlotSet.toArray(setAt(self, "followers", slot))

export const fanOut = (self: Graph<unknown>, slot: number): number =>
  Vector.get(self.dependents, slot)?.length ?? Reverse.count(self.firstDependents, slot)

export const countSuccessors = (self: Graph<unknown>, slot: number): number =>
  fanOut(self, slot) + (Vector.get(self.followers, slot)?.length ?? 0)

/** The nodes that wait for this one, by either kind of edge. */
export const successors = (self: Graph<unknown>, slot: number): ReadonlyArray<number> => {
  const after = followers(self, slot)
  return after.length === 0 ? dependents(self, slot) : [...dependents(self, slot), ...after]
}

/** The nodes that this one waits for: its `deps`, then its `after`. */
export const predecessors = (self: Graph<unknown>, slot: number): Array<number> =>
  upstreamIds(nodeAt(self, slot)).map((id) => slotOf(self, id)!)

export const surroundings = (
  self: Graph<unknown>,
  check?: Batch.Surroundings["check"]
): Batch.Surroundings => ({
  base: self.nextSlot,
  slotOf: self.nextSlot === 0 ? Batch.alone.slotOf : (id) => slotOf(self, id),
  check
})

const toggleEdges = <P>(
  graph: Editable<P>,
  kind: EdgeKind,
  from: ReadonlyArray<string>,
  to: number,
  present: boolean,
  edit: number
): void => {
  for (const id of from) {
    const slot = slotOf(graph, id)!
    graph[kind] = Vector.set(graph[kind], slot, SlotSet.toggle(setAt(graph, kind, slot), to, present), edit)
  }
}

const toggleEdgesTo = <P>(graph: Editable<P>, slot: number, present: boolean, edit: number): void => {
  const { deps, after } = nodeAt(graph, slot)
  toggleEdges(graph, "dependents", deps, slot, present, edit)
  toggleEdges(graph, "followers", after, slot, present, edit)
}

/** `batch` must have been made for this graph's `surroundings`. */
export const append = <P>(self: Graph<P>, batch: Batch.Batch<P>, edit: number): Graph<P> => {
  const { base, nodes, starts, depEnds } = batch
  const graph: Editable<P> = { ...self }
  graph.index = IdIndex.addAll(self.index, batch.slots)
  graph.size += nodes.length
  graph.nextSlot += nodes.length
  if (base === 0) graph.firstDependents = Reverse.of(batch)
  for (let i = 0; i < nodes.length; i++) graph.nodes = Vector.set(graph.nodes, base + i, nodes[i], edit)
  for (let i = 0; i < nodes.length; i++) {
    if (base > 0) toggleEdges(graph, "dependents", nodes[i]!.deps, base + i, true, edit)
    if (depEnds[i]! < starts[i + 1]!) toggleEdges(graph, "followers", nodes[i]!.after, base + i, true, edit)
  }
  return graph
}

/** A graph of these nodes alone, in slots from 0. */
export const make = <P>(nodes: Iterable<Node<P>>): Graph<P> | Refusal<"InvalidGraph"> => {
  const batch = Batch.make(nodes, Batch.alone)
  return isRefusal(batch) ? batch : append(empty, batch, 0)
}

/** Puts a new version of a node in its slot. Its edges are read again only if it is `rewired`. */
export const replace = <P>(
  self: Graph<P>,
  slot: number,
  node: Node<P>,
  rewired: boolean,
  edit: number
): Graph<P> => {
  const graph: Editable<P> = { ...self }
  if (rewired) toggleEdgesTo(graph, slot, false, edit)
  graph.nodes = Vector.set(graph.nodes, slot, node, edit)
  if (rewired) toggleEdgesTo(graph, slot, true, edit)
  return graph
}

/** No node that stays may wait for one of these. */
export const remove = <P>(self: Graph<P>, removed: ReadonlyArray<number>, edit: number): Graph<P> => {
  const graph: Editable<P> = { ...self }
  for (const slot of removed) toggleEdgesTo(graph, slot, false, edit)
  for (const slot of removed) graph.nodes = Vector.unset(graph.nodes, slot, edit)
  graph.size -= removed.length
  return graph
}
