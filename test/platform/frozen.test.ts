/** What the first release wrote must open in every later one. Add samples; never rewrite these. */
import { KeyValueStore } from "@effect/platform"
import { Effect, Layer, Option, Schema } from "effect"
import { cpSync } from "node:fs"
import { join } from "node:path"
import { DAGData, Node, ResultStore, Workers } from "topoqueue"
import { Checkpoint, FileResultStore, KeyValueResultStore, NdjsonEventSink } from "topoqueue/platform"
import { expect } from "vitest"
import { onDisk } from "./support.js"

const schema = Schema.UndefinedOr(Schema.Struct({ lines: Schema.Number, at: Schema.Date }))
class Reports extends ResultStore.Tag("Reports")<Reports, typeof schema.Type>() {}

const awkward = "../日本語\ud800"
const report = (lines: number) => Option.some({ lines, at: new Date(0) })

const withSamples = (name: string, body: Parameters<typeof onDisk>[1]) =>
  onDisk(name, (directory, logs) => {
    cpSync(new URL("../fixtures/platform/v1", import.meta.url), directory, { recursive: true })
    return body(directory, logs)
  })

const loadAll = (...ids: Array<string>) => Effect.flatMap(Reports, (store) => Effect.forEach(ids, store.load))
const filesIn = (root: string) => FileResultStore.layer(Reports, { directory: join(root, "results"), schema })

withSamples("version 1 result files", function* (root) {
  const loaded = yield* Effect.provide(loadAll("fetch", awkward, "parse"), filesIn(root))
  expect(loaded).toEqual([report(5), Option.some(undefined), Option.none()])
})

withSamples("a version 1 key-value entry", function* (root) {
  const store = Layer.provide(
    KeyValueResultStore.layer(Reports, { schema, prefix: "nightly-" }),
    KeyValueStore.layerFileSystem(join(root, "key-value"))
  )
  expect(yield* Effect.provide(loadAll("fetch"), store)).toEqual([report(5)])
})

withSamples("a version 1 event log", function* (root) {
  const events = yield* NdjsonEventSink.read(join(root, "events.ndjson"))
  expect(events).toHaveLength(13)
  expect([events[4], events[9], events[12]]).toEqual([
    { _tag: "NodeStarted", seq: 5, time: 1700000000500, id: awkward, runId: 3 },
    {
      _tag: "NodeFailed",
      seq: 10,
      time: 1700000001000,
      id: "flaky",
      runId: 5,
      willRetry: false,
      attempts: 1,
      error: "timed out"
    },
    { _tag: "NodeInvalidated", seq: 13, time: 1700000001000, id: "report" }
  ])
})

withSamples("a version 1 checkpoint, with its results", function* (root) {
  const data = DAGData.make([
    Node.make("fetch"),
    Node.make(awkward),
    Node.make("parse", { deps: ["fetch"], fingerprint: "v1" }),
    Node.make("report", { deps: ["parse"] }),
    Node.make("flaky", { priority: -1 }),
    Node.make("slow", { priority: -2 })
  ])
  const queue = yield* Effect.provide(
    Checkpoint.resume(data, join(root, "checkpoint.json"), { results: Reports, earlyCutoff: true }),
    filesIn(root)
  )
  const ran: Array<string> = []
  const run = Workers.run(queue, (task) => Effect.sync(() => void ran.push(task.id)), { digest: () => "5" })
  expect(yield* Effect.flip(run)).toMatchObject({ failures: [{ id: "flaky" }], stats: { done: 5 } })
  expect(ran).toEqual(["parse", "slow"])
  expect(yield* queue.result("report")).toEqual(report(6))
})
