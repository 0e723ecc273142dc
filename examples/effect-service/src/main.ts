/** The application: it chooses the store, the policy and the sink, and asks the service. */
import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Console, Effect, Layer } from "effect"
import { EventSink, QueuePolicy } from "topoqueue"
import { DiskUsage, type Job, Usage, Usages } from "./DiskUsage.js"
import * as Sqlite from "./Sqlite.js"
import * as SqlResultStore from "./SqlResultStore.js"

const store = SqlResultStore.layer(Usages, { table: "usages", schema: Usage }).pipe(
  Layer.provide(Sqlite.layer(process.env.DATABASE ?? "usage.sqlite"))
)

/** Totals before scans, so that a small request need not wait for a large one to be explored. */
const policy = QueuePolicy.layer<Job>({ score: ({ payload }) => [payload.kind === "total" ? 0 : 1] })

const sink = EventSink.layer((event) =>
  event._tag === "NodeDone" ? Effect.log(`done: ${event.id}`) : Effect.void
)

const report = Effect.fn(function* (folder: string) {
  const { files, bytes } = yield* Effect.flatMap(DiskUsage, (service) => service.measure(folder))
  return `${folder}: ${files} files, ${bytes} bytes`
})

const program = Effect.gen(function* () {
  const folders = process.argv.length > 2 ? process.argv.slice(2) : ["../../packages/core", "../../packages"]
  const lines = yield* Effect.forEach(folders, report, { concurrency: "unbounded" })
  yield* Effect.flatMap(DiskUsage, (service) => service.idle)
  yield* Console.log(lines.join("\n"))
})

program.pipe(
  Effect.provide(Layer.provide(DiskUsage.Default, [store, policy, sink, NodeContext.layer])),
  Effect.catchAll((error) =>
    Effect.sync(() => {
      console.error(error.message)
      process.exitCode = 1
    })
  ),
  NodeRuntime.runMain
)
