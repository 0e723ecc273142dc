import { type QueueContext, QueueState } from "topoqueue"
import { Either } from "effect"
import { describe, expect, it } from "vitest"
import { graph, play, Transcript } from "./Transcript.js"

const plain = {
  deps: [],
  after: [],
  priority: 0,
  maxRetries: 0,
  cost: 1,
  resources: {},
  fingerprint: undefined,
  extra: {}
}

describe("a snapshot", () => {
  it("holds definitions and progress, and no payload", () => {
    const start = Either.getOrThrow(
      QueueState.make(graph({ a: { payload: 1 }, b: "a", c: { maxRetries: 1 }, d: "" }, { name: "g" }), {
        earlyCutoff: true
      })
    )
    const queue = new Transcript(start).runs("a", { digest: "x" }).takes("c d").fail("c", { retryAfter: 5 })
    expect(
      queue
        .invalidate("d")
        .add({ e: "" })
        .stage({ f: { payload: 2 } }).snapshot
    ).toStrictEqual({
      version: 1,
      metadata: { name: "g" },
      graphVersion: 1,
      readyOrder: 3,
      nodes: [
        { ...plain, id: "a", state: "DONE", attempts: 0, digest: "x", seen: [] },
        { ...plain, id: "b", deps: ["a"], state: "READY", attempts: 0, readyOrder: 2, scoredAt: 0 },
        { ...plain, id: "c", maxRetries: 1, state: "PENDING", attempts: 1, retryAt: 5 },
        { ...plain, id: "d", state: "RUNNING", attempts: 0, readyOrder: 1, scoredAt: 0, superseded: true },
        { ...plain, id: "e", state: "READY", attempts: 0, readyOrder: 3 }
      ],
      staged: [{ ...plain, id: "f" }]
    })
  })

  it("says how each input stood, in words that stored files keep", () => {
    const sketch = { a: "", b: "", c: "", d: "", e: "d", z: { after: ["a", "b", "c", "d", "e"] } }
    const queue = play(sketch, { earlyCutoff: true }).cancel("d").runs("a", { digest: "x" }).runs("b")
    expect(queue.takes("c").fail("c").runs("z").snapshot.nodes[5].seen).toEqual([
      "=x",
      "DONE",
      "FAILED",
      "CANCELED",
      "STUCK"
    ])
  })
})

describe("restore", () => {
  it("brings back every state, counts included", () => {
    const sketch = { a: "", b: "a", c: { maxRetries: 1 }, d: "", e: "d", f: "", g: "f", h: "" }
    const { snapshot, state } = play(sketch)
      .runs("a")
      .takes("d f c")
      .fail("c", { retryAfter: 5 })
      .fail("d")
      .cancel("g")
      .done("f")
      .runs("h b")
      .invalidate("a")
      .merge(sketch, { name: "g" })
      .stage({ s: "" })
    const queue = play({ old: "", older: "old" })
      .takes("old")
      .fail("old")
      .add({ oldest: "" })
      .stage({ t: "" })
      .restore(snapshot)
    expect(queue.events).toMatchObject([{ _tag: "QueueRestored", graphVersion: 0 }])
    expect(queue.counts(QueueState.stats(state)).snapshot).toEqual(snapshot)
    queue.advance(5).validate().runs("a c s b")
  })

  it("puts a RUNNING node back in its old place, and ends its run", () => {
    play({ a: "", b: "" }).takes("a").add({ c: "" }).restore().linesUp("a b c").done("a").gives(false)
  })

  it("makes a superseded run DIRTY", () => {
    play({ a: "", b: "a" }).runs("a").takes("b").invalidate("a").restore().shows("a READY, b DIRTY")
  })

  it("scores each node at the graph version that it was scored at", () => {
    const policy = { score: (_: unknown, { graphVersion }: QueueContext) => [-graphVersion] }
    play({ a: "" }, { policy }).add({ b: "" }).restore().isAtVersion(1).linesUp("b a")
  })

  it("drops the delays and staged nodes of the queue that it replaces", () => {
    const queue = play({ a: { maxRetries: 1 } })
      .takes("a")
      .fail("a", { retryAfter: 5 })
      .stage({ b: "" })
    queue.restore(play({}).snapshot).isFinished()
  })

  it("takes payloads from the queue's own nodes, staged ones too, and then from the function", () => {
    const { snapshot } = play({ a: "", b: "", c: "" })
    const queue = play({ a: { payload: "own" } })
      .stage({ b: { payload: "staged" } })
      .restore(snapshot)
    expect(["a", "b", "c"].map((id) => queue.node(id).payload)).toEqual(["own", "staged", "payload of c"])
  })

  it("reads a snapshot that has only what it must", () => {
    const nodes = [{ id: "a", readyOrder: 4 }, { id: "b" }].map((node) => ({
      ...plain,
      state: "READY",
      attempts: 0,
      ...node
    }))
    play({})
      .restore({ version: 1, metadata: {}, graphVersion: 2, nodes } as any)
      .add({ c: "" })
      .linesUp("b a c")
  })
})

