// Stored formats open in every later release. Add samples beside these, and never change one.
import { Effect, Schema } from "effect"
import { DAGData, DAGQueue, Node, QueueEvent, Snapshot, VisualizationSnapshot } from "topoqueue"
import { expect, it } from "vitest"
import { fixture, readGraph, run } from "./support.js"

const node = (id, options?, progress?) => ({ ...Node.make(id, options), ...progress })

it("reads and writes the graph", () => {
  const data = readGraph(fixture("graph.json"))
  expect(data).toEqual({
    metadata: { name: "café release" },
    nodes: [
      node("fetch", { priority: 2, maxRetries: 3, payload: { url: "src.tgz" } }),
      node("générer", { deps: ["fetch"], cost: 2.5, fingerprint: "9f2c", extra: { owner: "Zoë" } }),
      node(
        "test",
        { deps: ["fetch", "générer"], resources: { memory: 4 } },
        { attempts: 1, state: "FAILED" }
      ),
      node("report", { after: ["test"], extra: { priority: "high" } })
    ]
  })
  expect(JSON.parse(run(DAGData.toJson(data)))).toEqual(JSON.parse(fixture("graph.json")))
})

it("reads and writes the snapshot", () => {
  const snapshot = run(Snapshot.fromJson(fixture("snapshot-v1.json")))
  const deps = ["fetch"]
  expect(snapshot).toEqual({
    version: 1,
    metadata: { name: "release" },
    graphVersion: 3,
    readyOrder: 7,
    nodes: [
      node("fetch", { fingerprint: "9f2c" }, { state: "DONE", digest: "d1", seen: [] }),
      node("lint", { deps }, { state: "READY", readyOrder: 7 }),
      node(
        "build",
        { deps, cost: 2.5, resources: { memory: 4 } },
        { state: "RUNNING", readyOrder: 5, scoredAt: 2 }
      ),
      node("docs", { deps, priority: -1 }, { state: "RUNNING", readyOrder: 4, superseded: true }),
      node("pack", { deps: ["build"] }, { state: "DIRTY", digest: "d3", seen: ["=d2"] }),
      node("upload", { maxRetries: 2 }, { attempts: 1, retryAt: 60_000 }),
      node("audit", { extra: { owner: "ops" } }, { state: "FAILED", attempts: 1 }),
      node("sign", { deps: ["audit"] }, { state: "CANCELED" }),
      node("report", { after: ["pack", "sign"] })
    ],
    staged: [
      node("announce", { deps: ["report", "not here yet"] }, { state: undefined, attempts: undefined })
    ]
  })
  expect(JSON.parse(run(Snapshot.toJson(snapshot)))).toEqual(JSON.parse(fixture("snapshot-v1.json")))
})

it("restores the snapshot, and carries on from it", () =>
  Effect.gen(function* () {
    const queue = yield* DAGQueue.make(DAGData.make([]), { resources: { memory: 4 }, earlyCutoff: true })
    yield* queue.restore(yield* Snapshot.fromJson(fixture("snapshot-v1.json")))
    const task = yield* queue.getReady
    expect(task.id).toBe("build")
    yield* queue.markDone(task, undefined, { digest: "d2" })
    expect((yield* queue.node("pack")).state).toBe("DONE")
  }).pipe(Effect.runPromise))

it("reads and writes each kind of event", () => {
  const lines = fixture("events.ndjson").trim().split("\n")
  const schema = Schema.parseJson(QueueEvent.schema)
  const events = lines.map((line) => Schema.decodeSync(schema)(line))
  const error = { name: "Error", message: "no route" }
  const merge = { added: ["d"], removed: ["e"], changed: ["a"], invalidated: ["a", "b"] }
  expect(events).toStrictEqual([
    { _tag: "NodeAdded", seq: 1, time: 1000, id: "a" },
    { _tag: "NodeStarted", seq: 2, time: 1001, id: "a", runId: 1 },
    { _tag: "NodeReleased", seq: 3, time: 1002, id: "a", runId: 1 },
    { _tag: "NodeFailed", seq: 4, time: 1003, id: "a", runId: 2, willRetry: true, attempts: 1, error },
    { _tag: "NodeDone", seq: 5, time: 1004.5, id: "a", runId: 3 },
    { _tag: "NodeInvalidated", seq: 6, time: 1005, id: "b" },
    { _tag: "NodeReused", seq: 7, time: 1006, id: "b" },
    { _tag: "NodeCanceled", seq: 8, time: 1007, id: "c" },
    { _tag: "NodeRemoved", seq: 9, time: 1008, id: "c" },
    { _tag: "DagMerged", seq: 10, time: 1009, ...merge, graphVersion: 4 },
    { _tag: "QueueRestored", seq: 11, time: 1010, graphVersion: 2 }
  ])
  expect(events.map((event) => Schema.encodeSync(schema)(event))).toEqual(lines)
})

it("reads and writes the visualization snapshot", () =>
  Effect.gen(function* () {
    const nodes = [Node.make("__proto__"), Node.make("b", { deps: ["__proto__"] }), Node.make("c")]
    const queue = yield* DAGQueue.make(DAGData.make(nodes))
    yield* queue.getReady
    const picture = { ...(yield* queue.visualizationSnapshot), graphVersion: 0 }
    const schema = Schema.parseJson(VisualizationSnapshot.schema)
    const decoded = yield* Schema.decode(schema)(fixture("visualization.json"))
    expect(JSON.stringify(decoded)).toBe(JSON.stringify(picture))
    expect(decoded.nodeStates["constructor"]).toBeUndefined()
    expect(yield* Schema.encode(schema)(picture)).toBe(
      JSON.stringify(JSON.parse(fixture("visualization.json")))
    )
  }).pipe(Effect.runPromise))
