/** What `need` leaves in a state: who may have edges, what is in demand, and which found nodes may stay. */
import * as Vector from "@topoqueue/core/collections/Vector"
import { countAt, foundAt } from "@topoqueue/core/need/Discovery"
import { runAt, type State } from "@topoqueue/core/state/State"
import { quote } from "@topoqueue/core/Wording"
import type { Findings } from "./Findings.js"
import { count, hasEnded, type Standing, type Standings } from "./Standings.js"
import type { Linked } from "./Structure.js"

const isReusable = <P>(state: State<P>, node: Linked<P>): boolean =>
  Vector.get(state.seen, node.slot) !== undefined

const hasRun = ({ name }: Standing): boolean => name === "DONE" || name === "FAILED"

const checkEdges = <P>(state: State<P>, node: Linked<P>, standing: Standing, findings: Findings): void => {
  const { name, awaited } = standing
  findings.compare(node, "its count of awaited needs", countAt(state, "awaited", node.slot), awaited)
  const mayNeed = hasRun(standing) || isReusable(state, node) || runAt(state, node.slot)?.superseded === false
  findings.require(node, mayNeed || node.needs.length === 0, "it has the needs of a run that does not count")
  findings.require(node, !hasRun(standing) || awaited === 0, "it has ended before what it needed")
  const mayKeep = node.isFound ? !hasEnded(name) : name !== "DONE"
  findings.require(node, mayKeep || node.keeps.length === 0, "it has finished, and still keeps nodes")
  for (const kept of node.keeps)
    if (!kept.isFound || kept === node)
      findings.add(node, `it keeps ${quote(kept.id)}, which it cannot have found`)
  for (const other of node.isFound ? [] : node.deps.concat(node.after))
    if (other.isFound) findings.add(node, `it is declared, and lists the found node ${quote(other.id)}`)
}

const mayStay = <P>(state: State<P>, node: Linked<P>, standing: Standing, isInDemand: boolean): boolean => {
  const isListed = node.dependents.length + node.followers.length > 0
  if (hasEnded(standing.name) || isReusable(state, node))
    return isListed || node.needers.length + node.keepers.length > 0
  return isInDemand ? foundAt(state, node.slot)!.hasPayload : isListed && standing.isQuietUndone
}

/** `nodes` are in dependency order. */
export const checkDiscoveries = <P>(
  state: State<P>,
  nodes: ReadonlyArray<Linked<P>>,
  of: Standings<P>,
  findings: Findings
): void => {
  if (state.discovery === undefined) return
  // Found nodes that only hold each other have no reason to stay either.
  const held = new Set(nodes.filter((node) => !node.isFound))
  for (const { deps, after, needs, keeps } of held)
    for (const other of deps.concat(after, needs, keeps)) held.add(other)

  const passing = new Set<Linked<P>>()
  for (const node of [...nodes].reverse()) {
    checkEdges(state, node, of(node), findings)
    const demand = node.isFound
      ? count(node.needers, (other) => runAt(state, other.slot) !== undefined) +
        count(node.dependents.concat(node.followers), (other) => passing.has(other))
      : 0
    findings.compare(node, "its demand", countAt(state, "demand", node.slot), demand)
    if (!node.isFound) continue
    if (demand > 0 && !hasRun(of(node))) passing.add(node)
    if (node.deps.length + node.after.length > 0)
      findings.compare(node, "passing demand on", foundAt(state, node.slot)!.passesDemand, passing.has(node))
    const hasReason = held.has(node) && mayStay(state, node, of(node), demand > 0)
    findings.require(node, hasReason, "it was found, and should have gone")
  }
}
