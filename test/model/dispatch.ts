/** Which READY node the model hands out: it sorts them all, and goes down the list. */
import type { Entry, Rank } from "./Entry.js"

/** Who last took from a pool that is in use, and the ready order at the time. */
export interface Turn {
  rank: Rank
  at: number
}

const compare = (a: Rank, b: Rank) => {
  const at = a.score.findIndex((value, i) => i < b.score.length && value !== b.score[i])
  const byScore = at >= 0 ? a.score[at] - b.score[at] : a.score.length - b.score.length
  return byScore || a.readyOrder - b.readyOrder || a.added - b.added
}

export const ranked = (nodes: Array<Entry>) =>
  nodes.filter((node) => node.state === "READY").sort((a, b) => compare(a.rank!, b.rank!))

/**
 * Of the nodes that use the same pools, only the best counts. It keeps those below it out of the pools that it
 * is short of, and out of all its pools if each shortage came from a worse node that went ahead while it waited.
 */
export const dispatch = (
  nodes: Array<Entry>,
  capacities: Readonly<Record<string, number>>,
  lastTurns: Map<string, Turn>
) => {
  const inUse = (pool: string) => nodes.reduce((sum, node) => sum + (node.run?.holds[pool] ?? 0), 0)
  const reserved: Array<string> = []
  const considered: Array<string> = []
  return ranked(nodes).find(({ spec: { resources }, rank }) => {
    const pools = Object.keys(capacities).filter((pool) => resources[pool] > 0)
    if (considered.includes(pools.join())) return false
    considered.push(pools.join())
    const short = pools.filter((pool) => inUse(pool) + resources[pool] > capacities[pool] + 1e-9)
    const wasOvertaken = (pool: string) =>
      lastTurns.get(pool)!.at >= rank!.readyOrder && compare(rank!, lastTurns.get(pool)!.rank) < 0
    reserved.push(...(short.length > 0 && short.every(wasOvertaken) ? pools : short))
    return !pools.some((pool) => reserved.includes(pool))
  })
}
