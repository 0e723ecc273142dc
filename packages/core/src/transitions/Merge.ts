/** Making the graph equal to new data, and keeping all the progress that still holds. */
import type { MergeResult } from "../Event.js"
import * as Batch from "../graph/Batch.js"
import * as Graph from "../graph/Graph.js"
import * as Node from "../graph/Node.js"
import { reach } from "../graph/Walk.js"
import * as Cutoff from "../machine/Cutoff.js"
import { checkNeeds } from "../machine/Pools.js"
import * as Progress from "../machine/Progress.js"
import { type Draft, emit } from "../machine/State.js"
import { isRefusal, type Refusal } from "../Refusal.js"
import { invalidateFrom } from "./Invalidate.js"
import { admit, evict, requestRescore, rescorePathsThrough, rescoreUpstream } from "./Reshape.js"

export interface Options {
  readonly prune: boolean
  /** Compares payloads and records by value. */
  readonly equals: (a: unknown, b: unknown) => boolean
}

/** A node that is both in the graph and in the data. */
interface Match<P> {
  readonly slot: number
  readonly before: Node.Node<P>
  readonly after: Node.Node<P>
  readonly isRewired: boolean
}

const without = (ids: ReadonlyArray<string>, others: ReadonlyArray<string>): Array<string> => {
  const excluded = new Set(others)
  return ids.filter((id) => !excluded.has(id))
}

const isSameSet = (a: ReadonlyArray<string>, b: ReadonlyArray<string>): boolean =>
  Array.isArray(b) && a.length === b.length && (a.every((id, i) => id === b[i]) || without(a, b).length === 0)

const mustRerun = <P>({ before, after, isRewired }: Match<P>): boolean =>
  isRewired || before.priority !== after.priority || before.fingerprint !== after.fingerprint

const differs = <P>(match: Match<P>, equals: Options["equals"]): boolean => {
  const { before, after } = match
  return (
    mustRerun(match) ||
    before.maxRetries !== after.maxRetries ||
    before.cost !== after.cost ||
    !equals(before.resources, after.resources) ||
    !equals(before.extra, after.extra) ||
    !equals(before.payload, after.payload)
  )
}

/** A patch can close a cycle only downstream of a node that it rewires, so only that much is checked with it. */
const checkPatch = <P>(
  draft: Draft<P>,
  nodes: ReadonlyArray<Node.Node<P>>,
  matches: ReadonlyArray<Match<P>>
): Batch.Batch<P> | Refusal<"InvalidGraph"> => {
  const { graph } = draft
  const rewired = matches.filter((match) => match.isRewired).map((match) => match.slot)
  const unpatched = reach(rewired, (slot) => Graph.successors(graph, slot))
  for (const { slot } of matches) unpatched.delete(slot)
  const affected = [...nodes, ...Array.from(unpatched, (slot) => Graph.nodeAt(graph, slot))]
  return Batch.make(affected, {
    ...Graph.surroundings(graph),
    replaces: true,
    check: checkNeeds(draft.pools)
  })
}

const replace = <P>(draft: Draft<P>, { slot, before, after, isRewired }: Match<P>): void => {
  if (isRewired) {
    const either = (kind: "deps" | "after"): Array<string> => [
      ...without(before[kind], after[kind]),
      ...without(after[kind], before[kind])
    ]
    rescoreUpstream(draft, { deps: either("deps"), after: either("after") })
  } else {
    Cutoff.reorder(draft, slot, before, after)
  }
  if (before.cost !== after.cost) rescorePathsThrough(draft, slot)
  draft.graph = Graph.replace(draft.graph, slot, after, isRewired, draft.edit)
}

export const mergeDag = <P>(
  draft: Draft<P>,
  data: Node.GraphData<P>,
  options: Options
): MergeResult | Refusal<"InvalidGraph"> => {
  const misshapen = Batch.checkData(data)
  if (misshapen !== undefined) return misshapen
  const { graph } = draft
  const nodes = data.nodes.map(Node.own)
  const added: Array<Node.Node<P>> = []
  const matches: Array<Match<P>> = []
  for (const after of nodes) {
    const slot = Graph.slotOf(graph, after.id)
    if (slot === undefined) {
      added.push(after)
    } else {
      const before = Graph.nodeAt(graph, slot)
      const isRewired = !isSameSet(before.deps, after.deps) || !isSameSet(before.after, after.after)
      matches.push({ slot, before, after, isRewired })
    }
  }
  const checked = options.prune
    ? Batch.make(nodes, { ...Batch.alone, check: checkNeeds(draft.pools) })
    : checkPatch(draft, nodes, matches)
  if (isRefusal(checked)) return checked

  const removed = options.prune
    ? Graph.slots(graph).filter((slot) => !checked.slots.has(Graph.idAt(graph, slot)))
    : []
  const removedIds = removed.map((slot) => Graph.idAt(graph, slot))
  const changed = matches.filter((match) => differs(match, options.equals))
  const isChange = added.length + removed.length + changed.length > 0
  if (isChange) draft.graphVersion++
  draft.metadata = { ...(options.prune ? {} : draft.metadata), ...data.metadata }

  // Part of a valid graph, and so a valid batch.
  const addedSlots =
    added.length === 0 ? [] : admit(draft, Batch.make(added, Graph.surroundings(graph)) as Batch.Batch<P>)
  for (const match of matches) if (match.before !== match.after) replace(draft, match)
  for (const { slot } of changed) requestRescore(draft, slot)
  evict(draft, removed)
  Progress.recount(draft, [
    ...addedSlots,
    ...changed.filter((match) => match.isRewired).map((match) => match.slot)
  ])
  const rerun = changed.filter(mustRerun).map((match) => match.slot)

  const result: MergeResult = {
    added: added.map((node) => node.id),
    removed: removedIds,
    changed: changed.map((match) => match.after.id),
    invalidated: invalidateFrom(draft, rerun, graph.nextSlot)
  }
  if (isChange) emit(draft, { _tag: "DagMerged", ...result, graphVersion: draft.graphVersion })
  return result
}
