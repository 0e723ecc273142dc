import { QueueState } from "topoqueue"
import { describe, expect, it } from "vitest"
import { errorOf, idsOf, many, play } from "./Transcript.js"

describe("explain", () => {
  it("follows a node through its life", () => {
    const queue = play({ a: { maxRetries: 1 } })
      .says("a", "Ready", '"a" is ready and waits for a worker')
      .takes("a")
      .says("a", "Running", '"a" is running')
      .invalidate("a")
      .says("a", "Running", '"a" is running, but was invalidated and will run again')
      .release("a")
      .takes("a")
      .fail("a", { retryAfter: 50 })
      .advance(20.5)
      .says("a", "WaitingToRetry", '"a" waits 30 ms to retry after 1 attempt')
    expect(queue.explain("a")).toMatchObject({ retryAt: 50, attempts: 1 })
    queue
      .advance(50)
      .takes("a")
      .fail("a", { error: "boom" })
      .says("a", "Failed", '"a" failed after 2 attempts: "boom"')
    expect(queue.explain("a")).toMatchObject({ error: "boom", attempts: 2 })
    queue.restore().says("a", "Failed", '"a" failed after 2 attempts')
    queue.invalidate("a").runs("a").says("a", "Done", '"a" is done')
  })

  it.each([
    [new Error("boom"), ': "boom"'],
    [404, ': "404"'],
    ["", ""],
    [null, ""],
    [{ code: 1 }, ""],
    [true, ""]
  ])("words the error %j", (error, words) => {
    play({ a: "" }).takes("a").fail("a", { error }).says("a", "Failed", `"a" failed after 1 attempt${words}`)
  })

  it("knows a staged node from an unknown one", () => {
    const queue = play({}).stage({ a: "", b: "" }).says("a", "Staged", '"a" is staged and waits for validate')
    expect(errorOf(QueueState.explain(queue.state, "ghost"))._tag).toBe("UnknownNode")
  })

  it("names what a node waits for, and the first thing upstream that can move", () => {
    const queue = play({
      done: { priority: 1 },
      off: "",
      a: "",
      b: "a",
      c: { deps: ["done", "b"], after: ["off", "b", "a"] }
    })
      .runs("done")
      .cancel("off")
      .says("b", "WaitingForDeps", '"b" waits for "a"; "a" is ready and waits for a worker')
      .says(
        "c",
        "WaitingForDeps",
        '"c" waits for "b", "a"; "a" is ready and waits for a worker (through "b")'
      )
    expect(queue.explain("c")).toMatchObject({
      waitingFor: ["b", "a"],
      path: ["c", "b", "a"],
      rootCause: { _tag: "Ready" }
    })
  })

  it("keeps a long list short", () => {
    play({ ...many(7), five: idsOf(many(5)), seven: idsOf(many(7)) })
      .takes("n0")
      .says("five", "WaitingForDeps", '"five" waits for "n0", "n1", "n2", "n3", "n4"; "n0" is running')
      .says(
        "seven",
        "WaitingForDeps",
        '"seven" waits for "n0", "n1", "n2", "n3", "n4", … 2 more; "n0" is running'
      )
  })

  it("blames a failure before a cancellation", () => {
    play({ bad: "", off: "", fine: "", b: "bad", c: "fine off b" })
      .cancel("off")
      .says("off", "Canceled", '"off" was canceled')
      .says("c", "Blocked", '"c" is blocked because "off" was canceled')
      .takes("bad")
      .fail("bad")
      .says("c", "Blocked", '"c" is blocked because "bad" failed after 1 attempt (through "b")')
  })

  it("traces a cancellation to a failure above it, and only to that", () => {
    play({ a: "", b: "a" })
      .cancel("b")
      .says("b", "Canceled", '"b" was canceled')
      .takes("a")
      .fail("a")
      .says("b", "Canceled", '"b" was canceled; upstream, "a" failed after 1 attempt')
  })

  it("says that a superseded run is running, though a failure is above it", () => {
    const queue = play({ a: "", b: "a" }).runs("a").takes("b").invalidate("a").takes("a").fail("a")
    expect(queue.explain("b")).toMatchObject({ _tag: "Running", superseded: true })
  })

  it("looks past a superseded run to the failure above it", () => {
    const queue = play({ a: "", b: "a", c: "b" }).runs("a").takes("b").invalidate("a").takes("a").fail("a")
    queue.says("c", "Blocked", '"c" is blocked because "a" failed after 1 attempt (through "b")')
  })

  it("stops at a superseded run that is all that a node waits for", () => {
    const queue = play({ a: "", b: "a", z: { after: ["b"] } })
      .runs("a")
      .takes("b")
      .invalidate("a")
      .cancel("a")
    expect(queue.explain("z")).toMatchObject({
      _tag: "WaitingForDeps",
      rootCause: { _tag: "Running", id: "b" }
    })
  })

  it("names the pools that are full, or kept for a better node", () => {
    const needs = (resources: Record<string, number>, priority: number) => ({ resources, priority })
    const sketch = {
      holder: needs({ m: 1 }, 9),
      heavy: needs({ m: 2 }, 5),
      light: needs({ m: 1, disk: 1 }, 0)
    }
    const queue = play(sketch, { resources: { m: 2, disk: 1 } })
      .says("heavy", "Ready", '"heavy" is ready and waits for a worker')
      .takes("holder")
      .says("light", "WaitingForResources", '"light" is ready and waits for room in "m"')
      .add({ better: needs({ m: 1, disk: 1 }, 7) })
      .says("better", "Ready", '"better" is ready and waits for a worker')
    expect(queue.explain("heavy").pools).toEqual(["m"])
  })
})
