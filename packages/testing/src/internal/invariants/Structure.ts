/** The graph: its index and its edges, against what the nodes themselves say. */
import * as Graph from "@topoqueue/core/graph/Graph"
import type { Node } from "@topoqueue/core/graph/Node"
import * as Discovery from "@topoqueue/core/need/Discovery"
import type { State } from "@topoqueue/core/state/State"
import { quote } from "@topoqueue/core/Wording"
import type { Findings } from "./Findings.js"

/** A node, with edges that come from what each node lists, needs and keeps, and from no inverse of those. */
export interface Linked<P> {
  readonly id: string
  readonly slot: number
  readonly node: Node<P>
  readonly deps: Array<Linked<P>>
  readonly after: Array<Linked<P>>
  readonly dependents: Array<Linked<P>>
  readonly followers: Array<Linked<P>>
  readonly isFound: boolean
  readonly needs: Array<Linked<P>>
  readonly needers: Array<Linked<P>>
  readonly keeps: Array<Linked<P>>
  readonly keepers: Array<Linked<P>>
}

const link = <P>(state: State<P>, findings: Findings): Array<Linked<P>> => {
  const { graph } = state
  const byId = new Map<string, Linked<P>>()
  for (const slot of Graph.slots(graph)) {
    const node = Graph.nodeAt(graph, slot)
    findings.require(node, !byId.has(node.id), "its id is used twice")
    byId.set(node.id, {
      id: node.id,
      slot,
      node,
      deps: [],
      after: [],
      dependents: [],
      followers: [],
      isFound: Discovery.foundAt(state, slot) !== undefined,
      needs: [],
      needers: [],
      keeps: [],
      keepers: []
    })
  }
  const connect = (to: Linked<P>, kind: "deps" | "after", inverse: "dependents" | "followers"): void => {
    for (const id of to.node[kind]) {
      const from = byId.get(id)
      if (from === undefined) findings.add(to, `it waits for ${quote(id)}, which is missing`)
      else if (from[inverse].at(-1) === to) findings.add(to, `it lists ${quote(id)} twice`)
      else {
        to[kind].push(from)
        from[inverse].push(to)
      }
    }
  }
  for (const linked of byId.values()) {
    connect(linked, "deps", "dependents")
    connect(linked, "after", "followers")
  }
  return [...byId.values()]
}

const slotsOf = <P>(nodes: ReadonlyArray<Linked<P>>): Array<number> => nodes.map((node) => node.slot)

const linkDiscoveries = <P>(state: State<P>, nodes: ReadonlyArray<Linked<P>>, findings: Findings): void => {
  const bySlot = new Map(nodes.map((node) => [node.slot, node]))
  const connect = (node: Linked<P>, kind: "needs" | "keeps", inverse: "needers" | "keepers"): void => {
    for (const slot of Discovery.linked(state, kind, node.slot)) {
      const other = bySlot.get(slot)
      if (other === undefined) findings.add(node, `it ${kind} a node that was removed`)
      else {
        node[kind].push(other)
        other[inverse].push(node)
      }
    }
  }
  for (const node of nodes) {
    connect(node, "needs", "needers")
    connect(node, "keeps", "keepers")
  }
  for (const node of nodes) {
    for (const kind of Discovery.links) {
      const table = Discovery.tableAt(state, kind, node.slot)
      if (table === undefined && node[kind].length === 0) continue
      findings.compare(
        node,
        `its list of ${kind}`,
        Discovery.linked(state, kind, node.slot),
        slotsOf(node[kind])
      )
      findings.compare(node, `its number of ${kind}`, table?.length, node[kind].length || undefined)
    }
  }
}

const inDependencyOrder = <P>(nodes: ReadonlyArray<Linked<P>>, findings: Findings): Array<Linked<P>> => {
  const left = new Map(nodes.map((node) => [node, node.deps.length + node.after.length + node.needs.length]))
  const order = nodes.filter((node) => left.get(node) === 0)
  for (const node of order) {
    for (const next of node.dependents.concat(node.followers, node.needers)) {
      left.set(next, left.get(next)! - 1)
      if (left.get(next) === 0) order.push(next)
    }
  }
  for (const [node, count] of left) findings.require(node, count === 0, "it is on or behind a cycle")
  return order
}

// Looser than the rule by which core compacts, which is free to change.
const isMostlyEmpty = (graph: Graph.Graph<unknown>): boolean => graph.nextSlot > 4 * graph.size + 64

/** Gives the nodes in dependency order. */
export const checkStructure = <P>(state: State<P>, findings: Findings): Array<Linked<P>> => {
  const { graph } = state
  const nodes = link(state, findings)
  if (state.discovery !== undefined) linkDiscoveries(state, nodes, findings)
  findings.compare(undefined, "the graph's size", graph.size, nodes.length)
  findings.require(undefined, !isMostlyEmpty(graph), "the slots of removed nodes were not given back")
  for (const node of nodes) {
    const { id, slot, dependents, followers } = node
    findings.compare(node, "its slot in the index", Graph.slotOf(graph, id), slot)
    findings.compare(node, "its list of dependents", Graph.dependents(graph, slot), slotsOf(dependents))
    findings.compare(node, "its list of followers", Graph.followers(graph, slot), slotsOf(followers))
    findings.compare(node, "its fan-out", Graph.fanOut(graph, slot), dependents.length)
  }
  return inDependencyOrder(nodes, findings)
}
