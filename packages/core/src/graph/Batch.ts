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

const indexNodes = (
  nodes: ReadonlyArray<Node.Definition>,
  outside: Surroundings,
  problems: Array<Problem>
): { slots: Map<string, number>; starts: Int32Array } => {
  const slots = new Map<string, number>()
  const starts = new Int32Array(nodes.length + 1)
  const duplicates = new Set<string>()
  const invalidField = (node: Node.Definition, field: string): void => {
    const option = field === "deps" ? Node.misnamedAs(node.deps) : undefined
    const detail = option && `there is no option ${quote(option)}: list the ids in "deps"`
    problems.push({ _tag: "InvalidField", id: node.id, field, ...(detail && { detail }) })
  }

  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i]!
    const idsBefore = slots.size
    slots.set(node.id, outside.base + i)
    const isTaken = !outside.replaces && outside.slotOf(node.id) !== undefined
    if (slots.size === idsBefore || isTaken) duplicates.add(node.id)

    const problemsBefore = problems.length
    Node.checkFields(node, invalidField)
    if (problems.length === problemsBefore) outside.check?.(node, problems)
    starts[i + 1] = starts[i]! + idsOrNone(node.deps).length + idsOrNone(node.after).length
  }
  for (const id of duplicates) problems.push({ _tag: "DuplicateId", id })
  return { slots, starts }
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
  const nodes = (Array.isArray(input) ? input : Array.from(input)).map<Node.Node<P>>(Node.own)
  const problems: Array<Problem> = []
  const { slots, starts } = indexNodes(nodes, outside, problems)
  const edges = new Int32Array(starts[nodes.length]!)
  let edge = 0
  // Nodes that come after all that they wait for cannot form a cycle.
  let isInOrder = true

  const resolve = (position: number, ids: ReadonlyArray<string>): void => {
    for (let i = 0; i < ids.length; i++) {
      const dependency = ids[i]!
      const slot = slots.get(dependency) ?? outside.slotOf(dependency) ?? MISSING
      if (slot >= outside.base + position) isInOrder = false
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

  const batch = { nodes, base: outside.base, slots, edges, starts }
  for (const cycle of isInOrder ? [] : findCycles(batch)) {
    problems.push({ _tag: "Cycle", path: cycle.map((position) => nodes[position]!.id) })
  }
  return problems.length > 0 ? invalidGraph(problems) : batch
}
