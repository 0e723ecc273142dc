/** From the rows of a table to a graph. */
import { DAGData, Limits, Node } from "topoqueue"
import { BadInput } from "../BadInput.js"
import type { Job, Reading } from "../Job.js"
import { quote } from "../text.js"
import { anySeparator, asItLooks, idOf, type RowsById, separators, split } from "./ids.js"
import { parseNumber, showsDecimalComma } from "./numbers.js"
import { columnsOfIds, idsAfterDeps } from "./strayIds.js"
import { readTable, type Row } from "./table.js"

const numberRules = {
  priority: { allows: () => true, expected: "a number" },
  max_retries: {
    allows: (n: number) => Number.isSafeInteger(n) && n >= 0,
    expected: "a whole number from 0 up"
  },
  seconds: { allows: (n: number) => n >= 0, expected: "a number from 0 up" }
}

type NumberColumn = keyof typeof numberRules

const numberColumns = Object.keys(numberRules) as Array<NumberColumn>

const refuse = (row: Row, cause: string): BadInput => new BadInput({ message: `row ${row.number}: ${cause}` })

const indexById = (rows: Iterable<Row>): RowsById => {
  const byId = new Map<string, number>()
  for (const row of rows) {
    const id = idOf(row)
    if (id === "") throw refuse(row, "node_id is empty. Give the row an id, or remove it")
    if (/^#\p{L}/u.test(id))
      throw refuse(row, `${quote(id)} may be an id or a comment. Remove the #, or put a space after it`)
    if (byId.has(id)) throw refuse(row, `the id ${quote(id)} is already used in row ${byId.get(id)}`)
    byId.set(id, row.number)
  }
  return byId
}

/** An id may itself hold a separator, so a cell is read in whichever way names only nodes that exist. */
const readIds = (row: Row, column: "deps" | "after", byId: RowsById): Array<string> => {
  const cell = asItLooks(row.cell(column))
  const fullySplit = split(cell, anySeparator)
  const readings = anySeparator.test(cell)
    ? [fullySplit, ...separators.map((separator) => split(cell, separator)), [cell]]
    : [fullySplit]
  const [ids, ...others] = readings.filter((reading) => reading.every((id) => byId.has(id)))
  if (ids === undefined) {
    const missing = fullySplit.find((id) => !byId.has(id))!
    const isSpaced = split(missing, /\s/).every((id) => byId.has(id))
    const hint = isSpaced ? ". Separate ids with ; or |" : ""
    throw refuse(row, `${quote(idOf(row))} depends on ${quote(missing)}, which is missing${hint}`)
  }
  const joined = others.flat().find((id) => !ids.includes(id))
  if (joined !== undefined)
    throw refuse(row, `${quote(joined)} in ${column} may be one id or several. Rename the node with that id`)
  return ids
}

const readNumber = (row: Row, column: NumberColumn, hasDecimalCommas: boolean): number | undefined => {
  const cell = row.cell(column)
  if (cell === "") return undefined
  const value = parseNumber(cell, hasDecimalCommas)
  if (value === "ambiguous") {
    const whole = cell.replace(/[.,]/, "")
    const decimal = cell.replace(/[.,]/, hasDecimalCommas ? "," : ".").replace(/[.,]?0+$/, "")
    throw refuse(row, `${column} ${quote(cell)} may have thousands or decimals. Write ${whole} or ${decimal}`)
  }
  const { allows, expected } = numberRules[column]
  if (value === undefined || !allows(value))
    throw refuse(row, `${column} is ${quote(cell)}, but must be ${expected}`)
  return value
}

const readCommand = (row: Row): string | undefined => {
  const command = row.cell("command")
  // Pasted from a web page, it looks like a space, but no shell splits words at it.
  if (command.replace(/"[^"]*"|'[^']*'/g, "").includes("\u00a0"))
    throw refuse(row, "the command has a no-break space. Retype it as a space, or quote it if it is meant")
  return command || undefined
}

const noJob: Job = {}

const readNode = (row: Row, byId: RowsById, hasDecimalCommas: boolean): Node.Node<Job> => {
  if (row.spill !== undefined && row.spill !== idOf(row) && byId.has(row.spill))
    throw refuse(
      row,
      `${quote(row.spill)} seems to have spilled out of deps. Put the deps in quotes, and give each row all of its cells`
    )
  const hasJob = row.cell("seconds") !== "" || row.cell("command") !== ""
  return Node.make(idOf(row), {
    deps: readIds(row, "deps", byId),
    after: readIds(row, "after", byId),
    priority: readNumber(row, "priority", hasDecimalCommas),
    maxRetries: readNumber(row, "max_retries", hasDecimalCommas),
    payload: hasJob
      ? { seconds: readNumber(row, "seconds", hasDecimalCommas), command: readCommand(row) }
      : noJob
  })
}

/** Sorting a sheet can move its header down among the nodes. */
const checkTitle = (row: Row, byId: RowsById): void => {
  const isNode =
    split(row.cell("deps"), anySeparator).some((id) => byId.has(id)) ||
    numberColumns.some((column) => parseNumber(row.cell(column), false) !== undefined)
  if (idOf(row) !== "" && isNode) throw refuse(row, "this looks like a node, but is above the header")
}

const checkTotals = (row: Row, { id, deps, payload }: Node.Node<Job>): void => {
  const hasNumbers = numberColumns.some((column) => row.cell(column) !== "")
  if (
    /^((grand )?totals?|sum):?$/i.test(id) &&
    deps.length === 0 &&
    payload.command === undefined &&
    hasNumbers
  )
    throw refuse(row, `${quote(id)} looks like a row of totals. Remove it, or rename it if it is a node`)
}

/** Throws `BadInput`, with the row and the cause. Cycles are left for the library to find. */
export const readCsv = (text: string, limits = Limits.defaults): Reading => {
  const table = readTable(text, limits)
  const { rows, above, notes } = table
  const byId = indexById(rows)
  for (const row of above) checkTitle(row, byId)
  let hasDecimalCommas = false
  for (const row of rows)
    hasDecimalCommas ||= numberColumns.some((column) => showsDecimalComma(row.cell(column)))

  const nodes: Array<Node.Node<Job>> = []
  for (const row of rows) {
    const node = readNode(row, byId, hasDecimalCommas)
    nodes.push(node)
    if (nodes.length === byId.size && nodes.length > 1) checkTotals(row, node)
  }
  return {
    graph: DAGData.make(nodes),
    notes: [...notes, ...idsAfterDeps(table, byId)],
    warnings: columnsOfIds(table, byId)
  }
}
