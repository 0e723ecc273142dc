import { Effect, Either } from "effect"
import { DAGData, Node } from "topoqueue"
import { describe, expect, it } from "vitest"
import { errorOf, graphError, nodeError, readGraph, readNode, roundTrip, run } from "./support.js"

describe("spellings", () => {
  it.each([
    "deps",
    "DEPS",
    "dep",
    "dependencies",
    "depends_on",
    "dependsOn",
    "Depends On",
    "depends-on",
    " deps",
    "ｄｅｐｓ"
  ])("reads %j as deps", (key) =>
    expect(readNode({ id: "b", [key]: ["a"] })).toEqual(Node.make("b", { deps: ["a"] }))
  )

  it("reads other cases, integer ids and numbers in quotes", () => {
    const nodes = [{ NodeId: 7, deps: [0, "7 "], maxRetries: "2", Priority: "-1.5", STATE: "cancelled" }]
    expect(readGraph({ Nodes: nodes, METADATA: { a: 1 } })).toEqual({
      metadata: { a: 1 },
      nodes: [{ ...Node.make("7", { deps: ["0", "7 "], maxRetries: 2, priority: -1.5 }), state: "CANCELED" }]
    })
  })

  it("gives null fields their defaults", () => {
    const keys = [
      "id",
      "deps",
      "after",
      "priority",
      "max_retries",
      "cost",
      "resources",
      "fingerprint",
      "extra"
    ]
    const nulls = Object.fromEntries([...keys, "attempts", "state"].map((key) => [key, null]))
    expect(readGraph({ metadata: null, nodes: [{ node_id: "a", ...nulls }] })).toEqual(
      DAGData.make([Node.make("a")])
    )
  })

  it("takes two spellings that agree", () => {
    const node = readNode({ id: 1, node_id: "1", deps: ["a", "b"], dependencies: ["b", "a", "a"] })
    expect(node).toEqual(Node.make("1", { deps: ["a", "b"] }))
  })

  it.each([
    [{ node_id: "a", id: "b" }, `"node_id" and "id" disagree`],
    [{ id: "a", deps: [], depends_on: ["b"] }, `"deps" and "depends_on" disagree`],
    [{ id: "a", deps: ["b", "c"], Deps: ["b"] }, `"deps" and "Deps" disagree`],
    [{ id: "a", max_retries: 0, maxRetries: 2 }, `"max_retries" and "maxRetries" disagree`],
    [{ id: "a", owner: 1, extra: { owner: 2 } }, `disagrees with the "owner" in "extra"`]
  ])("refuses %j", (node, words) => expect(nodeError(node).message).toContain(words))
})

