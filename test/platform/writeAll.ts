/** Some work that leaves every kind of file in a directory. */
import { KeyValueStore, Path } from "@effect/platform"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { Effect, Layer, Schema, TestContext } from "effect"
import { DAGData, Node, ResultStore, Workers } from "topoqueue"
import {
  Checkpoint,
  DAGFile,
  FileResultStore,
  KeyValueResultStore,
  NdjsonEventSink
} from "topoqueue/platform"

export const schema = Schema.UndefinedOr(Schema.Struct({ size: Schema.BigInt, at: Schema.Date }))
export class Reports extends ResultStore.Tag("Reports")<Reports, typeof schema.Type>() {}

export const awkward = "../日本語\ud800"
export const report = { size: 2n ** 70n, at: new Date(5) }
export const data = DAGData.make([
  Node.make("fetch", { payload: report }),
  Node.make(awkward, { deps: ["fetch"] }),
  Node.make("flaky", { maxRetries: 1, priority: -1 }),
  Node.make("last", { deps: ["flaky"] })
])

export const storesIn = (root: string) => ({
  files: FileResultStore.layer(Reports, { directory: `${root}/results`, schema }),
  entries: Layer.provide(
    KeyValueResultStore.layer(Reports, { schema, prefix: "nightly/" }),
    KeyValueStore.layerFileSystem(`${root}/entries`)
  )
})

/** Leaves "flaky" FAILED, and "last" behind it. */
export const writeAll = (root: string) =>
  Effect.gen(function* () {
    yield* DAGFile.write(`${root}/graph.json`, data, { payload: schema })
    for (const [name, store] of Object.entries(storesIn(root))) {
      yield* Effect.gen(function* () {
        const queue = yield* Checkpoint.resume(data, `${root}/${name}.json`, { results: Reports })
        const handler = ({ id, payload }) =>
          id === "flaky" ? Effect.fail(new TypeError("no route")) : Effect.succeed(payload)
        yield* Effect.flip(Workers.run(queue, handler))
        yield* Checkpoint.save(queue, `${root}/${name}.json`)
      }).pipe(Effect.provide(Layer.merge(store, NdjsonEventSink.layer(`${root}/${name}.ndjson`))))
    }
  }).pipe(Effect.provide(Layer.mergeAll(NodeFileSystem.layer, Path.layer, TestContext.TestContext)))
