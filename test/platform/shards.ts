/** A process whose one task finds shards and sums them: `shards DIRECTORY [SHARD TO BE KILLED IN]`. */
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { Effect, Layer, Schema } from "effect"
import { writeSync } from "node:fs"
import { DAGData, Node, ResultStore, Workers } from "topoqueue"
import { Checkpoint, FileResultStore } from "topoqueue/platform"

class Sums extends ResultStore.Tag("Sums")<Sums, number>() {}

const [directory, fatal] = process.argv.slice(2)
const path = `${directory}/state.json`
const store = FileResultStore.layer(Sums, { directory: `${directory}/results`, schema: Schema.Number })
const shards = [10, 20, 30].map((worth) => Node.make(`shard${worth}`, { payload: worth }))

const program = Effect.gen(function* () {
  const queue = yield* Checkpoint.resume(DAGData.make([Node.make("sum", { payload: 0 })]), path, {
    results: Sums
  })
  yield* Checkpoint.auto(queue, path, { every: "1 hour" })
  yield* Workers.run(queue, (task) =>
    Effect.gen(function* () {
      writeSync(1, `${task.id} `)
      if (task.id === fatal) {
        yield* Checkpoint.save(queue, path)
        process.kill(process.pid, "SIGKILL")
      }
      if (task.id !== "sum") return task.payload
      return [...(yield* queue.need(task, shards)).values()].reduce((a, b) => a + b)
    })
  )
  writeSync(1, `= ${yield* queue.awaitResult("sum")}`)
})

await program.pipe(
  Effect.scoped,
  Effect.provide(Layer.provideMerge(store, NodeFileSystem.layer)),
  Effect.runPromise
)
