import { Either } from "effect"
import { type QueueContext, QueuePolicy, QueueState, Transition } from "topoqueue"
import { describe, expect, it } from "vitest"
import { graph, idsOf, many, play } from "./Transcript.js"

const byPayload = { score: (node: any) => node.payload }

describe("the built-in policies", () => {
  const sketch = { plain: "", long: { cost: 9 }, wide: "", urgent: { priority: 1 }, x: "wide", y: "wide" }

  it("default: priority, then fan-out, then first added", () => {
    play(sketch).linesUp("urgent wide plain long").runs("urgent wide plain long x y")
  })

  it("fifo: in the order that nodes became READY", () => {
    play(sketch, { policy: QueuePolicy.layerFifo }).runs("plain long wide urgent x y")
    play({ late: "a", a: "", b: "" }, { policy: QueuePolicy.layerFifo }).runs("a b late")
  })

  it("critical path: priority, then the heaviest way to an end", () => {
    play(sketch, { policy: QueuePolicy.layerCriticalPath }).runs("urgent long wide plain x y")
  })

  it("depth first: priority, then the last to become READY", () => {
    play(sketch, { policy: QueuePolicy.layerDepthFirst }).runs("urgent plain long wide x y")
    play({ a: "", b: "", a2: "a" }, { policy: QueuePolicy.layerDepthFirst }).runs("a a2 b")
  })
})

describe("scores", () => {
  it("compare left to right, and a shorter one first", () => {
    const scores = [[1, 0], [Infinity], [0, 2], [0, 1, 0], [Infinity], [0, 1], [], [-Infinity]]
    play(
      many(8, (i) => ({ payload: scores[i] })),
      { policy: byPayload }
    ).runs("n6 n7 n5 n3 n2 n0 n1 n4")
  })

  it("keep order among nodes that come one at a time", () => {
    const queue = play({})
    for (const priority of [3, 9, 1, 7, 5, 8, 2, 6, 4]) queue.add({ [`p${priority}`]: { priority } })
    queue.cancel("p8 p2").runs("p9 p7 p6 p5 p4 p3 p1").takesNothing()
  })

  it("keep order when most of the line is canceled", () => {
    const queue = play(many(12, (i) => ({ priority: i }))).add(many(3, (i) => ({ priority: 3.5 + i }), "m"))
    queue.cancel(idsOf(many(10))).runs("n11 n10 m2 m1 m0")
  })

  it("are copied, so a policy may reuse its array", () => {
    const score = [0]
    const policy = { score: (node: any) => ((score[0] = node.payload), score) }
    play({ a: { payload: 3 }, b: { payload: 2 }, c: { payload: 1 } }, { policy }).runs("c b a")
  })

  it.each([[[0, NaN]], [["1"]], [3], [undefined]])(
    "such as %j are a defect, and change nothing",
    (payload) => {
      const queue = play({ a: { payload: [] }, b: { deps: ["a"], payload } }, { policy: byPayload }).takes(
        "a"
      )
      expect(() => queue.done("a")).toThrow(
        /^The policy scored node "b" as ".*": a score is an array of numbers/
      )
      queue.shows("a RUNNING, b PENDING").release("a").gives(true)
    }
  )
})

describe("a score is taken again", () => {
  it("when the node gains or loses a dependent, and the node keeps its place among equals", () => {
    play({ a: "", b: "" })
      .add({ c: "" })
      .add({ x: "b" })
      .linesUp("b a c")
      .patch({ x: "c" })
      .linesUp("c a b")
      .remove("x")
      .runs("a b c")
  })

  it("when a merge changes the node", () => {
    play({ a: { payload: [1] }, b: { payload: [2] } }, { policy: byPayload })
      .patch({ b: { payload: [0] } })
      .runs("b a")
  })

  it("when its critical path changes, by either kind of edge", () => {
    play({ a: { cost: 5 }, b: "", c: "b" }, { policy: QueuePolicy.layerCriticalPath })
      .linesUp("a b")
      .add({ d: { after: ["c"], cost: 4 } })
      .linesUp("b a")
      .patch({ d: { after: ["c"], cost: 2 } })
      .linesUp("a b")
      .patch({ c: { deps: ["b"], cost: 9 } })
      .patch({ d: { after: ["a"], cost: 8 } })
      .linesUp("a b")
      .remove("d")
      .linesUp("b a")
  })

  it("and at no other time", () => {
    const policy = {
      score: (_: unknown, context: QueueContext) => [-context.graphVersion, context.criticalPath]
    }
    play({ a: "", b: "", c: "b", d: "a" }, { policy })
      .patch({ c: { deps: ["b"], maxRetries: 1 } })
      .linesUp("a b")
      .patch({ c: { deps: ["b"], after: [], fingerprint: "new" }, a: "" })
      .linesUp("a b")
      .add({ e: "" })
      .patch({ c: "b e" })
      .linesUp("e a b")
  })

  it("not for a dep that stays when another comes", () => {
    const policy = { score: (_: unknown, context: QueueContext) => [-context.graphVersion] }
    play({ a: "", b: "", x: "a" }, { policy })
      .patch({ x: "a b" })
      .linesUp("b a")
      .add({ y: { after: ["a"] } })
      .linesUp("b a")
  })
})

describe("the context", () => {
  const recorder = () => {
    const contexts: Record<string, QueueContext> = {}
    return {
      contexts,
      policy: { score: (node: any, context: QueueContext) => ((contexts[node.id] ??= context), []) }
    }
  }

  it("tells fan-out, graph version and ready order", () => {
    const { contexts, policy } = recorder()
    play({ a: "", b: "a", c: "b", d: "b", e: { after: ["b"] } }, { policy })
      .add({ f: "" })
      .runs("a")
    expect(contexts).toMatchObject({
      a: { fanOut: 1, graphVersion: 0, readyOrder: 1 },
      f: { fanOut: 0, graphVersion: 1, readyOrder: 2 },
      b: { fanOut: 2, graphVersion: 1, readyOrder: 3 }
    })
  })

  it("can be read after its step without changing the state", () => {
    const { contexts, policy } = recorder()
    const state: any = Either.getOrThrow(
      QueueState.make(graph({ a: { cost: 2 }, b: { deps: ["a"], cost: 3 } }), { policy })
    )
    const before = JSON.stringify(state.core)
    expect(contexts.a.criticalPath).toBe(5)
    expect(JSON.stringify(state.core)).toBe(before)
    expect(Transition.getReady(state)._tag).toBe("Some")
  })
})
