/** Resizing, polling, forcing, watching, and the options of `make` that are given outright. */
import { describe, expect } from "@effect/vitest"
import { Effect, Fiber, Stream } from "effect"
import { DAGQueue, Node, QueuePolicy } from "topoqueue"
import { type Body, diary, resultOf, run, timed, total } from "./needSupport.js"
import { dag, drain, gauge, independent, label, now, openStore, queueOf } from "../support/queues.js"
import { recordingSink, states } from "../support/queues.js"

describe("resize", () => {
  timed("takes effect for the next start, and interrupts nothing", function* () {
    const resources = { gpu: 1 }
    const queue = yield* DAGQueue.make<any, any>(independent(5, { resources }), { resources })
    const busy = gauge()
    const starts: Array<number> = []
    const body = () => Effect.flatMap(now, (time) => (starts.push(time), busy.around(Effect.sleep(10))))
    yield* Effect.fork(Effect.all([3, 1].map((size) => Effect.delay(queue.resize("gpu", size), 2))))
    yield* run(queue, { n0: body, n1: body, n2: body, n3: body, n4: body }, { concurrency: 5 })
    expect([starts, busy.peak]).toEqual([[0, 2, 2, 12, 22], 3])
  })

  timed("a node that no longer fits waits, says why, and holds up nobody", function* () {
    const spec = { big: { resources: { gpu: 2 }, priority: 1 }, small: { resources: { gpu: 1 } } }
    const queue = yield* queueOf(spec, { resources: { gpu: 2 } })
    yield* queue.resize("gpu", 1)
    const fiber = yield* Effect.fork(run(queue, {}))
    const { message } = yield* Effect.delay(queue.explain("big"), 1)
    expect(message).toBe('"big" is ready and needs 2 of "gpu", which now holds 1')
    yield* queue.resize("gpu", 2)
    expect(yield* Fiber.join(fiber)).toEqual(["small", "big"])
  })

  timed("refuses an unknown pool and a bad capacity", function* () {
    const queue = yield* queueOf({}, { resources: { gpu: 1 } })
    for (const bad of [queue.resize("cpu", 1), queue.resize("gpu", -1), queue.resize("gpu", NaN)])
      expect((yield* Effect.flip(bad))._tag).toBe("InvalidGraph")
  })
})

timed("release with retryAfter polls, with no attempt counted and no worker held", function* () {
  const queue = yield* queueOf({ poll: [], other: [] })
  const poll: Body = (task) =>
    Effect.flatMap(now, (time) =>
      time < 20 ? queue.release(task, { retryAfter: "10 millis" }) : Effect.succeed([time, task.attempts])
    )
  expect(yield* run(queue, { poll })).toEqual(["poll", "other", "poll", "poll"])
  expect(yield* resultOf(queue, "poll")).toEqual([20, 0])
})

describe("forceDone", () => {
  const slowSaves = () => openStore((call) => (call === "save" ? Effect.sleep(10) : Effect.void))

  timed("the nodes blocked behind a failure go on with its result", function* () {
    const queue = yield* queueOf({ a: [], b: ["a"] })
    const bodies = { a: () => Effect.fail("broken"), b: total(queue, () => "a") }
    yield* run(queue, bodies)
    expect(yield* Effect.flip(queue.forceDone("b"))).toMatchObject({ _tag: "InvalidTransition", id: "b" })
    expect((yield* Effect.flip(queue.forceDone("nope")))._tag).toBe("UnknownNode")
    yield* queue.forceDone("a", 7)
    expect([yield* run(queue, bodies), yield* resultOf(queue, "b")]).toEqual([["b"], 7])
  })

  timed("a run of the node is stopped, and a task that waits for it gets the result", function* () {
    const queue = yield* Effect.provide(queueOf({ a: [], slow: [] }), slowSaves().layer)
    yield* Effect.fork(Effect.delay(queue.forceDone("slow", 7), 1))
    yield* run(queue, { a: total(queue, () => "slow"), slow: () => Effect.never })
    expect(yield* resultOf(queue, "a")).toBe(7)
  })

  for (const delay of [1, 8])
    timed(`it wins over a run whose save begins ${delay < 5 ? "later" : "earlier"}`, function* () {
      const { saved, layer } = slowSaves()
      const queue = yield* Effect.provide(queueOf({ a: [], b: ["a"] }), layer)
      const force = Effect.delay(queue.forceDone("a", 7), delay)
      const bodies = { a: () => Effect.delay(Effect.succeed(1), 5), b: total(queue, () => "a") }
      yield* Effect.all([force, run(queue, bodies)], { concurrency: 2 })
      expect(Object.fromEntries(saved)).toEqual({ a: 7, b: 7 })
    })

  timed("a failed save changes nothing", function* () {
    const { layer } = openStore((_call, _id, result) => (result === 7 ? Effect.fail("full") : Effect.void))
    const queue = yield* Effect.provide(queueOf({ a: [], b: ["a"] }), layer)
    yield* queue.markDone(yield* queue.getReady, 1)
    for (const id of ["a", "b"])
      expect(yield* Effect.flip(queue.forceDone(id, 7))).toMatchObject({ operation: "save", cause: "full" })
    expect([yield* states(queue), yield* resultOf(queue, "a")]).toEqual([{ a: "DONE", b: "READY" }, 1])
  })

  timed("a dep that is invalidated during the save undoes it, even for early cut-off", function* () {
    const queue = yield* Effect.provide(
      queueOf({ a: [], b: ["a"] }, { earlyCutoff: true }),
      slowSaves().layer
    )
    yield* drain(queue, String)
    yield* Effect.fork(Effect.delay(queue.invalidate("a"), 5))
    expect((yield* Effect.flip(queue.forceDone("b", "forced")))._tag).toBe("InvalidTransition")
    yield* drain(queue, String)
    expect(yield* resultOf(queue, "b")).toBe("b")
  })

  timed("an interrupt does not come between the save and the commit", function* () {
    const queue = yield* Effect.provide(queueOf({ a: [] }), slowSaves().layer)
    yield* Effect.ignore(Effect.timeout(queue.forceDone("a", 7), 5))
    expect(yield* resultOf(queue, "a")).toBe(7)
  })
})

