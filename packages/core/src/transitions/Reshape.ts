/** Adding, staging and removing nodes. */
import * as Batch from "../graph/Batch.js"
import * as Graph from "../graph/Graph.js"
import * as Node from "../graph/Node.js"
import { reach } from "../graph/Walk.js"
import * as Cell from "../state/Cell.js"
import { foundAt, linked } from "../need/Discovery.js"
import { detach, evict } from "../rebuilding/Eviction.js"
import { checkNeeds } from "../scheduling/Pools.js"
import * as Progress from "../state/Progress.js"
import { rescoreUpstream } from "../scheduling/Rescores.js"
import { type Draft, emitForNode, stagedNodes, type State } from "../state/State.js"
import * as Targets from "../scheduling/Targets.js"
import { invalidGraph, isRefusal, type Problem, type Refusal } from "../Refusal.js"
import { quote } from "../Wording.js"
import { endDisputes, invalidateFrom } from "./Invalidate.js"

/** A found node can go at any time, so no declared node may list one. */
export const checkNoFoundUpstream = <P>(
  state: State<P>,
  nodes: ReadonlyArray<Node.Definition>
): Refusal<"InvalidGraph"> | undefined => {
  if (state.discovery === undefined) return undefined
  const problems: Array<Problem> = []
  for (const node of nodes) {
    for (const field of ["deps", "after"] as const) {
      for (const id of node[field]) {
        const slot = Graph.slotOf(state.graph, id)
        if (slot === undefined || foundAt(state, slot) === undefined) continue
        const detail = `${quote(id)} was found by a task: use need, or declare it too`
        problems.push({ _tag: "InvalidField", id: node.id, field, detail })
      }
    }
  }
  return problems.length > 0 ? invalidGraph(problems) : undefined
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
  const slots = batch.nodes.map((node, i) => {
    rescoreUpstream(draft, node)
    emitForNode(draft, "NodeAdded", batch.base + i)
    return batch.base + i
  })
  Targets.addReason(draft, Targets.among(draft, slots), 1)
  return slots
}

/**
 * Removes nodes that no declared node lists, with the found nodes that do. Gives all their ids, and the nodes that
 * needed one, which the caller must invalidate.
 */
export const expel = <P>(
  draft: Draft<P>,
  named: ReadonlyArray<number>
): { ids: Array<string>; needers: Array<number> } => {
  if (named.length === 0) return { ids: [], needers: [] }
  const leaving = reach(named, (slot) =>
    draft.discovery === undefined ? [] : Graph.successors(draft.graph, slot)
  )
  const slots = [...leaving]
  const ids = slots.map((slot) => Graph.idAt(draft.graph, slot))
  const needers = new Set(slots.flatMap((slot) => linked(draft, "needers", slot)))
  for (const slot of slots) detach(draft, slot)
  evict(draft, slots)
  return { ids, needers: [...needers].filter((slot) => !leaving.has(slot)) }
}

export const addNodes = <P>(
  draft: Draft<P>,
  nodes: Iterable<Node.Node<P>>
): void | Refusal<"InvalidGraph"> => {
  const batch = prepare(draft, nodes)
  if (isRefusal(batch)) return batch
  if (batch.nodes.length === 0) return
  const misplaced = checkNoFoundUpstream(draft, batch.nodes)
  if (misplaced !== undefined) return misplaced
  endDisputes(draft)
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
      .filter((next) => !leaving.has(next) && foundAt(draft, next) === undefined)
      .map((next): Problem => ({
        _tag: "MissingDependency",
        id: Graph.idAt(graph, next),
        dependency: Graph.idAt(graph, slot)
      }))
  )
  if (problems.length > 0) return invalidGraph(problems)
  endDisputes(draft)
  draft.graphVersion++
  const { needers } = expel(draft, slots)
  if (needers.length > 0) invalidateFrom(draft, needers, graph.nextSlot)
}
