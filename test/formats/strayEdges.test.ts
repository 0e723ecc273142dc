import { Effect, Logger, Schema } from "effect"
import { DAGData, Node, Snapshot } from "topoqueue"
import { describe, expect, it } from "vitest"
import { errorOf, graphError, nodeError, readGraph, readNode } from "./support.js"

const logged = (effect) => {
  const lines: Array<string> = []
  const logger = Logger.make(({ message }) => void lines.push(String(message)))
  Effect.runSync(Effect.provide(effect, Logger.replace(Logger.defaultLogger, logger)) as any)
  return lines
}
const warnings = (json, options?) => logged(DAGData.fromJson(JSON.stringify(json), options))
const fieldsIn = (lines) => lines.map((line) => /^The (.*) links /.exec(line)?.[1])

/** The nodes a, b and c, or 1, 2 and 3, with these fields. */
const withIds =
  (ids) =>
  (...fields) => ({ nodes: ids.map((id, i) => ({ id, deps: [], ...fields[i] })) })
const abc = withIds(["a", "b", "c"])
const numbered = withIds([1, 2, 3])

describe("a field that holds other nodes' ids", () => {
  const graph = { nodes: [{ id: "build" }, { id: "deploy", deps: [], needs: ["build"] }] }

  it("gets a warning, and is kept as it was", () => {
    expect(warnings(graph)).toEqual([
      `The node field needs links "deploy" to "build", but is not read as dependencies. If it is meant to set their order, list the ids in each node's "deps"`
    ])
    const read = DAGData.fromJson(JSON.stringify(graph))
    logged(
      Effect.map(read, ({ nodes }) =>
        expect(nodes[1]).toEqual(Node.make("deploy", { extra: { needs: ["build"] } }))
      )
    )
  })

  it.each([
    ["node field parent", abc({ parent: null }, { parent: "a" }, { parent: "b" })],
    ["node field next", abc({ next: "b" }, { next: "end" }, { next: "end" })],
    ["node field zork", abc({}, { zork: "a" })],
    ["node field zork", abc({}, {}, { zork: "a, b" })],
    ["node field zork", abc({}, { zork: "a;" }, { zork: "a;b;" })],
    ["node field zork", abc({}, {}, { zork: "a b" })],
    ["node field zork", abc({}, {}, { zork: "a\r\nb" })],
    ["node field zork", abc({}, { zork: " a" })],
    ["node field zork", abc({}, { zork: { a: "ok" } }, { zork: { a: "ok" } })],
    ["node field parent", abc({ parent: "a" }, { parent: "a" }, { parent: "a" })],
    ["node field needs", numbered({}, { needs: 1 })],
    ["node field blocked_by", numbered({}, { blocked_by: 1 })],
    ["node field payload.dep", numbered({}, { payload: { dep: 1 } })],
    ["graph field flow", { ...abc(), flow: "a >> b >> c" }],
    ["graph field arcs", { ...numbered(), arcs: [{ u: 1, v: 2 }] }],
    ["node field zork", abc({}, { zork: ["a", "gone"] })],
    ["node field zork", abc({}, {}, { zork: { a: true, b: true } })],
    ["node field zork", abc({}, { extra: { zork: ["a"] } })],
    ["node field extra.after", abc({}, { extra: { after: ["a"] } })],
    ["node field inputs", abc({}, {}, { inputs: [{ from: "a", or: "b", port: "out" }] })],
    ["node field payload", abc({}, { payload: ["a"] })],
    ["node field payload.deps", abc({}, { payload: { deps: ["a"] } })],
    ["node field payload.x.y.z", abc({}, { payload: { x: { y: { z: [["a"]] } } } })],
    ["node field parent_id", numbered({ parent_id: 0 }, { parent_id: 1 })],
    ["node field zork", numbered({}, { zork: [1] }, { zork: [1, 2] })],
    ["graph field connections", { ...abc(), connections: [{ from: "a", to: "b", label: "x" }] }],
    ["graph field connections", { ...abc(), connections: [{ out: { node: "a" }, in: { node: "b" } }] }],
    [
      "graph field connections",
      {
        ...abc(),
        connections: [
          ["a", "b"],
          ["b", "c"]
        ]
      }
    ],
    ["graph field connections", { ...abc(), connections: { b: ["a"], c: "b" } }],
    ["graph field connections", { ...abc(), connections: ["a -> b"] }],
    [
      "graph field connections",
      {
        ...numbered(),
        connections: [
          [1, 2],
          [2, 3]
        ]
      }
    ],
    ["graph field connections", { ...numbered(), connections: [{ source: 1, target: 2 }] }],
    ["graph field metadata.flow.order", { ...abc(), metadata: { flow: { order: ["a", "b"] } } }]
  ])("is found in the %s: %j", (field, json) => expect(fieldsIn(warnings(json))).toEqual([field]))

  it.each([
    [
      "a number",
      numbered({ size: 2 }, { size: 3, children: 1 }, { payload: { seconds: 1, from: 1, to: 2 } })
    ],
    ["a list of amounts", numbered({ shape: [2, 3] }, { shape: [3, 224] })],
    ["the node's own name", abc({ name: "a" }, { name: "b" }, { payload: { name: "c" } })],
    ["a label that a node is named after", abc({ stage: "a" }, { stage: "a" }, { stage: "a" })],
    ["one word among others", abc({ owner: "x" }, { owner: "a" }, { owner: "y", deps: ["b"] })],
    ["a key", abc({}, { payload: { a: 1 }, options: { a: true, verbose: true } })],
    ["a name that nodes share", abc({ name: "x" }, { name: "x" }, { kind: "x" })],
    [
      "an edge that deps has",
      abc({ feeds: ["b"] }, { deps: ["a"], input: "a" }, { after: ["a"], input: "a" })
    ],
    ["edges that deps has, beside the nodes", { ...abc({}, { deps: ["a"] }), connections: [["a", "b"]] }],
    [
      "edges that deps has, each under a name",
      {
        ...abc({}, { deps: ["a"] }, { deps: ["b"] }),
        connections: { e1: { from: "a", to: "b" }, e2: { from: "b", to: "c" } }
      }
    ],
    ["a sentence that starts with an id", abc({}, { note: "a long job" })],
    ["single nodes", { ...abc(), start: "a", metadata: { name: "b", version: 1 } }],
    ["facts about each node", { ...abc(), at: { a: { x: 1 }, b: { x: 2 } }, ui: [{ id: "a" }, { id: "b" }] }]
  ])("is not %s", (_, json) => expect(warnings(json)).toEqual([]))

  it("gets one warning, however many nodes have it", () => {
    const nodes = Array.from({ length: 500 }, (_, i) => ({
      id: `n${i}`,
      up: `n${i - 1}`,
      down: [`n${i + 1}`]
    }))
    expect(fieldsIn(warnings({ nodes })).sort()).toEqual(["node field down", "node field up"])
  })

  it("does not flood the log", () => {
    const fields = Object.fromEntries(Array.from({ length: 500 }, (_, i) => [`field${i}`, "a"]))
    expect(warnings(abc({}, fields))).toHaveLength(101)
  })

  it("is found in a payload before its schema drops it", () => {
    const json = {
      nodes: [
        { id: "a", payload: {} },
        { id: "b", payload: { n: 1, deps: ["a"] } }
      ]
    }
    const payload = Schema.Struct({ n: Schema.optional(Schema.Number) })
    expect(fieldsIn(warnings(json, { payload }))).toEqual(["node field payload.deps"])
  })

  it("is found by the schema, even in a circular payload", () => {
    const payload: any = { on: "a" }
    payload.self = payload
    const decode = Schema.decodeUnknown(DAGData.schema())
    expect(fieldsIn(logged(decode(abc({}, { payload }))))).toEqual(["node field payload.on"])
  })

  it("leaves the schema synchronous", () =>
    expect(Schema.decodeUnknownSync(DAGData.schema())(graph).nodes).toHaveLength(2))
})

