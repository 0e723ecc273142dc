import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Layer, Option } from "effect"
import { DAGQueue, ResultStore, Snapshot, Workers } from "topoqueue"
import { dag, drain, label, queueOf, recordingSink, start, states } from "../support/queues.js"

const spec = { a: [], b: ["a"], c: ["b"] }
const same = () => "same"
const changedIn = (changed: string) => (id: string) => (id === changed ? "other" : "same")

describe.each([
  ["the default store", Layer.empty],
  ["a store from a Layer", ResultStore.layerMemory(ResultStore.ResultStore)]
])("early cut-off, with %s", (_, store) => {
  const built = (nodes: Parameters<typeof dag>[0] = spec, earlyCutoff = true) =>
    queueOf(nodes, { earlyCutoff }).pipe(
      Effect.tap((queue) => drain(queue, same)),
      Effect.provide(store)
    )

  it.effect("reuses no result that is newer than a restored snapshot", () =>
    Effect.gen(function* () {
      const queue = yield* Effect.provide(queueOf({ a: [], b: ["a"] }, { earlyCutoff: true }), store)
      const build = (source: string) =>
        Effect.zipRight(
          queue.invalidate("a"),
          Workers.run(queue, ({ id }) => Effect.succeed(`${id} of ${source}`), { digest: (result) => result })
        )
      yield* build("1")
      const snapshot = yield* queue.snapshot
      yield* build("2")
      yield* queue.restore(snapshot)
      yield* build("1")
      expect(yield* queue.result("b")).toEqual(Option.some("b of 1"))
    })
  )

  it.effect("returns nodes to DONE without running, with their results and an event", () =>
    Effect.gen(function* () {
      const { events, layer } = recordingSink()
      const queue = yield* Effect.provide(built(), layer)
      yield* queue.invalidate("a")
      expect(yield* queue.result("c")).toEqual(Option.none())
      const awaited = yield* start(queue.awaitNode("c"))
      expect(yield* drain(queue, same)).toEqual(["a"])
      expect([(yield* Fiber.join(awaited)).state, yield* queue.result("c")]).toEqual([
        "DONE",
        Option.some("c")
      ])
      yield* queue.join
      expect(events.slice(-3).map(label)).toEqual(["NodeDone a", "NodeReused b", "NodeReused c"])
    })
  )

  const cases: Array<[string, Array<string>, (id: string) => string | undefined, string]> = [
    ["stops where the digests are the same again", ["a"], changedIn("a"), "a b"],
    ["takes no digest as a change", ["a"], () => undefined, "a b c"],
    ["runs a node that was itself invalidated", ["a", "c"], same, "a c"]
  ]
  for (const [name, ids, digest, expected] of cases) {
    it.effect(name, () =>
      Effect.gen(function* () {
        const queue = yield* built()
        yield* queue.invalidate(ids)
        expect((yield* drain(queue, digest)).join(" ")).toBe(expected)
      })
    )
  }

  it.effect("is off by default", () =>
    Effect.gen(function* () {
      const queue = yield* built(spec, false)
      yield* queue.invalidate("a")
      expect(yield* drain(queue, same)).toEqual(["a", "b", "c"])
    })
  )

  it.effect("needs the digests of all deps to be the same", () =>
    Effect.gen(function* () {
      const queue = yield* built({ a: [], x: [], b: ["a", "x"] })
      yield* queue.invalidate(["a", "x"])
      expect(yield* drain(queue, changedIn("x"))).toEqual(["a", "x", "b"])
    })
  )

  it.effect("runs a node whose fingerprint changed", () =>
    Effect.gen(function* () {
      const queue = yield* built()
      yield* queue.mergeDag(dag({ ...spec, a: { fingerprint: "2" }, c: { deps: ["b"], fingerprint: "2" } }))
      expect(yield* drain(queue, same)).toEqual(["a", "c"])
    })
  )

  it.effect("compares with what the node last saw, not with its dep's last run", () =>
    Effect.gen(function* () {
      const queue = yield* built({ a: { priority: 1 }, gate: [], b: ["a", "gate"] })
      yield* queue.invalidate("gate")
      const gate = yield* queue.getReady
      for (let i = 0; i < 2; i++) yield* Effect.zipRight(queue.invalidate("a"), drain(queue, changedIn("a")))
      yield* queue.markDone(gate, "gate", { digest: "same" })
      expect(yield* drain(queue, same)).toEqual(["b"])
    })
  )

  it.effect("runs an after node again if the other ends in another way", () =>
    Effect.gen(function* () {
      const queue = yield* built({ a: [], report: { after: ["a"] } })
      yield* queue.invalidate("a")
      yield* queue.markFailed(yield* queue.getReady)
      expect(yield* drain(queue, same)).toEqual(["report"])
    })
  )

  it.effect("takes the digests of Workers.run from its results", () =>
    Effect.gen(function* () {
      const queue = yield* Effect.provide(queueOf(spec, { earlyCutoff: true }), store)
      const ran: Array<string> = []
      const run = (a: number) =>
        Workers.run(queue, ({ id }) => Effect.sync(() => (ran.push(id), id === "a" ? a : 0)), {
          digest: String
        })
      yield* Effect.all([run(1), queue.invalidate("a"), run(1), queue.invalidate("a"), run(2)])
      expect(ran.join(" ")).toBe("a b c a a b")
    })
  )
})

