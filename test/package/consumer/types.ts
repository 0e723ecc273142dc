// Compiled against the installed package. Each `@ts-expect-error` fails the check if its line compiles.
import { Effect, type Option, type Schedule } from "effect"
import {
  DAGData,
  DAGQueue,
  type DecodeError,
  type InvalidGraph,
  Node,
  QueuePolicy,
  ResultStore,
  type RunFailed,
  type Stats,
  type UnknownNode,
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

export const outright = Effect.gen(function* () {
  const queue = yield* DAGQueue.make(data, { policy: { score: (node) => [node.payload.file.length] } })
  queue satisfies DAGQueue.DAGQueue<{ file: string }>
  yield* DAGQueue.make(data, {
    policy: QueuePolicy.layerInheritedPriority,
    sink: (event) => Effect.log(event.seq)
  })
  // @ts-expect-error the policy reads what the payload does not have
  yield* DAGQueue.make(data, { policy: { score: (node) => [node.payload.size] } })
  const forNumbers: QueuePolicy.QueuePolicy<number> = { score: (node) => [node.payload] }
  // @ts-expect-error a policy for another payload
  yield* DAGQueue.make(data, { policy: forNumbers })

  const resume = yield* queue.snapshot
  const resumed = yield* DAGQueue.make(undefined, { resume, payload: (id) => id.length })
  resumed satisfies DAGQueue.DAGQueue<number>
  DAGQueue.make(data, { targets: ["a"] }) satisfies Effect.Effect<unknown, InvalidGraph | UnknownNode>
  // @ts-expect-error a target may be unknown
  DAGQueue.make(data, { targets: ["a"] }) satisfies Effect.Effect<unknown, InvalidGraph>
})

export const needing = Effect.gen(function* () {
  const { queue, task } = yield* program
  const found = Node.make("b", { payload: { file: "b.c" } })
  ;(yield* queue.need(task, ["a", found])) satisfies ReadonlyMap<string, Artifact>
  ;(yield* queue.awaitResult("a")) satisfies Artifact
  // @ts-expect-error a wrong payload
  yield* queue.need(task, Node.make("b", { payload: 1 }))
  // @ts-expect-error no result
  yield* queue.forceDone("a")
})

export const draining = (
  queue: DAGQueue.DAGQueue,
  until: Effect.Effect<void, "over", Compiler>,
  backoff: Schedule.Schedule<number, unknown, Artifacts>,
  held: Workers.Options<void, never, Compiler>
) => {
  const run = Workers.run(queue, () => Effect.void, { until, backoff })
  run satisfies Effect.Effect<Stats, RunFailed<never>, Compiler | Artifacts>
  // @ts-expect-error the requirement of `until` shows
  run satisfies Effect.Effect<Stats, RunFailed<never>, Artifacts>
  queue.pipe(Workers.run(() => Effect.void, { until, backoff })) satisfies typeof run
  Workers.run(queue, () => Effect.void, held) satisfies Effect.Effect<Stats, RunFailed<never>, Compiler>
}

export const heldOptions = (plain: DAGQueue.Options, typed: DAGQueue.Options<Artifacts, Artifact>) => {
  type Made<A, R> = Effect.Effect<DAGQueue.DAGQueue<{ file: string }, A>, InvalidGraph | DecodeError, R>
  const [first, second] = [DAGQueue.make(data, plain), DAGQueue.make(data, { ...typed, keepOpen: true })]
  first satisfies Made<unknown, never>
  second satisfies Made<Artifact, Artifacts>
  const empty = DAGQueue.make(undefined, plain)
  empty satisfies Effect.Effect<DAGQueue.DAGQueue, InvalidGraph | DecodeError>
}

export function generic<P>(graph: DAGData.DAGData<P>, options: Omit<DAGQueue.Options, "resume">) {
  return DAGQueue.make(graph, options) satisfies Effect.Effect<DAGQueue.DAGQueue<P>, InvalidGraph>
}
