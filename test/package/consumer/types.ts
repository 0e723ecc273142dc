// Compiled against the installed package. Each `@ts-expect-error` fails the check if its line compiles.
import { Effect, type Option } from "effect"
import {
  DAGData,
  DAGQueue,
  type InvalidGraph,
  Node,
  ResultStore,
  type RunFailed,
  type Stats,
  Workers
} from "topoqueue/v4"
import * as BySubpath from "topoqueue/v4/DAGQueue"

interface Artifact {
  readonly bytes: number
}
class Artifacts extends ResultStore.Tag("Artifacts")<Artifacts, Artifact>() {}
interface Compiler {
  readonly name: "Compiler"
}
declare const compile: Effect.Effect<Artifact, "broken", Compiler>

const data = DAGData.make([Node.make("a", { payload: { file: "a.c" } })])

export const made: Effect.Effect<
  DAGQueue.DAGQueue<{ file: string }, Artifact>,
  InvalidGraph,
  Artifacts
> = BySubpath.make(data, {
  results: Artifacts
})

const program = Effect.gen(function* () {
  const queue = yield* DAGQueue.make(data, { results: Artifacts })
  const task = yield* queue.getReady
  task.payload.file satisfies string
  ;(yield* queue.result("a")) satisfies Option.Option<Artifact>
  ;(yield* queue.inputs(task)) satisfies ReadonlyMap<string, Artifact>
  yield* queue.markDone(task, { bytes: 1 })
  return { queue, task }
})

export const mistakes = Effect.gen(function* () {
  const { queue, task } = yield* program
  // @ts-expect-error a wrong payload
  yield* queue.addNode(Node.make("b", { payload: { file: 1 } }))
  // @ts-expect-error no payload
  yield* queue.addNode(Node.make("b"))
  // @ts-expect-error a wrong result
  yield* queue.markDone(task, "text")
  // @ts-expect-error no result
  yield* queue.markDone(task)
  // @ts-expect-error a wrong result from a handler
  yield* Workers.run(queue, () => Effect.succeed("text"))
  // @ts-expect-error nowhere for payloads to come from
  yield* queue.restore(yield* queue.snapshot)

  const run = Workers.run(queue, () => compile)
  run satisfies Effect.Effect<Stats, RunFailed<"broken">, Compiler>
  // @ts-expect-error the handler's requirement shows
  run satisfies Effect.Effect<Stats, unknown>
  // @ts-expect-error the handler's error shows
  run satisfies Effect.Effect<Stats, RunFailed<"other">, Compiler>
})

export const provided = () => Effect.runPromise(Effect.provide(program, ResultStore.layerMemory(Artifacts)))
// @ts-expect-error the store's Layer is missing
export const unprovided = () => Effect.runPromise(program)
