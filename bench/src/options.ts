/** The command line. */
import { statSync } from "node:fs"
import { resolve } from "node:path"
import { parseArgs } from "node:util"
import { isBuilt } from "./builds.js"
import { type Name, names, onEffect4 } from "./contenders/index.js"

const tableNames = [
  "services",
  "shapes",
  "small",
  "real",
  "jobs",
  "overload",
  "cache",
  "costs",
  "alive",
  "checkpoint",
  "scaling"
] as const

export const usage = `npm run bench -- [FOLDER of JSON graphs]... [options]
  --tables LIST    of ${tableNames.join(", ")}; by default, the first four
  --only LIST      contenders to run, in place of each table's own
  --peers          also the other schedulers, and by-hand and pure
  --sizes LIST     of the generated graphs; by default, 100000
  --graphs REGEX   the shapes and real graphs to run
  --probes REGEX   the scaling probes to run; with no --tables, nothing else runs
  --rounds N       processes for each figure; by default 7, and 3 for overload, cache, alive, checkpoint and scaling
  --against DIR    also runs ours on another built checkout, and prints new ÷ old

A LIST has commas. The contenders are:
  ${names.join(", ")}
"all" has a store, a policy and a sink, and its handler reads queue.inputs.
These run on Effect 4 too: ${onEffect4.join(", ")}.`

export interface Options {
  readonly help: boolean
  readonly tables: ReadonlyArray<(typeof tableNames)[number]>
  readonly only: ReadonlyArray<Name> | undefined
  readonly peers: boolean
  readonly sizes: ReadonlyArray<number>
  readonly folders: ReadonlyArray<string>
  readonly graphs: RegExp
  readonly probes: RegExp
  readonly rounds: number
  readonly scalingRounds: number
  readonly against: string | undefined
}

const refuse = (reason: string): never => {
  throw new Error(reason)
}

const listOf = <A extends string>(text: string, known: ReadonlyArray<A>): Array<A> =>
  [...new Set(text.split(","))].map(
    (item) => known.find((name) => name === item) ?? refuse(`"${item}" is not one of ${known.join(", ")}`)
  )

const count = (text: string): number =>
  /^[1-9]\d*$/.test(text) ? Number(text) : refuse(`"${text}" is not a whole number above 0`)

/** npm runs a script in the package's folder, wherever it was typed. */
const folderAt = (path: string): string => {
  const folder = resolve(process.env.INIT_CWD ?? ".", path)
  return statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? folder
    : refuse(`${folder} is not a folder`)
}

const checkoutAt = (path: string): string =>
  isBuilt(folderAt(path)) ? folderAt(path) : refuse(`${path} needs "npm run setup" and "npm run build"`)

/** Throws, saying what is wrong. */
export const readOptions = (): Options => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      tables: { type: "string" },
      only: { type: "string" },
      peers: { type: "boolean", default: false },
      sizes: { type: "string", default: "100000" },
      graphs: { type: "string", default: "" },
      probes: { type: "string" },
      rounds: { type: "string" },
      against: { type: "string" },
      help: { type: "boolean", default: false }
    }
  })
  if (/real|costs/.test(values.tables ?? "") && positionals.length === 0)
    refuse("a table of real graphs needs a folder")
  const usualTables = values.probes === undefined ? "services,shapes,small,real" : "scaling"
  return {
    help: values.help,
    tables: listOf(values.tables ?? usualTables, tableNames),
    only: values.only === undefined ? undefined : listOf(values.only, names),
    peers: values.peers,
    sizes: values.sizes
      .split(",")
      .map(count)
      .sort((a, b) => a - b),
    folders: positionals.map(folderAt),
    graphs: new RegExp(values.graphs),
    probes: new RegExp(values.probes ?? ""),
    rounds: count(values.rounds ?? "7"),
    scalingRounds: count(values.rounds ?? "3"),
    against: values.against === undefined ? undefined : checkoutAt(values.against)
  }
}
