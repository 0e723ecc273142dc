/** From text to rows of cells: finds the header and the separator, and checks that the rows fit them. */
import { CsvError, parse } from "csv-parse/sync"
import { BadInput } from "../BadInput.js"
import { count, firstFew, quote } from "../text.js"
import { type Column, columnNamed, type Header, readHeader, standsInForDeps } from "./columns.js"
import { Records } from "./Records.js"
import { checkSize, type SizeLimits } from "./size.js"

export interface Row {
  /** As a spreadsheet counts: from 1, with the title, the header and empty rows. */
  readonly number: number
  readonly cells: ReadonlyArray<string>
  /** Trimmed, and empty if the row or the table does not have it. */
  readonly cell: (column: Column) => string
  /** The cell to the right of `deps`, if there is reason to think that it is a part of `deps`. */
  readonly spill: string | undefined
}

export interface Table {
  readonly names: ReadonlyArray<string>
  readonly positions: ReadonlyMap<Column, number>
  readonly delimiter: string
  /** Each is made when it is asked for, since all at once would take more memory than the graph. */
  readonly rows: Iterable<Row>
  /** Rows above the header that are as wide as it. */
  readonly above: ReadonlyArray<Row>
  readonly notes: ReadonlyArray<string>
}

const DELIMITERS = [",", ";", "\t", "|"]
const MAX_TITLE_ROWS = 100
const MAX_TOP_BYTES = 1 << 20
const MAX_HEADER_LINES = 20
const QUOTING = `Put the whole cell in quotes, and double each " inside it`

const LENIENT = { record_delimiter: "\n", trim: true, relax_quotes: true, relax_column_count: true }

/** A title need not be valid CSV. */
const firstRowOf = (text: string, delimiter: string): Array<string> => {
  try {
    return parse(text, { ...LENIENT, delimiter, to: 1 })[0] ?? []
  } catch {
    return []
  }
}

