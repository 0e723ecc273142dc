/** Version 2 of the snapshot, and the events that came with it. Never change the samples. */
import { Effect, Either, FastCheck as fc, Fiber, Option, Schema } from "effect"
import { DAGData, DAGQueue, Node, QueueEvent, QueueState, Snapshot, Transition } from "topoqueue"
import { expect, it } from "vitest"
import { errorOf, fixture, run } from "./support.js"

const sample = fixture("snapshot-v2.json")
const node = (id, options?, progress?) => ({ ...Node.make(id, options), ...progress })

it("reads and writes the sample", () => {
  const snapshot = run(Snapshot.fromJson(sample))
  const found = { state: "DONE", found: true }
  expect(snapshot).toEqual({
    version: 2,
    metadata: { name: "release" },
    graphVersion: 3,
    readyOrder: 7,
    nodes: [
      node("fetch", {}, { state: "DONE", digest: "d1", seen: [] }),
      node(
        "pack",
        { deps: ["fetch"] },
        { state: "DONE", digest: "d3", seen: ["=d1", "=d2"], needs: ["icons"] }
      ),
      node(
        "sum",
        { deps: ["pack"], maxRetries: 1 },
        {
          state: "RUNNING",
          attempts: 1,
          readyOrder: 6,
          scoredAt: 2,
          needs: ["shard 2", "shard 3"],
          keeps: ["shard 1"]
        }
      ),
      node("report", { deps: ["sum"] }),
      node("approve", { after: ["report"] }, { state: "DONE" }),
      node("icons", { deps: ["fetch"], fingerprint: "9f2c" }, { ...found, digest: "d2", seen: ["=d1"] }),
      node("shard 1", {}, { ...found, digest: "d4", seen: [] }),
      node("shard 2", {}, { ...found, digest: "d5", seen: [] }),
      node("shard 3", {}, { ...found, state: "RUNNING", readyOrder: 7 })
    ]
  })
  expect(JSON.parse(run(Snapshot.toJson(snapshot)))).toEqual(JSON.parse(sample))
})

it("restores the sample, and carries on from it", () =>
  Effect.gen(function* () {
    const queue = yield* DAGQueue.make(undefined, {
      resume: yield* Snapshot.fromJson(sample),
      earlyCutoff: true
    })
    expect(yield* queue.rebuildSet("icons")).toEqual(["icons", "pack", "sum", "report", "approve"])
    const sum = yield* queue.getReady
    const waiting = yield* Effect.fork(
      queue.need(
        sum,
        [1, 2, 3].map((i) => Node.make(`shard ${i}`))
      )
    )
    const shard = yield* queue.getReady
    expect([sum.id, shard.id]).toEqual(["sum", "shard 3"])
    yield* queue.markDone(shard)
    expect((yield* Fiber.join(waiting)).size).toBe(3)
  }).pipe(Effect.runPromise))

it("reads and writes the events of waiting and forcing", () => {
  const lines = fixture("events-need.ndjson").trim().split("\n")
  const schema = Schema.parseJson(QueueEvent.schema)
  const events = lines.map((line) => Schema.decodeSync(schema)(line))
  expect(events).toStrictEqual([
    { _tag: "NodeWaiting", seq: 1, time: 1000, id: "sum", runId: 1 },
    { _tag: "NodeResumed", seq: 2, time: 1001.5, id: "sum", runId: 1 },
    { _tag: "NodeForced", seq: 3, time: 1002, id: "approve" }
  ])
  expect(events.map((event) => Schema.encodeSync(schema)(event))).toEqual(lines)
})

it("counts needs and keeps as edges, in a snapshot alone", () => {
  const read = (maxEdges) => Snapshot.fromJson(sample, { limits: { maxEdges } })
  expect(run(read(9)).version).toBe(2)
  expect(errorOf(read(8)).reason).toContain("maxEdges")
  const graph = `{"nodes":[{"id":"a","deps":[],"keeps":["b"]}]}`
  expect(run(DAGData.fromJson(graph, { limits: { maxEdges: 0 } })).nodes[0].extra).toEqual({ keeps: ["b"] })
})

const of = (nodes, rest?) => JSON.stringify({ version: 2, graph_version: 0, nodes, ...rest })
const done = (id, more?) => ({ id, state: "DONE", ...more })
const found = done("f", { found: true })

it("in version 1, found and keeps are the user's own fields", () => {
  const extra = { found: true, keeps: ["x"] }
  const snapshot = run(Snapshot.fromJson(of([{ id: "a", ...extra }], { version: 1 })))
  expect(snapshot.nodes).toEqual([node("a", { extra })])
})

