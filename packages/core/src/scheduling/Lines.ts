/**
 * The lines in which READY nodes wait. Nodes that use the same pools share a line, so dispatch looks at
 * the first of each line and never at those behind it.
 */
import * as Heap from "../collections/Heap.js"
import { asksForResources } from "../graph/Node.js"
import * as Cell from "../state/Cell.js"
import * as Pools from "./Pools.js"
import { compare } from "./Ranking.js"
import { cellAt, type Draft, isCurrent, nodeOf, setClaim, type State, type Ticket } from "../state/State.js"

/** Names a line. That of the nodes which need no pool is `undefined`. */
type Key = string | undefined

const keyOf = <P>(state: State<P>, ticket: Ticket): Key => {
  if (state.pools.size === 0) return undefined
  const node = nodeOf(state, ticket)
  const pools = asksForResources(node) ? Pools.usedBy(node) : []
  if (pools.length === 0) return undefined
  return Pools.isOversize(state.pools, node) ? Pools.OVERSIZE : JSON.stringify(pools)
}

const pruned = <P>(draft: Draft<P>, line: Heap.Heap<Ticket>): Heap.Heap<Ticket> =>
  Heap.prune(
    line,
    compare,
    draft.counts[Cell.READY]! + (draft.discovery?.returning ?? 0),
    draft as State<P>,
    isCurrent
  )

const updatePoolLines = <P>(
  draft: Draft<P>,
  keys: Iterable<string>,
  change: (line: Heap.Heap<Ticket>, key: string) => Heap.Heap<Ticket>
): void => {
  const lines = new Map(draft.poolLines)
  for (const key of keys) {
    const line = change(lines.get(key), key)
    if (line === undefined) lines.delete(key)
    else lines.set(key, line)
  }
  draft.poolLines = lines
}

const joinByPools = <P>(draft: Draft<P>, tickets: Array<Ticket>): void => {
  const groups = new Map<Key, Array<Ticket>>()
  for (const ticket of tickets) {
    const key = keyOf(draft, ticket)
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(ticket)
  }
  draft.line = Heap.pushAll(draft.line, groups.get(undefined) ?? [], compare)
  const keys = [...groups.keys()].filter((key) => key !== undefined)
  if (keys.length > 0)
    updatePoolLines(draft, keys, (line, key) => Heap.pushAll(line, groups.get(key)!, compare))
}

/** Puts tickets in line that are already their nodes' claims. */
export const enter = <P>(draft: Draft<P>, tickets: Array<Ticket>): void => {
  if (draft.pools.size === 0) draft.line = Heap.pushAll(draft.line, tickets, compare, draft.notes.heapEdit)
  else joinByPools(draft, tickets)
}

/** Any ticket that these nodes held before goes stale. A node that is not wanted holds its ticket out of line. */
export const join = <P>(draft: Draft<P>, tickets: Array<Ticket>): void => {
  for (let i = 0; i < tickets.length; i++) setClaim(draft, tickets[i]!.slot, tickets[i])
  enter(
    draft,
    draft.targets === undefined ? tickets : tickets.filter(({ slot }) => Cell.isWanted(cellAt(draft, slot)))
  )
}

/** After a pool's capacity has changed, and so which nodes are too large for it. */
export const regroup = <P>(draft: Draft<P>): void => {
  const tickets = [...draft.poolLines.values()].flatMap(Heap.toArray<Ticket>)
  draft.poolLines = new Map()
  enter(
    draft,
    tickets.filter((ticket) => isCurrent(draft, ticket))
  )
}

/** The best ticket of a node that can start now. */
export const next = <P>(state: State<P>): Ticket | undefined => {
  const free = state.line?.top
  if (state.poolLines.size === 0) return free
  const pooled = Pools.firstToFit(state)
  return free === undefined || (pooled !== undefined && compare(pooled, free) < 0) ? pooled : free
}

const popPoolLine = <P>(draft: Draft<P>, key: string): void =>
  updatePoolLines(draft, [key], (line) => pruned(draft, Heap.pop(line, compare)))

/** Takes out the ticket that `next` gave. */
export const leave = <P>(draft: Draft<P>, ticket: Ticket): void => {
  const key = keyOf(draft, ticket)
  if (key === undefined) draft.line = pruned(draft, Heap.pop(draft.line, compare, draft.notes.heapEdit))
  else popPoolLine(draft, key)
}

/** Clears stale tickets from the front of every line. */
export const tidy = <P>(draft: Draft<P>): void => {
  draft.line = pruned(draft, draft.line)
  if (draft.poolLines.size > 0) updatePoolLines(draft, draft.poolLines.keys(), (line) => pruned(draft, line))
}