describe("in a graph with edges", () => {
  const chain = (c = {}) => abc({}, { deps: ["a"] }, { deps: ["b"], ...c })

  it.each([
    { ...chain(), metadata: { order: ["a", "b", "c"] } },
    chain({ payload: { inputs: ["a", "b"] } }),
    chain({ cwd: "a" }),
    chain({ options: { a: true } }),
    chain({ tags: ["a", "slow"] }),
    chain({ inputs: ["b"] }),
    abc({ name: "x" }, { deps: ["a"] }, { tags: ["x"] })
  ])("%j gets no warning", (json) => expect(warnings(json)).toEqual([]))

  it.each([
    ["inputs", ["b", "a"]],
    ["parent", "a"],
    ["blocked_by", "a, b"],
    ["upstream", [{ task: "a" }]]
  ])("a link that only %s has gets a warning", (key, value) =>
    expect(warnings(chain({ [key]: value }))).toEqual([
      expect.stringContaining(`The node field ${key} links "c" to "a"`)
    ])
  )
})

describe("in a graph with no edge", () => {
  const nodes = [
    { id: "7f3a", name: "Fetch rows", position: [0, 0] },
    { id: "c91e", name: "Send mail", position: [200, 0] }
  ]

  it.each([
    [{ "Fetch rows": { main: [[{ node: "Send mail", type: "main", index: 0 }]] } }],
    [[{ from: "Fetch rows", to: "Send mail" }]],
    [[{ from: [{ node: "Fetch rows" }], to: [{ node: "Send mail" }] }]],
    [[[{ node: "Fetch rows" }, { node: "Send mail" }]]],
    [["Fetch rows -> Send mail"]]
  ])("the connections %j, by name, get a warning", (connections) =>
    expect(warnings({ nodes, connections })).toEqual([
      expect.stringContaining(`The graph field connections links "7f3a" to "c91e"`)
    ])
  )

  it("names alone get none", () => expect(warnings({ name: "Send mail", nodes })).toEqual([]))

  it("one id among other words gets one", () =>
    expect(fieldsIn(warnings(abc({ input: "x.csv" }, { input: "a" }, { input: "y.csv" })))).toEqual([
      "node field input"
    ]))

  it("an id is found at any depth", () => {
    const payload = `${'{"x":['.repeat(50_000)}"a"${"]}".repeat(50_000)}`
    const text = `{"nodes":[{"id":"a"},{"id":"b","payload":${payload}}]}`
    const read = DAGData.fromJson(text, { limits: { maxDepth: Infinity } })
    expect(fieldsIn(logged(read))).toEqual(["node field payload.x"])
  })
})

