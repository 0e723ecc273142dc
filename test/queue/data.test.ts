import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { DAGData, DAGQueue, Node, Workers } from "topoqueue"
import { chain, dag, drain, independent, left, queueOf, right, states } from "../support/queues.js"

describe("nodes and graphs", () => {
  it("gives a node its defaults", () => {
    expect({ ...Node.make("a") }).toEqual({
      id: "a",
      deps: [],
      after: [],
      priority: 0,
      maxRetries: 0,
      cost: 1,
      resources: {},
      fingerprint: undefined,
      payload: undefined,
      extra: {},
      attempts: 0,
      state: "PENDING"
    })
  })

  it("keeps nodes and metadata", () => {
    const nodes = [Node.make("a")]
    expect(DAGData.make(nodes, { by: "me" })).toEqual({ nodes, metadata: { by: "me" } })
    expect(DAGData.make(nodes).metadata).toEqual({})
  })

  it.effect("hands a worker the whole node, and a new runId for each run", () =>
    Effect.gen(function* () {
      const fields = { priority: 2, maxRetries: 1, payload: { x: 1 }, extra: { team: "b" }, cost: 3 }
      const queue = yield* queueOf({ a: fields })
      const first = yield* queue.getReady
      expect(first).toMatchObject({ ...fields, id: "a", state: "RUNNING", attempts: 0 })
      expect(first.payload).toBe(fields.payload)
      yield* queue.release(first)
      expect((yield* queue.getReady).runId).not.toBe(first.runId)
    })
  )

  it.effect("takes any string as an id", () =>
    Effect.gen(function* () {
      const ids = ["10", "", "__proto__", "2", "constructor", "🧪", "../x", "toString", "\ud800", "a\nb"]
      const nodes = ids.map((id, i) => Node.make(id, { deps: ids.slice(Math.max(0, i - 1), i) }))
      const queue = yield* DAGQueue.make(DAGData.make(nodes))
      expect(yield* drain(queue)).toEqual(ids)
      const { nodeIds, nodeStates } = yield* queue.visualizationSnapshot
      expect(nodeIds).toEqual(ids)
      expect(ids.map((id) => nodeStates[id])).toEqual(ids.map(() => "DONE"))
      expect(yield* queue.invalidate("")).toEqual(ids.slice(1))
    })
  )

  it.effect("is not changed by changes to the arrays that it was given", () =>
    Effect.gen(function* () {
      const deps = ["a"]
      const literalDeps = ["b"]
      const nodes = [Node.make("a"), Node.make("b", { deps }), { ...Node.make("c"), deps: literalDeps }]
      const queue = yield* DAGQueue.make({ nodes, metadata: {} })
      const staged = [Node.make("d", { deps: ["c"] })]
      yield* queue.addNodes(staged, { validate: false })
      for (const array of [deps, literalDeps, nodes, staged]) array.length = 0
      yield* queue.validate
      expect((yield* queue.visualizationSnapshot).edges.join(" ")).toBe("a,b b,c c,d")
      expect(yield* drain(queue)).toEqual(["a", "b", "c", "d"])
    })
  )

  it.effect("starts new nodes PENDING with no attempts, whatever they say", () =>
    Effect.gen(function* () {
      const used = (id: string, deps: Array<string>) =>
        ({ ...Node.make(id, { deps }), state: "DONE", attempts: 3 }) as const
      const queue = yield* DAGQueue.make(DAGData.make([used("a", []), used("b", ["a"])]))
      yield* queue.addNode(used("c", ["a"]))
      yield* queue.mergeDag(DAGData.make([used("d", ["a"])]), { prune: false })
      expect(yield* states(queue)).toEqual({ a: "READY", b: "PENDING", c: "PENDING", d: "PENDING" })
      for (const id of "abcd") expect((yield* queue.node(id)).attempts).toBe(0)
    })
  )

  it.effect("runs the opening example", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: ["a"], c: ["b"] })
      yield* queue.markDone(yield* queue.getReady, "ok")
      expect(yield* Workers.run(queue, (task) => Effect.succeed(task.id), { concurrency: 4 })).toEqual({
        pending: 0,
        ready: 0,
        running: 0,
        done: 3,
        dirty: 0,
        failed: 0,
        canceled: 0,
        blocked: 0,
        total: 3
      })
    })
  )
})

