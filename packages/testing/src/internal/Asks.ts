/** Turns what a generated `need` asks for into ids and nodes, for one particular task. */
import * as Graph from "@topoqueue/core/graph/Graph"
import { foundAt } from "@topoqueue/core/need/Discovery"
import { downstream } from "@topoqueue/core/state/Edges"
import type { State } from "@topoqueue/core/state/State"
import type { Node } from "@topoqueue/runtime/Node"
import { changed, freeId, withFlaw } from "./Changes.js"
import type { Ask, Flaw } from "./Operations.js"
import { pickAll, toNode } from "./Sketches.js"

/** Few, so that tasks often ask for the same node. */
const IDS = 12

const idFor = <P>(state: State<P>, { kind, position }: Ask<P>): string => {
  const idsOf = (areFound: boolean): Array<string> =>
    Graph.slots(state.graph)
      .filter((slot) => (foundAt(state, slot) !== undefined) === areFound)
      .map((slot) => Graph.idAt(state.graph, slot))
  const usual = `f${position % IDS}`
  if (kind === "node") return usual
  if (kind !== "declared") return pickAll(idsOf(true), [position])[0] ?? usual
  // That of a declared node, or the one that a merge would add next.
  const declared = idsOf(false)
  return pickAll(declared, position % 3 === 2 ? [position] : [])[0] ?? freeId(declared)
}

const nodeFor = <P>(state: State<P>, ask: Ask<P>, upstream: ReadonlyArray<string>): Node<P> => {
  const { kind, sketch } = ask
  const id = idFor(state, ask)
  const slot = Graph.slotOf(state.graph, id)
  if (slot === undefined || kind === "redefined") {
    const others = upstream.filter((other) => other !== id)
    return toNode(id, sketch, pickAll(others, sketch.deps.slice(1)), pickAll(others, sketch.after))
  }
  const node = Graph.nodeAt(state.graph, slot)
  const { cost, maxRetries, payload, resources } = sketch
  if (kind === "updated") return changed(node, { cost, maxRetries, payload, resources })
  return foundAt(state, slot)?.hasPayload === false ? changed(node, { payload }) : node
}

export const toWanted = <P>(
  state: State<P>,
  needer: string,
  asks: ReadonlyArray<Ask<P>>,
  flaw: Flaw | undefined
): Array<string | Node<P>> => {
  const { graph } = state
  const idAt = (slot: number): string => Graph.idAt(graph, slot)
  const all = Graph.slots(graph).map(idAt)
  const slot = Graph.slotOf(graph, needer)
  const waiters = new Set(downstream(state, slot === undefined ? [] : [slot]).map(idAt))
  const upstream = all.filter((id) => !waiters.has(id))
  const [ids, nodes] = [[] as Array<string>, new Map<string, Node<P>>()]
  for (const ask of asks) {
    if (ask.kind === "unknownId") ids.push("unknown")
    else if (ask.kind === "id" || ask.kind === "anyId")
      ids.push(...pickAll(ask.kind === "id" ? upstream : all, [ask.position]))
    else {
      const node = nodeFor(state, ask, upstream)
      if (nodes.has(node.id)) continue
      nodes.set(node.id, node)
      upstream.push(node.id)
    }
  }
  return [...ids, ...withFlaw([...nodes.values()], flaw, all)]
}