describe("another tool's word for deps", () => {
  const words = ["needs", "requires", "parents", "prerequisites", "Predecessors"]

  it.each(words)("%j is read as deps, if there are none", (key) => {
    expect(readNode({ id: "b", [key]: ["a", 1] })).toEqual(Node.make("b", { deps: ["a", "1"] }))
    expect(readNode({ id: "b", deps: null, [key]: ["a"] }).deps).toEqual(["a"])
    expect(readNode({ id: "b", [key]: ["a"], deps: [] })).toEqual(Node.make("b", { extra: { [key]: ["a"] } }))
    expect(nodeError({ id: "b", [key]: "a" }).path).toEqual(["nodes", 0, key])
  })

  it.each(words)("%j is not deps in a snapshot", (key) => {
    const json = { version: 1, graph_version: 0, nodes: [{ id: "a" }, { id: "b", [key]: ["a"] }] }
    expect(errorOf(Snapshot.fromJson(JSON.stringify(json))).path).toEqual(["nodes", 1, key])
  })

  it("must agree with a second one", () =>
    expect(nodeError({ id: "c", needs: ["a"], parents: ["b"] }).reason).toContain(
      `"needs" and "parents" disagree`
    ))

  it("may stand beside the same edges the other way round", () => {
    const nodes = [
      { id: "a", parents: [], children: ["b"] },
      { id: "b", parents: ["a"], children: [] }
    ]
    expect(readGraph({ nodes }).nodes.map((node) => node.deps)).toEqual([[], ["a"]])
    expect(warnings({ nodes })).toEqual([])
  })

  it("counts towards maxEdges only when it is read as deps", () => {
    const options = { limits: { maxEdges: 1 } }
    const nodes = [
      { id: "a", needs: ["x", "y"], deps: [] },
      { id: "b", needs: ["a"] }
    ]
    expect(readGraph({ nodes }, options).nodes).toHaveLength(2)
    expect(graphError({ nodes: [...nodes, { id: "c", needs: ["a"] }] }, options).reason).toContain("maxEdges")
  })
})

it.each([
  [`{"b":["a"],"a":[]}`, `found an object with the keys "b", "a"`],
  [`{"tasks":[{"id":"a"}]}`, `found an object with the key "tasks"`],
  [`[{"id":"a"}]`, "found an array"],
  ["# mine\nnodes:\n  - id: a\n", "found what looks like YAML"]
])("says what is wanted in the place of %j", (text, found) => {
  expect(graphError(text).reason).toContain(`as { "nodes": [`)
  expect(graphError(text).reason).toContain(found)
})
