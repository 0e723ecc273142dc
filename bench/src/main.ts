import { cpus, totalmem } from "node:os"
import { alive } from "./aliveTable.js"
import { buildsFor } from "./builds.js"
import { costs } from "./cache/costs.js"
import { cache } from "./cache/table.js"
import { checkpoint } from "./checkpoint.js"
import { type Options, readOptions, usage } from "./options.js"
import { overload } from "./overload/table.js"
import { type Course, race, type Results } from "./race.js"
import { report } from "./report.js"
import { scaling } from "./scaling.js"
import { tablesFor } from "./tables.js"

const optionsOrExit = (): Options => {
  try {
    return readOptions()
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${usage}`)
    return process.exit(2)
  }
}

const run = async (options: Options): Promise<void> => {
  const builds = buildsFor(options.against)
  const tables = tablesFor(options)
  const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`
  console.log(
    `Node ${process.version}, ${machine}${tables.length > 0 ? `; medians of ${options.rounds}` : ""}`
  )

  // A graph that is in several tables is raced once, with the contenders of them all.
  const keyOf = (course: Course): string => JSON.stringify(course.source)
  const raced = new Map<string, Results>()
  const resultsOf = (course: Course): Results => {
    const key = keyOf(course)
    if (!raced.has(key)) {
      const sharing = tables.filter((table) => table.courses.map(keyOf).includes(key))
      const names = [...new Set(sharing.flatMap((table) => table.contenders))]
      raced.set(key, race(course, names, builds, options.rounds))
    }
    return raced.get(key)!
  }

  for (const table of tables) {
    const rows = table.courses.map((course) => ({ graph: course.name, results: resultsOf(course) }))
    report(table, rows, builds.old !== undefined)
  }
  if (options.tables.includes("overload")) overload(builds, options.scalingRounds)
  if (options.tables.includes("cache")) cache(builds, options.scalingRounds)
  if (options.tables.includes("costs")) await costs(options.folders)
  if (options.tables.includes("alive")) alive(builds, options.scalingRounds)
  if (options.tables.includes("checkpoint")) checkpoint(options.sizes, builds, options.scalingRounds)
  if (options.tables.includes("scaling")) scaling(options.probes, builds, options.scalingRounds)
}

const options = optionsOrExit()
if (options.help) console.log(usage)
else await run(options)
