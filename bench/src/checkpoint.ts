/** What `Checkpoint.open` costs a run, against the same run with no checkpoint. */
import { join } from "node:path"
import type { Builds } from "./builds.js"
import { figure, inChild, inTurn, median, printTable, ratioText } from "./harness.js"

export interface Sample {
  /** For each task. */
  readonly micros: number
  /** The longest that a timer had to wait, in milliseconds. */
  readonly stall: number
  /** The most that the files held together, as a multiple of the last snapshot. */
  readonly files: number
}

const SECONDS = 180

/** One run writes too little to be folded before it ends. This many passes are folded several times. */
const PASSES = 8

type Medians = Record<"none" | "open", Sample>

const measure = (script: string, size: number, passes: number, rounds: number): Medians => {
  const samples = { none: [] as Array<Sample>, open: [] as Array<Sample> }
  for (let round = 0; round < rounds; round++) {
    for (const mode of inTurn(["none", "open"] as const, round)) {
      const outcome = inChild<Sample>(script, [mode, String(size), String(passes)], SECONDS, ["--expose-gc"])
      if ("failure" in outcome) throw new Error(`${mode}, at ${figure(size)} nodes: ${outcome.failure}`)
      samples[mode].push(outcome.value)
    }
  }
  const medians = (all: Array<Sample>): Sample => {
    const of = (field: keyof Sample): number => median(all.map((sample) => sample[field]))
    return { micros: of("micros"), stall: of("stall"), files: of("files") }
  }
  return { none: medians(samples.none), open: medians(samples.open) }
}

const against = (ratio: number, target: number): string =>
  `${ratioText(ratio)}${ratio > target ? ", missed" : ""}`

export const checkpoint = (sizes: ReadonlyArray<number>, builds: Builds, rounds: number): void => {
  const settings = [...sizes.map((size) => [size, 1] as const), [sizes[0]!, PASSES] as const]
  const results = settings.map(([size, passes]) =>
    measure(join(builds.new, "journaled.js"), size, passes, rounds)
  )
  printTable(
    `Checkpoint.open, against no checkpoint: medians of ${rounds}`,
    [
      "nodes",
      "passes",
      "µs for a task",
      "ratio (≤ 3)",
      "growth (≤ 1.5)",
      "longest stall, ms",
      "ratio (≤ 2)",
      "files ÷ snapshot (≤ 3)"
    ],
    results.map(({ none, open }, i) => [
      ...settings[i]!.map(figure),
      `${figure(none.micros)} → ${figure(open.micros)}`,
      against(open.micros / none.micros, 3),
      i > 0 && i < sizes.length ? against(open.micros / results[0]!.open.micros, 1.5) : "-",
      `${figure(none.stall)} → ${figure(open.stall)}`,
      against(open.stall / none.stall, 2),
      against(open.files, 3)
    ])
  )
}