const isRemark = (line: string): boolean => /^\s*(#(\s|#|$)|```)/.test(line)

const isNode = (cells: ReadonlyArray<string>): boolean =>
  cells.some((cell) => cell.trim() !== "") && !isRemark(cells[0]!)

const looksLikeYaml = (lines: ReadonlyArray<string>): boolean => {
  const content = lines.filter((line) => line.trim() !== "" && !isRemark(line))
  return content.filter((line) => /^\s*(---|- |[\w"' -]+:(\s|$))/.test(line)).length > content.length / 2
}

/** The line and separator that give the most columns that we know; the first, of equals. */
const findHeader = (lines: ReadonlyArray<string>): { index: number; delimiter: string } => {
  let best = { index: 0, delimiter: ",", known: 0 }
  for (const [index, line] of lines.entries()) {
    // A column's name may wrap onto further lines.
    const text = lines.slice(index, index + MAX_HEADER_LINES).join("\n")
    for (const delimiter of DELIMITERS) {
      const names = firstRowOf(text, delimiter)
      const known = new Set(
        names.flatMap((name) => (standsInForDeps(name) ? "deps" : (columnNamed(name) ?? [])))
      )
      if (known.has("node_id") && known.has("deps") && !isRemark(line)) return { index, delimiter }
      if (known.size > best.known) best = { index, delimiter, known: known.size }
    }
  }
  if (looksLikeYaml(lines)) {
    throw new BadInput({
      message: `expected CSV with the columns node_id and deps, or JSON as { "nodes": [...] }, but found what looks like YAML`
    })
  }
  if (best.known > 0) return best
  const first = lines.findIndex((line) => line.trim() !== "")
  throw new BadInput({
    message:
      first < 0
        ? "the file is empty"
        : `row ${first + 1}: expected a header with the columns node_id and deps, but found ${quote(lines[first]!)}`
  })
}

const eachRecord = (
  body: Buffer,
  delimiter: string,
  firstRow: number,
  use: (cells: Array<string>) => void
): void => {
  let row = firstRow
  const on_record = (cells: Array<string>): null => {
    use(cells)
    row++
    return null
  }
  try {
    parse(body, { ...LENIENT, delimiter, on_record })
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    const cause =
      error.code === "CSV_QUOTE_NOT_CLOSED" ? "a quote is never closed" : "text follows a closing quote"
    throw new BadInput({ message: `row ${row}: ${cause}. ${QUOTING}` })
  }
}

const checkShape = (cells: ReadonlyArray<string>, names: ReadonlyArray<string>, number: number): void => {
  cells.forEach((cell, position) => {
    // An unnamed first column is the row number that data frames write.
    if (cell !== "" && !names[position] && position > 0) {
      throw new BadInput({
        message: `row ${number}: ${quote(cell)} is in column ${position + 1}, which has no name. If a cell holds the separator, put it in quotes`
      })
    }
  })
}

/** As UTF-8 with \n for each line's end. A Buffer is outside the heap, where a copy of the text might not fit. */
const toBytes = (text: string): Buffer => {
  const [LF, CR] = [0x0a, 0x0d]
  // DOS tools end a file with Ctrl-Z.
  const bytes = Buffer.from(text.endsWith("\x1a") ? text.slice(0, -1) : text)
  let length = bytes.indexOf(CR)
  if (length < 0) return bytes
  for (let i = length; i < bytes.length; i++) {
    if (bytes[i] !== CR) bytes[length++] = bytes[i]!
    else if (bytes[i + 1] !== LF) bytes[length++] = LF
  }
  return bytes.subarray(0, length)
}

/** Throws `BadInput`. */
export const readTable = (text: string, limits: SizeLimits): Table => {
  const bytes = toBytes(text)
  const top = bytes.toString("utf8", 0, MAX_TOP_BYTES).split("\n", MAX_TITLE_ROWS + 1)
  const { index, delimiter } = findHeader(top)
  const title = top.slice(0, index)
  const body = bytes.subarray(title.reduce((length, line) => length + Buffer.byteLength(line) + 1, 0))
  checkSize(body, limits, (use) => {
    let header: Header | undefined
    eachRecord(body, delimiter, index + 1, (cells) => {
      if (header === undefined) header = readHeader(cells, index + 1)
      else if (isNode(cells)) use((column) => cells[header!.positions.get(column) ?? -1] ?? "")
    })
  })
  const records = new Records()
  eachRecord(body, delimiter, index + 1, (cells) => records.push(cells))
  const names = records.at(0)
  const { positions, ignored } = readHeader(names, index + 1)

  const afterDeps = positions.get("deps")! + 1
  // Where rows stop early, `c,a,b` may be c with two deps. A number column would refuse an id by itself.
  const takesText = [undefined, "command"].includes(columnNamed(names[afterDeps] ?? ""))
  let hasShortRows = false
  const maySpill = (cells: ReadonlyArray<string>): boolean =>
    cells.length > names.length || (takesText && hasShortRows && cells[afterDeps - 1] !== "")

  const toRow = (cells: ReadonlyArray<string>, number: number): Row => ({
    number,
    cells,
    cell: (column) => cells[positions.get(column) ?? -1]?.trim() ?? "",
    spill: maySpill(cells) ? cells[afterDeps] : undefined
  })
  const remarks: Array<number> = []
  const numbers: Array<number> = []
  for (let offset = 1; offset < records.length; offset++) {
    const [cells, number] = [records.at(offset), index + 1 + offset]
    if (isNode(cells)) {
      checkShape(cells, names, number)
      numbers.push(number)
      hasShortRows ||= cells.length <= afterDeps
    } else if (isRemark(cells[0]!) && cells.length === names.length) {
      // A first cell such as "# 1" may be no comment at all.
      remarks.push(number)
    }
  }
  const rows = {
    *[Symbol.iterator]() {
      for (const number of numbers) yield toRow(records.at(number - index - 1), number)
    }
  }
  const above = title.flatMap((line, offset) => {
    const cells = firstRowOf(line, delimiter)
    return cells.length === names.length && !isRemark(line) ? toRow(cells, offset + 1) : []
  })

  const notes: Array<string> = []
  const skipped = title.filter(
    (line) => /[\p{L}\p{N}]/u.test(line) && !isRemark(line) && !/^sep=/i.test(line)
  )
  if (skipped.length > 0)
    notes.push(`skipped ${count(skipped.length, "row")} above the header in row ${index + 1}`)
  if (remarks.length > 0)
    notes.push(
      `skipped ${count(remarks.length, "comment")}: ${firstFew(remarks, 5, (number) => `row ${number}`).join(", ")}`
    )
  if (ignored.length > 0)
    notes.push(`ignored ${count(ignored.length, "column")}: ${firstFew(ignored, 5, quote).join(", ")}`)
  return { rows, above, notes, names, positions, delimiter }
}
