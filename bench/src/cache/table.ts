/** What a cache in a `LogResultStore` costs a build. Each time is that of a whole process, on Effect 4. */
import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import type { Builds } from "../builds.js"
import type { Built } from "../cached.js"
import { figure, inChild, median, printTable, ratioText } from "../harness.js"
import { inputsOf } from "./graph.js"

const SECONDS = 180
const REBUILDS = 100
const REBUILT_JOBS = 1000

const timed = (run: () => void): number => {
  const start = performance.now()
  run()
  return performance.now() - start
}

const build = (builds: Builds, mustRun: number, ...args: Array<string | number>): Built => {
  const outcome = inChild<Built>(join(builds.v4, "cached.js"), args.map(String), SECONDS)
  if ("failure" in outcome) throw new Error(outcome.failure)
  if (outcome.value.ran !== mustRun) throw new Error(`${outcome.value.ran} jobs ran, and not ${mustRun}`)
  return outcome.value
}

/** Gives a run of ninja that has nothing to do, if it is installed. Its outputs are written here, since running 100,000 commands takes minutes. */
const prepareNinja = (folder: string, size: number): (() => void) | undefined => {
  if (spawnSync("ninja", ["--version"]).status !== 0) return undefined
  const rules = ["rule make", "  command = touch $out", "  generator = 1"]
  for (let i = 0; i < size; i++) {
    rules.push(
      `build job${i}: make ${inputsOf(i)
        .map((input) => `job${input}`)
        .join(" ")}`
    )
    fs.writeFileSync(join(folder, `job${i}`), "")
  }
  fs.writeFileSync(join(folder, "build.ninja"), `${rules.join("\n")}\n`)
  return () => {
    const { stdout } = spawnSync("ninja", { cwd: folder, encoding: "utf8" })
    if (!stdout.includes("no work to do")) throw new Error("ninja had work to do")
  }
}

const inScratch = <A>(use: (folder: string) => A): A => {
  const folder = fs.mkdtempSync(join(tmpdir(), "topoqueue-bench-"))
  try {
    return use(folder)
  } finally {
    fs.rmSync(folder, { recursive: true })
  }
}

const rowFor = (builds: Builds, size: number, rounds: number): Array<string> =>
  inScratch((folder) => {
    const ninja = prepareNinja(folder, size)
    const samples = Array.from({ length: rounds }, (_, round) => {
      const path = join(folder, `cache${round}`, "jobs")
      return [
        timed(() => build(builds, size, size, 1)),
        timed(() => build(builds, size, size, 1, path)),
        timed(() => build(builds, 0, size, 1, path)),
        ninja === undefined ? NaN : timed(ninja)
      ]
    })
    const [none, first, nothing, ninjas] = [0, 1, 2, 3].map((i) =>
      median(samples.map((sample) => sample[i]!))
    ) as [number, number, number, number]
    const ratios = [first / none, nothing / none, ninja && nothing / ninjas]
    return [
      ...[size, none, first, nothing].map(figure),
      ninja ? figure(ninjas) : "-",
      ...ratios.map(ratioText)
    ]
  })

export const cache = (builds: Builds, rounds: number): void => {
  printTable(
    `A cache in a LogResultStore: ms for a whole process, medians of ${rounds}`,
    [
      "jobs",
      "no cache",
      "first run",
      "nothing to do",
      "ninja",
      "first ÷ none (≤ 2.5)",
      "nothing ÷ none (≤ 2)",
      "nothing ÷ ninja"
    ],
    [10_000, 100_000].map((size) => rowFor(builds, size, rounds))
  )
  const peakAfter = (count: number): number =>
    inScratch(
      (folder) => build(builds, count * REBUILT_JOBS, REBUILT_JOBS, count, join(folder, "jobs")).peakBytes
    )
  printTable(
    `The file, over ${REBUILDS} rebuilds of ${figure(REBUILT_JOBS)} jobs`,
    ["its largest size ÷ that of one build's entries (≤ 3)"],
    [[ratioText(peakAfter(REBUILDS) / peakAfter(1))]]
  )
}