describe("restore refuses", () => {
  const sound = () => play({ a: "", b: "a", c: { after: ["a"] } }).snapshot
  const refusing = (changes: object) => play({ own: "" }).restore({ ...sound(), ...changes })
  const withNodes = (changes: Record<string, object>) => ({
    nodes: sound().nodes.map((node) => ({ ...node, ...changes[node.id] }))
  })
  const notWhole = "has attempts, a ready order or a scored version that is not a whole number from 0 up"

  it("an unknown version", () => {
    const reason = 'unknown snapshot version "3": this release reads versions 1 and 2'
    refusing({ version: 3 })
      .isRefused("DecodeError", { path: ["version"], reason })
      .shows("own READY")
  })

  it.each([{ graphVersion: -1 }, { readyOrder: 0.5 }])("%j", (changes) => {
    const reason = "the graph version and the ready order must be whole numbers from 0 up"
    refusing(changes).isRefused("DecodeError", { path: [], reason })
  })

  it("a graph that is not valid", () => {
    refusing(withNodes({ a: { deps: ["b"] } })).isRefused("InvalidGraph")
  })

  it.each([
    [{ state: "LOST" }, 'has the unknown state "LOST"'],
    [{ attempts: -1 }, notWhole],
    [{ readyOrder: 0.5 }, notWhole],
    [{ scoredAt: NaN }, notWhole],
    [{ superseded: true }, "is PENDING and superseded, which only a RUNNING node can be"],
    [{ state: "DIRTY", retryAt: 1 }, "is DIRTY and waits to retry, which only a PENDING node can"],
    [{ retryAt: Infinity }, "has a retry time that is not a finite number"],
    [{ digest: "x" }, "is PENDING and has digests, which only a DONE or DIRTY node can"],
    [{ seen: ["=x"] }, "is PENDING and has digests, which only a DONE or DIRTY node can"],
    [{ state: "DIRTY", seen: [] }, "has not one digest for each of its edges"],
    [{ state: "DONE" }, 'cannot be DONE while "a", which it waits for, is READY'],
    [{ state: "FAILED" }, 'cannot be FAILED while "a", which it waits for, is READY'],
    [{ state: "RUNNING" }, 'cannot be RUNNING while "a", which it waits for, is READY'],
    [{ retryAt: 1 }, 'cannot be waiting to retry while "a", which it waits for, is READY']
  ])("a node with %j", (b, reason) => {
    refusing(withNodes({ b })).isRefused("DecodeError", { path: ["nodes", 1], reason: `node "b" ${reason}` })
  })

  it("a node that is ahead of its edges, and names the one that is unmet", () => {
    refusing(withNodes({ b: { state: "CANCELED" }, c: { state: "DONE", after: ["b", "a"] } })).isRefused(
      "DecodeError",
      {
        reason: 'node "c" cannot be DONE while "a", which it waits for, is READY'
      }
    )
    refusing(withNodes({ a: { state: "FAILED" }, b: { state: "DONE" } })).isRefused("DecodeError", {
      reason: 'node "b" cannot be DONE while "a", which it waits for, is FAILED'
    })
  })
})

it("a visualization snapshot lists nodes, edges and states", () => {
  const queue = play({
    a: "",
    b: "a",
    c: { deps: ["b"], after: ["b", "a"] },
    d: "",
    e: "",
    f: { priority: -1 }
  })
  const { picture } = queue
    .runs("a b")
    .takes("d")
    .invalidate("a")
    .add({ g: { priority: 1 } })
  expect(picture).toEqual({
    nodeIds: ["a", "b", "c", "d", "e", "f", "g"],
    edges: [
      ["a", "b"],
      ["b", "c"],
      ["a", "c"]
    ],
    nodeStates: { a: "READY", b: "DIRTY", c: "PENDING", d: "RUNNING", e: "READY", f: "READY", g: "READY" },
    readyIds: ["g", "a", "e", "f"],
    runningIds: ["d"],
    dirtyOrPendingIds: ["b", "c"],
    graphVersion: 1
  })
  expect(picture.nodeStates.constructor).toBeUndefined()
})
