import { Either } from "effect"
import { DAGData, QueuePolicy, Simulation } from "topoqueue"
import { describe, expect, it } from "vitest"
import { errorOf, graph, type Sketch, words } from "./Transcript.js"

const get = Either.getOrThrow

describe("questions about a graph", () => {
  const data = () =>
    graph({
      end: { deps: ["short"], after: ["long"] },
      short: "root",
      long: { deps: ["middle"], cost: 5 },
      alone: { cost: 2 },
      root: "",
      middle: "root"
    })

  it("topologicalOrder and levels follow both kinds of edge", () => {
    expect(get(DAGData.topologicalOrder(data()))).toEqual(words("alone root short middle long end"))
    expect(get(DAGData.levels(data()))).toEqual(["alone root", "short middle", "long", "end"].map(words))
  })

  it("criticalPath is the heaviest, from a root, and the first of equals", () => {
    expect(get(DAGData.criticalPath(data()))).toEqual({ path: words("root middle long end"), cost: 8 })
    expect(get(DAGData.criticalPath(graph({ b: "a", a: { cost: 0 }, c: "a" })))).toEqual({
      path: ["a", "b"],
      cost: 1
    })
  })

  it("subgraph keeps the targets and what they wait for, in their order", () => {
    expect(get(DAGData.subgraph(data(), "end")).nodes.map((node) => node.id)).toEqual(
      words("end short long root middle")
    )
    expect(get(DAGData.subgraph(data(), "long")).nodes.map((node) => node.id)).toEqual(
      words("long root middle")
    )
    expect(errorOf(DAGData.subgraph(data(), "ghost"))._tag).toBe("UnknownNode")
  })

  it("an empty graph has empty answers, and an invalid one has none", () => {
    expect(get(DAGData.levels(graph({})))).toEqual([])
    expect(get(DAGData.criticalPath(graph({})))).toEqual({ path: [], cost: 0 })
    expect(errorOf(DAGData.levels(graph({ a: "a" })))._tag).toBe("InvalidGraph")
  })
})

describe("a simulation", () => {
  const simulate = (sketch: Sketch, options: Simulation.Options<unknown>) => {
    const { timeline, ...figures } = get(Simulation.run(graph(sketch), options))
    return {
      ...figures,
      runs: timeline.map(({ id, worker, start, end }) => `${id}@${worker} ${start}-${end}`).join(", ")
    }
  }

  it("gives each task to the lowest idle worker", () => {
    const sketch = { a: { cost: 2 }, b: { cost: 1 }, c: { cost: 3 }, d: "a b c", e: "d", f: "d" }
    expect(simulate(sketch, { concurrency: 9 })).toEqual({
      makespan: 5,
      lowerBound: 5,
      runs: "a@0 0-2, b@1 0-1, c@2 0-3, d@0 3-4, e@0 4-5, f@1 4-5"
    })
  })

  it("reports runs that end together in the order that they started", () => {
    const sketch = { a: "", b: "", c: "", x: "a", y: "b", z: "c" }
    expect(simulate(sketch, { concurrency: 3 }).runs).toBe(
      "a@0 0-1, b@1 0-1, c@2 0-1, x@0 1-2, y@1 1-2, z@2 1-2"
    )
  })

  it("follows the policy, and is bounded by the work for each worker", () => {
    const sketch = { a: { cost: 2 }, b: { cost: 2 }, long: { cost: 3 }, short: { cost: 0.5 } }
    expect(simulate(sketch, { concurrency: 2 })).toMatchObject({ makespan: 5, lowerBound: 3.75 })
    expect(simulate(sketch, { concurrency: 2, policy: QueuePolicy.layerCriticalPath }).makespan).toBe(4)
  })

  it("is bounded by the work for each unit of a pool", () => {
    const heavy = { cost: 4, resources: { m: 3, none: 0 } }
    expect(simulate({ a: heavy, b: heavy }, { concurrency: 2, resources: { m: 4, none: 0 } })).toEqual({
      makespan: 8,
      lowerBound: 6,
      runs: "a@0 0-4, b@0 4-8"
    })
  })

  it("refuses a bad graph or a bad pool", () => {
    expect(errorOf(Simulation.run(graph({ a: "a" })))._tag).toBe("InvalidGraph")
    expect(errorOf(Simulation.run(graph({}), { resources: { m: -1 } }))._tag).toBe("InvalidGraph")
  })
})
