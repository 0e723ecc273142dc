// Run against the installed package. Each start does one more task, by the files that the last one left.
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { Effect, Schema } from "effect"
import console from "node:console"
import { DAGData, Node, ResultStore } from "topoqueue/v4"
import { Checkpoint, DAGFile, FileResultStore, NdjsonEventSink } from "topoqueue/v4/platform"
import { Invariants, ResultStoreContract } from "topoqueue/v4/testing"

class Depths extends ResultStore.Tag("Depths")() {}

const data = DAGData.make([Node.make("a"), Node.make("b", { deps: ["a"] })])
const storeIn = (directory) => FileResultStore.layer(Depths, { directory, schema: Schema.Number })

const oneTask = Effect.gen(function* () {
  const queue = yield* Checkpoint.resume(data, "checkpoint.json", { results: Depths })
  const task = yield* queue.getReady
  const result = ((yield* queue.inputs(task)).get("a") ?? 0) + 1
  yield* queue.markDone(task, result)
  yield* Checkpoint.save(queue, "checkpoint.json")
  return { ran: task.id, result, violations: Invariants.check(yield* queue.state) }
}).pipe(Effect.provide([storeIn("results"), NdjsonEventSink.layer("events.ndjson")]))

const program = Effect.gen(function* () {
  const outcome = yield* oneTask
  const events = yield* NdjsonEventSink.read("events.ndjson")
  const { reason } = yield* Effect.flip(DAGFile.read("missing.json"))
  for (const { run } of ResultStoreContract.cases(Depths, storeIn("contract"), { samples: [0, 1] }))
    yield* run
  const logged = events.filter((event) => event._tag === "NodeDone").map((event) => event.id)
  return { ...outcome, logged, missing: reason._tag ?? reason }
})

console.log(JSON.stringify(await Effect.runPromise(Effect.provide(program, NodeFileSystem.layer))))
