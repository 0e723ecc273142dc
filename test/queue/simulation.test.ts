import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, TestClock } from "effect"
import { DAGData, DAGQueue, Node, QueuePolicy, Simulation, type Task, Workers } from "topoqueue"
import { dag, dice, left, now, right } from "../support/queues.js"

const policies = [
  QueuePolicy.layerCriticalPath,
  QueuePolicy.layerDefault,
  QueuePolicy.layerDepthFirst,
  QueuePolicy.layerFifo
]
const resources = { gpu: 1, memory: 4 }

const workflow = (seed: number, size: number, costOf: (i: number, roll: number) => number) => {
  const { below, chance, pick } = dice(seed)
  const earlier = (i: number, most: number) =>
    Array.from({ length: i && below(most + 1) }, () => `n${below(i)}`)
  return DAGData.make(
    Array.from({ length: size }, (_, i) =>
      Node.make(`n${i}`, {
        deps: earlier(i, 2),
        after: chance(15) ? earlier(i, 1) : [],
        priority: chance(10) ? 1 : 0,
        cost: costOf(i, below(20)),
        resources: pick([{}, {}, {}, { gpu: 1 }, { memory: 1 + below(4) }])
      })
    )
  )
}

describe("Simulation.run", () => {
  const data = dag({ a: { cost: 2 }, b: { cost: 2 }, head: { cost: 1 }, tail: { after: ["head"], cost: 4 } })

  it("gives the timeline, its end and a lower bound", () => {
    expect(right(Simulation.run(data, { concurrency: 2, policy: QueuePolicy.layerCriticalPath }))).toEqual({
      makespan: 5,
      lowerBound: 5,
      timeline: [
        { id: "head", worker: 0, start: 0, end: 1 },
        { id: "a", worker: 1, start: 0, end: 2 },
        { id: "tail", worker: 0, start: 1, end: 5 },
        { id: "b", worker: 1, start: 2, end: 4 }
      ]
    })
  })

  it("follows the policy and the number of workers", () => {
    expect(right(Simulation.run(data))).toMatchObject({ makespan: 9, lowerBound: 9 })
    expect(right(Simulation.run(data, { concurrency: 2 }))).toMatchObject({ makespan: 7, lowerBound: 5 })
    expect(right(Simulation.run(data, { concurrency: "unbounded" })).makespan).toBe(5)
    expect(right(Simulation.run(dag({})))).toEqual({ makespan: 0, lowerBound: 0, timeline: [] })
  })

  it("follows the pools, and refuses what a queue would", () => {
    const pooled = dag({ a: { resources: { gpu: 1 } }, b: { resources: { gpu: 1 } } })
    expect(right(Simulation.run(pooled, { concurrency: 2, resources }))).toMatchObject({
      makespan: 2,
      lowerBound: 2
    })
    expect(left(Simulation.run(pooled))._tag).toBe("InvalidGraph")
    expect(left(Simulation.run(dag({ a: ["a"] })))._tag).toBe("InvalidGraph")
  })

  it("gives a valid schedule for generated workflows", () => {
    for (let seed = 0; seed < 40; seed++) {
      const graph = workflow(seed, 30, (_, roll) => roll % 5)
      const options = { concurrency: 1 + (seed % 5), policy: policies[seed % 4], resources }
      const { timeline, makespan } = right(Simulation.run(graph, options))
      const runs = new Map(timeline.map((run) => [run.id, run]))
      expect([timeline.length, runs.size, makespan]).toEqual([
        30,
        30,
        Math.max(...timeline.map(({ end }) => end))
      ])
      for (const node of graph.nodes) {
        const { start, end } = runs.get(node.id)!
        const active = graph.nodes.filter(
          ({ id }) => runs.get(id)!.start <= start && start < runs.get(id)!.end
        )
        expect(end - start).toBe(node.cost)
        expect([...node.deps, ...node.after].filter((id) => runs.get(id)!.end > start)).toEqual([])
        expect(new Set(active.map(({ id }) => runs.get(id)!.worker)).size).toBe(active.length)
        expect(active.length).toBeLessThanOrEqual(options.concurrency)
        for (const [pool, capacity] of Object.entries(resources))
          expect(active.reduce((sum, other) => sum + (other.resources[pool] ?? 0), 0)).toBeLessThanOrEqual(
            capacity
          )
      }
    }
  })
})

describe("Workers.run on a TestClock", () => {
  const SIZE = 20
  // No two sets of these costs have one sum, so no two nodes end at once, when either could report first.
  const distinctCost = (i: number, roll: number) => (1 + roll) * 2 ** SIZE + 2 ** i

  for (let seed = 0; seed < 12; seed++) {
    it.effect(`starts each node when the simulation does, on workflow ${seed}`, () =>
      Effect.gen(function* () {
        const graph = workflow(seed, SIZE, distinctCost)
        const policy = policies[seed % 4]
        const concurrency = ([2, 4, "unbounded"] as const)[seed % 3]
        const { timeline, makespan } = right(Simulation.run(graph, { concurrency, policy, resources }))

        const starts: Record<string, number> = {}
        const handler = ({ id, cost }: Task<undefined>) =>
          Effect.flatMap(now, (time) => ((starts[id] = time), Effect.sleep(cost)))
        const queue = yield* Effect.provide(DAGQueue.make(graph, { resources }), policy)
        const run = yield* Effect.fork(Effect.zipRight(Workers.run(queue, handler, { concurrency }), now))
        yield* TestClock.adjust(2 * makespan)
        expect(starts).toEqual(Object.fromEntries(timeline.map(({ id, start }) => [id, start])))
        expect(yield* Fiber.join(run)).toBe(makespan)
      })
    )
  }
})
