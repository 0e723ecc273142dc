/** How many requests a runner answers in time at twice the load that it can serve, beside a `Semaphore`. */
import { join } from "node:path"
import type { Builds } from "../builds.js"
import { figure, inChild, inTurn, median, printTable, ratioText } from "../harness.js"
import { JOB_MILLIS, type Load, loads, REQUESTS } from "./load.js"
import type { Server } from "./servers.js"

const SECONDS = 30

const DEADLINES = [5 * JOB_MILLIS, 25 * JOB_MILLIS]

const SERVERS: ReadonlyArray<Server> = ["runner", "perRequest", "perJob"]

type Counts = Record<Server, Array<number>>

const measure = (scripts: string, load: Load, deadline: number, rounds: number): Counts => {
  const counts: Counts = { runner: [], perRequest: [], perJob: [] }
  for (let round = 0; round < rounds; round++) {
    for (const server of inTurn(SERVERS, round)) {
      const args = [server, load, String(deadline), String(round)]
      const outcome = inChild<number>(join(scripts, "overloaded.js"), args, SECONDS)
      if ("failure" in outcome) throw new Error(`${server}, ${load} load, ${deadline} ms: ${outcome.failure}`)
      counts[server].push(outcome.value)
    }
  }
  return counts
}

/** With the range, so that a small gap can be told from noise. */
const cell = (counts: ReadonlyArray<number>): string =>
  `${figure(median(counts))} (${Math.min(...counts)}–${Math.max(...counts)})`

const verdict = ({ runner, perRequest, perJob }: Counts): string => {
  const ratio = median(runner) / Math.max(median(perRequest), median(perJob))
  return `${ratioText(ratio)}${ratio >= 1 ? "" : ", missed"}`
}

export const overload = (builds: Builds, rounds: number): void =>
  printTable(
    `Requests answered in time, of ${REQUESTS} at twice the load: medians of ${rounds}, and ranges`,
    [
      "load",
      "deadline, ms",
      "Effect",
      "runner",
      "a permit a request",
      "a permit a job",
      "÷ the better (≥ 1)"
    ],
    loads.flatMap((load) =>
      DEADLINES.flatMap((deadline) =>
        Object.entries({ 3: builds.new, 4: builds.v4 }).map(([major, scripts]) => {
          const counts = measure(scripts, load, deadline, rounds)
          return [
            load,
            figure(deadline),
            major,
            ...SERVERS.map((name) => cell(counts[name])),
            verdict(counts)
          ]
        })
      )
    )
  )
