/** A process for the crash tests to kill or to starve: `child COMMAND DIRECTORY [TASKS]`. */
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { Effect, Layer, Schema } from "effect"
import { writeSync } from "node:fs"
import { DAGData, DAGQueue, Node, ResultStore, Workers } from "topoqueue"
import { Checkpoint, FileResultStore, NdjsonEventSink } from "topoqueue/platform"
import { compute, nodes } from "./workload.js"

class Hashes extends ResultStore.Tag("Hashes")<Hashes, string>() {}

const [command, directory, tasks] = process.argv.slice(2)
const path = `${directory}/state.json`
const data = DAGData.make(nodes.map(({ id, deps }) => Node.make(id, { deps })))
const store = FileResultStore.layer(Hashes, { directory: `${directory}/results`, schema: Schema.String })
const sink = NdjsonEventSink.layer(`${directory}/events.ndjson`)

/** Unbuffered, so that a kill loses none of it. */
const say = (message: unknown) => void writeSync(1, `${JSON.stringify(message)}\n`)

/** Carries on with the work. Past its allowance of tasks it hangs, so that a kill never comes too late. */
const work = Effect.gen(function* () {
  let allowance = Number(tasks ?? Infinity)
  say({})
  const queue = yield* Checkpoint.resume(data, path, { results: Hashes })
  yield* Checkpoint.auto(queue, path, { every: "1 millis" })
  const handler = (task: Node.Task<undefined>) =>
    Effect.gen(function* () {
      if (allowance-- <= 0) yield* Effect.never
      say({ ran: task.id })
      return compute(task.id, (yield* queue.inputs(task)).values())
    })
  yield* Workers.run(queue, handler, { concurrency: 3 })
  say({ results: yield* Effect.forEach(nodes, ({ id }) => Effect.flatten(queue.result(id))) })
}).pipe(Effect.scoped, Effect.provide(Layer.merge(store, sink)))

/** Tries each kind of write, and says how it failed. A defect, or a success, ends the process instead. */
const tryWrites = Effect.gen(function* () {
  const queue = yield* DAGQueue.make(data, { results: Hashes })
  const writes = {
    save: Checkpoint.save(queue, path),
    auto: Effect.scoped(Checkpoint.auto(queue, path, { every: "1 second" })),
    markDone: queue.markDone(yield* queue.getReady, "x".repeat(100_000))
  }
  for (const [write, effect] of Object.entries(writes)) {
    const { _tag, message, cause } = yield* Effect.flip(effect as Effect.Effect<unknown, any>)
    // Effect 4 leaves the system's own words to the cause.
    say({ write, _tag, message: _tag === "PlatformError" ? cause.message : message })
  }
}).pipe(Effect.provide(store))

// Permissions do not bind root.
if (command === "write" && process.getuid?.() === 0) process.setuid!(65534)

const program: Effect.Effect<void, unknown, any> = command === "work" ? work : tryWrites
await Effect.runPromise(Effect.provide(program, NodeFileSystem.layer) as Effect.Effect<void>)
