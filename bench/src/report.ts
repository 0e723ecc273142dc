/** Prints a table's times, ratios and memory, and how they compare with Effect 4's and the old build's. */
import type { Builds } from "./builds.js"
import { contenders, type Name, onEffect4 } from "./contenders/index.js"
import { figure, type Outcome, printTable, ratioText } from "./harness.js"
import type { Measurement } from "./measure.js"
import type { Results } from "./race.js"
import { EFFECT_4_LIMIT, type Ratio, type Table, type Target } from "./tables.js"

export interface Row {
  readonly graph: string
  readonly results: Results
}

type Figures = Outcome<Measurement> | undefined

const MEMORY = ["peakMiB", "addedMiB"] as const

const isOurs = (name: Name): boolean => contenders[name].side === "ours"

const cell = (outcome: Figures, of: keyof Measurement, scale = 1): string =>
  outcome === undefined ? "-" : "failure" in outcome ? outcome.failure : figure(outcome.value[of] * scale)

const timeCell = (outcome: Figures, { unit }: Table): string =>
  cell(outcome, "millis", unit === "µs" ? 1000 : 1)

const divide = (over: Figures, under: Figures, of: keyof Measurement): number | undefined =>
  over && under && "value" in over && "value" in under ? over.value[of] / under.value[of] : undefined

const ratioOn = (build: keyof Builds, { over, under, on }: Ratio, results: Results): number | undefined => {
  if (on !== undefined && build === "old") return undefined
  // One that uses no Effect, such as p-graph, has the same time beside either major.
  const of = (name: Name): Figures =>
    results(name, on !== undefined && onEffect4.includes(name) ? on : isOurs(name) ? build : "new")
  return divide(of(over), of(under), "millis")
}

const targetCells = ({ bound, must, aim }: Target, ratio?: number, old?: number): Array<string> => {
  const sign = bound === "at most" ? "≤" : "≥"
  const judge = (label: number | string, limit: number | undefined): string =>
    ratio === undefined || limit === undefined
      ? `${sign} ${label}`
      : `${sign} ${label}, ${(bound === "at most" ? ratio <= limit : ratio >= limit) ? "met" : "missed"}`
  return [judge(must, must === "old" ? old : must), judge(aim, aim)]
}

const printTimes = (table: Table, rows: ReadonlyArray<Row>): void =>
  printTable(
    `${table.title}: ${table.unit}`,
    ["graph", ...table.contenders],
    rows.map(({ graph, results }) => [
      graph,
      ...table.contenders.map((name) => timeCell(results(name), table))
    ])
  )

const printRatios = (table: Table, rows: ReadonlyArray<Row>, hasOld: boolean): void =>
  printTable(
    `${table.title}: ratios of time`,
    ["graph", "what", "ratio", ...(hasOld ? ["old"] : []), "must reach", "aim"],
    table.ratios
      .filter(({ over, under }) => table.contenders.includes(over) && table.contenders.includes(under))
      .flatMap((ratio) =>
        rows.map(({ graph, results }) => {
          const [now, old] = [ratioOn("new", ratio, results), ratioOn("old", ratio, results)]
          return [
            graph,
            `${ratio.over} ÷ ${ratio.under}${ratio.on ? ", on Effect 4" : ""}`,
            ...(hasOld ? [now, old] : [now]).map(ratioText),
            ...(ratio.target ? targetCells(ratio.target, now, old) : ["-", "-"])
          ]
        })
      )
  )

const printMemory = (table: Table, rows: ReadonlyArray<Row>): void =>
  printTable(
    `${table.title}: memory`,
    ["graph", "contender", "peak MiB", "added MiB", "peak ÷ p-graph", "added ÷ p-graph"],
    rows.flatMap(({ graph, results }) =>
      table.contenders.map((name) => [
        graph,
        name,
        ...MEMORY.map((of) => cell(results(name), of)),
        ...MEMORY.map((of) => ratioText(divide(results(name), results("p-graph"), of)))
      ])
    )
  )

const printEffect4 = (table: Table, rows: ReadonlyArray<Row>): void =>
  printTable(
    `${table.title}: Effect 4 ÷ Effect 3`,
    [
      "graph",
      "contender",
      `Effect 3 ${table.unit}`,
      `Effect 4 ${table.unit}`,
      "time",
      "must reach",
      "peak memory"
    ],
    rows.flatMap(({ graph, results }) =>
      table.contenders
        .filter((name) => results(name, "v4") !== undefined)
        .map((name) => {
          const [v3, v4] = [results(name), results(name, "v4")]
          const ratio = divide(v4, v3, "millis")
          const verdict = `≤ ${EFFECT_4_LIMIT}, ${ratio !== undefined && ratio <= EFFECT_4_LIMIT ? "met" : "missed"}`
          const memory = ratioText(divide(v4, v3, "peakMiB"))
          return [
            graph,
            name,
            timeCell(v3, table),
            timeCell(v4, table),
            ratioText(ratio),
            isOurs(name) ? verdict : "-",
            memory
          ]
        })
    )
  )

const printAgainstOld = (table: Table, rows: ReadonlyArray<Row>): void =>
  printTable(
    `${table.title}: new ÷ old`,
    ["graph", "contender", `new ${table.unit}`, `old ${table.unit}`, "time", "peak memory", "added memory"],
    rows.flatMap(({ graph, results }) =>
      table.contenders.filter(isOurs).map((name) => {
        const [now, old] = [results(name), results(name, "old")]
        const ratios = (["millis", ...MEMORY] as const).map((of) => ratioText(divide(now, old, of)))
        return [graph, name, timeCell(now, table), timeCell(old, table), ...ratios]
      })
    )
  )

export const report = (table: Table, rows: ReadonlyArray<Row>, hasOld: boolean): void => {
  printTimes(table, rows)
  printRatios(table, rows, hasOld)
  printEffect4(table, rows)
  if (table.showsMemory) printMemory(table, rows)
  if (hasOld) printAgainstOld(table, rows)
}
