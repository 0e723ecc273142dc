import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Layer, Option, TestClock } from "effect"
import { DAGQueue, ResultStore, Workers } from "topoqueue"
import {
  dag,
  drain,
  gauge,
  isWaiting,
  left,
  openStore,
  queueOf,
  reasonOf,
  start,
  stateOf,
  states,
  timeoutTag
} from "../support/queues.js"

const onSave = (effect: Effect.Effect<unknown, unknown>) =>
  openStore((call) => (call === "save" ? effect : Effect.void))

describe.each([
  ["the default store", Layer.empty],
  ["a store from a Layer", ResultStore.layerMemory(ResultStore.ResultStore)]
])("result and inputs, with %s", (_, layer) => {
  it.effect("give the results of DONE nodes, whatever their values", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: [], far: [], c: ["a", "b"] })
      expect(yield* queue.result("a")).toEqual(Option.none())
      yield* queue.markDone(yield* queue.getReady, 0)
      yield* queue.markDone(yield* queue.getReady)
      yield* queue.markDone(yield* queue.getReady, "far")
      expect([yield* queue.result("a"), yield* queue.result("b")]).toEqual([0, undefined].map(Option.some))
      expect([...(yield* queue.inputs(yield* queue.getReady))]).toEqual([
        ["a", 0],
        ["b", undefined]
      ])
      yield* queue.invalidate("a")
      expect(yield* queue.result("a")).toEqual(Option.none())
    }).pipe(Effect.provide(layer))
  )
})

it.effect("two queues share no default store", () =>
  Effect.gen(function* () {
    const make = queueOf({ a: [] })
    const [one, other] = [yield* make, yield* make]
    yield* one.markDone(yield* one.getReady, 1)
    yield* other.markDone(yield* other.getReady, 2)
    expect([yield* one.result("a"), yield* other.result("a")]).toEqual([1, 2].map(Option.some))
  })
)

it.effect("a typed store is found by its tag", () => {
  class Sizes extends ResultStore.Tag("Sizes")<Sizes, number>() {}
  return Effect.gen(function* () {
    const queue = yield* DAGQueue.make(dag({ a: [], b: ["a"] }), { results: Sizes })
    yield* Workers.run(queue, (task) =>
      Effect.map(queue.inputs(task), (inputs) => (inputs.get("a") ?? 1) * 3)
    )
    expect(yield* (yield* Sizes).load("b")).toEqual(Option.some(9))
  }).pipe(Effect.provide(ResultStore.layerMemory(Sizes)))
})

describe("saving", () => {
  it.effect("ends before any dependent can start", () =>
    Effect.gen(function* () {
      const store = onSave(Effect.sleep(10))
      const queue = yield* Effect.provide(queueOf({ a: [], b: ["a"] }), store.layer)
      yield* start(queue.markDone(yield* queue.getReady, "A"))
      expect(yield* states(queue)).toEqual({ a: "RUNNING", b: "PENDING" })
      const taker = yield* start(Effect.map(queue.getReady, () => store.saved.get("a")))
      yield* TestClock.adjust(10)
      expect(yield* Fiber.join(taker)).toBe("A")
    })
  )

  it.effect("that fails makes markDone fail, and the run can still be reported", () =>
    Effect.gen(function* () {
      const cause = new Error("disk full")
      let isFull = true
      const store = onSave(Effect.suspend(() => (isFull ? Effect.fail(cause) : Effect.void)))
      const queue = yield* Effect.provide(queueOf({ a: [] }), store.layer)
      const task = yield* queue.getReady
      const error = yield* Effect.flip(queue.markDone(task, 1))
      expect(error).toMatchObject({ _tag: "ResultStoreError", id: "a", operation: "save", cause })
      expect(error.message).toMatch(/"a".*disk full/)
      expect(yield* stateOf(queue, "a")).toBe("RUNNING")
      isFull = false
      expect(yield* queue.markDone(task, 1)).toBe(true)
    })
  )

  it.effect("that fails under Workers.run is a failure of the node", () =>
    Effect.gen(function* () {
      const queue = yield* Effect.provide(
        queueOf({ a: { maxRetries: 1 } }),
        onSave(Effect.fail("full")).layer
      )
      const { failures } = yield* Effect.flip(Workers.run(queue, () => Effect.void))
      expect(failures.map(({ id, cause }) => ({ id, cause: reasonOf(cause) }))).toMatchObject([
        { id: "a", cause: { error: { _tag: "ResultStoreError" } } }
      ])
      expect((yield* queue.node("a")).attempts).toBe(2)
    })
  )

  it.effect("can be timed out by the store itself", () =>
    Effect.gen(function* () {
      const store = onSave(Effect.timeout(Effect.sleep("1 hour"), "1 second"))
      const queue = yield* Effect.provide(queueOf({ a: [] }), store.layer)
      const report = yield* start(Effect.either(queue.markDone(yield* queue.getReady)))
      yield* TestClock.adjust("1 second")
      const isStuck = yield* isWaiting(report)
      yield* TestClock.adjust("1 hour")
      expect(isStuck).toBe(false)
      expect(left(yield* Fiber.join(report))).toMatchObject({ cause: { _tag: timeoutTag } })
    })
  )

  it.effect("that is interruptible does not end Workers.run when its run is superseded", () =>
    Effect.gen(function* () {
      const queue = yield* Effect.provide(
        queueOf({ a: [] }),
        onSave(Effect.interruptible(Effect.sleep(10))).layer
      )
      const run = yield* start(Workers.run(queue, () => Effect.void))
      yield* queue.invalidate("a")
      yield* TestClock.adjust(20)
      expect(yield* Fiber.await(run)).toMatchObject({ value: { done: 1 } })
    })
  )

  it.effect("is done once when one task is reported twice at once", () =>
    Effect.gen(function* () {
      const store = onSave(Effect.sleep(10))
      const queue = yield* Effect.provide(queueOf({ a: [] }), store.layer)
      const task = yield* queue.getReady
      const reports = [yield* start(queue.markDone(task, 1)), yield* start(queue.markDone(task, 2))]
      yield* TestClock.adjust(20)
      expect([yield* Fiber.joinAll(reports), store.saved.get("a")]).toEqual([[true, false], 1])
    })
  )
})

