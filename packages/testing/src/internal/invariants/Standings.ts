/** How each node stands, worked out from the nodes' states and edges alone. */
import type { StateName } from "@topoqueue/core/graph/Node"
import * as Cell from "@topoqueue/core/state/Cell"
import { runAt, type State, stateAt } from "@topoqueue/core/state/State"
import type { Linked } from "./Structure.js"

export interface Standing {
  readonly name: StateName
  /** How many of its deps are in that state, or have such a node up their own deps. */
  readonly failedDeps: number
  readonly canceledDeps: number
  readonly quietUndoneDeps: number
  readonly unmet: number
  /** How many of its needs have not settled. */
  readonly awaited: number
  readonly isSettled: boolean
  /** It is not DONE, and neither it nor anything upstream can still run. */
  readonly isQuietUndone: boolean
  /** How many reasons there are to want it, if the queue has targets. */
  reasons: number
  isWanted: boolean
}

export type Standings<P> = (node: Linked<P>) => Standing

export const isUnready = (name: StateName): boolean => name === "PENDING" || name === "DIRTY"

export const hasEnded = (name: StateName): boolean =>
  name === "DONE" || name === "FAILED" || name === "CANCELED"

export const count = <A>(items: ReadonlyArray<A>, test: (item: A) => boolean): number => {
  let total = 0
  for (const item of items) if (test(item)) total++
  return total
}

const isQuiet = ({ name, isQuietUndone }: Standing): boolean => name === "DONE" || isQuietUndone

const standingOf = <P>(name: StateName, node: Linked<P>, of: Standings<P>): Standing => {
  const [deps, after] = [node.deps.map(of), node.after.map(of)]
  const failedDeps = count(deps, (dep) => dep.name === "FAILED" || dep.failedDeps > 0)
  const canceledDeps = count(deps, (dep) => dep.name === "CANCELED" || dep.canceledDeps > 0)
  const isSettled = hasEnded(name) || (isUnready(name) && failedDeps + canceledDeps > 0)
  return {
    name,
    failedDeps,
    canceledDeps,
    quietUndoneDeps: count(deps, (dep) => dep.isQuietUndone),
    unmet: count(deps, (dep) => dep.name !== "DONE") + count(after, (other) => !isQuiet(other)),
    awaited: count(node.needs, (other) => !of(other).isSettled),
    isSettled,
    isQuietUndone:
      name === "FAILED" || (isSettled && name !== "DONE" && deps.every(isQuiet) && after.every(isQuiet)),
    reasons: 0,
    isWanted: true
  }
}

/** `nodes` are in dependency order. */
export const standingsOf = <P>(state: State<P>, nodes: ReadonlyArray<Linked<P>>): Standings<P> => {
  const standings = new Map<Linked<P>, Standing>()
  const of: Standings<P> = (node) => standings.get(node)!
  for (const node of nodes) standings.set(node, standingOf(Cell.names[stateAt(state, node.slot)]!, node, of))
  if (state.targets === undefined) return of
  for (const node of [...nodes].reverse()) {
    const standing = of(node)
    standing.reasons =
      Number(state.targets.ids.has(node.id)) +
      count(node.dependents.concat(node.followers), (other) => of(other).isWanted) +
      count(node.needers, (other) => of(other).isWanted || runAt(state, other.slot) !== undefined)
    standing.isWanted = standing.reasons > 0
  }
  return of
}
