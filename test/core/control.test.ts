import { Either } from "effect"
import { QueuePolicy, QueueState } from "topoqueue"
import { describe, expect, it } from "vitest"
import { errorOf, graph, play, Transcript } from "./Transcript.js"

describe("targets", () => {
  const sketch = { a: "", b: "", x: "a", y: { after: ["b"] } }

  it("let only themselves and what they wait for start, and count only those", () => {
    play(sketch)
      .target("y")
      .emits("")
      .counts({ total: 2, ready: 1, pending: 1 })
      .shows("a READY")
      .says("a", "NotWanted", '"a" is not a target, and no target waits for it')
      .runs("b y")
      .takesNothing()
      .isFinished()
      .target("x")
      .counts({ total: 2, done: 0 })
      .says("y", "Done", '"y" is done')
      .runs("a x")
      .target(undefined)
      .counts({ total: 4, done: 4 })
  })

  it("want a node for as long as any of them waits for it", () => {
    play({ top: "", a: "top", x: "a", y: "a" })
      .target("x y")
      .counts({ total: 4 })
      .target("y")
      .runs("top a y")
      .isFinished()
    play({ a: "", x: "a" }).target("x").remove("x").target("a").target("").counts({ total: 0 })
  })

  it("leave each READY node its place in line", () => {
    play({ a: "", b: "", c: "" })
      .target("c")
      .target("b c")
      .target("")
      .takesNothing()
      .target(undefined)
      .target(undefined)
      .takes("a b c")
  })

  it("may be given at the start, and must be known", () => {
    new Transcript(Either.getOrThrow(QueueState.make(graph(sketch), { targets: "x" })))
      .runs("a x")
      .isFinished()
    expect(errorOf(QueueState.make(graph(sketch), { targets: ["ghost"] }))._tag).toBe("UnknownNode")
    play(sketch).target("x ghost").isRefused("UnknownNode", { id: "ghost" })
  })

  it("interrupt nothing, and want what any running task needs", () => {
    const before = play({ p: "", d: "", t: "" }).takes("p").need("p", "d").target("t")
    const after = play({ p: "", d: "", t: "" })
      .takes("p")
      .target("t")
      .says("p", "Running", '"p" is running')
      .need("p", "d")
    for (const queue of [before, after])
      queue
        .counts({ total: 2 })
        .runs("d")
        .done("p")
        .counts({ total: 1 })
        .target("p")
        .counts({ total: 2, done: 2 })
    play({ p: "", d: "" })
      .takes("p")
      .target("p")
      .need("p", "d")
      .target("")
      .counts({ total: 1 })
      .release("p")
      .counts({ total: 0 })
  })

  it("do not count the needs that an unwanted node loses", () => {
    play({ p: "", d: "" })
      .takes("p")
      .need("p", "d")
      .runs("d")
      .done("p")
      .target("d")
      .invalidate("p")
      .counts({ total: 1 })
  })

  it("want what a target needed, until it is to run again", () => {
    play({ p: "", d: "" })
      .target("p")
      .takes("p")
      .need("p", "d")
      .runs("d")
      .done("p")
      .counts({ total: 2 })
      .invalidate("d")
      .counts({ total: 1 })
      .runs("p")
      .takesNothing()
  })

  it("follow the graph as it changes", () => {
    play(sketch)
      .target("x")
      .patch({ x: "b", y: "a" })
      .runs("b x")
      .takesNothing()
      .add({ z: "" })
      .takesNothing()
    play(sketch).target("x").remove("x").counts({ total: 0 }).add({ x: "b" }).runs("b x").isFinished()
  })

  it("survive a restore, and are not in the snapshot", () => {
    expect(play(sketch).target("x").snapshot).toEqual(play(sketch).snapshot)
    play(sketch).target("y").restore().runs("b y").isFinished()
  })

  it("do not wait for the delay of a node that is not wanted", () => {
    const delayed = () => play({ a: "", b: "" }).takes("a").runs("b").release("a", { retryAfter: 5 })
    delayed().isFinished(false).target("b").isFinished().target("a").isFinished(false)
    delayed().target("b").advance(5).shows("a READY").isFinished()
    play({ a: "" })
      .takes("a")
      .target("")
      .release("a", { retryAfter: 5 })
      .isFinished()
      .cancel("a")
      .isFinished()
  })
})

