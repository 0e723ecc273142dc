/** Each probe in both of its settings, in processes of their own, in turns. */
import { figure, inChild, median, printTable } from "./harness.js"
import { type Probe, probes } from "./probes/index.js"

const SECONDS = 180

const rowOf = ({ name, unit, settings, target, nodeFlags = [] }: Probe, rounds: number): Array<string> => {
  const label = [name, settings.map(figure).join(" → ")]
  const samples = settings.map((): Array<number> => [])
  for (let round = 0; round < rounds; round++) {
    for (const [i, setting] of settings.entries()) {
      const outcome = inChild<number>("probe.js", [name, String(setting)], SECONDS, [
        "--expose-gc",
        ...nodeFlags
      ])
      if ("failure" in outcome) return [...label, outcome.failure, "-", "missed"]
      samples[i]!.push(outcome.value)
    }
  }
  const [first, second] = samples.map(median) as [number, number]
  const verdict = target === Infinity ? "-" : `${target}${second / first > target ? ", missed" : ""}`
  return [...label, `${figure(first)} → ${figure(second)} ${unit}`, (second / first).toFixed(2), verdict]
}

export const scaling = (rounds: number, filter: RegExp): void =>
  printTable(
    "Scaling",
    ["what", "settings", "medians", "ratio", "at most"],
    probes.filter((probe) => filter.test(probe.name)).map((probe) => rowOf(probe, rounds))
  )
