/** All that follows from the nodes' states: counts, what each waits for, and what each may reuse. */
import * as Vector from "@topoqueue/core/collections/Vector"
import { isCount, type StateName } from "@topoqueue/core/graph/Node"
import * as Cell from "@topoqueue/core/state/Cell"
import { attemptsAt, cellAt, delayAt, runAt, type State } from "@topoqueue/core/state/State"
import { stats } from "@topoqueue/core/queries/Query"
import type { Findings } from "./Findings.js"
import { count, hasEnded, isUnready, type Standing, type Standings } from "./Standings.js"
import type { Linked } from "./Structure.js"

const checkCached = <P>(state: State<P>, node: Linked<P>, standing: Standing, findings: Findings): void => {
  const cell = cellAt(state, node.slot)
  const { failedDeps, canceledDeps, unmet } = standing
  const kept = (column: Vector.Vector<number>): number => Vector.get(column, node.slot) ?? 0
  findings.compare(node, "its count of unmet edges", Cell.unmet(cell), unmet)
  findings.compare(node, "its count of failed deps", kept(state.failedDeps), failedDeps)
  findings.compare(node, "its count of canceled deps", kept(state.canceledDeps), canceledDeps)
  findings.compare(node, "being behind a failure", Cell.isBehind(cell, Cell.FAILED), failedDeps > 0)
  findings.compare(node, "being behind a cancellation", Cell.isBehind(cell, Cell.CANCELED), canceledDeps > 0)
  findings.compare(
    node,
    "its count of deps that are over",
    kept(state.quietUndoneDeps),
    standing.quietUndoneDeps
  )
  findings.compare(node, "being over", Cell.isQuietUndone(cell), standing.isQuietUndone)
  findings.compare(node, "being wanted", Cell.isWanted(cell), standing.isWanted)
  if (state.targets !== undefined)
    findings.compare(node, "its count of reasons to be wanted", kept(state.targets.reasons), standing.reasons)
}

/** A node may be forced ahead of its `after`, and a snapshot may have one that ran once those had only settled. */
const isAhead = <P>(node: Linked<P>, of: Standings<P>): boolean => {
  const { name, unmet } = of(node)
  if (unmet === 0 || name === "CANCELED") return false
  if (name !== "DONE" && name !== "FAILED") return true
  if (node.deps.some((dep) => of(dep).name !== "DONE")) return true
  return name === "FAILED" && node.after.some((other) => !of(other).isSettled)
}

const checkState = <P>(state: State<P>, node: Linked<P>, of: Standings<P>, findings: Findings): void => {
  const { name, unmet, awaited } = of(node)
  const { slot } = node
  const isDelayed = delayAt(state, slot) !== undefined
  const isSuperseded = runAt(state, slot)?.superseded === true
  const attempts = attemptsAt(state, slot)
  if (isUnready(name) && !isDelayed)
    findings.require(node, unmet + awaited > 0, "it is lost: it has nothing to wait for, and is not READY")
  else if (!isSuperseded && isAhead(node, of))
    findings.add(node, `it is ${isDelayed ? "waiting to retry" : name} before all that it waits for`)
  findings.require(node, isCount(attempts), "its attempts are not a count")
  findings.require(node, !isSuperseded || attempts === 0, "it was invalidated, and kept its attempts")
  if (Vector.get(state.errors, slot) !== undefined)
    findings.require(node, name === "FAILED", "it keeps an error, and is not FAILED")
}

const checkReuse = <P>(state: State<P>, node: Linked<P>, { name }: Standing, findings: Findings): void => {
  const seen = Vector.get(state.seen, node.slot)
  if (name !== "DONE" && seen === undefined) {
    findings.require(node, Vector.get(state.digests, node.slot) === undefined, "it keeps a stale digest")
    findings.require(node, Vector.get(state.results, node.slot) === undefined, "it keeps a stale result")
  }
  if (seen === undefined) return
  findings.require(node, state.earlyCutoff, "it remembers its inputs, and early cut-off is off")
  findings.require(node, name === "DONE" || name === "DIRTY", "it remembers its inputs, and has no result")
  findings.compare(
    node,
    "the number of inputs that it saw",
    seen.length,
    node.deps.length + node.after.length + node.needs.length
  )
  if (name !== "DONE") return
  node.deps.forEach((dep, i) => {
    const digest = Vector.get(state.digests, dep.slot)
    // A restore may forget a digest that a dependent saw.
    if (digest !== undefined) findings.compare(node, "an input that it saw", seen[i], `=${digest}`)
  })
}

/** `nodes` are in dependency order. */
export const checkProgress = <P>(
  state: State<P>,
  nodes: ReadonlyArray<Linked<P>>,
  of: Standings<P>,
  findings: Findings
): void => {
  const isSwept = (node: Linked<P>): boolean => Vector.get(state.sweptAt, node.slot) === state.revivals
  for (const node of nodes) {
    const standing = of(node)
    checkCached(state, node, standing, findings)
    checkState(state, node, of, findings)
    checkReuse(state, node, standing, findings)
    if (isSwept(node)) {
      const isSpent = hasEnded(standing.name) && node.dependents.every(isSwept)
      findings.require(node, isSpent, "a cascade would stop at it, and leave something unfinished")
    }
  }

  const all = nodes.map(of).filter((standing) => standing.isWanted)
  const kept = stats(state)
  for (const name of Cell.names) {
    const expected = count(all, (standing) => standing.name === name)
    findings.compare(
      undefined,
      `the ${name} count`,
      kept[name.toLowerCase() as Lowercase<StateName>],
      expected
    )
  }
  const blocked = count(all, ({ name, failedDeps }) => name === "PENDING" && failedDeps > 0)
  findings.compare(undefined, "the blocked count", kept.blocked, blocked)
}
