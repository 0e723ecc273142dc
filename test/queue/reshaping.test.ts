import { describe, expect, it } from "@effect/vitest"
import { Effect, Option } from "effect"
import { DAGData, Node, Workers } from "topoqueue"
import { dag, drain, queueOf, stateOf, states } from "../support/queues.js"

describe("addNode and addNodes", () => {
  it.effect("take deps from the graph or from anywhere in the batch", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      yield* drain(queue)
      yield* queue.addNodes(dag({ c: ["b", "a"], b: ["a"] }).nodes)
      expect(yield* states(queue)).toEqual({ a: "DONE", b: "READY", c: "PENDING" })
      expect(yield* drain(queue)).toEqual(["b", "c"])
    })
  )

  it.effect("work while workers run", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ x: [] })
      const grow = ({ id }: { id: string }) =>
        id.length < 4 ? queue.addNodes(dag({ [`${id}0`]: [id], [`${id}1`]: [] }).nodes) : Effect.void
      expect(yield* Workers.run(queue, grow, { concurrency: 3 })).toMatchObject({ done: 15, total: 15 })
    })
  )

  for (const [problem, bad] of [
    ["DuplicateId", { a: [] }],
    ["MissingDependency", { b: ["gone"] }],
    ["Cycle", { b: ["c"], c: ["b"] }],
    ["InvalidField", { b: { priority: NaN } }]
  ] as const) {
    it.effect(`add none of a batch that has a ${problem}`, () =>
      Effect.gen(function* () {
        const queue = yield* queueOf({ a: [] })
        const before = yield* queue.snapshot
        const error = yield* Effect.flip(queue.addNodes(dag({ good: ["a"], ...bad }).nodes))
        expect(error.problems).toMatchObject([{ _tag: problem }])
        expect(yield* queue.snapshot).toEqual(before)
        yield* queue.addNode(Node.make("good"))
        expect(yield* drain(queue)).toEqual(["a", "good"])
      })
    )
  }
})

describe("staging", () => {
  it.effect("holds nodes in any order over many calls, and keeps them when validate fails", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({})
      const stage = (id: string, ...deps: Array<string>) =>
        queue.addNodes([Node.make(id, { deps })], { validate: false })
      yield* queue.validate
      yield* stage("c", "b")
      yield* stage("a")
      expect((yield* Effect.flip(queue.validate)).problems).toEqual([
        { _tag: "MissingDependency", id: "c", dependency: "b" }
      ])
      expect([yield* drain(queue), yield* queue.graphVersion]).toEqual([[], 0])
      yield* stage("b", "a")
      yield* queue.validate
      expect([yield* drain(queue), yield* queue.graphVersion]).toEqual([["a", "b", "c"], 1])
    })
  )

  it.effect("lets a bad node be taken back", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({})
      yield* queue.addNodes(dag({ a: [], bad: ["bad"] }).nodes, { validate: false })
      yield* queue.removeNodes("bad")
      yield* queue.validate
      expect(yield* drain(queue)).toEqual(["a"])
    })
  )
})

describe("removeNodes", () => {
  it.effect("refuses while a node that stays waits for one of them", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: ["a"], c: { after: ["b"] }, x: [] })
      for (const [ids, id, dependency] of [
        [["x", "a"], "b", "a"],
        [["a", "b"], "c", "b"]
      ] as const) {
        expect(yield* Effect.flip(queue.removeNodes(ids))).toMatchObject({
          _tag: "InvalidGraph",
          problems: [{ _tag: "MissingDependency", id, dependency }]
        })
      }
      expect((yield* queue.stats).total).toBe(4)
      yield* queue.removeNodes(["a", "c", "b"])
      expect(yield* drain(queue)).toEqual(["x"])
    })
  )

  it.effect("leaves nothing behind for a new node of the same id", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: { maxRetries: 1 } })
      yield* queue.markFailed(yield* queue.getReady)
      yield* drain(queue)
      yield* queue.removeNodes("a")
      yield* queue.addNode(Node.make("a"))
      expect(yield* queue.node("a")).toMatchObject({ state: "READY", attempts: 0 })
      expect(yield* queue.result("a")).toEqual(Option.none())
    })
  )
})

