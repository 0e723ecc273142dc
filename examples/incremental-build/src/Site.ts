/** Keeps `<folder>/.build` in step with the sources in `<folder>`. */
import { FileSystem } from "@effect/platform"
import { Effect, Option, Schema } from "effect"
import { type DAGData, type DAGQueue, ResultStore, type Task, Workers } from "topoqueue"
import { Checkpoint, FileResultStore } from "topoqueue/platform"
import { hash, plan, type Step } from "./rules.js"

class Artifacts extends ResultStore.Tag("Artifacts")<Artifacts, string>() {}

type Queue = DAGQueue.DAGQueue<Step, string>

const readPlan = Effect.fn(function* (folder: string) {
  const fs = yield* FileSystem.FileSystem
  const pages = new Map<string, string>()
  for (const file of (yield* fs.readDirectory(folder)).sort()) {
    const name = /^([^.].*)\.md$/.exec(file)?.[1]
    if (name !== undefined) pages.set(name, yield* fs.readFileString(`${folder}/${file}`))
  }
  return plan({ layout: yield* fs.readFileString(`${folder}/layout.html`), pages })
})

/** Copies results out of the store, and touches only files that differ. So a deleted output reruns nothing. */
const publish = Effect.fn(function* (queue: Queue, graph: DAGData.DAGData<Step>, folder: string) {
  const fs = yield* FileSystem.FileSystem
  yield* fs.makeDirectory(folder, { recursive: true })
  const strays = new Set(yield* fs.readDirectory(folder))
  for (const { id, payload } of graph.nodes) {
    if (payload.output === undefined) continue
    const file = `${folder}/${payload.output}`
    const present = strays.delete(payload.output) ? yield* fs.readFileString(file) : undefined
    const result = yield* queue.result(id)
    if (Option.isSome(result) && result.value !== present) yield* fs.writeFileString(file, result.value)
  }
  for (const stray of strays) yield* fs.remove(`${folder}/${stray}`, { recursive: true })
})

const failedIds = (queue: Queue): Effect.Effect<Array<string>> =>
  Effect.map(queue.snapshot, ({ nodes }) =>
    nodes.filter((node) => node.state === "FAILED").map(({ id }) => id)
  )

/** Starts the workers, for the life of the scope. `build` gives a line for each step that failed. */
export const open = Effect.fn(function* (folder: string) {
  const checkpoint = `${folder}/.build/checkpoint.json`
  const store = FileResultStore.layer(Artifacts, {
    directory: `${folder}/.build/results`,
    schema: Schema.String
  })

  // Merges today's graph into the saved one, which invalidates the steps whose fingerprint has changed.
  const queue = yield* Checkpoint.resume(yield* readPlan(folder), checkpoint, {
    results: Artifacts,
    earlyCutoff: true,
    keepOpen: true
  }).pipe(Effect.provide(store))
  yield* queue.invalidate(yield* failedIds(queue))
  yield* Checkpoint.auto(queue, checkpoint, { every: "1 second" })

  const runStep = (task: Task<Step>) =>
    Effect.map(queue.inputs(task), (inputs) => task.payload.make([...inputs.values()]))
  yield* Effect.forkScoped(Workers.run(queue, runStep, { concurrency: 4, digest: hash }))

  const build = Effect.gen(function* () {
    const graph = yield* readPlan(folder)
    yield* queue.mergeDag(graph)
    yield* queue.join
    yield* publish(queue, graph, `${folder}/.build/public`)
    const failures = yield* Effect.forEach(yield* failedIds(queue), queue.explain)
    return failures.map((failure) => failure.message)
  })
  return { build }
})
