import { Either } from "effect"
import { DAGData, Node } from "topoqueue"
import { describe, expect, it } from "vitest"
import { errorOf, graph, many, type Sketch, words } from "./Transcript.js"

const problemsOf = (...nodes: Array<Node.Node<unknown>>) =>
  errorOf(DAGData.validate(DAGData.make(nodes))).problems

describe("a node", () => {
  it("has defaults, also for null", () => {
    const defaults = {
      deps: [],
      after: [],
      priority: 0,
      maxRetries: 0,
      cost: 1,
      resources: {},
      fingerprint: undefined,
      extra: {}
    }
    const nulls = Object.fromEntries(Object.keys(defaults).map((field) => [field, null]))
    for (const options of [{}, nulls])
      expect({ ...Node.make("a", options) }).toEqual({ id: "a", ...defaults, attempts: 0, state: "PENDING" })
  })

  it("counts a dep once, in a short list, a long one or a Set", () => {
    const long = Object.keys(many(20))
    expect(Node.make("x", { deps: ["a", "b", "c", "b"] }).deps).toEqual(["a", "b", "c"])
    expect(Node.make("x", { after: [...long, "n0"] }).after).toEqual(long)
    expect(Node.make("x", { deps: new Set(["a"]) as any }).deps).toEqual(["a"])
  })

  it.each([
    ["deps", "a"],
    ["deps", [1]],
    ["after", 7],
    ["after", [null]],
    ["priority", NaN],
    ["priority", "1"],
    ["maxRetries", -1],
    ["maxRetries", 0.5],
    ["cost", -1],
    ["cost", Infinity],
    ["resources", { fine: 1, gpu: NaN }],
    ["resources", [1]],
    ["fingerprint", 7],
    ["extra", "text"]
  ])("may not have %s of %j", (field, value) => {
    expect(problemsOf(Node.make("a", { [field]: value }))).toEqual([{ _tag: "InvalidField", id: "a", field }])
  })

  it("must have a string for an id", () => {
    expect(problemsOf(Node.make(7 as any))).toEqual([{ _tag: "InvalidField", id: 7, field: "id" }])
  })

  it("may have 0 wherever it has a number", () => {
    const zeros = { cost: 0, maxRetries: 0, resources: { gpu: 0 }, fingerprint: "", extra: { k: 0 } }
    expect(Either.isRight(DAGData.validate(graph({ "": zeros })))).toBe(true)
  })
})

describe("a graph", () => {
  it("has each repeated id named once, and each missing dep with its node", () => {
    expect(
      problemsOf(
        Node.make("a"),
        Node.make("a"),
        Node.make("a"),
        Node.make("b", { deps: ["x"], after: ["y"] })
      )
    ).toEqual([
      { _tag: "DuplicateId", id: "a" },
      { _tag: "MissingDependency", id: "b", dependency: "x" },
      { _tag: "MissingDependency", id: "b", dependency: "y" }
    ])
  })

  it.each<[string, Sketch, Array<string>]>([
    ["a self loop", { r: "", a: "r a" }, ["a a"]],
    ["only the nodes on it", { z: "c", r: "", a: "r c", b: "a", c: "b" }, ["a c b a"]],
    ["an after edge", { a: { after: ["b"] }, b: "a" }, ["a b a"]],
    ["two that are joined one way", { a: "b", b: "a c", c: "d", d: "c" }, ["a b a", "c d c"]],
    ["two that are joined the other way", { c: "d", d: "c", a: "b", b: "c a" }, ["c d c", "a b a"]],
    ["a tangle, by its shortest loop", { a: "a b d", b: "c", c: "a b", d: "a" }, ["a d a"]],
    ["loops that share a node", { a: "b", b: "c", c: "b d", d: "c a" }, ["a b c d a"]],
    ["a loop with a way across", { a: "b c", b: "d", c: "d", d: "e", e: "a" }, ["a b d e a"]],
    ["a loop beside a diamond", { top: "l r", l: "end", r: "end", end: "", a: "top b", b: "a" }, ["a b a"]]
  ])("has one cycle named for each tangle: %s", (_, sketch, paths) => {
    expect(problemsOf(...graph(sketch).nodes)).toEqual(
      paths.map((path) => ({ _tag: "Cycle", path: words(path) }))
    )
  })

  it("has its cycles named beside a missing dep", () => {
    expect(problemsOf(...graph({ a: "ghost b", b: "a" }).nodes).at(-1).path).toEqual(["a", "b", "a"])
  })
})

describe("a message", () => {
  const messageFor = (id: string) => errorOf(DAGData.subgraph(graph({}), id)).message

  it("escapes what a terminal would act on, and clips a long id", () => {
    expect(messageFor("a\n\u009b\u202e")).toContain(String.raw`"a\n\u009b\u202e"`)
    expect(messageFor("x".repeat(120))).toContain(`"${"x".repeat(120)}"`)
    expect(messageFor("x".repeat(121))).toContain(`"${"x".repeat(120)}…"`)
  })
})
