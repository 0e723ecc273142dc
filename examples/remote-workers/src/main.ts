/** The coordinator: it holds the graph, the cache and the retries. */
import { fork } from "node:child_process"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import { Config, Console, Effect, Schedule, Schema } from "effect"
import { Job } from "topoqueue/v4"
import { LogResultStore } from "topoqueue/v4/platform"
import { countPrimes, sum } from "./primes.js"
import { layerBullMQ } from "./transport.js"

const RANGE = 125_000

// A worker that dies costs its job one attempt.
const options = { schema: Schema.Int, fingerprint: `ranges of ${RANGE}`, retry: Schedule.recurs(3) }

const counts = Array.from({ length: 8 }, (_, i) =>
  Job.make(`count-${i}`, countPrimes({ from: i * RANGE, to: (i + 1) * RANGE }), options)
)
const total = Job.make("total", counts, (counts) => sum(counts), options)

const localWorker = Effect.acquireRelease(
  Effect.sync(() => fork(new URL("worker.ts", import.meta.url))),
  (child) => Effect.sync(() => child.kill())
)

const onProgress = (event: Job.Progress) => {
  if (event._tag === "Started" && event.attempt > 1) return Console.log(`retrying ${event.id}`)
  if (event._tag === "Done") return Console.log(`${event.id} is ${event.cached ? "cached" : "done"}`)
  return Effect.void
}

const program = Effect.gen(function* () {
  yield* Effect.replicateEffect(localWorker, yield* Config.withDefault(Config.Int("LOCAL_WORKERS"), 2))
  // The most calls that are out at once. Match it to the workers, and the run's policy sets the order.
  const answer = yield* Job.run(total, { concurrency: 4, cache: Job.Cache, onProgress })
  yield* Console.log(`${answer} primes below a million`)
})

program.pipe(
  Effect.scoped,
  Effect.provide(LogResultStore.layer(Job.Cache, { path: process.env.CACHE_FILE ?? ".cache/jobs" })),
  // Outside the cache, so that Redis lets go of the results only once they are on disk.
  Effect.provide(layerBullMQ()),
  Effect.provide(NodeFileSystem.layer),
  // All is closed by now, but the timers of a failed connection would hold the process for seconds.
  Effect.catch(({ message }) => Effect.map(Console.error(message), () => process.exit(1))),
  NodeRuntime.runMain
)
