/** How the cost of each operation grows with the graph. */
import * as Effect from "effect/Effect"
import { DAGData, DAGQueue, Node, Snapshot, Workers } from "topoqueue"
import { toData } from "../contenders/topoqueue.js"
import { generate } from "../graphs.js"
import { median } from "../harness.js"
import type { Probe } from "./probe.js"

type Timed = Effect.Effect<unknown, unknown>
/** Sets up, untimed, and gives what to time. */
type Scenario = (size: number) => Effect.Effect<Timed, unknown>

export const dataOf = (shape: string, size: number): DAGData.DAGData<undefined> =>
  toData(generate(shape, size))

export const drain = <P>(queue: DAGQueue.DAGQueue<P>, concurrency = 8): Timed =>
  Workers.run(queue, () => Effect.void, { concurrency })

export const timeOnce = (scenario: Effect.Effect<Timed, unknown>): Promise<number> =>
  Effect.gen(function* () {
    const timed = yield* scenario
    globalThis.gc?.()
    const start = performance.now()
    yield* timed
    return performance.now() - start
  }).pipe(Effect.runPromise)

const WARM_UP_SIZE = 10_000

export const linear = (name: string, scenario: Scenario): Probe => ({
  name,
  unit: "ms",
  settings: [30_000, 300_000],
  target: 20,
  measure: async (size) => {
    await timeOnce(scenario(WARM_UP_SIZE))
    return timeOnce(scenario(size))
  }
})

const REPEATS = 2_000

/** In microseconds. */
export const timeEach = async (once: (i: number) => Timed): Promise<number> => {
  const batches: Array<number> = []
  for (let batch = 0; batch < 9; batch++) {
    const start = performance.now()
    await Effect.runPromise(
      Effect.loop(0, { while: (i) => i < REPEATS, step: (i) => i + 1, body: once, discard: true })
    )
    batches.push(((performance.now() - start) * 1000) / REPEATS)
  }
  return median(batches)
}

const constant = (
  name: string,
  operation: (queue: DAGQueue.DAGQueue<undefined>, leaf: Node.Node<undefined>, i: number) => Timed
): Probe => ({
  name,
  unit: "µs",
  settings: [10_000, 1_000_000],
  target: 3,
  measure: async (size) => {
    const data = dataOf("layered", size)
    const queue = await Effect.runPromise(Effect.tap(DAGQueue.make(data), (made) => drain(made)))
    return timeEach((i) => operation(queue, data.nodes[size - 1 - (i % 500)]!, i))
  }
})

const onQueue =
  (
    shape: string,
    isDrained: boolean,
    timed: (queue: DAGQueue.DAGQueue<undefined>, data: DAGData.DAGData<undefined>) => Timed
  ): Scenario =>
  (size) =>
    Effect.gen(function* () {
      const data = dataOf(shape, size)
      const queue = yield* DAGQueue.make(data)
      if (isDrained) yield* drain(queue)
      return timed(queue, data)
    })

const addOneAtATime =
  (shape: string): Scenario =>
  (size) =>
    Effect.map(DAGQueue.make<undefined>(), (queue) =>
      Effect.forEach(dataOf(shape, size).nodes, queue.addNode, { discard: true })
    )

const onSnapshot =
  (timed: (snapshot: Snapshot.Snapshot) => Timed): Scenario =>
  (size) =>
    Effect.map(
      Effect.flatMap(DAGQueue.make(dataOf("layered", size)), (queue) => queue.snapshot),
      timed
    )

const withChange = (data: DAGData.DAGData<undefined>, change: Node.Options): DAGData.DAGData<undefined> =>
  DAGData.make(data.nodes.map((node) => Node.make(node.id, { deps: node.deps, ...change })))

const roots = (data: DAGData.DAGData<undefined>): Array<string> =>
  data.nodes.filter((node) => node.deps.length === 0).map((node) => node.id)

export const operations: ReadonlyArray<Probe> = [
  linear("addNode one at a time, chain", addOneAtATime("chain")),
  linear("addNode one at a time, one hub", addOneAtATime("one root")),
  linear(
    "invalidate everything",
    onQueue("layered", true, (queue, data) => queue.invalidate(roots(data)))
  ),
  linear(
    "a cascade",
    onQueue("layered", false, (queue, data) => queue.cancel(roots(data), { cascade: true }))
  ),
  linear(
    "a full merge",
    onQueue("layered", true, (queue, data) => queue.mergeDag(withChange(data, { priority: 1 })))
  ),
  linear(
    "fail every node",
    onQueue("one sink", false, (queue) =>
      Effect.flip(Workers.run(queue, () => Effect.fail("no"), { concurrency: 8, cascade: true }))
    )
  ),
  linear(
    "snapshot",
    onQueue("layered", false, (queue) => queue.snapshot)
  ),
  linear(
    "restore",
    onSnapshot((snapshot) => Effect.flatMap(DAGQueue.make(), (queue) => queue.restore(snapshot)))
  ),
  linear("graph to JSON and back", (size) =>
    Effect.succeed(Effect.flatMap(DAGData.toJson(dataOf("layered", size)), (json) => DAGData.fromJson(json)))
  ),
  linear(
    "snapshot to JSON and back",
    onSnapshot((snapshot) => Effect.flatMap(Snapshot.toJson(snapshot), (json) => Snapshot.fromJson(json)))
  ),
  linear("a full pool", (size) =>
    Effect.map(
      DAGQueue.make(withChange(dataOf("one root", size), { resources: { gpu: 1 } }), {
        resources: { gpu: 1 }
      }),
      (queue) => drain(queue)
    )
  ),
  constant("invalidate a leaf", (queue, leaf) => queue.invalidate(leaf.id)),
  constant("a one-node merge", (queue, leaf, i) =>
    queue.mergeDag(DAGData.make([Node.make(leaf.id, { deps: leaf.deps.slice(Math.floor(i / 500) % 2) })]), {
      prune: false
    })
  ),
  constant("stats", (queue) => queue.stats)
]