it.effect("digests survive a snapshot, also one taken in the middle of a rebuild", () =>
  Effect.gen(function* () {
    const source = yield* queueOf(spec, { earlyCutoff: true })
    yield* Effect.zipRight(drain(source, same), source.invalidate("a"))
    const resume = yield* Effect.flatMap(Snapshot.toJson(yield* source.snapshot), (text) =>
      Snapshot.fromJson(text)
    )
    const queue = yield* DAGQueue.make(dag(spec), { earlyCutoff: true, resume })
    expect(yield* drain(queue, same)).toEqual(["a"])
    expect(yield* queue.result("c")).toEqual(Option.some("c"))
  }).pipe(Effect.provide(ResultStore.layerMemory(ResultStore.ResultStore)))
)

it.effect("a node is cut off even while its pool is full", () =>
  Effect.gen(function* () {
    const gpu = { resources: { gpu: 1 } }
    const queue = yield* queueOf(
      { a: [], b: { ...gpu, deps: ["a"] }, hog: gpu },
      { ...gpu, earlyCutoff: true }
    )
    yield* Effect.all([drain(queue, same), queue.invalidate("hog"), queue.getReady, queue.invalidate("a")])
    yield* drain(queue, same)
    expect(yield* states(queue)).toEqual({ a: "DONE", b: "DONE", hog: "RUNNING" })
  })
)

describe("a digest that is not a string", () => {
  const digests: Array<[string, (result: number) => any, number]> = [
    ["a number", (result) => result, 2],
    ["a bigint", BigInt, 2],
    ["a boolean", (result) => result > 1, 2],
    ["an object", (result) => ({ result }), 3],
    ["a promise", async (result) => String(result), 3],
    ["a date", (result) => new Date(result), 3],
    ["a symbol", (result) => Symbol(result), 3],
    ["null", () => null, 3]
  ]
  for (const [name, digest, runsOfB] of digests) {
    it.effect(`${name} leaves no stale result, and a snapshot that opens`, () =>
      Effect.gen(function* () {
        const queue = yield* queueOf({ a: [], b: ["a"] }, { earlyCutoff: true })
        const ran: Array<string> = []
        for (const source of [1, 1, 2]) {
          yield* queue.invalidate("a")
          yield* Workers.run(queue, ({ id }) => Effect.sync(() => (ran.push(id), source)), { digest })
          expect(yield* queue.result("b")).toEqual(Option.some(source))
        }
        expect(ran.filter((id) => id === "b")).toHaveLength(runsOfB)
        const snapshot = yield* queue.snapshot
        expect((yield* Snapshot.fromJson(yield* Snapshot.toJson(snapshot))).nodes).toEqual(snapshot.nodes)
      })
    )
  }
})