describe("InvalidGraph", () => {
  const problemsOf = (data: DAGData.DAGData<unknown>) => left(DAGData.validate(data)).problems

  it("is not given for a valid graph", () => {
    const data = chain(3)
    expect(right(DAGData.validate(data))).toBe(data)
  })

  it.effect("lists every problem, from validate and from make alike", () =>
    Effect.gen(function* () {
      const { nodes } = dag({ a: ["gone"], b: ["b"], c: { priority: NaN, maxRetries: -1 }, d: [] })
      const data = DAGData.make([...nodes, Node.make("d")])
      const expected = [
        { _tag: "DuplicateId", id: "d" },
        { _tag: "MissingDependency", id: "a", dependency: "gone" },
        { _tag: "Cycle", path: ["b", "b"] },
        { _tag: "InvalidField", id: "c", field: "priority" },
        { _tag: "InvalidField", id: "c", field: "maxRetries" }
      ].map((problem) => expect.objectContaining(problem))
      for (const error of [left(DAGData.validate(data)), yield* Effect.flip(DAGQueue.make(data))]) {
        expect(error._tag).toBe("InvalidGraph")
        expect(error.problems).toHaveLength(5)
        expect(error.problems).toEqual(expect.arrayContaining(expected))
      }
    })
  )

  it.each([
    ["priority", "high"],
    ["maxRetries", 1.5],
    ["cost", -1],
    ["cost", NaN],
    ["deps", "a"],
    ["after", [1]],
    ["resources", { gpu: -1 }],
    ["fingerprint", 7]
  ])("names the field when %s is %o", (field, value) => {
    const error = left(DAGData.validate(dag({ a: [], bad: { [field]: value } })))
    expect(error.problems).toMatchObject([{ _tag: "InvalidField", id: "bad", field }])
    expect(error.message).toContain(`"bad" has invalid ${field}`)
  })

  it("has one closed path for each strongly connected component", () => {
    const spec = { a: ["b"], b: ["a", "c"], c: ["b", "x"], x: ["y"], y: ["z"], z: ["x"], ok: ["a"] }
    const paths = problemsOf(dag(spec)).map((problem: any) => problem.path as Array<keyof typeof spec>)
    expect(paths.map((path) => (path.includes("x") ? "xyz" : "abc")).sort()).toEqual(["abc", "xyz"])
    for (const path of paths) {
      expect(path.at(-1)).toBe(path[0])
      expect(new Set(path).size).toBe(path.length - 1)
      for (let i = 1; i < path.length; i++) expect(spec[path[i - 1]!]).toContain(path[i])
    }
  })

  it("counts after edges as edges", () => {
    expect(problemsOf(dag({ a: { after: ["b"] }, b: ["a"] }))).toMatchObject([{ _tag: "Cycle" }])
    expect(problemsOf(dag({ a: { after: ["gone"] } }))).toEqual([
      { _tag: "MissingDependency", id: "a", dependency: "gone" }
    ])
  })

  it("keeps its message short on a huge graph", () => {
    const missing = left(DAGData.validate(independent(20_000, { deps: ["gone".repeat(5000)] })))
    const ring = left(
      DAGData.validate(DAGData.make([Node.make("n0", { deps: ["n19999"] }), ...chain(20_000).nodes.slice(1)]))
    )
    expect(missing.problems).toHaveLength(20_000)
    expect((ring.problems[0] as any).path).toHaveLength(20_001)
    for (const { message } of [missing, ring]) expect(message.length).toBeLessThan(2000)
  })
})

describe("questions about a graph", () => {
  const data = DAGData.make(
    dag({
      report: { after: ["link"], cost: 1 },
      link: { deps: ["fast", "slow"], cost: 2 },
      fast: { deps: ["fetch"], cost: 1 },
      slow: { deps: ["fetch"], cost: 5 },
      fetch: { cost: 3 },
      docs: { cost: 10 }
    }).nodes,
    { name: "build" }
  )
  const idsOf = ({ nodes }: DAGData.DAGData<unknown>) => nodes.map(({ id }) => id)

  it("subgraph has the targets and all that they wait for", () => {
    expect(idsOf(right(DAGData.subgraph(data, ["fast", "docs"])))).toEqual(["fast", "fetch", "docs"])
    expect(idsOf(right(DAGData.subgraph(data, "report")))).toEqual(idsOf(data).slice(0, 5))
    expect(right(DAGData.subgraph([])(data))).toEqual({ nodes: [], metadata: { name: "build" } })
    expect(left(DAGData.subgraph(data, "nope"))).toMatchObject({ _tag: "UnknownNode", id: "nope" })
  })

  it("topologicalOrder has each node after those that it waits for", () => {
    const order = right(DAGData.topologicalOrder(data))
    expect([...order].sort()).toEqual(idsOf(data).sort())
    for (const { id, deps, after } of data.nodes)
      for (const other of [...deps, ...after]) expect(order.indexOf(other)).toBeLessThan(order.indexOf(id))
  })

  it("levels puts each node one past its deepest predecessor", () => {
    expect(right(DAGData.levels(data))).toEqual([["fetch", "docs"], ["fast", "slow"], ["link"], ["report"]])
    expect(right(DAGData.levels(dag({ a: [], b: ["a"], c: ["a", "b"] })))).toEqual([["a"], ["b"], ["c"]])
  })

  it("criticalPath is the heaviest path", () => {
    expect(right(DAGData.criticalPath(data))).toEqual({ path: ["fetch", "slow", "link", "report"], cost: 11 })
  })

  it("answers for an empty graph", () => {
    expect(right(DAGData.topologicalOrder(dag({})))).toEqual([])
    expect(right(DAGData.levels(dag({})))).toEqual([])
    expect(right(DAGData.criticalPath(dag({})))).toEqual({ path: [], cost: 0 })
  })

  it("refuses a graph with a cycle", () => {
    const questions = [DAGData.topologicalOrder, DAGData.levels, DAGData.criticalPath, DAGData.subgraph("a")]
    for (const ask of questions) expect(left<unknown, any>(ask(dag({ a: ["a"] })))._tag).toBe("InvalidGraph")
  })
})
