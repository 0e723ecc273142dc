import { QueuePolicy, Transition } from "topoqueue"
import { describe, expect, it } from "vitest"
import { idsOf, many, nodes, play } from "./Transcript.js"

const missing = (id: string, dependency: string) => ({ _tag: "MissingDependency", id, dependency })

describe("adding", () => {
  it("takes deps from the graph or from anywhere in the batch", () => {
    play({ a: "" })
      .runs("a")
      .add({ c: "b a", b: "a", d: { after: ["a"] } })
      .emits("NodeAdded c, NodeAdded b, NodeAdded d")
      .isAtVersion(1)
      .runs("b d c")
  })

  it("puts new nodes behind a failure or a cancellation that is already there", () => {
    play({ a: "", x: "" })
      .takes("a")
      .fail("a")
      .cancel("x")
      .add({ report: { after: ["c", "y"] }, c: "b", b: "a", y: "x" })
      .counts({ blocked: 2 })
      .linesUp("report")
  })

  it("nothing is no change", () => {
    play({}).add({}).stage({}).isFinished().validate().remove("").emits("").isAtVersion(0)
  })

  it("refuses a whole batch, for all of its problems", () => {
    const problems = [
      { _tag: "DuplicateId", id: "a" },
      missing("c", "ghost"),
      { _tag: "Cycle", path: ["d", "e", "d"] }
    ]
    play({ a: "", z: "" })
      .add({ a: "", b: "z", c: "ghost", d: "z e", e: "d" })
      .isRefused("InvalidGraph", { problems })
      .counts({ total: 2 })
  })

  it("starts a node afresh, whatever progress it carries", () => {
    const failed = play({ a: "" }).takes("a").fail("a").node("a")
    const queue = play({}).step(Transition.addNodes(new Set([failed])))
    expect(queue.node("a")).toMatchObject({ state: "READY", attempts: 0 })
  })
})

describe("staging", () => {
  it("holds nodes in any order until validate, and keeps the queue unfinished", () => {
    play({})
      .stage({ c: "b" })
      .emits("")
      .isFinished(false)
      .validate()
      .isRefused("InvalidGraph", { problems: [missing("c", "b")] })
      .stage({ b: "a", a: "" })
      .counts({ total: 0 })
      .validate()
      .emits("NodeAdded c, NodeAdded b, NodeAdded a")
      .runs("a b c")
      .isFinished()
  })

  it("lets a bad node be taken back, and leaves the graph's own of that id", () => {
    play({ a: "" }).stage({ a: "", b: "" }).remove("a").isAtVersion(0).validate().runs("a b")
  })
})

describe("removing", () => {
  it("is refused while a node that stays waits for one that goes", () => {
    play({ a: "", b: { deps: ["a"], after: ["a"] }, c: { after: ["a"] }, d: "a" })
      .remove("a d")
      .isRefused("InvalidGraph", { problems: [missing("b", "a"), missing("c", "a")] })
      .remove("d ghost")
      .isRefused("UnknownNode", { id: "ghost" })
      .remove("d c b a")
      .emits("NodeRemoved d, NodeRemoved c, NodeRemoved b, NodeRemoved a")
      .isAtVersion(1)
      .counts({ total: 0, ready: 0, pending: 0 })
  })

  it("frees the id for a new node, which the old one's run cannot touch", () => {
    const queue = play({ a: "", b: "" }).takes("a").remove("a").cancel("a").isRefused("UnknownNode")
    queue.add({ a: "b" }).done("a").gives(false).runs("b a")
  })

  it("takes blocked nodes out of the count", () => {
    play({ a: "", b: "a", c: "b" }).takes("a").fail("a").remove("c").counts({ blocked: 1 })
  })
})

