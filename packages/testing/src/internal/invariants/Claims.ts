/** What nodes hold: places in line and their scores, and retry delays. */
import * as Heap from "@topoqueue/core/collections/Heap"
import * as Vector from "@topoqueue/core/collections/Vector"
import type { Definition } from "@topoqueue/core/graph/Node"
import * as Cell from "@topoqueue/core/state/Cell"
import { OVERSIZE } from "@topoqueue/core/scheduling/Pools"
import { compare } from "@topoqueue/core/scheduling/Ranking"
import {
  type Delay,
  delayAt,
  isCurrent,
  runAt,
  type State,
  stateAt,
  type Ticket,
  ticketAt,
  viewAt
} from "@topoqueue/core/state/State"
import type { Findings } from "./Findings.js"
import { count, type Standings } from "./Standings.js"
import type { Linked } from "./Structure.js"

type Nodes<P> = ReadonlyArray<Linked<P>>

/** Gives the items that are not stale. */
const checkHeap = <P, A extends Ticket | Delay>(
  state: State<P>,
  name: string,
  heap: Heap.Heap<A>,
  order: Heap.Order<A>,
  findings: Findings
): Array<A> => {
  const items: Array<A> = []
  for (let rest = heap; rest !== undefined; rest = Heap.pop(rest, order)) items.push(rest.top)
  const isSorted = items.every((item, i) => i === 0 || order(items[i - 1]!, item) <= 0)
  findings.require(undefined, isSorted, `${name} is out of order`)
  findings.require(undefined, items.length === 0 || isCurrent(state, items[0]!), `${name} has a stale head`)
  findings.compare(undefined, `the size of ${name}`, Heap.size(heap), items.length)
  return items.filter((item) => isCurrent(state, item))
}

const lineFor = <P>(state: State<P>, { resources }: Definition): string => {
  const pools = Object.keys(resources).filter((name) => resources[name]! > 0)
  const isOversize = pools.some((name) => resources[name]! > (state.pools.get(name)?.capacity ?? Infinity))
  return isOversize ? OVERSIZE : JSON.stringify(pools.sort())
}

const checkLines = <P>(state: State<P>, nodes: Nodes<P>, of: Standings<P>, findings: Findings): void => {
  const places = new Map<number, Array<string>>()
  for (const [key, line] of [["[]", state.line] as const, ...state.poolLines]) {
    for (const { slot } of checkHeap(state, `the line for pools ${key}`, line, compare, findings))
      places.set(slot, [...(places.get(slot) ?? []), key])
  }
  for (const node of nodes) {
    const { name, isWanted } = of(node)
    const asking = name === "READY" && isWanted ? node.node : runAt(state, node.slot)?.returnTicket?.returning
    const expected = asking === undefined ? [] : [lineFor(state, asking)]
    findings.compare(node, "the list of lines that it is in", places.get(node.slot) ?? [], expected)
    places.delete(node.slot)
  }
  findings.require(undefined, places.size === 0, "a removed node is still in line")
}

/** Works out a number that follows from those of the nodes below, and holds the cached ones to it. */
const checkMemo = <P>(
  name: string,
  cached: Vector.Vector<number>,
  nodes: Nodes<P>,
  below: (node: Linked<P>) => Nodes<P>,
  valueOf: (node: Definition, highest: number) => number,
  findings: Findings
): Map<Linked<P>, number> => {
  const values = new Map<Linked<P>, number>()
  const cachedAt = (node: Linked<P>): number | undefined => Vector.get(cached, node.slot)
  for (const node of [...nodes].reverse()) {
    const next = below(node)
    const highest = next.reduce((most, other) => Math.max(most, values.get(other)!), -Infinity)
    values.set(node, valueOf(node.node, highest))
    if (cachedAt(node) === undefined) continue
    findings.compare(node, name, cachedAt(node), values.get(node))
    if (next.some((other) => cachedAt(other) === undefined))
      findings.add(node, `${name} would outlive a change downstream`)
  }
  return values
}

const checkScores = <P>(state: State<P>, nodes: Nodes<P>, findings: Findings): void => {
  const listers = (node: Linked<P>): Nodes<P> => node.dependents.concat(node.followers)
  const paths = checkMemo(
    "its critical path",
    state.criticalPaths,
    nodes,
    listers,
    ({ cost }, highest) => cost + Math.max(0, highest),
    findings
  )
  const priorities = checkMemo(
    "its inherited priority",
    state.inheritedPriorities,
    nodes,
    (node) => listers(node).concat(node.needers.filter(({ slot }) => runAt(state, slot) !== undefined)),
    ({ priority }, highest) => Math.max(priority, highest),
    findings
  )
  for (const node of nodes) {
    const ticket = stateAt(state, node.slot) === Cell.READY ? ticketAt(state, node.slot) : undefined
    if (ticket?.score === undefined) continue
    const { readyOrder, scoredAt: graphVersion } = ticket
    const context = {
      fanOut: node.dependents.length,
      graphVersion,
      readyOrder,
      criticalPath: paths.get(node)!,
      inheritedPriority: priorities.get(node)!
    }
    findings.compare(node, "its score", ticket.score, state.policy.score(viewAt(state, node.slot), context))
    findings.require(node, readyOrder <= state.readyOrder, "it became READY in a step that is yet to come")
  }
}

const checkDelays = <P>(state: State<P>, nodes: Nodes<P>, of: Standings<P>, findings: Findings): void => {
  const order = (a: Delay, b: Delay): number => a.until - b.until
  const queued = new Set(checkHeap(state, "the list of retry delays", state.delays, order, findings))
  const delayed = nodes.filter((node) => delayAt(state, node.slot) !== undefined)
  for (const node of delayed)
    findings.require(node, queued.has(delayAt(state, node.slot)!), "its retry delay will never end")
  findings.compare(undefined, "the count of delayed nodes", state.delayed, delayed.length)
  findings.compare(undefined, "the number of retry delays", queued.size, delayed.length)
  const unwanted = count(delayed, (node) => !of(node).isWanted)
  findings.compare(undefined, "the count of unwanted delays", state.targets?.unwantedDelays ?? 0, unwanted)
}

/** `nodes` are in dependency order. */
export const checkClaims = <P>(
  state: State<P>,
  nodes: Nodes<P>,
  of: Standings<P>,
  findings: Findings
): void => {
  checkLines(state, nodes, of, findings)
  checkScores(state, nodes, findings)
  checkDelays(state, nodes, of, findings)
}
