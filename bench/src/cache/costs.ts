/** How much `learnCosts` shortens a second run of a workflow trace, on a `TestClock`. */
import { Clock, Effect, Fiber, Schema, TestClock, TestContext } from "effect"
import { readdirSync, readFileSync } from "node:fs"
import { basename, join } from "node:path"
import { Job, ResultStore } from "topoqueue"
import { figure, printTable, ratioText } from "../harness.js"

interface Traced {
  readonly deps: ReadonlyArray<string>
  readonly payload?: { readonly seconds?: number }
}

type Trace = Readonly<Record<string, Traced>>

const jobsOf = (trace: Trace, fingerprint: string): Array<Job.Job<void>> => {
  const made = new Map<string, Job.Job<void>>()
  const jobOf = (id: string): Job.Job<void> => {
    const { deps, payload } = trace[id]!
    const work = (): Effect.Effect<void> => Effect.sleep(Math.round(1000 * payload!.seconds!))
    if (!made.has(id)) made.set(id, Job.make(id, deps.map(jobOf), work, { schema: Schema.Void, fingerprint }))
    return made.get(id)!
  }
  return Object.keys(trace).map(jobOf)
}

/** In seconds: a run without `learnCosts`, and two with it. Every job has changed each time. */
const threeRuns = (trace: Trace, concurrency: number): Promise<Array<number>> =>
  Effect.forEach([false, true, true], (learnCosts, round) =>
    Effect.gen(function* () {
      const start = yield* Clock.currentTimeMillis
      const run = Job.run(jobsOf(trace, String(round)), { concurrency, learnCosts, cache: Job.Cache })
      const fiber = yield* Effect.fork(Effect.zipRight(run, Clock.currentTimeMillis))
      yield* TestClock.adjust("1000 days")
      return ((yield* Fiber.join(fiber)) - start) / 1000
    })
  ).pipe(Effect.provide([ResultStore.layerMemory(Job.Cache), TestContext.TestContext]), Effect.runPromise)

export const costs = async (folders: ReadonlyArray<string>): Promise<void> => {
  const rows: Array<Array<string>> = []
  for (const path of folders.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))) {
    if (!path.endsWith(".json")) continue
    const { nodes } = JSON.parse(readFileSync(path, "utf8")) as { nodes: Trace }
    if (!Object.values(nodes).every(({ payload }) => payload?.seconds !== undefined)) continue
    for (const workers of [8, 32]) {
      const [plain, first, second] = (await threeRuns(nodes, workers)) as [number, number, number]
      rows.push([
        basename(path, ".json"),
        ...[workers, plain, first, second].map(figure),
        ratioText(second / plain),
        ratioText(second / first)
      ])
    }
  }
  printTable(
    "learnCosts: seconds on a TestClock",
    ["trace", "workers", "without it", "first run", "second run", "second ÷ without", "second ÷ first"],
    rows
  )
}
