/** A child process: builds quick jobs, some times over. Arguments: how many jobs, how many builds, and the cache's path, if any. */
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { statSync } from "node:fs"
import { Job } from "topoqueue"
import { LogResultStore } from "topoqueue/platform"
import { inputsOf } from "./cache/graph.js"
import { WORKERS } from "./contenders/contender.js"
import { reply } from "./harness.js"

export interface Built {
  readonly ran: number
  /** The most that the file held after any build, while it was open. */
  readonly peakBytes: number
}

const [size, builds, path] = [Number(process.argv[2]), Number(process.argv[3]), process.argv[4]]
let [ran, peakBytes] = [0, 0]

const jobsOf = (build: number): Array<Job.Job<number>> => {
  const jobs: Array<Job.Job<number>> = []
  for (let i = 0; i < size; i++) {
    const inputs = inputsOf(i).map((input) => jobs[input]!)
    const options = { schema: Schema.Number, fingerprint: `${build} ${i}` }
    jobs.push(
      Job.make(
        `job${i}`,
        inputs,
        ([a = i, b = 1]) => Effect.sync(() => (ran++, (a + b) % 1_000_003)),
        options
      )
    )
  }
  return jobs
}

const withCache = (path: string): Effect.Effect<unknown, unknown> =>
  Effect.forEach(Array(builds).keys(), (build) =>
    Effect.map(Job.run(jobsOf(build), { concurrency: WORKERS, cache: Job.Cache }), () => {
      peakBytes = Math.max(peakBytes, statSync(path).size)
    })
  ).pipe(Effect.provide(LogResultStore.layer(Job.Cache, { path })), Effect.provide(NodeFileSystem.layer))

await reply(async (): Promise<Built> => {
  await Effect.runPromise(path === undefined ? Job.run(jobsOf(0), { concurrency: WORKERS }) : withCache(path))
  return { ran, peakBytes }
})