describe("at size", () => {
  it("a hub keeps its dependents in order as they come and go", () => {
    const queue = play({ hub: "", ...many(20, () => "hub"), other: "" })
    queue
      .remove("n3")
      .add({ x: "hub" })
      .patch({ n5: "" })
      .patch({ other: "hub" })
      .patch({ n5: "hub" })
      .remove("x")
    queue.invalidate("hub").gives(["hub", ...Object.keys(many(20)).filter((id) => id !== "n3"), "other"])
    queue
      .remove(idsOf(many(2)))
      .remove(idsOf(many(20)).split(" ").slice(4).join(" "))
      .runs("hub n2 other")
  })

  it("ids that were added in batches of any size are all found", () => {
    const queue = play(many(9)).remove("n1")
    queue
      .add({ n1: "n0" })
      .add(many(3, () => "n1", "m"))
      .add({ x: "m0 n8" })
      .add(many(5, () => "x n1", "k"))
    queue.runs("n0 n1").counts({ total: 18 })
  })

  it("a graph may span several levels of chunks", () => {
    play(many(1100, (i) => (i % 100 === 0 ? { priority: i } : `n${i - (i % 100)}`)))
      .takes("n1000 n900")
      .fail("n1000", { cascade: true })
      .add({ last: "n1099 n0" })
      .counts({ canceled: 99, blocked: 1, total: 1101 })
  })
})

describe("giving back the room of removed nodes", () => {
  const filler = many(60, () => ({ priority: -9 }), "filler")

  it("keeps runs, delays, scores, results and order", () => {
    const first = { priority: 5, maxRetries: 1 }
    const sketch = {
      done: first,
      reused: { ...first, deps: ["done"] },
      delayed: first,
      running: first,
      a: "",
      b: { cost: 2 }
    }
    const queue = play({ ...filler, ...sketch }, { earlyCutoff: true, policy: QueuePolicy.layerCriticalPath })
    queue
      .runs("done", { digest: "x" })
      .takes("delayed running")
      .runs("reused")
      .fail("delayed", { retryAfter: 5 })
    const { nodes: before } = queue.snapshot
    expect(queue.remove(idsOf(filler)).snapshot.nodes).toMatchObject(before.slice(-6))
    queue.done("running").gives(true).advance(5).runs("delayed b a")
    queue.invalidate("done").runs("done", { digest: "x" }).shows("reused DONE")
  })

  // Which of two nodes that tie overtook the other depends on the order in which they were added.
  describe("keeps who overtook whom", () => {
    const pools = { resources: { x: 1, y: 2, unused: 1 } }
    const [x, y] = [{ resources: { x: 1 } }, { resources: { y: 1 } }]
    const both = { resources: { x: 1, y: 2 } }
    const better = { ...x, priority: 1 }

    it("when the overtaker was added later", () => {
      const queue = play({ ...filler, better, both, y, x }, pools)
        .takes("better y")
        .done("better")
      queue.remove(idsOf(filler)).takesNothing()
    })

    it("when the one in the way was added earlier", () => {
      play({ ...filler, y, both, x }, pools)
        .takes("y")
        .remove(idsOf(filler))
        .takes("x")
    })

    it.each([
      ["later", { better, holder: { ...y, priority: 2 }, both, gone: y, x }, ""],
      ["earlier", { better, holder: { ...y, priority: 2 }, gone: y, both, x }, "x"]
    ])("when the last taker was added %s, and is gone too", (_, sketch, next) => {
      const wide = { ...sketch, both: { resources: { x: 1, y: 1, z: 1 } }, gone: { resources: { y: 1 } } }
      const queue = play({ ...filler, ...wide }, { resources: { x: 1, y: 2, z: 1 } })
      queue
        .takes("holder better gone")
        .patch({ both: { resources: { x: 1, y: 2, z: 1 } } })
        .done("better")
      queue
        .remove(`gone ${idsOf(filler)}`)
        .takes(next)
        .takesNothing()
    })
  })
})

it("a node shares no array or record with its caller", () => {
  const [deps, extra] = [["a"], { k: 1 }]
  const plain = { ...nodes({ c: "" })[0], deps, extra }
  const queue = play({ a: "", b: { deps, extra } }).step(Transition.addNodes([plain], { validate: false }))
  deps.push("ghost")
  extra.k = 2
  for (const id of ["b", "c"])
    expect(queue.validate().node(id)).toMatchObject({ deps: ["a"], extra: { k: 1 } })
})
