/** Validation: nodes on their way into a graph, with every id resolved to a slot. */
import { invalidGraph, type Problem, type Refusal } from "../Refusal.js"
import { quote } from "../Wording.js"
import { findCycles } from "./Cycles.js"
import * as Node from "./Node.js"

export interface Batch<P> {
  readonly nodes: ReadonlyArray<Node.Node<P>>
  /** The slot of `nodes[0]`. The rest follow it; any lower slot is outside the batch. */
  readonly base: number
  readonly slots: Map<string, number>
  /** The slots that each node waits for, `deps` before `after`, one node after another. */
  readonly edges: Int32Array
  /** Node `i` has the edges from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Int32Array
  /** Where the `deps` of node `i` end among its edges. Walks that read only these arrays stay in the cache. */
  readonly depEnds: Int32Array
}

/** What a batch is checked against. */
export interface Surroundings {
  readonly base: number
  readonly slotOf: (id: string) => number | undefined
  /** Whether a node of the batch may have the id of one outside, and so stand in for it. */
  readonly replaces?: boolean
  /** Finds what else is wrong with a node whose fields are sound. */
  readonly check?: ((node: Node.Definition, problems: Array<Problem>) => void) | undefined
}

export const alone: Surroundings = { base: 0, slotOf: () => undefined }

const MISSING = -1

const idsOrNone = (ids: ReadonlyArray<string>): ReadonlyArray<string> => (Array.isArray(ids) ? ids : [])

/** The batch, with room for its edges and no id resolved. */
const layOut = <P>(input: Iterable<Node.Node<P>>, base: number): Batch<P> => {
  const nodes = Array.isArray(input) ? (input as Array<Node.Node<P>>).slice() : Array.from(input)
  const starts = new Int32Array(nodes.length + 1)
  const depEnds = new Int32Array(nodes.length)
  for (let i = 0; i < nodes.length; i++) {
    const node = (nodes[i] = Node.own(nodes[i]!))
    depEnds[i] = starts[i]! + idsOrNone(node.deps).length
    starts[i + 1] = depEnds[i]! + idsOrNone(node.after).length
  }
  return { nodes, base, slots: new Map(), edges: new Int32Array(starts[nodes.length]!), starts, depEnds }
}

/** Resolves the ids that have come so far, while they are still in the cache. Says whether that was all. */
const resolveEarlier = (
  { slots, edges }: Batch<unknown>,
  ids: ReadonlyArray<string>,
  from: number,
  own: number
): boolean => {
  for (let i = 0; i < ids.length; i++) {
    const slot = slots.get(ids[i]!)
    if (slot === undefined || slot === own) return false
    edges[from + i] = slot
  }
  return true
}

/** Checks each node by itself. Says whether each also came after all that it waits for, with its edges resolved. */
const indexNodes = (batch: Batch<unknown>, outside: Surroundings, problems: Array<Problem>): boolean => {
  const { nodes, base, slots, starts, depEnds } = batch
  const duplicates = new Set<string>()
  const invalidField = (node: Node.Definition, field: string): void => {
    const option = field === "deps" ? Node.misnamedAs(node.deps) : undefined
    const detail = option && `there is no option ${quote(option)}: list the ids in "deps"`
    problems.push({ _tag: "InvalidField", id: node.id, field, ...(detail && { detail }) })
  }
  let isResolved = true

  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i]!
    const idsBefore = slots.size
    slots.set(node.id, base + i)
    const isTaken = !outside.replaces && outside.slotOf(node.id) !== undefined
    if (slots.size === idsBefore || isTaken) duplicates.add(node.id)

    const problemsBefore = problems.length
    Node.checkFields(node, invalidField)
    if (problems.length === problemsBefore) outside.check?.(node, problems)
    isResolved &&=
      resolveEarlier(batch, idsOrNone(node.deps), starts[i]!, base + i) &&
      resolveEarlier(batch, idsOrNone(node.after), depEnds[i]!, base + i)
  }
  for (const id of duplicates) problems.push({ _tag: "DuplicateId", id })
  return isResolved && duplicates.size === 0
}

/** Resolves every edge, wherever it leads, and finds the cycles. */
const resolveAll = (batch: Batch<unknown>, outside: Surroundings, problems: Array<Problem>): void => {
  const { nodes, base, slots, edges } = batch
  let edge = 0
  // Nodes that come after all that they wait for cannot form a cycle.
  let isInOrder = true

  const resolve = (position: number, ids: ReadonlyArray<string>): void => {
    for (let i = 0; i < ids.length; i++) {
      const dependency = ids[i]!
      const slot = slots.get(dependency) ?? outside.slotOf(dependency) ?? MISSING
      if (slot >= base + position) isInOrder = false
      if (slot === MISSING && typeof dependency === "string") {
        problems.push({ _tag: "MissingDependency", id: nodes[position]!.id, dependency })
      }
      edges[edge++] = slot
    }
  }
  for (let position = 0; position < nodes.length; position++) {
    resolve(position, idsOrNone(nodes[position]!.deps))
    resolve(position, idsOrNone(nodes[position]!.after))
  }
  for (const cycle of isInOrder ? [] : findCycles(batch)) {
    problems.push({ _tag: "Cycle", path: cycle.map((position) => nodes[position]!.id) })
  }
}

/** Refuses what plain JavaScript may pass for a graph, such as the bare array of its nodes. */
export const checkData = (data: Node.GraphData<unknown>): Refusal<"InvalidGraph"> | undefined => {
  if (typeof data?.nodes?.[Symbol.iterator] === "function") return undefined
  const detail = `${Array.isArray(data) ? "it is an array" : "it has no nodes"}: make a graph with DAGData.make(nodes)`
  return invalidGraph([{ _tag: "InvalidField", id: "", field: "nodes", detail }])
}

/** Gives the batch, or every problem that it has. */
export const make = <P>(
  input: Iterable<Node.Node<P>>,
  outside: Surroundings
): Batch<P> | Refusal<"InvalidGraph"> => {
  const batch = layOut(input, outside.base)
  const problems: Array<Problem> = []
  if (!indexNodes(batch, outside, problems)) resolveAll(batch, outside, problems)
  return problems.length > 0 ? invalidGraph(problems) : batch
}
