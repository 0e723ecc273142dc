/** Each probe in both of its settings, in processes of their own, in turns. */
import { join } from "node:path"
import type { Builds } from "./builds.js"
import { figure, inChild, inTurn, median, printTable, ratioText } from "./harness.js"
import { probes } from "./probes/index.js"
import type { Probe } from "./probes/probe.js"

const SECONDS = 180

type Pair = readonly [number, number]

/** For each folder of scripts, the medians in the two settings, or why there are none. */
const measure = (probe: Probe, folders: ReadonlyArray<string>, rounds: number): Array<Pair | string> => {
  const flags = ["--expose-gc", ...(probe.nodeFlags ?? [])]
  const builds = folders.map((folder) => ({
    script: join(folder, "probe.js"),
    samples: [[], []] as [Array<number>, Array<number>],
    failure: undefined as string | undefined
  }))
  for (let round = 0; round < rounds; round++) {
    for (const [i, setting] of probe.settings.entries()) {
      for (const build of inTurn(builds, round)) {
        if (build.failure !== undefined) continue
        const outcome = inChild<number>(build.script, [probe.name, String(setting)], SECONDS, flags)
        if ("failure" in outcome) build.failure = outcome.failure
        else build.samples[i]!.push(outcome.value)
      }
    }
  }
  return builds.map(({ samples, failure }) => failure ?? [median(samples[0]), median(samples[1])])
}

const mediansAndRatio = ({ unit }: Probe, result: Pair | string): Array<string> =>
  typeof result === "string"
    ? [result, "-"]
    : [`${result.map(figure).join(" → ")} ${unit}`, ratioText(result[1] / result[0])]

const verdict = ({ target }: Probe, result: Pair | string): string => {
  if (typeof result === "string") return "missed"
  return target === Infinity ? "-" : `${target}${result[1] / result[0] > target ? ", missed" : ""}`
}

const newOverOld = (now: Pair | string, old: Pair | string): string =>
  typeof now === "string" || typeof old === "string"
    ? "-"
    : [now[0] / old[0], now[1] / old[1]].map(ratioText).join(" → ")

const rowOf = (probe: Probe, builds: Builds, rounds: number): Array<string> => {
  const [now, old] = measure(probe, builds.old ? [builds.new, builds.old] : [builds.new], rounds) as [
    Pair | string,
    (Pair | string)?
  ]
  if (typeof now === "string") process.exitCode = 1
  return [
    probe.name,
    probe.settings.map(figure).join(" → "),
    ...mediansAndRatio(probe, now),
    verdict(probe, now),
    ...(old === undefined ? [] : [...mediansAndRatio(probe, old), newOverOld(now, old)])
  ]
}

export const scaling = (filter: RegExp, builds: Builds, rounds: number): void =>
  printTable(
    `Scaling: medians of ${rounds}`,
    [
      "what",
      "settings",
      "medians",
      "ratio",
      "at most",
      ...(builds.old ? ["old medians", "old ratio", "new ÷ old"] : [])
    ],
    probes.filter((probe) => filter.test(probe.name)).map((probe) => rowOf(probe, builds, rounds))
  )
