/** What `freeResults` and `Job.watch` save. */
import { join } from "node:path"
import type { Figure } from "./alive.js"
import type { Builds } from "./builds.js"
import { figure, inChild, median, printTable, ratioText } from "./harness.js"

const SECONDS = 120

const rows: ReadonlyArray<readonly [title: string, limit: number, over: Figure, under?: Figure]> = [
  [
    "a chain of 200 steps of 20 MB, with freeResults: peak MiB ÷ plain Effect's",
    1.25,
    "jobChain",
    "effectChain"
  ],
  ["a watch on 10,000 jobs, one leaf changed: ms to the next Exit ÷ a Job.run", 0.5, "nextExit", "wholeRun"],
  ["the heap after 10,000 targets ÷ that after 100", 1.2, "heapGrowth"]
]

const cellFor = (scripts: string, names: ReadonlyArray<Figure>, rounds: number): string => {
  const measure = (name: Figure): number => {
    const outcome = inChild<number>(join(scripts, "alive.js"), [name], SECONDS, ["--expose-gc"])
    if ("failure" in outcome) throw new Error(`${name}: ${outcome.failure}`)
    return outcome.value
  }
  const samples = Array.from({ length: rounds }, () => names.map(measure))
  const [over, under] = names.map((_, i) => median(samples.map((sample) => sample[i]!)))
  return under === undefined
    ? ratioText(over)
    : `${ratioText(over! / under)} (${figure(over!)} ÷ ${figure(under)})`
}

export const alive = (builds: Builds, rounds: number): void =>
  printTable(
    `Jobs that stay alive: medians of ${rounds}`,
    ["what", "at most", "Effect 3", "Effect 4"],
    rows.map(([title, limit, over, under]) => [
      title,
      String(limit),
      ...[builds.new, builds.v4].map((scripts) => cellFor(scripts, under ? [over, under] : [over], rounds))
    ])
  )