describe("a dependency is never dropped", () => {
  const typos = [
    "dependecies",
    "dependancies",
    "depedencies",
    "dpes",
    "depss",
    "_deps",
    "depend_on",
    "deps\u200b",
    "aftr"
  ]
  const synonyms = ["upstream", "blocked_by", "children", "dep_ids", "task_dependencies"]

  it.each([...typos, ...synonyms])("refuses %j in the place of deps", (key) => {
    for (const value of [["a"], "a", 1, { a: true }]) {
      const error = nodeError({ id: "b", [key]: value })
      expect(error).toMatchObject({ _tag: "DecodeError", path: ["nodes", 0, key] })
      expect(error.message).toContain("looks like dependencies")
    }
  })

  it.each(typos)("refuses %j beside deps too", (key) =>
    expect(nodeError({ id: "b", deps: ["c"], [key]: ["a"] }).path).toEqual(["nodes", 0, key])
  )

  it("reads or refuses each key that is one slip from a name for deps", () => {
    for (const word of ["deps", "depends_on", "dependencies"]) {
      for (let i = 0; i < word.length; i++) {
        const [head, tail] = [word.slice(0, i), word.slice(i)]
        const slips = [..."aeirst_"].flatMap((letter) => [letter + tail, letter + tail.slice(1)])
        for (const slip of [...slips, tail.slice(1), tail.slice(1, 2) + tail[0] + tail.slice(2)]) {
          const outcome = run(
            Effect.either(DAGData.fromJson(`{"nodes":[{"id":"b","${head + slip}":["a"]}]}`))
          )
          if (Either.isRight(outcome))
            expect(Either.getOrThrow(outcome).nodes[0].deps, head + slip).toEqual(["a"])
          else expect(Either.merge(outcome).path).toEqual(["nodes", 0, head + slip])
        }
      }
    }
  })

  it("keeps fields that cannot be meant as the dependencies", () => {
    const extra = { dept: "sales", reps: 3, steps: ["x"], independent: "yes", needs: [], dependecies: null }
    expect(readNode({ id: "a", ...extra }).extra).toEqual(extra)
    expect(readNode({ id: "a", deps: [], requires: ["gpu"] }).extra).toEqual({ requires: ["gpu"] })
  })

  it.each(["edges", "links", "deps", "dependencies"])("refuses %j beside the nodes", (key) =>
    expect(graphError({ nodes: [{ id: "a" }, { id: "b" }], [key]: [["a", "b"]] }).path).toEqual([key])
  )

  it.each([
    [`{"nodes":{"a":{},"b":{},"a":{}}}`, ["nodes"], "a"],
    [`{"nodes":{"a":{},"\\u0061":{}}}`, ["nodes"], "a"],
    [`{"nodes":{${Array.from({ length: 40 }, (_, i) => `"${i % 39}":{}`)}}}`, ["nodes"], "0"],
    [`{"nodes":[{"id":"a"},{"id":"b","deps":["a"],"deps":[]}]}`, ["nodes", 1], "deps"],
    [`{"nodes":[{"id":"a"}],"nodes":[]}`, [], "nodes"],
    [`{"nodes":[{"id":"a","payload":[{"x":1,"x":2}]}]}`, ["nodes", 0, "payload", 0], "x"]
  ])("refuses the repeated key in %s", (text, path, key) =>
    expect(graphError(text)).toMatchObject({
      path,
      reason: expect.stringContaining(`"${key}" is given twice`)
    })
  )
})

describe("nodes by id", () => {
  it("keeps the text's order, integer keys and __proto__ included", () => {
    const { nodes } = readGraph(
      `{"nodes":{"b":{},"10":{"deps":[2]},"2":{"id":2},"02":{},"__proto__":{},"":{}}}`
    )
    expect(nodes.map((node) => node.id)).toEqual(["b", "10", "2", "02", "__proto__", ""])
    expect(nodes[1].deps).toEqual(["2"])
  })

  it("refuses a key that is not the node's id", () =>
    expect(graphError({ nodes: { a: { node_id: "b" } } }).message).toBe(
      `Cannot read the input at nodes.a.node_id: the key "a" and the id "b" disagree`
    ))
})

describe("extra", () => {
  it("stands beside the node's own fields", () => {
    const json = { metadata: {}, nodes: [{ node_id: "a", deps: [], owner: "x", _id: 5, note: null }] }
    expect(readGraph(json).nodes[0].extra).toEqual({ owner: "x", _id: 5, note: null })
    expect(JSON.parse(run(DAGData.toJson(readGraph(json))))).toEqual(json)
  })

  it.each([
    "node_id",
    "id",
    "deps",
    "Depends On",
    "dependecies",
    "needs",
    "dept",
    "state",
    "payload",
    "extra",
    "__proto__",
    "constructor",
    "toJSON",
    ""
  ])("round-trips the key %j", (key) => {
    for (const value of [["x"], { deps: ["x"] }, "x", null]) {
      const [node] = roundTrip(DAGData.make([Node.make("a", { deps: ["b"], extra: { [key]: value } })])).nodes
      expect(Object.entries(node.extra)).toEqual([[key, value]])
      expect(Object.getPrototypeOf(node.extra)).toBe(Object.prototype)
      expect({ ...node, extra: {} }).toEqual({ ...Node.make("a", { deps: ["b"] }) })
    }
  })

  it("keeps a user's own field of that name", () =>
    expect(readNode({ id: "a", extra: 5 }).extra).toEqual({ extra: 5 }))

  it("keeps the document's unknown keys in its metadata", () =>
    expect(readGraph({ name: "x", metadata: { a: 1 }, nodes: [] }).metadata).toEqual({ a: 1, name: "x" }))
})

