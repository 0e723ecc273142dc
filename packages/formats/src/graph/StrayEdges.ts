/** Warns of fields that are not read as edges, but seem to be meant as edges. */
import { type Fields, type GraphData, upstreamIds } from "@topoqueue/core/graph/Node"
import { describePath } from "@topoqueue/core/Messages"
import { quote } from "@topoqueue/core/Wording"
import { type AnyNode, type Find, type Found, searcher } from "./Mentions.js"
import { nodeShape } from "./Node.js"
import { suggestsEdges } from "../json/Spelling.js"

const ADVICE = `is not read as dependencies. If it is meant to set their order, list the ids in each node's "deps"`

/** An id outranks a name, and a name that nodes share stands for none of them. */
const finder = (nodes: ReadonlyArray<AnyNode>, takesNames: boolean): Find => {
  const named = new Map<unknown, AnyNode | undefined>()
  for (const node of takesNames ? nodes : []) {
    const name = node.extra.name ?? (node.payload as Fields | undefined)?.name
    if (name) named.set(name, named.has(name) ? undefined : node)
  }
  for (const node of nodes) named.set(node.id, node)
  return (name) => named.get(typeof name === "number" ? String(name) : name)
}

/** `top` has the metadata's keys that stood beside the nodes. `seen` is for input that may be circular. */
export const strayEdges = (data: GraphData<unknown>, top: Set<string>, seen?: Set<object>): Array<string> => {
  const { nodes, metadata } = data
  const hasEdges = nodes.some((node) => upstreamIds(node).length > 0)
  const ownKeys = new Set(nodes.flatMap((node) => Object.keys(node.extra)))
  if (hasEdges && ownKeys.size === 0) return []
  const edgeWords = new Set<unknown>([...ownKeys].filter(suggestsEdges))
  const find = finder(nodes, !hasEdges)
  const upstream = new Map<AnyNode, ReadonlySet<string>>()
  const waitsFor = (node: AnyNode, { id }: AnyNode): boolean =>
    (upstream.get(node) ?? upstream.set(node, new Set(upstreamIds(node))).get(node)!).has(id)

  const strays = new Map<string, readonly [field: string, warning: string]>()
  const labels = new Set<string>()
  const note = (kind: "node" | "graph", ...[path, from, to]: Parameters<Found>): void => {
    const place = kind + describePath(path)
    // A place that names its own node holds labels, as `stage` may. One with other numbers holds amounts.
    if (!edgeWords.has(path[0]) && (!to || (to === from && kind === "node"))) labels.add(place)
    if (!to || to === from || strays.has(place) || waitsFor(from, to) || waitsFor(to, from)) return
    const field = `${kind} field ${describePath(path.includes(0) ? path.slice(0, path.indexOf(0)) : path)}`
    strays.set(place, [field, `The ${field} links ${quote(from.id)} to ${quote(to.id)}, but ${ADVICE}`])
  }
  const searchNode = searcher(find, (...mention) => note("node", ...mention), seen)
  const searchGraph = searcher(find, (...mention) => note("graph", ...mention), seen)

  // Rule 1: a node's own field that is a list of ids, or has a word for edges as its key.
  // Rule 2: in a graph with no edge at all, any unread field.
  for (const node of nodes) {
    for (const [key, value] of Object.entries(node.extra)) {
      const isList = Array.isArray(value) && value.every((item) => typeof item === "number" || find(item))
      const path = nodeShape.nameOf(key) === undefined ? [key] : ["extra", key]
      if (isList || edgeWords.has(key) || !hasEdges) searchNode(value, path, node)
    }
    if (!hasEdges) searchNode(node.payload, ["payload"], node)
  }
  for (const key of hasEdges ? [] : Object.keys(metadata))
    searchGraph(metadata[key], top.has(key) ? [key] : ["metadata", key])

  for (const place of labels) strays.delete(place)
  const warnings = [...new Map(strays.values()).values()]
  return warnings.length > 100 ? [...warnings.slice(0, 100), "Still more fields hold ids of nodes"] : warnings
}
