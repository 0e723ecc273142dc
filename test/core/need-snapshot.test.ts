import type { Snapshot } from "topoqueue"
import { describe, expect, it } from "vitest"
import { play } from "./Transcript.js"

const edited = (snapshot: Snapshot.Snapshot, changes: Record<string, object>): Snapshot.Snapshot => ({
  ...snapshot,
  nodes: snapshot.nodes.map((node) => ({ ...node, ...changes[node.id] }))
})

describe("a snapshot with found nodes", () => {
  const cutoff = { earlyCutoff: true }
  const built = (options = {}) =>
    play({ d: "", p: "", idle: { priority: -1 } }, options)
      .runs("d", { digest: "d" })
      .takes("p")
      .need("p", "d", { a: { deps: ["d"], payload: 1 } })
      .runs("a", { digest: "a" })
      .done("p", { digest: "p" })

  it("is version 2, for as long as it has them", () => {
    const queue = built(cutoff)
    expect(queue.snapshot).toMatchObject({
      version: 2,
      nodes: [{}, { needs: ["d", "a"], seen: ["=d", "=a"] }, {}, { found: true }]
    })
    expect(queue.invalidate("p").snapshot).toMatchObject({
      version: 2,
      nodes: [{}, { keeps: ["a"] }, {}, {}]
    })
    expect(JSON.stringify(queue.runs("p").snapshot)).toMatch(/^\{"version":1,(?!.*(found|needs|keeps))/)
    expect(play({ p: "", d: "" }).takes("p").need("p", "d").snapshot.version).toBe(2)
  })

  it("comes back as it was", () => {
    const failed = play({ p: "" }).takes("p").need("p", { a: "" }).runs("a").fail("p")
    for (const { snapshot } of [
      built(cutoff),
      built(cutoff).invalidate("d"),
      built(cutoff).invalidate("p"),
      failed
    ])
      expect(play({}, cutoff).restore(snapshot).snapshot).toEqual(snapshot)
  })

  it("reuses by what each need was, in whatever order a file lists them", () => {
    const snapshot = edited(built(cutoff).snapshot, { p: { needs: ["a", "d"], seen: ["=a", "=d"] } })
    play({}, cutoff).restore(snapshot).invalidate("d").runs("d", { digest: "d" }).shows("a p DONE")
  })

  it("drops old needs where there is nothing to reuse", () => {
    const { snapshot } = built(cutoff).invalidate("d")
    play({}).restore(snapshot).needs("p", "").has("d p idle")
    built(cutoff)
      .invalidate("p")
      .runs("p", { digest: "other" })
      .restore(snapshot)
      .needs("p", "")
      .shows("p READY")
  })

  it("gives a found node its payload only when it is asked for again", () => {
    const queue = built().restore()
    expect(queue.node("a").payload).toBeUndefined()
    queue
      .invalidate("p")
      .takes("p")
      .need("p", { a: { deps: ["d"], payload: 2 } })
      .emits("")
      .isAtVersion(1)
    expect(queue.node("a").payload).toBe(2)
    const declared = play({ a: "" }).snapshot
    expect(built().restore().restore(declared).node("a").payload).toBe("payload of a")
  })

  it("never runs one without its payload", () => {
    const asked = (what: any) =>
      built(cutoff).restore().invalidate("d p").takes("d p").need("p", what).done("d", { digest: "new" })
    asked("a").emits("NodeDone d, NodeRemoved a, NodeResumed p")
    asked({ a: "d" }).shows("a READY")
  })

  it("holds only declared nodes to the pools", () => {
    const gpu = { resources: { gpu: 1 } }
    play({})
      .restore(play({ p: "" }, gpu).takes("p").need("p", { a: gpu }).runs("a").snapshot)
      .has("p a")
    play({})
      .restore(play({ p: gpu }, gpu).takes("p").need("p", { a: "" }).snapshot)
      .isRefused("InvalidGraph")
  })

  it("lets a DONE declared node keep nothing", () => {
    const dirty = edited(built(cutoff).snapshot, {
      p: { state: "DIRTY", needs: ["d"], seen: ["=d"], keeps: ["a"] }
    })
    play({}, cutoff).restore(dirty).shows("p DONE").has("d p idle")
    play({})
      .restore(edited(built().snapshot, { p: { needs: ["d"], keeps: ["a"] } }))
      .has("d p idle")
  })

  it.each<[string, Record<string, object>, number]>([
    [
      'node "p" needs or keeps "ghost", which is not another node of the graph',
      { p: { needs: ["ghost"] } },
      1
    ],
    [
      'node "idle" needs or keeps "idle", which is not another node of the graph',
      { idle: { keeps: ["idle"] } },
      2
    ],
    ['node "p" needs a node twice', { p: { needs: ["a", "a"] } }, 1],
    ['node "idle" is declared, and lists the found node "a"', { idle: { after: ["a"] } }, 2],
    ['node "p" cannot be DONE while "idle", which it needed, has not settled', { p: { needs: ["idle"] } }, 1],
    [
      'node "p" cannot be FAILED while "idle", which it needed, has not settled',
      { p: { state: "FAILED", digest: undefined, needs: ["idle"] } },
      1
    ],
    ['node "d" is on or behind a cycle, through what some node needed', { d: { needs: ["p"] } }, 0],
    ['node "p" has not one digest for each of its edges', { p: { seen: ["=d"] } }, 1]
  ])("is refused when %s", (reason, changes, index) => {
    play({})
      .restore(edited(built().snapshot, changes))
      .isRefused("DecodeError", { path: ["nodes", index], reason })
  })

  it("must say the version that it is", () => {
    play({})
      .restore({ ...built().snapshot, version: 1 })
      .isRefused("DecodeError", {
        path: ["version"],
        reason: "it says version 1, but holds found nodes, needs or errors"
      })
      .restore({ ...play({ a: "" }).snapshot, version: 2 })
      .isRefused("DecodeError", { reason: "it says version 2, but holds what is written as version 1" })
  })
})

describe("a snapshot with a node ahead of its after edge", () => {
  const sketch = { a: "", b: "a", report: { after: ["b"] } }
  const underOldRule = (report: object) => edited(play(sketch).cancel("b").snapshot, { report })

  it("is version 2 while that has not settled", () => {
    const queue = play({ ...sketch, ok: { priority: 9 }, report: { deps: ["ok"], after: ["b"] } })
      .runs("ok")
      .force("report")
    expect(queue.restore().shows("report DONE").snapshot.version).toBe(2)
    queue.restore({ ...queue.snapshot, version: 1 }).isRefused("DecodeError", { path: ["nodes", 2] })
    queue
      .restore(edited(queue.snapshot, { report: { state: "FAILED" } }))
      .isRefused("DecodeError", { path: ["nodes", 2] })
    expect(queue.cancel("b").restore().snapshot.version).toBe(1)
  })

  it("is refused if it is ahead of a dep", () => {
    play({})
      .restore(edited(play(sketch).cancel("a").snapshot, { b: { state: "DONE" } }))
      .isRefused("DecodeError", { path: ["nodes", 1] })
  })

  it.each([[{ state: "READY" }], [{ state: "RUNNING" }], [{ retryAt: 5 }]])(
    "holds back one that had yet to finish: %j",
    (report) => {
      play({}).restore(underOldRule(report)).shows("report PENDING").runs("a report").isFinished()
    }
  )

  it.each(["DONE", "FAILED"])("leaves one that is %s, and its edge still counts", (state) => {
    play({})
      .restore(underOldRule({ state }))
      .takes("a")
      .need("a", "report")
      .isRefused("InvalidGraph", { problems: [{ path: ["a", "report", "b", "a"] }] })
      .done("a")
      .shows(`report ${state}`)
      .invalidate("a")
      .gives(["a", "b", "report"])
  })
})
