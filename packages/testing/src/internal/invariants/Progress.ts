/** All that follows from the nodes' states: counts, what each waits for, and what each may reuse. */
import * as Vector from "@topoqueue/core/collections/Vector"
import { isCount, type StateName } from "@topoqueue/core/graph/Node"
import * as Cell from "@topoqueue/core/machine/Cell"
import { attemptsAt, cellAt, delayAt, runAt, type State, stateAt } from "@topoqueue/core/machine/State"
import { stats } from "@topoqueue/core/queries/Query"
import type { Findings } from "./Findings.js"
import type { Linked } from "./Structure.js"

interface Standing {
  readonly name: StateName
  /** How many of its deps are in that state, or have such a node up their own deps. */
  readonly failedDeps: number
  readonly canceledDeps: number
  readonly unmet: number
  readonly isSettled: boolean
}

const isWaiting = (name: StateName): boolean => name === "PENDING" || name === "DIRTY"

const hasEnded = (name: StateName): boolean => name === "DONE" || name === "FAILED" || name === "CANCELED"

const count = <A>(items: ReadonlyArray<A>, test: (item: A) => boolean): number => items.filter(test).length

const standingOf = (name: StateName, deps: Array<Standing>, after: Array<Standing>): Standing => {
  const failedDeps = count(deps, (dep) => dep.name === "FAILED" || dep.failedDeps > 0)
  const canceledDeps = count(deps, (dep) => dep.name === "CANCELED" || dep.canceledDeps > 0)
  const unmet = count(deps, (dep) => dep.name !== "DONE") + count(after, (other) => !other.isSettled)
  const isSettled = hasEnded(name) || (isWaiting(name) && failedDeps + canceledDeps > 0)
  return { name, failedDeps, canceledDeps, unmet, isSettled }
}

const checkCached = <P>(state: State<P>, node: Linked<P>, standing: Standing, findings: Findings): void => {
  const cell = cellAt(state, node.slot)
  const { failedDeps, canceledDeps, unmet } = standing
  const kept = (column: Vector.Vector<number>): number => Vector.get(column, node.slot) ?? 0
  findings.compare(node, "its count of unmet edges", Cell.unmet(cell), unmet)
  findings.compare(node, "its count of failed deps", kept(state.failedDeps), failedDeps)
  findings.compare(node, "its count of canceled deps", kept(state.canceledDeps), canceledDeps)
  findings.compare(node, "being behind a failure", Cell.isBehind(cell, Cell.FAILED), failedDeps > 0)
  findings.compare(node, "being behind a cancellation", Cell.isBehind(cell, Cell.CANCELED), canceledDeps > 0)
}

const checkState = <P>(
  state: State<P>,
  node: Linked<P>,
  { name, unmet }: Standing,
  findings: Findings
): void => {
  const { slot } = node
  const isDelayed = delayAt(state, slot) !== undefined
  const isSuperseded = runAt(state, slot)?.superseded === true
  const attempts = attemptsAt(state, slot)
  if (isWaiting(name) && !isDelayed)
    findings.require(node, unmet > 0, "it is lost: it has nothing to wait for, and is not READY")
  else if (name !== "CANCELED" && !isSuperseded && unmet > 0)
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
    node.deps.length + node.after.length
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
  findings: Findings
): void => {
  const standings = new Map<Linked<P>, Standing>()
  const lookUp = (node: Linked<P>): Standing => standings.get(node)!
  const isSwept = (node: Linked<P>): boolean => Vector.get(state.sweptAt, node.slot) === state.revivals
  for (const node of nodes) {
    const name = Cell.names[stateAt(state, node.slot)]!
    const standing = standingOf(name, node.deps.map(lookUp), node.after.map(lookUp))
    standings.set(node, standing)
    checkCached(state, node, standing, findings)
    checkState(state, node, standing, findings)
    checkReuse(state, node, standing, findings)
    if (isSwept(node)) {
      const isSpent = hasEnded(name) && node.dependents.every(isSwept)
      findings.require(node, isSpent, "a cascade would stop at it, and leave something unfinished")
    }
  }

  const all = [...standings.values()]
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
