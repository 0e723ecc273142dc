/** Counts nodes and edges before any row is kept, so that too many cannot use up the memory first. */
import { BadInput } from "../BadInput.js"
import type { Column } from "./columns.js"
import { anySeparator, asItLooks, separators } from "./ids.js"

export interface SizeLimits {
  readonly maxNodes: number
  readonly maxEdges: number
}

/** Parses the table afresh, and gives the cells of each node's row. */
type EachNode = (use: (cell: (column: Column) => string) => void) => void

const occurrences = (bytes: Buffer, characters: ReadonlyArray<string>): number => {
  const counts = new Uint32Array(256)
  for (let i = 0; i < bytes.length; i++) counts[bytes[i]!]!++
  return characters.reduce((sum, character) => sum + counts[character.charCodeAt(0)]!, 0)
}

/** A pattern for one id, in a list with these separators. */
const idBetween = (between: string): RegExp => new RegExp(`[^${between}\\s][^${between}]*`, "g")

const anyId = idBetween(separators.join(""))
const otherReadings = [...separators.map(idBetween), /\S[^]*/g]

/** It makes no array, since one cell may hold millions. */
const countIds = (cell: string): number => {
  let ids = 0
  while (anyId.test(cell)) ids++
  return ids
}

/** `joined` are the ids that hold a separator, which leave a cell with fewer ids than it seems to have. */
const countFewestIds = (cell: string, joined: ReadonlySet<string>): number => {
  const counts = otherReadings.map((pattern) => {
    let ids = 0
    for (const [match] of cell.matchAll(pattern)) {
      const id = match.trim()
      if (anySeparator.test(id) && !joined.has(asItLooks(id))) return Infinity
      ids++
    }
    return ids
  })
  return Math.min(countIds(cell), ...counts)
}

const pastLimit = (limit: number, unit: string, name: keyof SizeLimits): BadInput =>
  new BadInput({ message: `it has more than ${limit} ${unit} (the limit ${name})` })

/** Throws `BadInput`. A table with too few separators to be past a limit is not parsed for it. */
export const checkSize = (body: Buffer, { maxNodes, maxEdges }: SizeLimits, eachNode: EachNode): void => {
  if (occurrences(body, ["\n"]) > maxNodes) {
    let nodes = 0
    eachNode(() => {
      if (++nodes > maxNodes) throw pastLimit(maxNodes, "nodes", "maxNodes")
    })
  }
  if (occurrences(body, [...separators, "\t"]) <= maxEdges) return
  const joined = new Set<string>()
  let edges = 0
  eachNode((cell) => {
    const id = cell("node_id").trim()
    if (anySeparator.test(id)) joined.add(asItLooks(id))
    edges += countIds(cell("deps")) + countIds(cell("after"))
  })
  if (edges > maxEdges && joined.size > 0) {
    edges = 0
    eachNode(
      (cell) => (edges += countFewestIds(cell("deps"), joined) + countFewestIds(cell("after"), joined))
    )
  }
  if (edges > maxEdges) throw pastLimit(maxEdges, "edges", "maxEdges")
}
