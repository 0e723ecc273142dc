import { Transition } from "topoqueue"
import { describe, expect, it } from "vitest"
import { graph, nodes, play } from "./Transcript.js"

const nothing = { added: [], removed: [], changed: [], invalidated: [] }
const pools = { resources: { gpu: 1 } }

describe("mergeDag", () => {
  it("of the same graph changes nothing, even with deps in another order", () => {
    const same = { extra: { k: [1] }, payload: { p: 1 }, ...pools }
    const queue = play({ a: same, b: "", c: "a b" }, pools).runs("a b c")
    queue
      .merge({ c: "b a", b: "", a: structuredClone(same) })
      .gives(nothing)
      .emits("")
      .isAtVersion(0)
    expect(queue.node("c").deps).toEqual(["b", "a"])
  })

  it("adds, removes and invalidates in one step", () => {
    const result = { added: ["new", "last"], removed: ["old"], changed: ["b"], invalidated: ["b", "c"] }
    const queue = play({ a: "", old: "", b: "a old", c: "b" })
      .runs("a old b c")
      .merge({ a: "", b: "a new", c: "b", new: "", last: "c" })
      .gives(result)
      .emits(
        "NodeAdded new, NodeAdded last, NodeRemoved old, NodeInvalidated b, NodeInvalidated c, DagMerged"
      )
      .shows("a DONE, new READY, b c DIRTY, last PENDING")
    expect(queue.events.at(-1)).toMatchObject({ ...result, graphVersion: 1 })
  })

  it("counts any one kind of change as a new version", () => {
    play({ a: "" })
      .merge({ a: "", b: "" })
      .isAtVersion(1)
      .merge({ b: "" })
      .isAtVersion(2)
      .merge({ c: "" })
      .isAtVersion(3)
  })

  it("does not invalidate a new node behind one that it does", () => {
    play({ a: "" })
      .patch({ a: { priority: 1 }, b: "a" })
      .gives({ added: ["b"], removed: [], changed: ["a"], invalidated: ["a"] })
  })

  it.each([
    { deps: ["x", "z"] },
    { deps: ["x"] },
    { deps: ["x", "y", "z"] },
    { after: ["z"] },
    { priority: 1 },
    { fingerprint: "f" }
  ])("invalidates for %j", (change) => {
    play({ x: "", y: "", z: "", a: "x y" })
      .runs("x y z a")
      .patch({ a: { deps: ["x", "y"], ...change } })
      .gives({ ...nothing, changed: ["a"], invalidated: ["a"] })
      .shows("a READY")
  })

  it.each([{ maxRetries: 1 }, { cost: 2 }, pools, { extra: { k: 1 } }, { payload: 1 }])(
    "only updates for %j",
    (change) => {
      const queue = play({ a: "" }, pools)
        .runs("a")
        .patch({ a: change })
        .gives({ ...nothing, changed: ["a"] })
      expect(queue.isAtVersion(1).node("a")).toMatchObject({ ...change, state: "DONE" })
    }
  )

  it("can turn an edge round", () => {
    play({ a: "", b: "a" }).patch({ a: "b", b: "" }).runs("b a")
  })

  it("frees a node from a failure that it no longer depends on, and puts another behind it", () => {
    play({ a: "", b: "a", c: "b", d: "" })
      .takes("a")
      .fail("a")
      .patch({ b: "", d: "a" })
      .counts({ blocked: 1 })
      .runs("b c")
  })

  it("counts right when one node comes out from behind a failure as the next goes behind it", () => {
    play({ bad: "", a: "bad", c: "bad", t: "", u: "t" })
      .takes("bad")
      .fail("bad")
      .patch({ a: "", t: "a c" })
      .counts({ blocked: 3 })
      .invalidate("bad")
      .counts({ blocked: 0 })
  })

  it("does not make a removed node READY", () => {
    play({ a: "", b: "a" }).merge({ b: "" }).merge({ c: "" }).runs("c").isFinished()
  })

  it("replaces metadata, or with prune: false adds to it", () => {
    const queue = play({}).merge({}, { a: 1, b: 1 })
    expect(queue.patch({}, { b: 2 }).snapshot.metadata).toEqual({ a: 1, b: 2 })
    expect(queue.merge({}, { c: 3 }).snapshot.metadata).toEqual({ c: 3 })
  })
})

describe("mergeDag refuses", () => {
  const chain = () => play({ a: "", b: "a", c: { after: ["b"] } })

  it("a dep on a node that it would prune", () => {
    chain()
      .merge({ b: "a" })
      .isRefused("InvalidGraph", { problems: [{ _tag: "MissingDependency", id: "b", dependency: "a" }] })
  })

  it("a cycle through nodes that the patch does not name", () => {
    chain()
      .patch({ a: "d", d: "c" })
      .isRefused("InvalidGraph", { problems: [{ _tag: "Cycle", path: ["a", "d", "c", "b", "a"] }] })
  })

  it("an id that the patch has twice", () => {
    chain()
      .step(
        Transition.mergeDag(
          { nodes: [...nodes({ a: "" }), ...nodes({ a: "" })], metadata: {} },
          { prune: false }
        )
      )
      .isRefused("InvalidGraph", { problems: [{ _tag: "DuplicateId", id: "a" }] })
  })

  it("deps that are not a list", () => {
    chain()
      .step(Transition.mergeDag(graph({ b: { deps: "a" as any } }), { prune: false }))
      .isRefused("InvalidGraph", { problems: [{ _tag: "InvalidField", id: "b", field: "deps" }] })
  })
})