describe("watching", () => {
  timed("awaitResult gives the result, or why there is none", function* () {
    const queue = yield* queueOf({
      a: { payload: 1 },
      nothing: [],
      bad: [],
      below: ["bad"],
      off: [],
      gone: []
    })
    const outcomes = yield* Effect.forEach([...(yield* queue.ids())], (id: string) =>
      Effect.fork(Effect.catchAll(queue.awaitResult(id), Effect.succeed))
    )
    yield* Effect.delay(Effect.all([queue.cancel("off"), queue.removeNodes("gone")]), 1)
    yield* run(queue, { bad: () => Effect.fail("broken") })
    expect(yield* Effect.forEach(outcomes, (fiber: any) => Fiber.join(fiber))).toMatchObject([
      1,
      undefined,
      { _tag: "NodeNotDone", id: "bad", state: "FAILED", cause: "broken" },
      { _tag: "NodeNotDone", id: "below", state: "PENDING", cause: "broken" },
      { _tag: "NodeNotDone", id: "off", state: "CANCELED", cause: undefined },
      { _tag: "UnknownNode", id: "gone" }
    ])
  })

  timed("awaitResult waits for the new result if the node is invalidated before the load", function* () {
    const queue = yield* Effect.provide(queueOf({ a: [] }), openStore().layer)
    const fiber = yield* Effect.fork(queue.awaitResult("a"))
    yield* Effect.delay(Effect.all([queue.markFailed(yield* queue.getReady), queue.invalidate("a")]), 1)
    yield* Effect.delay(queue.forceDone("a", 2), 1)
    expect(yield* Fiber.join(fiber)).toBe(2)
  })

  timed("ids are in the order added", function* () {
    const queue = yield* queueOf({ z: ["m"], m: [] })
    yield* queue.addNode(Node.make("a"))
    expect([yield* queue.ids(), yield* queue.ids("READY")]).toEqual([
      ["z", "m", "a"],
      ["m", "a"]
    ])
  })

  for (const isReadLate of [false, true])
    timed(
      `subscribe misses nothing, and ends with its scope (read ${isReadLate ? "after" : "before"})`,
      function* () {
        const queue = yield* queueOf({ a: [] })
        const subscribed = Effect.gen(function* () {
          const all = Stream.runCollect(yield* queue.subscribe)
          const read = isReadLate ? all : Fiber.join(yield* Effect.forkDaemon(all))
          yield* run(queue, {})
          return { read }
        })
        const { read } = yield* Effect.scoped(subscribed)
        yield* queue.invalidate("a")
        expect([...(yield* read)].map(label)).toEqual(["NodeStarted a", "NodeDone a"])
      }
    )

  timed("two readers of one subscription share its events, and both end with it", function* () {
    const queue = yield* queueOf({ a: [], b: ["a"] })
    const subscribed = Effect.gen(function* () {
      const all = Stream.runCollect(yield* queue.subscribe)
      const readers = [yield* Effect.forkDaemon(all), yield* Effect.forkDaemon(all)]
      yield* Effect.sleep("1 second")
      yield* run(queue, {})
      return readers
    })
    const read = yield* Effect.forEach(yield* Effect.scoped(subscribed), Fiber.join)
    const labels = read.flatMap((events) => [...events].map(label))
    expect(labels.sort()).toEqual(["NodeDone a", "NodeDone b", "NodeStarted a", "NodeStarted b"])
  })
})

describe("make", () => {
  timed("a policy and a sink that are given outright win over Layers", function* () {
    const provided = recordingSink()
    const { lines, say } = diary()
    const policy = { score: (node: any) => [-node.payload] }
    const emit = (event: any) => say(label(event))
    for (const sink of [emit, { emit }]) {
      const queue = yield* DAGQueue.make(dag({ a: { payload: 1 }, b: { payload: 2 } }), {
        policy,
        sink
      }).pipe(Effect.provide(provided.layer), Effect.provide(QueuePolicy.layerFifo))
      expect(yield* run(queue, {})).toEqual(["b", "a"])
    }
    expect([lines.length, provided.events]).toEqual([8, []])
  })

  timed("with no data, payload gives the payloads of a resumed queue", function* () {
    const resume = yield* (yield* queueOf({ a: [] })).snapshot
    const queue = yield* DAGQueue.make(undefined, { resume, payload: (id) => `of ${id}` })
    expect((yield* queue.getReady).payload).toBe("of a")
  })

  timed("inherited priority comes down deps, after and needs", function* () {
    const spec = { middling: { priority: 1 }, base: [], lint: [], extra: [] }
    const urgent = { deps: ["base"], after: ["lint"], priority: 5 }
    const queue = yield* Effect.provide(queueOf({ ...spec, urgent }), QueuePolicy.layerInheritedPriority)
    const ran = yield* run(queue, { urgent: (task) => queue.need(task, ["extra", Node.make("found")]) })
    expect(ran).toEqual(["base", "lint", "urgent", "extra", "found", "middling"])
  })
})
