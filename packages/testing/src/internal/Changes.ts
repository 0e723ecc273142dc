/** Turns sketches and edits into the nodes of a batch or a merge, for one particular graph. */
import { upstreamIds } from "@topoqueue/core/graph/Node"
import * as Node from "@topoqueue/runtime/Node"
import type { Edit, Flaw } from "./Operations.js"
import { inPlace, pick, pickAll, type Sketch, toNode } from "./Sketches.js"

type Nodes<P> = ReadonlyArray<Node.Node<P>>

/** The lowest that is free, so that the id of a removed node soon comes back. */
export const freeId = (ids: Iterable<string>): string => {
  const taken = new Set(ids)
  let number = 0
  while (taken.has(`n${number}`)) number++
  return `n${number}`
}

export const changed = <P>(node: Node.Node<P>, fields: Partial<Node.Node<P>>): Node.Node<P> =>
  Node.make(node.id, { ...node, ...fields })

const newNode = <P>(ids: ReadonlyArray<string>, sketch: Sketch<P>): Node.Node<P> =>
  toNode(freeId(ids), sketch, pickAll(ids, sketch.deps), pickAll(ids, sketch.after))

/** Spoils the last node. `ids` are all those in use. */
export const withFlaw = <P>(
  nodes: Nodes<P>,
  flaw: Flaw | undefined,
  ids: ReadonlyArray<string>
): Nodes<P> => {
  const last = nodes.at(-1)
  if (flaw === undefined || last === undefined) return nodes
  const spoil = (fields: Partial<Node.Node<P>>): Nodes<P> => [...nodes.slice(0, -1), changed(last, fields)]
  switch (flaw) {
    case "duplicate":
      return [...nodes, changed(last, { deps: [], after: [] })]
    case "missing":
      return spoil({ deps: [...last.deps, freeId([...ids, ...nodes.map((node) => node.id)])] })
    case "cycle": {
      const waiter = nodes.find((node) => upstreamIds(node).includes(last.id)) ?? last
      return spoil({ deps: [...last.deps, waiter.id] })
    }
    case "field":
      return spoil({ priority: NaN })
    case "pool":
      return spoil({ resources: { "no such pool": 1 } })
  }
}

/** New nodes, which wait for those of `ids` and for each other. */
export const batchOf = <P>(sketches: ReadonlyArray<Sketch<P>>, ids: ReadonlyArray<string>): Nodes<P> => {
  const known = [...ids]
  const nodes = sketches.map((sketch) => {
    const node = newNode(known, sketch)
    known.push(node.id)
    return node
  })
  return inPlace(nodes, sketches)
}

/** The ids that `id` could wait for without closing a cycle. */
const notDownstream = <P>(nodes: Nodes<P>, id: string): Array<string> => {
  const waiters = new Map(nodes.map((node) => [node.id, [] as Array<string>]))
  for (const node of nodes) for (const other of upstreamIds(node)) waiters.get(other)!.push(node.id)
  const downstream = new Set([id])
  for (const reached of downstream) for (const next of waiters.get(reached)!) downstream.add(next)
  return [...waiters.keys()].filter((other) => !downstream.has(other))
}

/** Takes out a node and the edges from it. */
export const withoutNode = <P>(nodes: Nodes<P>, id: string): Nodes<P> => {
  const isOther = (other: string): boolean => other !== id
  return nodes
    .filter((node) => node.id !== id)
    .map((node) =>
      upstreamIds(node).includes(id)
        ? changed(node, { deps: node.deps.filter(isOther), after: node.after.filter(isOther) })
        : node
    )
}

/** Keeps the graph valid, and leaves the nodes that it does not touch as the same objects. */
export const edited = <P>(nodes: Nodes<P>, { kind, position, sketch }: Edit<P>): Nodes<P> => {
  if (kind === "add" || nodes.length === 0) {
    const ids = nodes.map((node) => node.id)
    return [...nodes, newNode(ids, sketch)]
  }
  const target = pick(nodes, position)
  const change = (fields: Partial<Node.Node<P>>): Nodes<P> =>
    nodes.map((node) => (node === target ? changed(node, fields) : node))
  switch (kind) {
    case "remove":
      return withoutNode(nodes, target.id)
    case "deps":
    case "after":
      return change({ [kind]: pickAll(notDownstream(nodes, target.id), sketch[kind]) })
    case "reorder":
      return change({ deps: [...target.deps].reverse(), after: [...target.after].reverse() })
    default:
      return change({ [kind]: sketch[kind] })
  }
}
