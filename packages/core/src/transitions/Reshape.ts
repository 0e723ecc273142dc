/** Adding, staging and removing nodes. */
import * as Vector from "../collections/Vector.js"
import * as Batch from "../graph/Batch.js"
import * as Graph from "../graph/Graph.js"
import * as Node from "../graph/Node.js"
import * as Cell from "../machine/Cell.js"
import { withdraw } from "../machine/Claims.js"
import * as CriticalPath from "../machine/CriticalPath.js"
import { dropResult } from "../machine/Cutoff.js"
import { checkNeeds } from "../machine/Pools.js"
import * as Progress from "../machine/Progress.js"
import { type Draft, emitForNode, stagedNodes, stateAt } from "../machine/State.js"
import { invalidGraph, isRefusal, type Problem, type Refusal } from "../Refusal.js"

/** Has a node scored again at the end of the step, if it is READY. */
export const requestRescore = <P>(
  draft: Draft<P>,
  slot: number,
  scoredAt: number = draft.graphVersion
): void => {
  if (stateAt(draft, slot) === Cell.READY) (draft.journal.rescores ??= new Map()).set(slot, scoredAt)
}

/** The cost of a node, or what waits for it, has changed. */
export const rescorePathsThrough = <P>(draft: Draft<P>, slot: number): void => {
  if (draft.criticalPaths === Vector.empty) return
  for (const start of CriticalPath.forget(draft, slot)) requestRescore(draft, start)
}

/** A node has gained or lost its edges from these ids. */
export const rescoreUpstream = <P>(
  draft: Draft<P>,
  { deps, after }: Pick<Node.Definition, "deps" | "after">
): void => {
  for (const id of deps) requestRescore(draft, Graph.slotOf(draft.graph, id)!)
  for (const id of [...deps, ...after]) rescorePathsThrough(draft, Graph.slotOf(draft.graph, id)!)
}

const prepare = <P>(
  draft: Draft<P>,
  nodes: Iterable<Node.Node<P>>
): Batch.Batch<P> | Refusal<"InvalidGraph"> =>
  Batch.make(nodes, Graph.surroundings(draft.graph, checkNeeds(draft.pools)))

const append = <P>(draft: Draft<P>, batch: Batch.Batch<P>): void => {
  draft.graph = Graph.append(draft.graph, batch, draft.edit)
  const { base, nodes, starts } = batch
  for (let i = 0; i < nodes.length; i++)
    Progress.enter(draft, base + i, Cell.PENDING, starts[i + 1]! - starts[i]!)
}

/** Fills an empty queue. This is where it starts from, so it is no change: no event, and no new version. */
export const load = <P>(draft: Draft<P>, data: Node.GraphData<P>): void | Refusal<"InvalidGraph"> => {
  const batch = Batch.checkData(data) ?? prepare(draft, data.nodes)
  if (isRefusal(batch)) return batch
  append(draft, batch)
  draft.metadata = { ...data.metadata }
}

/** Puts a valid batch in the graph and gives its slots, which the caller must recount. */
export const admit = <P>(draft: Draft<P>, batch: Batch.Batch<P>): Array<number> => {
  append(draft, batch)
  draft.revivals++
  return batch.nodes.map((node, i) => {
    rescoreUpstream(draft, node)
    emitForNode(draft, "NodeAdded", batch.base + i)
    return batch.base + i
  })
}

/** Takes nodes out of the graph. No node that stays may wait for one of them. */
export const evict = <P>(draft: Draft<P>, slots: ReadonlyArray<number>): void => {
  for (const slot of slots) rescoreUpstream(draft, Graph.nodeAt(draft.graph, slot))
  for (const slot of slots) {
    withdraw(draft, slot)
    dropResult(draft, slot)
    Progress.leave(draft, slot)
    // The slot may yet be looked at in this step, and must not look as if it could run.
    draft.cells = Vector.set(draft.cells, slot, Cell.CANCELED, draft.edit)
    draft.errors = Vector.unset(draft.errors, slot, draft.edit)
    emitForNode(draft, "NodeRemoved", slot)
  }
  draft.graph = Graph.remove(draft.graph, slots, draft.edit)
}

export const addNodes = <P>(
  draft: Draft<P>,
  nodes: Iterable<Node.Node<P>>
): void | Refusal<"InvalidGraph"> => {
  const batch = prepare(draft, nodes)
  if (isRefusal(batch)) return batch
  if (batch.nodes.length === 0) return
  draft.graphVersion++
  Progress.recount(draft, admit(draft, batch))
}

export const stage = <P>(draft: Draft<P>, input: Iterable<Node.Node<P>>): void => {
  const nodes = Array.from(input, Node.own)
  if (nodes.length > 0) draft.staged = { nodes, earlier: draft.staged }
}

export const validate = <P>(draft: Draft<P>): void | Refusal<"InvalidGraph"> => {
  const nodes = stagedNodes(draft)
  draft.staged = undefined
  return addNodes(draft, nodes)
}

/** Unstages those of the ids that are staged, which is how a bad staged node is taken back. Gives the rest. */
const unstage = <P>(draft: Draft<P>, ids: Graph.Ids): Set<string> => {
  const rest = Graph.distinctIds(ids)
  const staged = stagedNodes(draft)
  const kept = staged.filter((node) => !rest.has(node.id))
  for (const node of staged) rest.delete(node.id)
  draft.staged = undefined
  stage(draft, kept)
  return rest
}

export const removeNodes = <P>(
  draft: Draft<P>,
  ids: Graph.Ids
): void | Refusal<"UnknownNode" | "InvalidGraph"> => {
  const { graph } = draft
  const slots = Graph.slotsOf(graph, unstage(draft, ids))
  if (isRefusal(slots)) return slots
  if (slots.length === 0) return
  const leaving = new Set(slots)
  const problems = slots.flatMap((slot) =>
    [...new Set(Graph.successors(graph, slot))]
      .filter((next) => !leaving.has(next))
      .map((next): Problem => ({
        _tag: "MissingDependency",
        id: Graph.idAt(graph, next),
        dependency: Graph.idAt(graph, slot)
      }))
  )
  if (problems.length > 0) return invalidGraph(problems)
  draft.graphVersion++
  evict(draft, slots)
}