describe("bad input", () => {
  it("says that `name` looks like the id", () =>
    expect(graphError(`{"nodes":[{"name":"a"},{"name":"b","deps":["a"]}]}`).message).toContain(
      `at nodes[0].node_id: it is missing, but "name" looks like the id: rename it to "node_id"`
    ))

  it.each(["key", "task", "task_id", "Job Name", "_id", "uuid", "label", "node", "nod_id", "noed_id"])(
    "says that %j looks like the id",
    (key) => expect(nodeError({ owner: "me", [key]: 7 }).reason).toContain(`but "${key}" looks like the id`)
  )

  it("names each key that could be the id, and no other", () => {
    expect(nodeError({ uid: "1", name: "a" }).reason).toContain(`"uid" or "name" looks like the id`)
    expect(nodeError({ owner: "me", task: { run: "ls" } }).reason).toBe("it is missing")
  })

  it.each([
    [{}, ["node_id"], "it is missing"],
    [{ id: 1.5 }, ["id"], "expected an id"],
    [{ id: 2 ** 53 }, ["id"], "too large to be exact"],
    [{ id: "a", deps: "b" }, ["deps"], `expected an array of ids, found "b"`],
    [{ id: "a", deps: ["b", null] }, ["deps", 1], "found null"],
    [{ id: "a", priority: "" }, ["priority"], "a finite number"],
    [{ id: "a", max_retries: -1 }, ["max_retries"], "a whole number from 0 up, found -1"],
    [{ id: "a", cost: "1,5" }, ["cost"], `found "1,5"`],
    [{ id: "a", resources: { gpu: -1 } }, ["resources", "gpu"], "from 0 up"],
    [{ id: "a", state: "ASLEEP" }, ["state"], "expected a state"],
    ["a", [], "expected an object"]
  ])("says where and why for the node %j", (node, path, words) =>
    expect(nodeError(node)).toMatchObject({
      path: ["nodes", 0, ...path],
      reason: expect.stringContaining(words)
    })
  )

  it.each([
    [" \n", "it is empty"],
    ["[]", "expected a graph"],
    ["{}", "at nodes: it is missing"],
    [
      `{"nodes":[\r\n{"id":"a"},\r\n]}`,
      'line 3, column 1: expected a value, found "]" (JSON allows no comma'
    ],
    [`// mine\n{}`, "JSON has no comments"],
    [`{'nodes':[]}`, "straight double quotes"],
    [`{"nodes":[{"id":"a`, "at nodes[0].id: the JSON ends too soon, at line 1, column 19"],
    [`{"nodes":[{"id":"C:\\dir"}]}`, "\\\\ for a backslash"],
    [`{"nodes":[{"id":"a","cost":NaN}]}`, `found "NaN"`],
    [`{"nodes":[{"id":"a","payload":1e999}]}`, "too large"],
    [`{"nodes":[]}{"nodes":[]}`, "expected the end of the text"]
  ])("explains %j", (text, words) => expect(graphError(text).message).toContain(words))

  it("refuses bytes in the place of a string", () =>
    expect(errorOf(DAGData.fromJson(Buffer.from("{}") as any)).reason).toContain("expected JSON as a string"))

  it("leaves a graph's shape for validation", () => {
    const data = readGraph({ nodes: [{ id: "a", deps: ["a", "x"] }, { id: "b" }, { id: "b" }] })
    const tags = Either.getOrThrow(Either.flip(DAGData.validate(data))).problems.map(
      (problem) => problem._tag
    )
    expect(tags.sort()).toEqual(["Cycle", "DuplicateId", "MissingDependency"])
  })
})
