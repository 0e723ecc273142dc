/** The application: it chooses the store, the policy and the sink, and asks the service. */
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as NodePath from "@effect/platform-node/NodePath"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import { Console, Effect, Layer } from "effect"
import { EventSink, QueuePolicy } from "topoqueue/v4"
import { DiskUsage, type Job, Usage, Usages } from "./DiskUsage.js"
import * as Sqlite from "./Sqlite.js"
import * as SqlResultStore from "./SqlResultStore.js"

const store = SqlResultStore.layer(Usages, { table: "usages", schema: Usage }).pipe(
  Layer.provide(Sqlite.layer(process.env.DATABASE ?? "usage.sqlite"))
)

/** Deepest first, so that a branch is finished before the next is opened and few tasks wait at once. */
const policy = QueuePolicy.layer<Job>({ score: ({ payload }) => [-payload.depth] })

const sink = EventSink.layer((event) =>
  event._tag === "NodeDone" ? Effect.log(`done: ${event.id}`) : Effect.void
)

const report = Effect.fn(function* (folder: string) {
  const { files, bytes } = yield* DiskUsage.use((service) => service.measure(folder))
  return `${folder}: ${files} files, ${bytes} bytes`
})

const program = Effect.gen(function* () {
  const folders = process.argv.length > 2 ? process.argv.slice(2) : ["../../packages/core", "../../packages"]
  const lines = yield* Effect.forEach(folders, report, { concurrency: "unbounded" })
  yield* DiskUsage.use((service) => service.idle)
  yield* Console.log(lines.join("\n"))
})

program.pipe(
  Effect.provide(Layer.provide(DiskUsage.layer, [store, policy, sink, NodeFileSystem.layer, NodePath.layer])),
  Effect.catch((error) =>
    Effect.sync(() => {
      console.error(error.message)
      process.exitCode = 1
    })
  ),
  NodeRuntime.runMain
)
