/** Making the graph equal to new data, and keeping all the progress that still holds. */
import type { MergeResult } from "../Event.js"
import * as Batch from "../graph/Batch.js"
import * as Graph from "../graph/Graph.js"
import * as Node from "../graph/Node.js"
import { reach } from "../graph/Walk.js"
import * as Cell from "../state/Cell.js"
import * as Cutoff from "../rebuilding/Cutoff.js"
import { setPassesDemand } from "../need/Demand.js"
import { addToCount, countAt, foundAt, linked, setFound } from "../need/Discovery.js"
import * as Edges from "../state/Edges.js"
import * as Needs from "../need/Needs.js"
import { checkNeeds } from "../scheduling/Pools.js"
import * as Progress from "../state/Progress.js"
import {
  requestRescore,
  rescoreHeirsOf,
  rescorePathsThrough,
  rescoreUpstream
} from "../scheduling/Rescores.js"
import { cellAt, type Draft, emit, noteForReview, stateAt } from "../state/State.js"
import * as Targets from "../scheduling/Targets.js"
import { isRefusal, type Refusal } from "../Refusal.js"
import { endDisputes, invalidateFrom } from "./Invalidate.js"
import { admit, checkNoFoundUpstream, expel } from "./Reshape.js"

/** Compares payloads and records by value. */
export type Equals = (a: unknown, b: unknown) => boolean

export interface Options {
  readonly prune: boolean
  readonly equals: Equals
}

/** A node that is both in the graph and in the data. */
interface Match<P> {
  readonly slot: number
  readonly before: Node.Node<P>
  readonly after: Node.Node<P>
  readonly isRewired: boolean
}

/** A change that has been checked. */
interface Plan<P> {
  /** For the graph as it is, if there are any. */
  readonly added: Batch.Batch<P> | undefined
  readonly matches: ReadonlyArray<Match<P>>
  readonly changed: ReadonlyArray<Match<P>>
  /** The slots of the changed nodes that must run again. */
  readonly rerun: ReadonlyArray<number>
  readonly removed: ReadonlyArray<number>
}

const without = (ids: ReadonlyArray<string>, others: ReadonlyArray<string>): Array<string> => {
  const excluded = new Set(others)
  return ids.filter((id) => !excluded.has(id))
}

const isSameSet = (a: ReadonlyArray<string>, b: ReadonlyArray<string>): boolean =>
  Array.isArray(a) &&
  Array.isArray(b) &&
  a.length === b.length &&
  (a.every((id, i) => id === b[i]) || without(a, b).length === 0)

const matchOf = <P>(slot: number, before: Node.Node<P>, after: Node.Node<P>): Match<P> => ({
  slot,
  before,
  after,
  isRewired: !isSameSet(before.deps, after.deps) || !isSameSet(before.after, after.after)
})

const mustRerun = <P>({ before, after, isRewired }: Match<P>): boolean =>
  isRewired || before.priority !== after.priority || before.fingerprint !== after.fingerprint

const differs = <P>(match: Match<P>, equals: Equals, comparesPayloads: boolean): boolean => {
  const { before, after } = match
  return (
    mustRerun(match) ||
    before.maxRetries !== after.maxRetries ||
    before.cost !== after.cost ||
    !equals(before.resources, after.resources) ||
    !equals(before.extra, after.extra) ||
    (comparesPayloads && !equals(before.payload, after.payload))
  )
}

export const differ = <P>(self: Node.Node<P>, that: Node.Node<P>, equals: Equals): boolean =>
  differs(matchOf(0, self, that), equals, true)

/** A patch can close a cycle only downstream of a node that it rewires, so only that much is checked with it. */
const checkPatch = <P>(
  draft: Draft<P>,
  nodes: ReadonlyArray<Node.Node<P>>,
  matches: ReadonlyArray<Match<P>>
): Batch.Batch<P> | Refusal<"InvalidGraph"> => {
  const { graph } = draft
  const surroundings = Graph.surroundings(graph, checkNeeds(draft.pools))
  if (matches.length === 0) return Batch.make(nodes, surroundings)
  const rewired = matches.filter((match) => match.isRewired).map((match) => match.slot)
  const unpatched = reach(rewired, (slot) => Graph.successors(graph, slot))
  for (const { slot } of matches) unpatched.delete(slot)
  const affected = [...nodes, ...Array.from(unpatched, (slot) => Graph.nodeAt(graph, slot))]
  return Batch.make(affected, {
    base: surroundings.base,
    slotOf: surroundings.slotOf,
    check: surroundings.check,
    replaces: true
  })
}

const plan = <P>(
  draft: Draft<P>,
  nodes: ReadonlyArray<Node.Node<P>>,
  { prune, equals }: Options
): Plan<P> | Refusal<"InvalidGraph"> => {
  const { graph } = draft
  const fresh: Array<Node.Node<P>> = []
  const matches: Array<Match<P>> = []
  for (const node of nodes) {
    const slot = Graph.slotOf(graph, node.id)
    if (slot === undefined) fresh.push(node)
    else matches.push(matchOf(slot, Graph.nodeAt(graph, slot), node))
  }
  const checked = prune
    ? Batch.make(nodes, { ...Batch.alone, check: checkNeeds(draft.pools) })
    : checkPatch(draft, nodes, matches)
  if (isRefusal(checked)) return checked

  const isAbsent = (slot: number): boolean =>
    !checked.slots.has(Graph.idAt(graph, slot)) && foundAt(draft, slot) === undefined
  const changed = matches.filter((match) =>
    differs(match, equals, foundAt(draft, match.slot)?.hasPayload !== false)
  )
  const isAllFresh = !prune && matches.length === 0
  return {
    // Part of a valid graph, and so a valid batch.
    added:
      fresh.length === 0
        ? undefined
        : isAllFresh
          ? checked
          : (Batch.make(fresh, Graph.surroundings(graph)) as Batch.Batch<P>),
    matches,
    changed,
    rerun: changed.filter(mustRerun).map((match) => match.slot),
    removed: prune ? Graph.slots(graph).filter(isAbsent) : []
  }
}

