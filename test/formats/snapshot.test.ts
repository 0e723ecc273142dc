import { expect, it } from "@effect/vitest"
import { Effect, Option, Schema } from "effect"
import { DAGData, DAGQueue, Node, Snapshot } from "topoqueue"
import { errorOf, fixture } from "./support.js"

const throughJson = (snapshot) => Effect.flatMap(Snapshot.toJson(snapshot), Snapshot.fromJson)

const drain = (queue) =>
  Effect.gen(function* () {
    const order = []
    for (let task; (task = Option.getOrUndefined(yield* queue.pollReady)); order.push(task.id)) {
      yield* queue.markDone(task)
    }
    return order
  })

it.effect("keeps every field that a queue puts in a snapshot", () =>
  Effect.gen(function* () {
    const extra = { digest: "mine", ready_order: 9, dependecies: ["x"] }
    const nodes = [
      Node.make("done", { priority: 3, fingerprint: "f", payload: "secret" }),
      Node.make("waits", { priority: 2, maxRetries: 1, payload: "secret" }),
      Node.make("superseded", { priority: 1, resources: { gpu: 1 }, payload: "secret" }),
      Node.make("ready", { deps: ["done"], cost: 2, extra, payload: "secret" })
    ]
    const queue = yield* DAGQueue.make(DAGData.make(nodes, { a: 1 }), {
      earlyCutoff: true,
      resources: { gpu: 1 }
    })
    yield* queue.markDone(yield* queue.getReady, "secret", { digest: "d" })
    yield* queue.markFailed(yield* queue.getReady, { retryAfter: "1 minute", error: "secret" })
    yield* queue.invalidate((yield* queue.getReady).id)
    yield* queue.addNode(Node.make("last", { after: ["waits"], payload: "secret" }))
    yield* queue.addNodes([Node.make("staged", { deps: ["absent"], extra, payload: "secret" })], {
      validate: false
    })

    const snapshot = yield* queue.snapshot
    expect(snapshot.nodes.flatMap(Object.keys)).toEqual(
      expect.arrayContaining(["readyOrder", "scoredAt", "superseded", "retryAt", "digest", "seen"])
    )
    expect(yield* throughJson(snapshot)).toEqual(snapshot)
    expect(yield* Schema.decode(Snapshot.schema)(yield* Schema.encode(Snapshot.schema)(snapshot))).toEqual(
      snapshot
    )
    expect(yield* Snapshot.toJson(snapshot)).not.toContain("secret")
  })
)

it.effect("runs awkward ids in order after both round trips", () =>
  Effect.gen(function* () {
    const ids = ["__proto__", "constructor", "", "10", "2"]
    const written = DAGData.make(ids.map((id, i) => Node.make(id, { deps: i ? [ids[i - 1]] : [] })).reverse())
    const data = yield* DAGData.fromJson(yield* DAGData.toJson(written))
    const resume = yield* throughJson(yield* (yield* DAGQueue.make(data)).snapshot)
    expect(yield* drain(yield* DAGQueue.make(data, { resume }))).toEqual(ids)
  })
)

it.effect("keeps the order of dispatch", () =>
  Effect.gen(function* () {
    const data = DAGData.make([Node.make("late", { deps: ["root"] }), Node.make("root"), Node.make("early")])
    const queue = yield* DAGQueue.make(data)
    yield* queue.markDone(yield* queue.getReady)
    const resume = yield* throughJson(yield* queue.snapshot)
    expect(yield* drain(yield* DAGQueue.make(data, { resume }))).toEqual(["early", "late"])
  })
)

const of = (nodes, rest?) => JSON.stringify({ version: 1, graph_version: 0, nodes, ...rest })

it.each([
  [`{"nodes":5,"version":3}`, ["version"], "unknown snapshot version 3"],
  [fixture("graph.json"), ["version"], "not a snapshot"],
  [fixture("visualization.json"), ["version"], "not a snapshot"],
  [`{"version":1,"nodes":[]}`, ["graph_version"], "missing"],
  [of([{ id: "a" }, { id: "b", deps: ["a"], state: "DONE" }]), ["nodes", 1], `"b" cannot be DONE while "a"`],
  [of({ a: { state: "FAILED" }, b: { deps: ["a"], state: "READY" } }), ["nodes", "b"], "cannot be READY"],
  [of([{ id: "a", state: "DONE", superseded: true }]), ["nodes", 0], "superseded"],
  [of([{ id: "a", state: "READY", retry_at: 5 }]), ["nodes", 0], "waits to retry"],
  [of([{ id: "a", state: "DONE", seen: ["=x"] }]), ["nodes", 0], "digest"],
  [of([{ id: "a", state: "LOST" }]), ["nodes", 0, "state"], "LOST"],
  [of([{ id: "x" }, { id: "a", deps: ["a"] }]), ["nodes", 1], "cycle"],
  [of([{ id: "a", deps: ["gone"] }]), ["nodes", 0], `"gone", which is missing`],
  [of([{ id: "a" }, { id: "a" }]), ["nodes", 0], "more than once"],
  [of([{ id: "a", dependecies: ["b"] }]), ["nodes", 0, "dependecies"], "looks like dependencies"],
  [of([{ id: "a", payload: 1 }]), ["nodes", 0, "payload"], "holds no payloads"],
  [of([], { staged: [{ id: "a", state: "DONE" }] }), ["staged", 0], "cannot have progress"]
])("refuses bad snapshot %#", (text, path, words) => {
  expect(errorOf(Snapshot.fromJson(text))).toMatchObject({
    _tag: "DecodeError",
    path,
    reason: expect.stringContaining(words)
  })
  expect(errorOf(Schema.decode(Schema.parseJson(Snapshot.schema))(text)).message).toContain(words)
})

it.effect("refuses to write metadata that JSON would change", () =>
  Effect.gen(function* () {
    const queue = yield* DAGQueue.make(DAGData.make([], { at: new Date() }))
    expect((yield* Effect.flip(Snapshot.toJson(yield* queue.snapshot))).message).toBe(
      `Cannot write metadata.at as JSON: JSON cannot hold an instance of "Date"`
    )
  })
)
