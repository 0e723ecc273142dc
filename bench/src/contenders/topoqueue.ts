/** Our contenders, with services written as a user would write them. This file runs on both majors of Effect. */
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import { DAGData, DAGQueue, EventSink, Node, QueuePolicy, ResultStore, Workers } from "topoqueue"
import { checkResults, type Graph } from "../graphs.js"
import { type Contender, type Visit, visitLater, WORKERS } from "./contender.js"

export const toData = ({ ids, deps }: Graph): DAGData.DAGData<undefined> =>
  DAGData.make(ids.map((id, node) => Node.make(id, { deps: deps[node] })))

/** Takes and reports tasks on `fibers` fibers, until the queue is finished. */
export const drainByHand = <A>(
  queue: DAGQueue.DAGQueue<undefined, A>,
  fibers: number,
  resultOf: (id: string) => A
): Effect.Effect<unknown, unknown> => {
  const loop = Effect.gen(function* () {
    for (;;) {
      const task = yield* queue.getReady
      yield* queue.markDone(task, resultOf(task.id))
    }
  }).pipe(Effect.catchTag("QueueFinished", () => Effect.void))
  return Effect.replicateEffect(loop, fibers, { concurrency: "unbounded", discard: true })
}

const runWorkers = (
  graph: Graph,
  handler: (task: Node.Task<undefined>) => Effect.Effect<void>,
  telemetry = false
): Promise<unknown> =>
  Effect.runPromise(
    Effect.flatMap(DAGQueue.make(toData(graph)), (queue) =>
      Workers.run(queue, handler, { concurrency: WORKERS, telemetry })
    )
  )

export const defaults: Contender = (graph, visit) =>
  runWorkers(graph, (task) => Effect.sync(() => visit(task.id)))

export const yielding: Contender = (graph, visit) =>
  runWorkers(graph, (task) => Effect.promise(() => visitLater(visit, task.id)))

export const telemetry: Contender = (graph, visit) =>
  runWorkers(graph, (task) => Effect.sync(() => visit(task.id)), true)

export const byHand: Contender = (graph, visit) =>
  Effect.runPromise(
    Effect.flatMap(DAGQueue.make(toData(graph)), (queue) => drainByHand(queue, WORKERS, visit))
  )

class Numbers extends ResultStore.Tag("Numbers")<Numbers, number>() {}

type NumberQueue = DAGQueue.DAGQueue<undefined, number>

/** Not `ResultStore.layerMemory`, so that no special case for the library's own Layer can help. */
const storeIn = (results: Map<string, number>): Layer.Layer<Numbers> =>
  Layer.succeed(Numbers, {
    load: (id) =>
      Effect.sync(() => {
        const result = results.get(id)
        return result === undefined ? Option.none() : Option.some(result)
      }),
    save: (id, result) => Effect.sync(() => void results.set(id, result)),
    invalidate: (id) => Effect.sync(() => void results.delete(id))
  })

const runWithServices = (
  graph: Graph,
  services: Layer.Layer<Numbers>,
  drain: (queue: NumberQueue) => Effect.Effect<unknown, unknown>
): Promise<unknown> =>
  DAGQueue.make(toData(graph), { results: Numbers }).pipe(
    Effect.flatMap(drain),
    Effect.provide(services),
    Effect.runPromise
  )

/** Each node's result is the length of its id. */
const withStore =
  (
    drain: (queue: NumberQueue, resultOf: (id: string) => number) => Effect.Effect<unknown, unknown>
  ): Contender =>
  async (graph, visit) => {
    const results = new Map<string, number>()
    const resultOf = (id: string): number => {
      visit(id)
      return id.length
    }
    await runWithServices(graph, storeIn(results), (queue) => drain(queue, resultOf))
    return () => checkResults(graph, results, (id) => id.length)
  }

export const store: Contender = withStore((queue, resultOf) =>
  Workers.run(queue, (task) => Effect.sync(() => resultOf(task.id)), { concurrency: WORKERS })
)

export const byHandWithStore: Contender = withStore((queue, resultOf) =>
  drainByHand(queue, WORKERS, resultOf)
)

/** Depends on every input, and stays a small integer. */
const combine = (id: string, inputs: Iterable<number>): number => {
  let sum = id.length
  for (const input of inputs) sum = (sum * 31 + input) % 1_000_003
  return sum
}

const readingInputs = (queue: NumberQueue, visit: Visit) => (task: Node.Task<undefined>) =>
  Effect.map(queue.inputs(task), (inputs) => {
    visit(task.id)
    return combine(task.id, inputs.values())
  })

export const allServices: Contender = async (graph, visit) => {
  const results = new Map<string, number>()
  const counts = { scored: 0, started: 0, done: 0 }
  const policy = QueuePolicy.layer({
    score: (node, context) => {
      counts.scored++
      return [node.cost, -context.fanOut]
    }
  })
  const sink = EventSink.layer((event) =>
    Effect.sync(() => {
      if (event._tag === "NodeStarted") counts.started++
      else if (event._tag === "NodeDone") counts.done++
    })
  )
  await runWithServices(graph, Layer.mergeAll(storeIn(results), policy, sink), (queue) =>
    Workers.run(queue, readingInputs(queue, visit), { concurrency: WORKERS })
  )
  return () => {
    const size = graph.ids.length
    if (counts.scored < size) throw new Error("the policy missed a node")
    if (counts.started !== size || counts.done !== size)
      throw new Error("the sink did not get each event once")
    checkResults(graph, results, combine)
  }
}
