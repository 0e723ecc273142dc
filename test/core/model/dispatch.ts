/** Which node the model hands out, or gives its units back to: it sorts them all, and goes down the list. */
import type { Entry, Rank } from "./Entry.js"

/** Who last took from a pool that is in use, and the ready order at the time. */
export interface Turn {
  rank: Rank
  at: number
}

interface Pools {
  all(): Array<Entry>
  pools: Readonly<Record<string, number>>
  lastTurns: Map<string, Turn>
  readyOrder: number
}

const compareScores = (a: Rank, b: Rank) => {
  if (a.isReturning || b.isReturning) return Number(!a.isReturning) - Number(!b.isReturning)
  const at = a.score.findIndex((value, i) => i < b.score.length && value !== b.score[i])
  return at >= 0 ? a.score[at] - b.score[at] : a.score.length - b.score.length
}

const compare = (a: Rank, b: Rank) => compareScores(a, b) || a.readyOrder - b.readyOrder || a.added - b.added

export const ranked = (nodes: Array<Entry>) => [...nodes].sort((a, b) => compare(a.rank!, b.rank!))

export const heldBy = ({ run }: Entry, pool: string) => (run && !run.isWaiting ? (run.units[pool] ?? 0) : 0)

const unitsOf = (node: Entry) => node.run?.units ?? node.spec.resources

export const isOversize = ({ pools }: Pools, node: Entry) =>
  Object.entries(unitsOf(node)).some(([pool, units]) => units > pools[pool])

/**
 * Of the nodes that use the same pools, only the best counts. It keeps those below it out of the pools that it
 * is short of, and out of all its pools if each shortage came from a worse node that went ahead while it waited.
 * One that is too large for a pool counts for nothing.
 */
export const dispatch = (board: Pools, candidates: Array<Entry>) => {
  const { pools: capacities, lastTurns } = board
  const inUse = (pool: string) => board.all().reduce((sum, node) => sum + heldBy(node, pool), 0)
  const reserved: Array<string> = []
  const considered: Array<string> = []
  return ranked(candidates.filter((node) => !isOversize(board, node))).find((node) => {
    const [units, rank] = [unitsOf(node), node.rank!]
    const pools = Object.keys(capacities).filter((pool) => units[pool] > 0)
    if (considered.includes(pools.join())) return false
    considered.push(pools.join())
    const short = pools.filter((pool) => inUse(pool) + units[pool] > capacities[pool] + 1e-9)
    const wasOvertaken = (pool: string) =>
      lastTurns.get(pool)!.at >= rank.readyOrder && compare(rank, lastTurns.get(pool)!.rank) < 0
    reserved.push(...(short.length > 0 && short.every(wasOvertaken) ? pools : short))
    return !pools.some((pool) => reserved.includes(pool))
  })
}

export const take = (board: Pools, node: Entry) => {
  for (const [pool, units] of Object.entries(unitsOf(node)))
    if (units > 0) board.lastTurns.set(pool, { rank: node.rank!, at: board.readyOrder })
}
