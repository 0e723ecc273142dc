/** Gives back the memory of removed nodes, by moving the rest down to the first slots in the same order. */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import * as Cell from "./Cell.js"
import * as Delays from "../scheduling/Delays.js"
import * as Discovery from "../need/Discovery.js"
import * as Lines from "../scheduling/Lines.js"
import {
  type Columns,
  delayAt,
  type Draft,
  emptyColumns,
  type Pool,
  runAt,
  setClaim,
  stateAt,
  type Ticket,
  ticketAt
} from "./State.js"

const SPARE_SLOTS = 16

/** The last taker's slot only breaks ties, and it may be gone: any number in the same place in the order will do. */
const movePool = (pool: Pool, kept: ReadonlyArray<number>): Pool => {
  if (pool.lastTaken === undefined) return pool
  const { ticket, at } = pool.lastTaken
  const slot = kept.filter((other) => other <= ticket.slot).length - (kept.includes(ticket.slot) ? 1 : 0.5)
  return { ...pool, lastTaken: { ticket: { ...ticket, slot }, at } }
}

const compact = <P>(draft: Draft<P>): void => {
  const slots = Graph.slots(draft.graph)
  // Nodes that were a valid graph still are.
  const graph = Graph.make(slots.map((slot) => Graph.nodeAt(draft.graph, slot))) as Graph.Graph<P>
  const columns: Record<keyof Columns, Vector.Vector<unknown>> = draft
  for (const name of Object.keys(emptyColumns) as Array<keyof Columns>) {
    columns[name] = Vector.pick(columns[name], slots, draft.edit)
  }
  Object.assign(draft, { graph, line: undefined, poolLines: new Map(), delays: undefined, delayed: 0 })
  draft.discovery &&= Discovery.pick(draft.discovery, slots, draft.edit)
  draft.targets &&= {
    ids: draft.targets.ids,
    reasons: Vector.pick(draft.targets.reasons, slots, draft.edit),
    unwantedDelays: 0
  }

  const tickets: Array<Ticket> = []
  for (let slot = 0; slot < graph.size; slot++) {
    const run = runAt(draft, slot)
    const delay = delayAt(draft, slot)
    const returnTicket = run?.returnTicket && { ...run.returnTicket, slot }
    if (run !== undefined) setClaim(draft, slot, { ...run, ticket: { ...run.ticket, slot }, returnTicket })
    if (returnTicket !== undefined) Lines.enter(draft, [returnTicket])
    if (delay !== undefined) Delays.start(draft, slot, delay.until)
    if (stateAt(draft, slot) === Cell.READY) tickets.push({ ...ticketAt(draft, slot), slot })
  }
  Lines.join(draft, tickets)
  draft.pools = new Map(Array.from(draft.pools, ([name, pool]) => [name, movePool(pool, slots)]))
}

/** Waits until most slots are empty, so each removal pays a constant share of the cost. */
export const compactIfSparse = <P>(draft: Draft<P>): void => {
  if (draft.graph.nextSlot > 2 * draft.graph.size + SPARE_SLOTS) compact(draft)
}
