import { describe, expect, it } from "@effect/vitest"
import { Cause, Effect, Option } from "effect"
import { isBuiltIn } from "@topoqueue/core/scheduling/Policy"
import { Node, QueuePolicy, Workers } from "topoqueue"
import { dag, drain, queueOf, states } from "../support/queues.js"

const queueWith = (policy: QueuePolicy.PolicyLayer<any>, spec: Parameters<typeof dag>[0]) =>
  Effect.provide(queueOf(spec), policy)

const orderWith = (...args: Parameters<typeof queueWith>) =>
  Effect.map(Effect.flatMap(queueWith(...args), drain), (ids) => ids.join(" "))

describe("the built-in policies", () => {
  it("keep their fast path when a Layer is given as an option", () => {
    const layers = Object.entries(QueuePolicy).filter(([name]) => /^layer./.test(name))
    expect(layers.map(([, layer]) => isBuiltIn(layer as any))).toEqual(Array(5).fill(true))
    expect(isBuiltIn(QueuePolicy.layer({ score: () => [] }))).toBe(false)
  })

  const spec = { leaf: [], hub: [], urgent: { priority: 1 }, x: ["hub"], y: ["hub"] }

  it.effect("by default: higher priority, then larger fan-out", () =>
    Effect.gen(function* () {
      expect((yield* drain(yield* queueOf(spec))).join(" ")).toBe("urgent hub leaf x y")
      expect(yield* orderWith(QueuePolicy.layerDefault, spec)).toBe("urgent hub leaf x y")
    })
  )

  it.effect("FIFO: the first to become READY, then the first added", () =>
    Effect.gen(function* () {
      const order = yield* orderWith(QueuePolicy.layerFifo, { late: ["z"], z: [], a: { priority: 9 } })
      expect(order).toBe("z a late")
    })
  )

  it.effect("critical path: priority, then the heaviest path", () =>
    Effect.gen(function* () {
      const spec = { big: { cost: 5 }, head: [], tail: { deps: ["head"], cost: 9 }, urgent: { priority: 1 } }
      expect(yield* orderWith(QueuePolicy.layerCriticalPath, spec)).toBe("urgent head tail big")
    })
  )

  it.effect("depth first: one branch before another", () =>
    Effect.gen(function* () {
      const spec = { a: [], b: [], a1: ["a"], b1: ["b"], a2: ["a1"] }
      expect(yield* orderWith(QueuePolicy.layerDepthFirst, spec)).toBe("a a1 a2 b b1")
    })
  )
})

describe("a policy of one's own", () => {
  it.effect("has its scores compared left to right, lowest first", () =>
    Effect.gen(function* () {
      const policy = QueuePolicy.layer<Array<number>>({ score: (node) => node.payload })
      const scores = { a: [10, 0], b: [9, 5], c: [9, -1], d: [-Infinity, 7], e: [9, 5] }
      const spec = Object.fromEntries(Object.entries(scores).map(([id, payload]) => [id, { payload }]))
      expect(yield* orderWith(policy, spec)).toBe("d c b e a")
    })
  )

  it.effect("is asked when a node becomes READY, and again when a graph change concerns it", () =>
    Effect.gen(function* () {
      const asked: Array<unknown> = []
      const policy = QueuePolicy.layer({
        score: ({ id }, { fanOut, graphVersion, readyOrder }) => {
          asked.push([id, fanOut, graphVersion, readyOrder])
          return []
        }
      })
      const queue = yield* queueWith(policy, { a: [], b: ["a"], x: [] })
      expect(asked.splice(0)).toEqual([
        ["a", 1, 0, 1],
        ["x", 0, 0, 1]
      ])
      yield* queue.addNode(Node.make("c", { deps: ["x"] }))
      expect(asked.splice(0)).toEqual([["x", 1, 1, 1]])
      yield* queue.mergeDag(dag({ x: { payload: 1 } }), { prune: false })
      expect(asked.splice(0)).toEqual([["x", 1, 2, 1]])
      yield* queue.markDone(yield* queue.getReady)
      expect(asked.splice(0)).toEqual([["b", 0, 2, 2]])
    })
  )

  it.effect("is picked up when the queue is made, and not later", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: ["a"], c: { deps: ["a"], priority: 1 } })
      expect(yield* Effect.provide(drain(queue), QueuePolicy.layerFifo)).toEqual(["a", "c", "b"])
    })
  )
})

describe("the order follows graph changes", () => {
  it.effect("in fan-out", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: [] })
      const order = Effect.map(queue.visualizationSnapshot, ({ readyIds }) => readyIds)
      yield* queue.addNode(Node.make("c", { deps: ["b"] }))
      expect(yield* order).toEqual(["b", "a"])
      yield* queue.removeNodes("c")
      expect(yield* drain(queue)).toEqual(["a", "b"])
    })
  )

  it.effect("in the critical path, however far downstream", () =>
    Effect.gen(function* () {
      const paths = new Map<string, number>()
      const policy = QueuePolicy.layer({
        score: ({ id }, { criticalPath }) => (paths.set(id, criticalPath), [-criticalPath])
      })
      const queue = yield* queueWith(policy, { a: { cost: 5 }, b: [], c: ["b"] })
      expect(Object.fromEntries(paths)).toEqual({ a: 5, b: 2 })
      yield* queue.addNode(Node.make("d", { after: ["c"], cost: 10 }))
      expect(paths.get("b")).toBe(12)
      yield* queue.mergeDag(dag({ c: { deps: ["b"], cost: 3 } }), { prune: false })
      expect(paths.get("b")).toBe(14)
      yield* queue.removeNodes("d")
      expect(paths.get("b")).toBe(4)
      expect((yield* queue.getReady).id).toBe("a")
    })
  )
})

describe.each([
  ["throws", () => JSON.parse("{")],
  ["gives NaN", () => [0, NaN]]
])("a policy that %s", (_, misbehave) => {
  const breakable = () => {
    const self = {
      isBroken: true,
      policy: QueuePolicy.layer({ score: ({ id }) => (id === "b" && self.isBroken ? misbehave() : [0]) })
    }
    return self
  }
  const dies = (effect: Effect.Effect<unknown, unknown>) =>
    Effect.map(Effect.flip(Effect.sandbox(effect)), Cause.isDie)

  it.effect("is a defect of that call, and the state stays as it was", () =>
    Effect.gen(function* () {
      const fault = breakable()
      expect(yield* dies(queueWith(fault.policy, { b: [] }))).toBe(true)
      const queue = yield* queueWith(fault.policy, { a: [], b: ["a"] })
      const a = yield* queue.getReady
      const before = yield* queue.snapshot
      expect(yield* dies(queue.markDone(a, 1))).toBe(true)
      expect([yield* queue.snapshot, yield* queue.result("a")]).toEqual([before, Option.none()])
      fault.isBroken = false
      expect(yield* queue.markDone(a)).toBe(true)
      expect(yield* drain(queue)).toEqual(["b"])
    })
  )

  it.effect("ends Workers.run, with no task left RUNNING", () =>
    Effect.gen(function* () {
      const queue = yield* queueWith(breakable().policy, { x: [], a: [], b: ["a"] })
      const run = Workers.run(queue, ({ id }) => (id === "x" ? Effect.never : Effect.void), {
        concurrency: 2
      })
      expect(yield* dies(run)).toBe(true)
      expect(yield* states(queue)).toEqual({ x: "READY", a: "READY", b: "PENDING" })
    })
  )
})
