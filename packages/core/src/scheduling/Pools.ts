/** Resource pools: what is in use, and who may take from them next. */
import * as Node from "../graph/Node.js"
import type { Problem } from "../Refusal.js"
import { quote } from "../Wording.js"
import { compare } from "./Ranking.js"
import { type Draft, nodeOf, type Pool, type State, type Ticket } from "../state/State.js"

type Pools = ReadonlyMap<string, Pool>

export const idle = (capacity: number, largest: number = capacity): Pool => ({
  capacity,
  largest,
  used: 0,
  holders: 0,
  lastTaken: undefined
})

export const checkCapacities = (capacities: Node.Resources): Array<Problem> =>
  Object.entries(capacities)
    .filter(([, capacity]) => capacity !== Infinity && !Node.isAmount(capacity))
    .map(([name, capacity]) => ({
      _tag: "InvalidField",
      id: name,
      field: "capacity",
      detail: `the pool's capacity is ${String(capacity)}, and must be a number from 0 up`
    }))

/** Finds the needs that could never be met. */
export const checkNeeds =
  (pools: Pools) =>
  (node: Node.Definition, problems: Array<Problem>): void => {
    if (!Node.asksForResources(node)) return
    for (const [name, need] of Object.entries(node.resources)) {
      const capacity = pools.get(name)?.largest
      if (capacity !== undefined && need <= capacity) continue
      const detail =
        capacity === undefined
          ? `there is no pool ${quote(name)}`
          : `it needs ${need} of pool ${quote(name)}, which holds ${capacity}`
      problems.push({ _tag: "InvalidField", id: node.id, field: "resources", detail })
    }
  }

/** The pools that a node takes units from, sorted. */
export const usedBy = (node: Node.Definition): Array<string> =>
  Object.keys(node.resources)
    .filter((name) => node.resources[name]! > 0)
    .sort()

// Sums of fractions are inexact: without this, 0.1 and 0.2 would not fit in 0.3.
const TOLERANCE = 1 + 4 * Number.EPSILON

export const hasRoom = (pool: Pool, need: number): boolean => pool.used + need <= pool.capacity * TOLERANCE

/** Names the line of nodes that need more than a resized pool now holds. They wait aside, and hold up no other. */
export const OVERSIZE = "oversize"

export const isOversize = (pools: Pools, node: Node.Definition): boolean =>
  usedBy(node).some((name) => node.resources[name]! > pools.get(name)!.capacity)

const wasOvertaken = (ticket: Ticket, { lastTaken }: Pool): boolean =>
  lastTaken !== undefined && lastTaken.at >= ticket.readyOrder && compare(ticket, lastTaken.ticket) < 0

/** The pools that have too little left for a node. */
export const tooFullFor = (pools: Pools, node: Node.Definition): Array<string> =>
  usedBy(node).filter((name) => !hasRoom(pools.get(name)!, node.resources[name]!))

/**
 * The pools that a node which does not fit keeps lower-ranked nodes out of.
 *
 * Those that it is short of must drain. Its other pools stay open, until it is short only because it was
 * overtaken: from then on it reserves them all, or it could be starved by two pools filling in turn.
 */
export const reservedBy = <P>(state: State<P>, ticket: Ticket): Array<string> => {
  const node = nodeOf(state, ticket)
  const short = tooFullFor(state.pools, node)
  const isStarving = short.length > 0 && short.every((name) => wasOvertaken(ticket, state.pools.get(name)!))
  return isStarving ? usedBy(node) : short
}

/** Best first. */
export const firstInEachLine = <P>(state: State<P>): Array<Ticket> =>
  [...state.poolLines].flatMap(([key, line]) => (key === OVERSIZE ? [] : line.top)).sort(compare)

/** The best ticket that may take its units now. */
export const firstToFit = <P>(state: State<P>): Ticket | undefined => {
  const reserved = new Set<string>()
  return firstInEachLine(state).find((ticket) => {
    for (const name of reservedBy(state, ticket)) reserved.add(name)
    return !usedBy(nodeOf(state, ticket)).some((name) => reserved.has(name))
  })
}

const update = <P>(
  draft: Draft<P>,
  node: Node.Definition,
  change: (pool: Pool, units: number) => Pool
): void => {
  const pools = new Map(draft.pools)
  for (const name of usedBy(node)) pools.set(name, change(pools.get(name)!, node.resources[name]!))
  draft.pools = pools
}

export const take = <P>(draft: Draft<P>, node: Node.Definition, ticket: Ticket): void =>
  update(draft, node, ({ capacity, largest, used, holders }, units) => ({
    capacity,
    largest,
    used: used + units,
    holders: holders + 1,
    lastTaken: { ticket, at: draft.readyOrder }
  }))

export const giveBack = <P>(draft: Draft<P>, node: Node.Definition): void =>
  // Starting again from 0 keeps rounding errors from adding up until nothing fits.
  update(draft, node, (pool, units) =>
    pool.holders === 1
      ? idle(pool.capacity, pool.largest)
      : { ...pool, used: pool.used - units, holders: pool.holders - 1 }
  )
