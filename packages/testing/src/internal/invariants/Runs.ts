/** Runs, whether they wait in `need`, and the units of pools that they hold. */
import * as Vector from "@topoqueue/core/collections/Vector"
import * as Cell from "@topoqueue/core/state/Cell"
import { foundAt } from "@topoqueue/core/need/Discovery"
import { firstToFit } from "@topoqueue/core/scheduling/Pools"
import { type Run, runAt, type State, stateAt } from "@topoqueue/core/state/State"
import { quote } from "@topoqueue/core/Wording"
import type { Findings } from "./Findings.js"
import { count, type Standing, type Standings } from "./Standings.js"
import type { Linked } from "./Structure.js"

type Nodes<P> = ReadonlyArray<Linked<P>>

const ROUNDING = 1e-9

const checkWait = <P>(node: Linked<P>, run: Run, { awaited }: Standing, findings: Findings): void => {
  const { isWaiting, outsideWaits, returnTicket, superseded } = run
  const hasUnits = Object.values(run.node.resources).some((units) => units > 0)
  findings.require(node, isWaiting || awaited === 0, "it goes on before its needs have settled")
  findings.require(node, isWaiting || outsideWaits === 0, "it goes on before its wait has ended")
  const isDue = isWaiting && awaited + outsideWaits === 0 && !superseded
  findings.require(node, !isDue || hasUnits, "it waits for nothing")
  findings.compare(
    node,
    "being in line to take its units back",
    returnTicket !== undefined,
    isDue && hasUnits
  )
  if (returnTicket === undefined) return
  const isOwn = returnTicket.slot === node.slot && returnTicket.returning === run.node
  findings.require(node, isOwn, "it is in line for another's units")
}

const runsOf = <P>(state: State<P>, nodes: Nodes<P>, of: Standings<P>, findings: Findings): Array<Run> => {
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
    checkWait(node, run, of(node), findings)
    runs.set(run.runId, run)
  }
  return [...runs.values()]
}

const checkPools = <P>(state: State<P>, nodes: Nodes<P>, runs: Array<Run>, findings: Findings): void => {
  for (const { node, slot } of nodes) {
    // A restored found node meets the pools only when a task asks for it again.
    if (foundAt(state, slot)?.hasPayload === false) continue
    for (const [name, need] of Object.entries(node.resources)) {
      const largest = state.pools.get(name)?.largest
      if (largest === undefined || need > largest) findings.add(node, `pool ${quote(name)} can never hold it`)
    }
  }
  for (const [name, pool] of state.pools) {
    const held = runs
      .map(({ node, isWaiting }) =>
        !isWaiting && Object.hasOwn(node.resources, name) ? node.resources[name]! : 0
      )
      .filter((units) => units > 0)
    const used = held.reduce((sum, units) => sum + units, 0)
    findings.compare(undefined, `the count of holders of pool ${quote(name)}`, pool.holders, held.length)
    if (!(Math.abs(pool.used - used) <= ROUNDING * (pool.largest === Infinity ? used : pool.largest)))
      findings.compare(undefined, `the use of pool ${quote(name)}`, pool.used, used)
    // A pool that was made smaller interrupts nothing.
    findings.require(undefined, used <= pool.largest * (1 + ROUNDING), `pool ${quote(name)} is overfull`)
    findings.require(
      undefined,
      pool.capacity <= pool.largest,
      `pool ${quote(name)} is larger than it has ever been`
    )
  }
}

export const checkRuns = <P>(
  state: State<P>,
  nodes: Nodes<P>,
  of: Standings<P>,
  findings: Findings
): void => {
  const runs = runsOf(state, nodes, of, findings)
  checkPools(state, nodes, runs, findings)
  const returning = count(runs, (run) => run.returnTicket !== undefined)
  findings.compare(undefined, "the count of returning runs", state.discovery?.returning ?? 0, returning)
  // Asking who fits takes sound lines and pools.
  const overdue = returning > 0 && findings.lines.length === 0 ? firstToFit(state)?.returning : undefined
  if (overdue !== undefined) findings.add(overdue, "its units are free, and it has not taken them back")
}
