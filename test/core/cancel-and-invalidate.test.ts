import { Either } from "effect"
import { QueueState, Transition } from "topoqueue"
import { describe, expect, it } from "vitest"
import { errorOf, play } from "./Transcript.js"

const first = { priority: 9 }

describe("cancel", () => {
  it("ends unfinished nodes, in the order that they were added, and leaves the rest", () => {
    play({
      done: first,
      dirty: { ...first, deps: ["done"] },
      failed: first,
      running: "",
      ready: "",
      pending: "ready"
    })
      .runs("done")
      .takes("failed")
      .fail("failed")
      .runs("dirty")
      .invalidate("done")
      .takes("done")
      .cancel("pending ready done dirty failed pending")
      .gives(["done", "dirty", "ready", "pending"])
      .emits("NodeCanceled done, NodeCanceled dirty, NodeCanceled ready, NodeCanceled pending")
      .done("done")
      .gives(false)
      .runs("running")
      .cancel("running ready")
      .gives([])
      .counts({ canceled: 4, done: 1, failed: 1 })
  })

  it("strands dependents without counting them as blocked", () => {
    play({ a: "", b: "a" }).cancel("a").shows("b PENDING").counts({ blocked: 0 }).isFinished()
  })

  it("cascades down deps, through finished nodes, and not across after", () => {
    play({ a: "", b: "a", c: "b", report: { after: ["c"] }, other: "" })
      .runs("a")
      .cancel("a", { cascade: true })
      .gives(["b", "c"])
      .shows("a DONE, report other READY")
  })

  it("cascades again over nodes that were revived or added since", () => {
    play({ a: "", b: "a" })
      .takes("a")
      .fail("a", { cascade: true })
      .emits("NodeFailed a, NodeCanceled b")
      .invalidate("a")
      .cancel("a", { cascade: true })
      .gives(["a", "b"])
      .add({ c: "b" })
      .cancel("a", { cascade: true })
      .gives(["c"])
  })

  it("is refused whole for one unknown id", () => {
    play({ a: "" }).cancel("a ghost").isRefused("UnknownNode", { id: "ghost" }).shows("a READY")
  })

  it("takes a string as one id", () => {
    play({ ab: "", a: "", b: "" }).step(Transition.cancel("ab")).gives(["ab"])
  })
})

describe("invalidate", () => {
  it("makes DONE nodes DIRTY, and those with nothing to wait for READY", () => {
    play({ a: "", b: "a", c: "b", d: "c" })
      .runs("a b c")
      .invalidate("b")
      .gives(["b", "c", "d"])
      .emits("NodeInvalidated b, NodeInvalidated c, NodeInvalidated d")
      .shows("a DONE, b READY, c DIRTY, d PENDING")
      .invalidate("a")
      .shows("a READY, b PENDING, c DIRTY")
      .counts({ ready: 1, pending: 2, dirty: 1 })
  })

  it("tries a failed branch again, from no attempts", () => {
    const queue = play({ a: "", b: "a", c: "b" }).takes("a").fail("a").cancel("b").counts({ blocked: 1 })
    queue.invalidate("a").shows("a READY, b c PENDING").counts({ blocked: 0 })
    expect(queue.node("a").attempts).toBe(0)
  })

  it("leaves a node blocked while any failure is still above it", () => {
    play({ a: "", b: "", c: "a b", d: "c" })
      .takes("a b")
      .fail("a")
      .fail("b")
      .counts({ blocked: 2 })
      .invalidate("a")
      .counts({ blocked: 2 })
      .invalidate("b")
      .counts({ blocked: 0 })
  })

  it("keeps count of what is behind a cancellation that is itself behind one", () => {
    play({ a: "", b: "a", c: "b" })
      .cancel("b")
      .cancel("a")
      .invalidate("b")
      .isFinished()
      .invalidate("a")
      .runs("a b c")
  })

  it("gives ids in dependency order, whatever order they were added or named in", () => {
    const queue = play({ d: "b c", c: "b", b: "a", a: "", y: "", x: "" })
    const order = ["a", "y", "x", "b", "c", "d"]
    expect(Either.getOrThrow(QueueState.rebuildSet(queue.state, ["x", "d", "y", "a"]))).toEqual(order)
    queue.invalidate("x d y a").gives(order)
  })

  it("is refused for an unknown id", () => {
    const { state } = play({ a: "" }).invalidate("a ghost").isRefused("UnknownNode", { id: "ghost" })
    expect(errorOf(QueueState.rebuildSet(state, "ghost"))._tag).toBe("UnknownNode")
    expect(errorOf(QueueState.node(state, "ghost"))._tag).toBe("UnknownNode")
  })
})

describe("an after edge", () => {
  const sketch = { a: "", b: "a", report: { after: ["b"] } }

  it("waits for DONE, FAILED or CANCELED", () => {
    play(sketch).runs("a").takes("b").takesNothing().done("b").shows("report READY")
    play(sketch).runs("a").takes("b").fail("b").shows("report READY").counts({ blocked: 0 })
    play(sketch).runs("a").cancel("b").shows("report READY")
  })

  it("does not wait for a node that is stuck", () => {
    play(sketch).takes("a").fail("a").shows("b PENDING, report READY")
    play(sketch).cancel("a").shows("b PENDING, report READY")
  })

  it("waits until nothing upstream of a canceled or stuck node can still run", () => {
    play(sketch).cancel("b").shows("report PENDING").takes("a").takesNothing().done("a").runs("report")
    play({ up: "", build: "", test: "up build", down: { after: ["test"] } })
      .takes("up build")
      .fail("build")
      .takesNothing()
      .says("down", "WaitingForDeps", '"down" waits for "test"; "up" is running (through "test")')
      .done("up")
      .runs("down")
  })

  it("looks upstream through deps and after edges, to any depth", () => {
    play({ a: "", b: { after: ["a"] }, c: "b", d: "c", report: { after: ["d"] } })
      .cancel("b")
      .shows("report PENDING")
      .takes("a")
      .fail("a")
      .shows("report READY")
      .invalidate("a")
      .shows("report PENDING")
  })

  it("counts a node that is added behind one that is over", () => {
    play({ a: "" })
      .cancel("a")
      .add({ b: "a", report: { after: ["b"] } })
      .runs("report")
  })

  it("waits for a superseded run, even behind a failure", () => {
    play(sketch)
      .runs("a")
      .takes("b")
      .invalidate("a")
      .takes("a")
      .fail("a")
      .takesNothing()
      .done("b")
      .runs("report")
  })

  it("passes invalidation on", () => {
    play(sketch).cancel("a").runs("report").invalidate("a").shows("report DIRTY").runs("a b report")
  })

  it("is as strict as a dep if it is one too", () => {
    const both = { a: "", b: { deps: ["a"], after: ["a"] } }
    play(both).runs("a b").invalidate("a").gives(["a", "b"]).takes("a").fail("a").takesNothing()
  })
})
