/** The coordinator: it holds the graph, the results and the retries. */
import { fork } from "node:child_process"
import { NodeRuntime } from "@effect/platform-node"
import { Config, Console, Effect, Layer, Option } from "effect"
import { DAGQueue, EventSink, ResultStore, Workers } from "topoqueue"
import { graph } from "./primes.js"
import { remoteHandler } from "./remoteHandler.js"

class Counts extends ResultStore.Tag("Counts")<Counts, number>() {}

const localWorker = Effect.acquireRelease(
  Effect.sync(() => fork(new URL("worker.ts", import.meta.url))),
  (child) => Effect.sync(() => child.kill())
)

const reportRetries = EventSink.layer((event) =>
  event._tag === "NodeFailed" && event.willRetry
    ? Console.log(`retrying ${event.id} after ${String(event.error)}`)
    : Effect.void
)

const program = Effect.gen(function* () {
  const queue = yield* DAGQueue.make(graph, { results: Counts })
  const handler = yield* remoteHandler(queue)
  yield* Effect.replicateEffect(localWorker, yield* Config.withDefault(Config.integer("LOCAL_WORKERS"), 2))

  // The most jobs that are in Redis at once. Match it to the workers, and the queue's policy sets the order.
  yield* Workers.run(queue, handler, { concurrency: 4 })

  yield* Console.log(`${Option.getOrThrow(yield* queue.result("total"))} primes below a million`)
})

program.pipe(
  Effect.scoped,
  Effect.provide(Layer.merge(ResultStore.layerMemory(Counts), reportRetries)),
  Effect.catchAll((error) =>
    Effect.sync(() => {
      console.error(error.message)
      process.exitCode = 1
    })
  ),
  NodeRuntime.runMain
)