describe("mergeDag", () => {
  const base = { a: [], x: [], b: ["a", "x"], c: ["b"] }
  const nothing = { added: [], removed: [], changed: [], invalidated: [] }
  const finished = Effect.tap(queueOf(base), (queue) => drain(queue))

  it.effect("makes the graph equal to the data, and says what it did", () =>
    Effect.gen(function* () {
      const queue = yield* finished
      expect(yield* queue.mergeDag(dag({ a: [], b: ["a", "new"], c: ["b"], new: [] }))).toEqual({
        added: ["new"],
        removed: ["x"],
        changed: ["b"],
        invalidated: ["b", "c"]
      })
      expect(yield* states(queue)).toEqual({ a: "DONE", b: "DIRTY", c: "DIRTY", new: "READY" })
      expect(yield* drain(queue)).toEqual(["new", "b", "c"])
    })
  )

  for (const change of [{ deps: ["a"] }, { priority: 1 }, { after: ["a"] }, { fingerprint: "f" }]) {
    it.effect(`invalidates a node for its ${Object.keys(change)}`, () =>
      Effect.gen(function* () {
        const queue = yield* finished
        const result = yield* queue.mergeDag(dag({ ...base, b: { deps: base.b, ...change } }))
        expect(result).toEqual({ ...nothing, changed: ["b"], invalidated: ["b", "c"] })
        expect(yield* drain(queue)).toEqual(["b", "c"])
      })
    )
  }

  for (const change of [{ payload: 1 }, { maxRetries: 1 }, { cost: 9 }, { extra: { k: 1 } }]) {
    it.effect(`only updates a node's ${Object.keys(change)}`, () =>
      Effect.gen(function* () {
        const queue = yield* finished
        const result = yield* queue.mergeDag(dag({ ...base, b: { deps: base.b, ...change } }))
        expect(result).toEqual({ ...nothing, changed: ["b"] })
        expect(yield* queue.node("b")).toMatchObject({ ...change, state: "DONE" })
        expect(yield* queue.result("b")).toEqual(Option.some("b"))
      })
    )
  }

  it.effect("sees no change in the order of deps or nodes, or in an equal payload", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: { payload: { k: [1] } }, x: [], b: ["a", "x"] })
      const same = dag({ b: ["x", "a", "x"], x: [], a: { payload: { k: [1] } } })
      expect(yield* queue.mergeDag(same)).toEqual(nothing)
      expect(yield* queue.graphVersion).toBe(0)
    })
  )

  it.effect("can turn an edge round", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: ["a"] })
      yield* queue.mergeDag(dag({ a: ["b"], b: [] }), { prune: false })
      expect(yield* drain(queue)).toEqual(["b", "a"])
    })
  )

  it.effect("keeps absent nodes with prune: false", () =>
    Effect.gen(function* () {
      const queue = yield* finished
      const result = yield* queue.mergeDag(dag({ x: { priority: 1 }, d: ["c"] }), { prune: false })
      expect(result).toEqual({ added: ["d"], removed: [], changed: ["x"], invalidated: ["x", "b", "c"] })
      expect(yield* stateOf(queue, "a")).toBe("DONE")
    })
  )

  it.effect("changes nothing when the result would be invalid", () =>
    Effect.gen(function* () {
      const queue = yield* finished
      const before = yield* queue.snapshot
      for (const [problem, merge] of [
        ["Cycle", queue.mergeDag(dag({ new: [], a: ["c"] }), { prune: false })],
        ["MissingDependency", queue.mergeDag(dag({ c: ["b"] }))],
        ["DuplicateId", queue.mergeDag(DAGData.make([Node.make("a"), Node.make("a")]), { prune: false })]
      ] as const)
        expect((yield* Effect.flip(merge)).problems).toMatchObject([{ _tag: problem }])
      expect(yield* queue.snapshot).toEqual(before)
    })
  )
})

it.effect("graphVersion goes up by one with each add, remove or merge that changed something", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: [] })
    const steps: Array<[number, Effect.Effect<unknown, unknown>]> = [
      [0, Effect.all([drain(queue), queue.invalidate("a"), queue.cancel("a")])],
      [1, queue.addNodes(dag({ b: [], c: [] }).nodes)],
      [0, Effect.all([queue.addNodes([]), queue.removeNodes([]), queue.validate])],
      [0, Effect.flip(queue.addNode(Node.make("a")))],
      [1, queue.removeNodes(["b", "c"])],
      [1, queue.mergeDag(dag({ y: [], z: [] }))],
      [0, queue.mergeDag(dag({ y: [], z: [] }))],
      [1, queue.mergeDag(dag({ y: { payload: 1 }, z: [] }))]
    ]
    for (const [rise, step] of steps) {
      const before = yield* queue.graphVersion
      yield* step
      expect(yield* queue.graphVersion).toBe(before + rise)
    }
  })
)