export const planPatch = <P>(
  draft: Draft<P>,
  nodes: ReadonlyArray<Node.Node<P>>,
  equals: Equals
): Plan<P> | Refusal<"InvalidGraph"> => plan(draft, nodes, { prune: false, equals })

const rewire = <P>(draft: Draft<P>, { slot, before, after }: Match<P>): void => {
  const either = (kind: "deps" | "after"): Array<string> => [
    ...without(before[kind], after[kind]),
    ...without(after[kind], before[kind])
  ]
  rescoreUpstream(draft, { deps: either("deps"), after: either("after") })
  setPassesDemand(draft, slot, false)
  const isTracked = draft.targets !== undefined || draft.discovery !== undefined
  const upstream = isTracked ? Graph.predecessors(draft.graph, slot) : []
  draft.graph = Graph.replace(draft.graph, slot, after, true, draft.edit)
  for (const other of [slot, ...upstream]) noteForReview(draft, other)
  if (draft.targets === undefined || !Cell.isWanted(cellAt(draft, slot))) return
  Targets.addReason(draft, Graph.predecessors(draft.graph, slot), 1)
  Targets.addReason(draft, upstream, -1)
}

const replace = <P>(draft: Draft<P>, match: Match<P>): void => {
  const { slot, before, after } = match
  if (before.cost !== after.cost) rescorePathsThrough(draft, slot)
  if (before.priority !== after.priority) rescoreHeirsOf(draft, slot)
  if (match.isRewired) return rewire(draft, match)
  Cutoff.reorder(draft, slot, before, after)
  draft.graph = Graph.replace(draft.graph, slot, after, false, draft.edit)
}

/** A new edge could close a cycle through what some task needed. Those edges go first, and their nodes run again. */
const cutNeedsBelow = <P>(draft: Draft<P>, rewired: ReadonlyArray<number>): Array<number> => {
  if (draft.discovery === undefined || rewired.length === 0) return []
  const needers = new Set(
    [...reach(rewired, (slot) => Edges.below(draft, slot))].flatMap((slot) => linked(draft, "needers", slot))
  )
  for (const needer of needers) Needs.unlinkAll(draft, needer)
  return [...needers]
}

/** Gives the ids that were removed, and those that stayed and must run again. */
export const carryOut = <P>(
  draft: Draft<P>,
  { added, matches, changed, rerun, removed }: Plan<P>
): Pick<MergeResult, "removed" | "invalidated"> => {
  const { nextSlot } = draft.graph
  if (added !== undefined || removed.length + changed.length > 0) draft.graphVersion++
  const rewired = changed.filter((match) => match.isRewired).map((match) => match.slot)
  const cut = cutNeedsBelow(draft, rewired)
  const addedSlots = added === undefined ? [] : admit(draft, added)
  for (const match of matches) if (match.before !== match.after) replace(draft, match)
  for (const { slot } of changed) requestRescore(draft, slot)
  const { ids, needers } = expel(draft, removed)
  Progress.recount(draft, addedSlots.concat(rewired))
  const starts = [...new Set([...rerun, ...cut, ...needers])].filter((slot) => Graph.has(draft.graph, slot))
  return { removed: ids, invalidated: starts.length === 0 ? [] : invalidateFrom(draft, starts, nextSlot) }
}

/** A found node that the data has is declared from now on. */
const declare = <P>(draft: Draft<P>, slot: number): void => {
  setPassesDemand(draft, slot, false)
  setFound(draft, slot, undefined)
  addToCount(draft, "demand", slot, -countAt(draft, "demand", slot))
  Needs.leaveKeepers(draft, slot)
  if (stateAt(draft, slot) === Cell.DONE) Needs.keepNothing(draft, slot)
}

export const mergeDag = <P>(
  draft: Draft<P>,
  data: Node.GraphData<P>,
  options: Options
): MergeResult | Refusal<"InvalidGraph"> => {
  const misshapen = Batch.checkData(data)
  if (misshapen !== undefined) return misshapen
  const nodes = data.nodes.map(Node.own)
  const planned = plan(draft, nodes, options)
  if (isRefusal(planned)) return planned
  for (const { slot } of planned.matches) if (foundAt(draft, slot) !== undefined) declare(draft, slot)
  const misplaced = checkNoFoundUpstream(draft, nodes)
  if (misplaced !== undefined) return misplaced

  const { graphVersion } = draft
  draft.metadata = { ...(options.prune ? {} : draft.metadata), ...data.metadata }
  const { removed, invalidated } = carryOut(draft, planned)
  const result: MergeResult = {
    added: planned.added?.nodes.map((node) => node.id) ?? [],
    removed,
    changed: planned.changed.map((match) => match.after.id),
    invalidated
  }
  if (draft.graphVersion === graphVersion) return result
  endDisputes(draft)
  emit(draft, { _tag: "DagMerged", ...result, graphVersion: draft.graphVersion })
  return result
}
