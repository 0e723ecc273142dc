/** What the cells of a header mean. */
import { BadInput } from "../BadInput.js"
import { isTypoOf, simplify } from "../names.js"
import { firstFew, quote } from "../text.js"

const spellings = {
  node_id: ["nodeid", "id", "node", "taskid"],
  deps: ["deps", "dependencies", "dependency", "dependson"],
  after: ["after"],
  priority: ["priority"],
  max_retries: ["maxretries", "retries"],
  seconds: ["seconds", "secs"],
  command: ["command", "cmd"]
}

export type Column = keyof typeof spellings

const columns = Object.keys(spellings) as Array<Column>

export const columnNamed = (name: string): Column | undefined => {
  const simple = simplify(name)
  return columns.find((column) => spellings[column].includes(simple))
}

/** Other tools' words, which mean deps only in a table that has no other column for them. */
export const standsInForDeps = (name: string): boolean =>
  /^(needs|requires|parents|prereq(uisite)?s?|predecessors?)$/.test(simplify(name))

export const columnMeant = (name: string): Column | undefined => {
  const simple = simplify(name)
  if (/^(dep|dpes|desp|deps\d+|depends|depend(s?on|enc[a-z]+)\d+)$/.test(simple)) return "deps"
  if (/^(afer|aftr|afte|atfer|afetr|aftre|afters|runs?after)$/.test(simple)) return "after"
  return columns.find((column) => spellings[column].some((spelling) => isTypoOf(simple, spelling)))
}

export interface Header {
  readonly positions: ReadonlyMap<Column, number>
  /** The names of the columns that mean nothing here. */
  readonly ignored: ReadonlyArray<string>
}

/** Throws `BadInput`. */
export const readHeader = (names: ReadonlyArray<string>, row: number): Header => {
  const refuse = (cause: string): BadInput => new BadInput({ message: `row ${row}: ${cause}` })
  const positions = new Map<Column, number>()
  const ignored: Array<string> = []
  const hasDeps = names.some((name) => columnNamed(name) === "deps")
  names.forEach((name, position) => {
    const column = !hasDeps && standsInForDeps(name) ? "deps" : columnNamed(name)
    if (column === undefined) {
      if (name !== "") ignored.push(name)
    } else if (positions.has(column)) {
      const first = names[positions.get(column)!]!
      throw refuse(`the columns ${quote(first)} and ${quote(name)} both mean ${column}. Keep one`)
    } else {
      positions.set(column, position)
    }
  })
  for (const name of ignored) {
    const meant = columnMeant(name)
    // Beside the real column a lookalike is the user's own, unless it may hold more dependencies.
    if (meant === "deps" || (meant !== undefined && !positions.has(meant)))
      throw refuse(
        `the column ${quote(name)} looks like ${meant}. Put its values under ${meant}, or rename it`
      )
  }
  for (const column of ["node_id", "deps"] as const) {
    if (!positions.has(column))
      throw refuse(`there is no ${column} column among ${firstFew(names, 12, quote).join(", ")}`)
  }
  return { positions, ignored }
}