describe("a run that is superseded while it saves", () => {
  it.effect("leaves no result behind", () =>
    Effect.gen(function* () {
      const store = onSave(Effect.sleep(10))
      const queue = yield* Effect.provide(queueOf({ a: [] }), store.layer)
      const report = yield* start(queue.markDone(yield* queue.getReady, "stale"))
      yield* start(queue.invalidate("a"))
      yield* TestClock.adjust(10)
      expect([yield* Fiber.join(report), store.saved.size]).toEqual([false, 0])
    })
  )

  it.effect("does not overlap or overwrite the quicker save of a newer run", () =>
    Effect.gen(function* () {
      const calls = gauge()
      const store = openStore((_call, _id, result) => calls.around(Effect.sleep(result === "old" ? 100 : 1)))
      const queue = yield* Effect.provide(queueOf({ a: [] }), store.layer)
      yield* queue.getReady
      const old = yield* start(queue.markDone("a", "old"))
      yield* start(Effect.all([queue.cancel("a"), queue.invalidate("a")]))
      const current = yield* start(Effect.flatMap(queue.getReady, (task) => queue.markDone(task, "new")))
      yield* TestClock.adjust(200)
      expect(yield* Fiber.joinAll([old, current])).toEqual([false, true])
      expect([store.saved.get("a"), calls.peak]).toEqual(["new", 1])
    })
  )

  it.effect("gives false and no error if that save fails", () =>
    Effect.gen(function* () {
      const queue = yield* Effect.provide(
        queueOf({ a: [] }),
        onSave(Effect.delay(Effect.fail("full"), 10)).layer
      )
      const report = yield* start(queue.markDone(yield* queue.getReady))
      yield* start(queue.cancel("a"))
      yield* TestClock.adjust(10)
      expect(yield* Fiber.join(report)).toBe(false)
    })
  )
})

it.effect("the result of an invalidated or removed node is invalidated", () =>
  Effect.gen(function* () {
    const store = openStore()
    const queue = yield* Effect.provide(queueOf({ a: [], b: ["a"], c: [], d: [], e: [] }), store.layer)
    yield* drain(queue)
    yield* queue.invalidate("a")
    expect([...store.saved.keys()]).toEqual(["c", "d", "e"])
    yield* queue.removeNodes("c")
    expect([...store.saved.keys()]).toEqual(["d", "e"])
    yield* queue.mergeDag(dag({ d: { fingerprint: "new" } }))
    expect(store.saved.size).toBe(0)
  })
)

it.effect("a load that fails is a ResultStoreError", () =>
  Effect.gen(function* () {
    const store = openStore((call) => (call === "load" ? Effect.fail("gone") : Effect.void))
    const queue = yield* Effect.provide(queueOf({ a: [], b: ["a"] }), store.layer)
    yield* queue.markDone(yield* queue.getReady)
    for (const load of [queue.result("a"), queue.inputs(yield* queue.getReady)])
      expect(yield* Effect.flip(Effect.asVoid(load))).toMatchObject({
        id: "a",
        operation: "load",
        cause: "gone"
      })
  })
)
