/** The part of a restore that brings back found nodes, and the edges that `need` made. */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import { upstreamIds } from "../graph/Node.js"
import * as Cell from "../state/Cell.js"
import { mayBeReused } from "../rebuilding/Cutoff.js"
import * as Discovery from "../need/Discovery.js"
import * as Edges from "../state/Edges.js"
import * as Needs from "../need/Needs.js"
import { cellAt, type Draft, noteForReview } from "../state/State.js"
import type { SnapshotNode } from "../queries/Snapshot.js"
import { quote } from "../Wording.js"

const faultOf = <P>(
  draft: Draft<P>,
  node: SnapshotNode,
  nodes: ReadonlyArray<SnapshotNode>
): string | undefined => {
  const { needs = [], keeps = [] } = node
  const slotOf = (id: string): number | undefined => Graph.slotOf(draft.graph, id)
  const missing = [...needs, ...keeps].find((id) => slotOf(id) === undefined || id === node.id)
  if (missing !== undefined) return `needs or keeps ${quote(missing)}, which is not another node of the graph`
  if (new Set(needs).size < needs.length) return "needs a node twice"
  const found = node.found ? undefined : upstreamIds(node).find((id) => nodes[slotOf(id)!]!.found)
  if (found !== undefined) return `is declared, and lists the found node ${quote(found)}`
  const hasEnded = node.state === "DONE" || node.state === "FAILED"
  const open = hasEnded ? needs.find((id) => !Cell.isSettled(cellAt(draft, slotOf(id)!))) : undefined
  return open === undefined
    ? undefined
    : `cannot be ${node.state} while ${quote(open)}, which it needed, has not settled`
}

/** No run survives a restore, so what one needed is only kept. */
const connect = <P>(draft: Draft<P>, slot: number, node: SnapshotNode): void => {
  const slotsOf = (ids: ReadonlyArray<string> = []): Array<number> =>
    ids.map((id) => Graph.slotOf(draft.graph, id)!)
  const needs = slotsOf(node.needs)
  const hasEdges = node.state === "DONE" || node.state === "FAILED" || mayBeReused(draft, slot)
  for (const needed of needs) (hasEdges ? Needs.link : Needs.keep)(draft, slot, needed)
  if (node.found || node.state !== "DONE")
    for (const kept of slotsOf(node.keeps)) Needs.keep(draft, slot, kept)
  noteForReview(draft, slot)
  const seen = Vector.get(draft.seen, slot)
  if (seen === undefined || needs.length < 2) return
  // What it saw of its needs goes by the order of the nodes, which a file may have changed.
  const listed = seen.length - needs.length
  const outcomes = new Map(needs.map((needed, i) => [needed, seen[listed + i]!]))
  const inOrder = Discovery.linked(draft, "needs", slot).map((needed) => outcomes.get(needed)!)
  draft.seen = Vector.set(draft.seen, slot, seen.slice(0, listed).concat(inOrder), draft.edit)
}

/** Gives the first node that is wrong, and why. */
export const restoreNeeds = <P>(
  draft: Draft<P>,
  nodes: ReadonlyArray<SnapshotNode>
): readonly [number, string] | undefined => {
  draft.discovery = Discovery.make()
  const found: Discovery.Found = { root: undefined, hasPayload: false, passesDemand: false }
  for (const [slot, node] of nodes.entries()) {
    const fault = faultOf(draft, node, nodes)
    if (fault !== undefined) return [slot, fault]
    if (node.found) Discovery.setFound(draft, slot, found)
  }
  for (const [slot, node] of nodes.entries()) connect(draft, slot, node)
  const inOrder = new Set(Edges.downstream(draft, [...nodes.keys()]))
  const stuck = nodes.findIndex((_, slot) => !inOrder.has(slot))
  return stuck < 0 ? undefined : [stuck, "is on or behind a cycle, through what some node needed"]
}