describe("resize", () => {
  const cpu = (units: number) => ({ resources: { cpu: units } })

  it("takes effect for the next start, and interrupts nothing", () => {
    play({ a: cpu(1), b: cpu(1), c: cpu(1) }, cpu(1))
      .takes("a")
      .takesNothing()
      .resize("cpu", 2)
      .takes("b")
      .resize("cpu", 1)
      .emits("")
      .done("a")
      .takesNothing()
      .done("b")
      .takes("c")
  })

  it("sets aside a node that no longer fits, which holds up no other", () => {
    play({ big: cpu(3), gone: cpu(1), fits: cpu(2), small: cpu(1) }, cpu(4))
      .cancel("gone")
      .resize("cpu", 2)
      .says("big", "WaitingForResources", '"big" is ready and needs 3 of "cpu", which now holds 2')
      .takes("fits")
      .says("small", "WaitingForResources", '"small" is ready and waits for room in "cpu"')
      .done("fits")
      .runs("small")
      .takesNothing()
      .isFinished(false)
      .resize("cpu", 3)
      .runs("big")
  })

  it("admits nodes up to the most that the pool has held", () => {
    play({ a: cpu(1) }, cpu(2))
      .resize("cpu", 3)
      .resize("cpu", 1)
      .runs("a")
      .add({ b: cpu(3) })
      .add({ c: cpu(4) })
      .isRefused("InvalidGraph")
  })

  it("refuses an unknown pool and a bad capacity", () => {
    play({}, cpu(1))
      .resize("gpu", 1)
      .isRefused("InvalidGraph", {
        problems: [{ _tag: "InvalidField", id: "gpu", field: "capacity", detail: "there is no such pool" }]
      })
      .resize("cpu", NaN)
      .isRefused("InvalidGraph", { problems: [{ id: "cpu", field: "capacity" }] })
  })
})

describe("release with retryAfter", () => {
  it("comes back after that long, with no attempt counted", () => {
    const queue = play({ a: "" }).takes("a").release("a", { retryAfter: 10 }).emits("NodeReleased a")
    expect(queue.advance(9).takesNothing().advance(10).takes("a").tasks.a.attempts).toBe(0)
  })
})

describe("forceDone", () => {
  const sketch = { a: "", b: "a", report: { after: ["b"] } }

  it("makes a node DONE from any state, once its deps are", () => {
    play(sketch)
      .force("b")
      .isRefused("InvalidTransition", { id: "b", state: "PENDING", operation: "forceDone" })
      .force("ghost")
      .isRefused("UnknownNode")
      .force("a")
      .emits("NodeForced a")
      .linesUp("b")
    play(sketch).takes("a").force("a").done("a").gives(false).shows("a DONE")
    play(sketch).takes("a").release("a", { retryAfter: 5 }).force("a").runs("b report").isFinished()
  })

  it("lets blocked nodes go on, and has those that saw the failure run again", () => {
    const queue = play({ ...sketch, p: "" })
      .takes("a p")
      .fail("a", { error: "no" })
      .need("p", "b")
      .done("p")
      .runs("report")
    queue
      .force("a")
      .emits("NodeForced a, NodeInvalidated report, NodeInvalidated p")
      .shows("b p READY, report DIRTY")
    play(sketch).takes("a").fail("a", { cascade: true }).force("a").shows("b CANCELED")
  })

  it("invalidates all that used the result which it replaces", () => {
    play({ ...sketch, p: "" }, { earlyCutoff: true })
      .runs("a", { digest: "x" })
      .takes("p")
      .need("p", "a")
      .done("p")
      .runs("b report", { digest: "x" })
      .force("a")
      .shows("a DONE, b p READY, report DIRTY")
      .runs("b", { digest: "x" })
      .shows("report DONE")
  })

  it("counts as a change, and lets a waiting task go on", () => {
    play(sketch, { earlyCutoff: true })
      .runs("a b", { digest: "x" })
      .invalidate("a")
      .force("a")
      .shows("b READY")
    play({ p: "" }).takes("p").need("p", { a: "" }).force("a").emits("NodeForced a, NodeResumed p")
  })

  it("may go ahead of an after edge, unless that is from a found node", () => {
    play(sketch).force("report").shows("report DONE").runs("a b").shows("report DONE")
    play({ p: "" })
      .takes("p")
      .need("p", { a: "", b: { after: ["a"] } })
      .force("b")
      .isRefused("InvalidTransition")
      .runs("a")
      .force("b")
  })
})

describe("inherited priority", () => {
  const options = { policy: QueuePolicy.layerInheritedPriority }

  it("is the highest of a node and all that wait for it, and then fan-out decides", () => {
    const sketch = {
      low: { priority: -1 },
      own: { priority: 3 },
      a: "",
      b: "a",
      top: { after: ["b"], priority: 5 }
    }
    play({ ...sketch, plain: "", hub: "", x: "hub" }, options).linesUp("a own hub plain low")
  })

  it("follows changes to the graph", () => {
    play({ a: "", b: "", c: { after: ["b"] } }, options)
      .linesUp("a b")
      .add({ d: { deps: ["c"], priority: 1 } })
      .linesUp("b a")
      .patch({ d: { deps: ["c"], priority: -1 } })
      .linesUp("a b")
  })

  it("comes from a task for as long as it runs and needs the node", () => {
    const waiting = () =>
      play({ p: { priority: 5 }, other: { priority: 1 }, a: "", b: { after: ["a"] } }, options)
        .takes("p")
        .need("p", "b")
        .linesUp("a other")
    waiting().cancel("p").linesUp("other a")
    waiting().done("p").linesUp("other a")
    waiting()
      .add({ rival: { priority: 6 } })
      .linesUp("rival a other")
      .add({ top: { deps: ["p"], priority: 7 } })
      .linesUp("a rival other")
  })
})

it("ids lists all nodes, or those in one state", () => {
  const { state } = play({ b: "", a: "", c: "a" }).runs("a").has("b a c")
  expect([QueueState.ids(state, "READY"), QueueState.ids("DONE")(state)]).toEqual([["b", "c"], ["a"]])
})