it("refuses to write found nodes as version 1", () =>
  expect(errorOf(Snapshot.toJson({ ...run(Snapshot.fromJson(sample)), version: 1 }))).toMatchObject({
    _tag: "EncodeError",
    message: expect.stringContaining("version 1 cannot hold")
  }))

it.each([
  [of([done("a")]), ["version"], "written as version 1"],
  [of([{ id: "a", found: "perhaps" }]), ["nodes", 0, "found"], "perhaps"],
  [of([{ id: "a", needs: { f: 1 } }, found]), ["nodes", 0, "needs"], "expected"],
  [of([{ id: "a", keeps: [null] }, found]), ["nodes", 0, "keeps", 0], "expected"],
  [of([done("a", { needs: ["gone"] })]), ["nodes", 0], `"gone", which is not another node`],
  [of([{ id: "a", keeps: ["gone"] }]), ["nodes", 0], `"gone", which is not another node`],
  [of([done("a", { needs: ["a"] })]), ["nodes", 0], "not another node"],
  [of([done("a", { needs: ["f", "f"] }), found]), ["nodes", 0], "twice"],
  [of([found, { id: "a", deps: ["f"] }]), ["nodes", 1], `lists the found node "f"`],
  [of([found, { id: "a", after: ["f"] }]), ["nodes", 1], `lists the found node "f"`],
  [of([done("a", { needs: ["b"] }), { id: "b" }]), ["nodes", 0], "has not settled"],
  [of([done("a", { needs: ["b"] }), done("b", { deps: ["a"] })]), ["nodes", 0], "cycle"],
  [of([done("a", { needs: ["f"], seen: [] }), found]), ["nodes", 0], "one digest for each"],
  [of([found, { id: "a" }, done("b", { deps: ["a"] })]), ["nodes", 2], `cannot be DONE while "a"`]
])("refuses bad snapshot %#", (text, path, words) =>
  expect(errorOf(Snapshot.fromJson(text))).toMatchObject({
    _tag: "DecodeError",
    path,
    reason: expect.stringContaining(words)
  })
)

const declared = DAGData.make([
  Node.make("a", { maxRetries: 2 }),
  Node.make("b"),
  Node.make("c", { after: ["a"] })
])
const extra = { found: 1, needs: "mine", keeps: [] }
const findable = [
  Node.make("__proto__", { extra }),
  Node.make("", { deps: ["b"] }),
  Node.make("10", { after: [""] })
]
const ids = [...declared.nodes, ...findable].map(({ id }) => id)

const moves = {
  take: (state) => Transition.getReady(state),
  need: (state, task, i) => Transition.need(state, task, i < 3 ? ids[i] : findable.slice(0, i - 2)),
  done: (state, task) => Transition.markDone(state, task, { digest: "same" }),
  fail: (state, task) => Transition.markFailed(state, task),
  invalidate: (state, _, i) => Transition.invalidate(state, ids[i]),
  force: (state, _, i) => Transition.forceDone(state, ids[i])
}

it("any snapshot of a graph that grows comes back from JSON as it was, under the lowest version", () => {
  const move = fc.constantFrom("take", "take", "need", "need", "done", "done", "fail", "invalidate", "force")
  const steps = fc.array(fc.tuple(move, fc.nat(5)), { maxLength: 30, size: "max" })
  const seen = new Set<string>()
  const property = fc.property(fc.boolean(), steps, (earlyCutoff, steps) => {
    let state: any = Either.getOrThrow(QueueState.make(declared, { earlyCutoff }))
    const tasks: Array<any> = []
    for (const [name, i] of steps) {
      const task = tasks.findLast(({ id }) => QueueState.ids(state, "RUNNING").includes(id))
      if (task === undefined && ["need", "done", "fail"].includes(name)) continue
      const outcome: any = moves[name](state, task, i)
      const next: any = name === "take" ? Option.getOrUndefined(outcome) : Either.merge(outcome)
      if (next === undefined || next instanceof Error) continue
      state = next.state
      if (name === "take") tasks.push(next.value)

      const snapshot = QueueState.snapshot(state)
      expect(run(Effect.flatMap(Snapshot.toJson(snapshot), Snapshot.fromJson))).toEqual(snapshot)
      const fields = ["found", "needs", "keeps"].filter((key) => snapshot.nodes.some((node) => key in node))
      const [a, , c] = snapshot.nodes.map((node) => node.state)
      const isForcedAhead = c === "DONE" && a !== "DONE" && a !== "FAILED"
      expect(snapshot.version).toBe(fields.length > 0 || isForcedAhead ? 2 : 1)
      for (const field of [...fields, `v${snapshot.version}`]) seen.add(field)
    }
  })
  fc.assert(property, { seed: 11, numRuns: 100 })
  expect([...seen].sort()).toEqual(["found", "keeps", "needs", "v1", "v2"])
})
