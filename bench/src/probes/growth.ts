/** What `need` and `setTargets` cost as the graph grows. */
import * as Effect from "effect/Effect"
import { DAGData, DAGQueue, Node, type Task, Workers } from "topoqueue"
import { dataOf, linear, timeEach, timeOnce } from "./operations.js"
import type { Probe } from "./probe.js"
import { retained } from "./runtime.js"

type Queue = DAGQueue.DAGQueue<undefined>
type Work = Effect.Effect<unknown, unknown>
type Handler = (queue: Queue, task: Task<undefined>, size: number) => Work

const nodesOf = (size: number, prefix = "n"): Array<Node.Node<undefined>> =>
  Array.from({ length: size }, (_, i) => Node.make(`${prefix}${i}`))

const justRoot = (): Array<Node.Node<undefined>> => [Node.make("root")]

/** Making the nodes and the queue is in the time, since a found node is made during the run. */
const run = (declared: (size: number) => Array<Node.Node<undefined>>, handler: Handler, size: number): Work =>
  Effect.flatMap(
    Effect.suspend(() => DAGQueue.make(DAGData.make(declared(size)))),
    (queue) => Workers.run(queue, (task) => handler(queue, task, size), { concurrency: 8 })
  )

const needing = (name: string, declared: Parameters<typeof run>[0], handler: Handler): Probe => ({
  ...linear(name, (size) => Effect.succeed(run(declared, handler, size))),
  settings: [10_000, 100_000],
  target: 15
})

const inRoot =
  (handler: Handler): Handler =>
  (queue, task, size) =>
    task.id === "root" ? handler(queue, task, size) : Effect.void

const needAll = inRoot((queue, task, size) => queue.need(task, nodesOf(size)))

const needEach = (concurrency: 1 | "unbounded"): Handler =>
  inRoot((queue, task, size) =>
    Effect.forEach(nodesOf(size), (node) => queue.need(task, node), { concurrency, discard: true })
  )

const needNext: Handler = (queue, task, size) => {
  const depth = task.id === "root" ? 1 : Number(task.id) + 1
  return depth < size ? queue.need(task, Node.make(String(depth))) : Effect.void
}

/** It goes last, so that all of the others are waiting for it at once. */
const shared = Node.make("shared", { priority: -1 })

const needShared: Handler = (queue, task) => (task.id === shared.id ? Effect.void : queue.need(task, shared))

const rootOverAll = (size: number): Array<Node.Node<undefined>> => {
  const nodes = nodesOf(size)
  return [...nodes, Node.make("root", { deps: nodes.map((node) => node.id) })]
}

const readInputs = inRoot((queue, task) => queue.inputs(task))

const FAN_OUT = 100_000

const timePerNode = async (percentFound: number): Promise<number> => {
  const time = (size: number): Promise<number> =>
    timeOnce(
      Effect.succeed(percentFound > 0 ? run(justRoot, needAll, size) : run(rootOverAll, readInputs, size))
    )
  await time(10_000)
  return ((await time(FAN_OUT)) * 1000) / FAN_OUT
}

const FOUND_PER_RUN = 100

/** Each run of the root finds new nodes, and so drops those of the run before. */
const findAndDrop = (total: number): Effect.Effect<Queue, unknown> =>
  Effect.gen(function* () {
    const queue = yield* DAGQueue.make(DAGData.make(justRoot()))
    const handler = inRoot((_, task, size) => queue.need(task, nodesOf(size, `${task.runId}/`)))
    for (let found = 0; found < total; found += FOUND_PER_RUN) {
      yield* queue.invalidate("root")
      yield* Workers.run(queue, (task) => handler(queue, task, FOUND_PER_RUN), { concurrency: 8 })
    }
    return queue
  })

/** Two targets take turns, and a chain that is the rest of the graph is upstream of both or of neither. */
const switchTargets = (name: string, isChainWanted: boolean): Probe => ({
  name,
  unit: "µs",
  settings: [10_000, 1_000_000],
  target: 3,
  measure: async (size) => {
    const { nodes } = dataOf("chain", size)
    const ends = ["x", "y"].map((id) => Node.make(id, { deps: isChainWanted ? [nodes.at(-1)!.id] : [] }))
    const queue = await Effect.runPromise(DAGQueue.make(DAGData.make([...nodes, ...ends]), { targets: "y" }))
    return timeEach((i) => queue.setTargets(ends[i % 2]!.id))
  }
})

export const growth: ReadonlyArray<Probe> = [
  needing("need: one task needs them all", justRoot, needAll),
  needing("need: a chain", justRoot, needNext),
  needing("need: all tasks need one node", nodesOf, needShared),
  needing("need: one task's calls, in turn", justRoot, needEach(1)),
  needing("need: one task's calls, at once", justRoot, needEach("unbounded")),
  {
    name: "need: time per node, by % of nodes found",
    unit: "µs",
    settings: [0, 100],
    target: 3,
    measure: timePerNode
  },
  retained("need: heap kept, by nodes found and dropped", [10_000, 1_000_000], findAndDrop),
  switchTargets("setTargets, beside a chain", false),
  switchTargets("setTargets, below a chain", true)
]
