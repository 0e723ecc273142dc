/** What idle fibers, size and age cost a running queue. */
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { DAGData, DAGQueue, Node, Workers } from "topoqueue"
import { defaults, drainByHand } from "../contenders/topoqueue.js"
import { generate } from "../graphs.js"
import type { Probe } from "./probe.js"
import { dataOf, drain, linear, timeOnce } from "./operations.js"

type Queue = DAGQueue.DAGQueue<undefined>

const CHAIN = 100_000

/** Forking the fibers, and waking them at the end, is in the time. */
const idle = (
  name: string,
  run: (queue: Queue, fibers: number, size: number) => Effect.Effect<unknown, unknown>
): Probe => ({
  name,
  unit: "ms",
  settings: [8, 1_000],
  target: 1.5,
  measure: async (fibers) => {
    const timeChain = (size: number): Promise<number> =>
      timeOnce(
        Effect.succeed(
          Effect.flatMap(
            Effect.suspend(() => DAGQueue.make(dataOf("chain", size))),
            (queue) => run(queue, fibers, size)
          )
        )
      )
    await timeChain(10_000)
    return timeChain(CHAIN)
  }
})

const watched = (name: string, watch: (queue: Queue, id: string) => Effect.Effect<unknown, unknown>): Probe =>
  idle(name, (queue, fibers, size) =>
    Effect.gen(function* () {
      const watchers = yield* Effect.forkAll(
        Array.from({ length: fibers }, (_, i) => watch(queue, `n${size - 1 - i}`))
      )
      yield* Effect.sleep(0)
      yield* drain(queue)
      yield* Fiber.join(watchers)
    })
  )

export const retained = (
  name: string,
  settings: [number, number],
  use: (times: number) => Effect.Effect<Queue, unknown>
): Probe => ({
  name,
  unit: "MiB",
  settings,
  target: 1.2,
  measure: async (times) => {
    const queue = await Effect.runPromise(use(times))
    globalThis.gc!()
    const { heapUsed } = process.memoryUsage()
    // Keeps the queue alive until the heap has been measured.
    await Effect.runPromise(queue.stats)
    return heapUsed / 2 ** 20
  }
})

const HELD = 1_000

const passThrough = (total: number): Effect.Effect<Queue, unknown> =>
  Effect.gen(function* () {
    const queue = yield* DAGQueue.make<undefined>()
    for (let i = 0; i < total; i++) {
      if (i >= HELD) yield* queue.removeNodes(`n${i - HELD}`)
      yield* queue.addNode(Node.make(`n${i}`))
      yield* queue.withTask((task) => Effect.succeed(task.id))
    }
    return queue
  })

const rerun = (times: number): Effect.Effect<Queue, unknown> =>
  Effect.tap(DAGQueue.make(dataOf("diamonds", 100)), (queue) =>
    Effect.repeatN(Effect.zipRight(drain(queue), queue.invalidate("n0")), times - 1)
  )

const longestStall = async (size: number): Promise<number> => {
  const queue = await Effect.runPromise(DAGQueue.make(dataOf("layered", size)))
  globalThis.gc!()
  let longest = 0
  let last = performance.now()
  const tick = (): void => {
    longest = Math.max(longest, performance.now() - last)
    last = performance.now()
  }
  const timer = setInterval(tick, 1)
  await Effect.runPromise(drain(queue))
  tick()
  clearInterval(timer)
  return longest
}

const timePerNode = async (size: number): Promise<number> => {
  await defaults(generate("layered", 10_000), () => {})
  const graph = generate("layered", size)
  return (
    ((await timeOnce(Effect.succeed(Effect.promise(async () => defaults(graph, () => {}))))) * 1000) / size
  )
}

/** Each node of the shape is after one that fails. */
const cleanUp = (name: string, shape: string, outcome: Effect.Effect<void, string>): Probe =>
  linear(name, (size) => {
    const nodes = dataOf(shape, size).nodes.map(({ id, deps }) => Node.make(id, { deps, after: ["test"] }))
    const handler = ({ id }: Node.Task<undefined>): typeof outcome =>
      id === "test" ? Effect.fail("red") : id === "n0" ? Effect.void : outcome
    return Effect.map(DAGQueue.make(DAGData.make([Node.make("test"), ...nodes])), (queue) =>
      Effect.ignore(Workers.run(queue, handler, { concurrency: 8, failFast: true }))
    )
  })

export const runtime: ReadonlyArray<Probe> = [
  {
    name: "time per node, under a 1 GiB heap",
    unit: "µs",
    settings: [100_000, 1_000_000],
    target: 2,
    nodeFlags: ["--max-old-space-size=1024"],
    measure: timePerNode
  },
  cleanUp("a chain of clean-ups", "chain", Effect.void),
  cleanUp("clean-ups that fail", "one root", Effect.fail("red")),
  idle("a chain, by workers", (queue, fibers) => drain(queue, fibers)),
  idle("a chain, by fibers in getReady", (queue, fibers) => drainByHand(queue, fibers, () => {})),
  watched("a chain, by fibers in join", (queue) => queue.join),
  watched("a chain, by fibers in awaitNode", (queue, id) => queue.awaitNode(id)),
  retained("heap kept, by ids passed through", [10_000, 1_000_000], passThrough),
  retained("heap kept, by reruns of a graph", [100, 10_000], rerun),
  {
    name: "longest stall of a timer, by nodes run",
    unit: "ms",
    settings: [100_000, 1_000_000],
    target: Infinity,
    measure: longestStall
  }
]
