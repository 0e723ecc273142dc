/** What nodes hold: places in line and their scores, retry delays, runs, and units of pools. */
import * as Heap from "@topoqueue/core/collections/Heap"
import * as Vector from "@topoqueue/core/collections/Vector"
import type { Definition } from "@topoqueue/core/graph/Node"
import * as Cell from "@topoqueue/core/machine/Cell"
import { compare } from "@topoqueue/core/machine/Ranking"
import {
  type Delay,
  delayAt,
  isCurrent,
  type Run,
  runAt,
  type State,
  stateAt,
  type Ticket,
  ticketAt,
  viewAt
} from "@topoqueue/core/machine/State"
import { quote } from "@topoqueue/core/Wording"
import type { Findings } from "./Findings.js"
import type { Linked } from "./Structure.js"

type Nodes<P> = ReadonlyArray<Linked<P>>

const ROUNDING = 1e-9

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

const lineFor = ({ resources }: Definition): string => {
  const pools = Object.keys(resources).filter((name) => resources[name]! > 0)
  return JSON.stringify(pools.sort())
}

const checkLines = <P>(state: State<P>, nodes: Nodes<P>, findings: Findings): void => {
  const places = new Map<number, Array<string>>()
  for (const [key, line] of [["[]", state.line] as const, ...state.poolLines]) {
    for (const { slot } of checkHeap(state, `the line for pools ${key}`, line, compare, findings))
      places.set(slot, [...(places.get(slot) ?? []), key])
  }
  for (const node of nodes) {
    const expected = stateAt(state, node.slot) === Cell.READY ? [lineFor(node.node)] : []
    findings.compare(node, "the list of lines that it is in", places.get(node.slot) ?? [], expected)
    places.delete(node.slot)
  }
  findings.require(undefined, places.size === 0, "a removed node is still in line")
}

const checkScores = <P>(state: State<P>, nodes: Nodes<P>, findings: Findings): void => {
  const paths = new Map<Linked<P>, number>()
  const cachedPath = (node: Linked<P>): number | undefined => Vector.get(state.criticalPaths, node.slot)
  for (const node of [...nodes].reverse()) {
    const next = node.dependents.concat(node.followers)
    const criticalPath = node.node.cost + next.reduce((most, other) => Math.max(most, paths.get(other)!), 0)
    paths.set(node, criticalPath)
    if (cachedPath(node) !== undefined) {
      findings.compare(node, "its critical path", cachedPath(node), criticalPath)
      const isTraceable = next.every((other) => cachedPath(other) !== undefined)
      findings.require(node, isTraceable, "its critical path would outlive a change downstream")
    }
    const ticket = stateAt(state, node.slot) === Cell.READY ? ticketAt(state, node.slot) : undefined
    if (ticket?.score === undefined) continue
    const { readyOrder, scoredAt: graphVersion } = ticket
    const context = {
      fanOut: node.dependents.length,
      graphVersion,
      readyOrder,
      criticalPath,
      inheritedPriority: NaN
    }
    findings.compare(node, "its score", ticket.score, state.policy.score(viewAt(state, node.slot), context))
    findings.require(node, readyOrder <= state.readyOrder, "it became READY in a step that is yet to come")
  }
}

const checkDelays = <P>(state: State<P>, nodes: Nodes<P>, findings: Findings): void => {
  const order = (a: Delay, b: Delay): number => a.until - b.until
  const queued = new Set(checkHeap(state, "the list of retry delays", state.delays, order, findings))
  const delayed = nodes.filter((node) => delayAt(state, node.slot) !== undefined)
  for (const node of delayed)
    findings.require(node, queued.has(delayAt(state, node.slot)!), "its retry delay will never end")
  findings.compare(undefined, "the count of delayed nodes", state.delayed, delayed.length)
  findings.compare(undefined, "the number of retry delays", queued.size, delayed.length)
}

const checkRuns = <P>(state: State<P>, nodes: Nodes<P>, findings: Findings): Array<Run> => {
  const runs = new Map<number, Run>()
  for (const node of nodes) {
    const code = stateAt(state, node.slot)
    const run = runAt(state, node.slot)
    if (code !== Cell.PENDING && code !== Cell.READY && code !== Cell.RUNNING)
      findings.require(node, Vector.get(state.claims, node.slot) === undefined, "it has kept a claim")
    if (code !== Cell.RUNNING) continue
    if (run?.runId === undefined) {
      findings.add(node, "it is RUNNING, and has no run")
      continue
    }
    findings.require(node, run.ticket.slot === node.slot && run.node.id === node.id, "it has another's run")
    findings.require(node, !runs.has(run.runId) && run.runId <= state.lastRunId, "its run id is not its own")
    runs.set(run.runId, run)
  }
  return [...runs.values()]
}

const checkPools = <P>(state: State<P>, nodes: Nodes<P>, runs: Array<Run>, findings: Findings): void => {
  for (const { node } of nodes) {
    for (const [name, need] of Object.entries(node.resources)) {
      const capacity = state.pools.get(name)?.capacity
      if (capacity === undefined || need > capacity)
        findings.add(node, `pool ${quote(name)} can never hold it`)
    }
  }
  for (const [name, pool] of state.pools) {
    const held = runs
      .map(({ node }) => (Object.hasOwn(node.resources, name) ? node.resources[name]! : 0))
      .filter((units) => units > 0)
    const used = held.reduce((sum, units) => sum + units, 0)
    findings.compare(undefined, `the count of holders of pool ${quote(name)}`, pool.holders, held.length)
    if (!(Math.abs(pool.used - used) <= ROUNDING * (pool.capacity === Infinity ? used : pool.capacity)))
      findings.compare(undefined, `the use of pool ${quote(name)}`, pool.used, used)
    findings.require(undefined, used <= pool.capacity * (1 + ROUNDING), `pool ${quote(name)} is overfull`)
  }
}

/** `nodes` are in dependency order. */
export const checkClaims = <P>(state: State<P>, nodes: Nodes<P>, findings: Findings): void => {
  checkLines(state, nodes, findings)
  checkScores(state, nodes, findings)
  checkDelays(state, nodes, findings)
  checkPools(state, nodes, checkRuns(state, nodes, findings), findings)
}
