/** Ids that stand in a table where they make no edge. */
import { simplify } from "../names.js"
import { count, quote } from "../text.js"
import { standsInForDeps } from "./columns.js"
import { anySeparator, asItLooks, idOf, type RowsById, split } from "./ids.js"
import type { Row, Table } from "./table.js"

const idsIn = (cell: string, byId: RowsById): Array<string> => {
  const text = asItLooks(cell.trim())
  return byId.has(text) ? [text] : split(text, anySeparator)
}

const upstreamOf = (row: Row, byId: RowsById): ReadonlySet<string> =>
  new Set([...idsIn(row.cell("deps"), byId), ...idsIn(row.cell("after"), byId)])

/** Under `id,deps,priority`, the row `3,1,2` is as likely to be a node with two deps. */
export const idsAfterDeps = ({ rows, names, positions, delimiter }: Table, byId: RowsById): Array<string> => {
  const next = positions.get("deps")! + 1
  const holdsIds = next === positions.get("after") || next === positions.get("node_id")
  if (holdsIds || next >= names.length || !anySeparator.test(delimiter)) return []
  let first: Row | undefined
  let others = 0
  for (const row of rows) {
    const id = asItLooks(row.cells[next] ?? "")
    if (row.cell("deps") === "" || !byId.has(id) || id === idOf(row) || upstreamOf(row, byId).has(id))
      continue
    if (first === undefined) first = row
    else others++
  }
  if (first === undefined) return []
  const where = `row ${first.number}${others > 0 ? ` and ${count(others, "other")}` : ""}`
  return [
    `${where}: the cell after deps, ${quote(first.cells[next]!)}, is a node's id, but was read as ${quote(names[next]!)}. If it is a dep, put all of the deps in one pair of quotes`
  ]
}

/** A column that is not ours may list ids with spaces, or as JSON or Python writes a list. */
const looseIdsIn = (cell: string, byId: RowsById): Array<string> => {
  const ids = idsIn(cell, byId)
  if (ids.every((id) => byId.has(id))) return ids
  const readings = [/[;|,\n[\]"']/, /\s/].map((separator) => split(asItLooks(cell), separator))
  return readings.find((reading) => reading.every((id) => byId.has(id))) ?? ids
}

const wordsForEdges =
  /^(parent|child|next|prev|previous|successor|(up|down)stream|blockedby|waits?(for|on))(node|task)?(id)?$/

/** What an ignored column holds. */
interface Tally {
  readonly name: string
  readonly position: number
  readonly suggestsEdges: boolean
  /** A value that its own node has too is a label, as a stage called "build" is. */
  readonly labels: Set<string>
  /** How many more of its values are other nodes' ids than are not. */
  lead: number
  /** Whether some cell has several values. */
  hasLists?: boolean
  /** Two nodes that it links and `deps` does not. */
  example?: string
}

const tallyRow = (row: Row, tallies: ReadonlyArray<Tally>, byId: RowsById): void => {
  const self = idOf(row)
  let upstream: ReadonlySet<string> | undefined
  for (const tally of tallies) {
    const ids = looseIdsIn(row.cells[tally.position] ?? "", byId)
    const isAmount = !tally.suggestsEdges && ids.length === 1 && !Number.isNaN(Number(ids[0]))
    tally.hasLists ||= ids.length > 1
    for (const id of ids) {
      if (id === self || tally.labels.has(id)) continue
      const isId = byId.has(id) && !isAmount
      tally.lead += isId ? 1 : -1
      if (isId && tally.example === undefined && !(upstream ??= upstreamOf(row, byId)).has(id))
        tally.example = `${quote(self)} to ${quote(id)}`
    }
  }
}

/** A warning for each ignored column that holds other nodes' ids. */
export const columnsOfIds = ({ rows, names, positions }: Table, byId: RowsById): Array<string> => {
  const known = new Set(positions.values())
  const tallies = names.flatMap((name, position): Array<Tally> => {
    if (name === "" || known.has(position)) return []
    const suggestsEdges = standsInForDeps(name) || wordsForEdges.test(simplify(name))
    return [{ name, position, suggestsEdges, labels: new Set(), lead: 0 }]
  })
  if (tallies.length === 0) return []
  let hasEdges = false
  for (const row of rows) {
    hasEdges ||= row.cell("deps") !== "" || row.cell("after") !== ""
    const id = idOf(row)
    // A root may be its own parent.
    for (const { position, labels, suggestsEdges } of tallies)
      if (!suggestsEdges && asItLooks(row.cells[position] ?? "") === id) labels.add(id)
  }
  for (const row of rows) tallyRow(row, tallies, byId)
  return tallies
    .filter(({ example }) => example !== undefined)
    .filter(({ lead, hasLists, suggestsEdges }) => suggestsEdges || (lead > 0 && (hasLists || !hasEdges)))
    .map(
      ({ name, example }) =>
        `The column ${quote(name)} links ${example}, but is not read as dependencies. If it is meant to set their order, list the ids under deps`
    )
}
