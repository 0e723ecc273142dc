/** Ids as they stand in cells. */
import type { Column } from "./columns.js"

/** The number of each id's row. */
export type RowsById = ReadonlyMap<string, number>

export const separators = [";", "|", ",", "\n"]

export const anySeparator = /[;|,\n]/

/** Ids that look alike are alike: an é may be one character or two, and a pasted space may be a no-break one. */
export const asItLooks = (cell: string): string => cell.normalize().replace(/\p{Zs}/gu, " ")

export const idOf = (row: { readonly cell: (column: Column) => string }): string =>
  asItLooks(row.cell("node_id"))

export const split = (cell: string, separator: RegExp | string): Array<string> =>
  cell
    .split(separator)
    .map((id) => id.trim())
    .filter((id) => id !== "")
