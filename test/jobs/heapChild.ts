/** Runs one cached job, whose result is an array of empty objects. Takes the cache's directory and the array's length. */
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { Effect, Logger, Schema } from "effect"
import { Job, ResultStore } from "topoqueue"
import { FileResultStore } from "topoqueue/platform"

class Cached extends ResultStore.Tag("Cached")<Cached, unknown>() {}

const [directory, count] = process.argv.slice(2)
const logs: Array<string> = []
let hasRun = false

// One object many times over, so that it takes far less memory than it does once it is read back.
const body = Effect.sync(() => ((hasRun = true), new Array(Number(count)).fill({})))
const job = Job.make("big", body, { schema: Schema.Unknown, fingerprint: "1" })
const logger = Logger.make(({ message }) => void logs.push(String(message)))

const { length } = await Job.run(job, { cache: Cached }).pipe(
  Effect.provide(FileResultStore.layer(Cached, { directory: directory!, schema: Schema.Unknown })),
  Effect.provide(NodeFileSystem.layer),
  Effect.provide(Logger.replace(Logger.defaultLogger, logger)),
  Effect.runPromise
)
console.log(JSON.stringify({ hasRun, length, logs }))
