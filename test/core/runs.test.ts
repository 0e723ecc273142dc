import { Option } from "effect"
import { QueueState, Transition } from "topoqueue"
import { describe, expect, it } from "vitest"
import { play } from "./Transcript.js"

describe("a run", () => {
  it("makes a node READY when the last of its deps is DONE", () => {
    play({ a: "", b: "", c: "a b" })
      .shows("a b READY, c PENDING")
      .isAtVersion(0)
      .isFinished(false)
      .takes("a b")
      .emits("NodeStarted b")
      .takesNothing()
      .isFinished(false)
      .done("a")
      .emits("NodeDone a")
      .shows("a DONE, b RUNNING, c PENDING")
      .done("b")
      .runs("c")
      .counts({ done: 3, total: 3 })
      .isFinished()
  })

  it("hands out the whole node, with its attempts and a new run id", () => {
    const fields = { priority: 2, maxRetries: 1, cost: 3, fingerprint: "f", extra: { k: 1 }, payload: "p" }
    const { tasks } = play({ a: fields }).takes("a").fail("a").takes("a")
    expect({ ...tasks.a }).toEqual({
      ...fields,
      ...{ id: "a", deps: [], after: [], resources: {}, state: "RUNNING", attempts: 1, runId: 2 }
    })
  })

  it("stamps events with a count and the time", () => {
    const queue = play({ a: "" }).advance(7).emits("").takes("a")
    expect(queue.events).toEqual([{ _tag: "NodeStarted", seq: 1, time: 7, id: "a", runId: 1 }])
    expect(queue.fail("a", { error: "boom" }).events).toEqual([
      { _tag: "NodeFailed", seq: 2, time: 7, id: "a", runId: 1, willRetry: false, attempts: 1, error: "boom" }
    ])
    expect(queue.invalidate("a").events).toEqual([{ _tag: "NodeInvalidated", seq: 3, time: 7, id: "a" }])
  })

  it("that is released goes to the back of the line, with no attempt counted", () => {
    const queue = play({ a: "", b: "" })
      .takes("a")
      .release("a")
      .gives(true)
      .emits("NodeReleased a")
      .linesUp("b a")
    expect(queue.node("a").attempts).toBe(0)
  })

  it("that fails is tried maxRetries more times", () => {
    const queue = play({ a: { maxRetries: 2 }, b: "a" })
    for (const attempts of [1, 2]) {
      queue.takes("a").fail("a", { cascade: true }).gives(true).shows("a READY, b PENDING")
      expect(queue.events).toMatchObject([{ willRetry: true, attempts }])
    }
    queue.takes("a").fail("a").shows("a FAILED, b PENDING").counts({ failed: 1, blocked: 1 }).isFinished()
    expect(queue.node("a").attempts).toBe(3)
  })

  it("that fails with retry: false is final", () => {
    play({ a: { maxRetries: 2 } })
      .takes("a")
      .fail("a", { retry: false, retryAfter: 5 })
      .shows("a FAILED")
      .isFinished()
  })

  it("can be branched from", () => {
    const queue = play({ a: "", b: "a" }).takes("a")
    const fork = queue.state
    queue.done("a").shows("b READY")
    queue.state = fork
    queue.fail("a").shows("a FAILED, b PENDING")
  })
})

describe.each(["markDone", "markFailed", "release"] as const)("%s", (operation) => {
  const report = (run: Transition.RunRef) => (Transition[operation] as any)(run)

  it("by bare id means the current run, and is refused if there is none", () => {
    play({ a: "", b: "a" })
      .step(report("b"))
      .isRefused("InvalidTransition", { id: "b", state: "PENDING", operation })
      .step(report("ghost"))
      .isRefused("UnknownNode", { id: "ghost" })
      .takes("a")
      .step(report("a"))
      .gives(true)
  })

  it("by task counts once, and never touches a newer run", () => {
    const queue = play({ a: "" }).takes("a")
    const first = report(queue.tasks.a)
    queue.release("a").step(first).gives(false).emits("")
    queue.takes("a").step(first).gives(false).shows("a RUNNING")
    queue.remove("a").step(first).gives(false)
  })

  it("knows a task by its id and run id, even as a copy", () => {
    const queue = play({ a: "", b: "" }).takes("a b")
    queue.step(report({ ...queue.tasks.a, id: "b" })).gives(false)
    queue
      .step(report({ ...queue.tasks.b }))
      .gives(true)
      .shows("a RUNNING")
  })

  it("does not count a task of another queue that has the same run id", () => {
    const stranger = play({ x: "" }).takes("x").tasks.x
    play({ a: "" }).takes("a").step(report(stranger)).gives(false).shows("a RUNNING")
  })

  it("drops the outcome of a superseded run", () => {
    const queue = play({ a: "", b: "a" }).runs("a").takes("b").invalidate("a").shows("a READY, b RUNNING")
    queue.step(report(queue.tasks.b)).gives(false).emits("NodeReleased b").shows("b DIRTY").runs("a b")
    expect(queue.tasks.b.attempts).toBe(0)
  })
})

describe("a retry delay", () => {
  const retrying = { maxRetries: 9 }
  const nextRetryAt = ({ state }: { state: any }) => Option.getOrUndefined(QueueState.nextRetryAt(state))

  it("keeps the node PENDING and the queue unfinished until its time", () => {
    const queue = play({ a: retrying }).advance(100).takes("a").fail("a", { retryAfter: 50 })
    expect(nextRetryAt(queue)).toBe(150)
    queue.isFinished(false).advance(149).shows("a PENDING").advance(150).shows("a READY")
    expect(nextRetryAt(queue)).toBeUndefined()
  })

  it("lines nodes up by when their delays ended, however late the clock is read", () => {
    play({ a: retrying, b: retrying, c: retrying, d: retrying })
      .takes("a b c d")
      .fail("c", { retryAfter: 20 })
      .fail("a", { retryAfter: 20 })
      .fail("b", { retryAfter: 10 })
      .fail("d", { retryAfter: 31 })
      .advance(30)
      .linesUp("b a c")
  })

  it("ends first for the node whose delay is shortest", () => {
    const queue = play({ a: retrying, b: retrying }).takes("a b")
    expect(nextRetryAt(queue.fail("a", { retryAfter: 9 }).fail("b", { retryAfter: 3 }))).toBe(3)
  })

  it("gives the nodes whose delays end together one ready order", () => {
    const queue = play({ a: retrying, b: retrying }).takes("a b")
    queue.fail("a", { retryAfter: 5 }).fail("b", { retryAfter: 5 }).advance(5)
    expect(queue.snapshot.nodes.map((node) => node.readyOrder)).toEqual([2, 2])
  })

  it("ends with a cancel, an invalidation or a removal", () => {
    const queue = play({ a: retrying, b: retrying, c: retrying }).takes("a b c")
    queue.fail("a", { retryAfter: 1 }).fail("b", { retryAfter: 2 }).fail("c", { retryAfter: 3 })
    expect(nextRetryAt(queue.cancel("a"))).toBe(2)
    expect(nextRetryAt(queue.invalidate("b").shows("b READY"))).toBe(3)
    queue.remove("c").runs("b").isFinished()
  })

  it("holds up no other node, and is a finite time even if it is for ever", () => {
    const queue = play({ a: retrying, b: "", c: "b" }).takes("b a").fail("a", { retryAfter: Infinity })
    expect(nextRetryAt(queue.done("b").linesUp("c"))).toBe(Number.MAX_SAFE_INTEGER)
  })
})
