import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Option } from "effect"
import { DAGQueue, Node, type Snapshot } from "topoqueue"
import { dag, drain, queueOf, start, states, takeAll } from "../support/queues.js"

describe("restore", () => {
  it.effect("replaces graph and progress; RUNNING comes back READY, or DIRTY if it was superseded", () =>
    Effect.gen(function* () {
      const source = yield* queueOf({ up: [], stale: ["up"], running: [], failed: [], done: [] })
      yield* takeAll(source)
      yield* Effect.all([source.markDone("up"), source.markDone("done"), source.markFailed("failed")])
      yield* source.getReady
      yield* source.invalidate("up")

      const queue = yield* queueOf({ other: [] })
      yield* queue.restore(yield* source.snapshot)
      expect(yield* states(queue)).toEqual({
        up: "READY",
        stale: "DIRTY",
        running: "READY",
        failed: "FAILED",
        done: "DONE"
      })
      expect((yield* queue.node("failed")).attempts).toBe(1)
    })
  )

  it.effect("takes payloads from the queue's own nodes, else from the function", () =>
    Effect.gen(function* () {
      const source = yield* queueOf({ a: { payload: "source" }, b: { payload: "source" } })
      const queue = yield* queueOf({ a: { payload: "own" } })
      yield* queue.restore(yield* source.snapshot, { payload: (id) => `made for ${id}` })
      expect([(yield* queue.node("a")).payload, (yield* queue.node("b")).payload]).toEqual([
        "own",
        "made for b"
      ])
    })
  )

  it.effect("keeps the order of dispatch", () =>
    Effect.gen(function* () {
      const source = yield* queueOf({ a: [], b: [], c: [], d: ["b"] })
      yield* source.markDone(yield* source.getReady)
      yield* source.release(yield* source.getReady)
      const queue = yield* DAGQueue.make(undefined, { resume: yield* source.snapshot })
      expect(yield* drain(queue)).toEqual(["c", "d", "a"])
      expect(yield* drain(source)).toEqual(["c", "d", "a"])
    })
  )

  it.effect("keeps staged nodes", () =>
    Effect.gen(function* () {
      const source = yield* queueOf({})
      yield* source.addNodes([Node.make("a")], { validate: false })
      const queue = yield* DAGQueue.make(undefined, { resume: yield* source.snapshot })
      yield* queue.validate
      expect(yield* drain(queue)).toEqual(["a"])
    })
  )

  it.effect("wakes those who wait", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      yield* queue.getReady
      const [taker, joined] = [yield* start(queue.getReady), yield* start(queue.join)]
      yield* queue.restore(yield* queue.snapshot)
      expect((yield* Fiber.join(taker)).id).toBe("a")
      yield* queue.restore(yield* (yield* queueOf({})).snapshot)
      expect((yield* Fiber.join(joined)).total).toBe(0)
    })
  )

  it.effect("refuses a bad snapshot, says where, and changes nothing", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: ["a"] })
      const task = yield* queue.getReady
      const good = yield* queue.snapshot
      const [a, b] = good.nodes
      for (const [bad, path, words] of [
        [{ ...good, version: 2 }, ["version"], "version"],
        [{ ...good, nodes: [a, { ...b, state: "DONE" }] }, ["nodes", 1], '"b" cannot be DONE']
      ] as const) {
        const error = yield* Effect.flip(queue.restore(bad as Snapshot.Snapshot))
        expect(error).toMatchObject({ _tag: "DecodeError", path })
        expect(error.message).toContain(words)
      }
      expect(yield* queue.snapshot).toEqual(good)
      expect(yield* queue.markDone(task)).toBe(true)
    })
  )

  it.effect("keeps the results of nodes that stay DONE, and no other", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: ["a"] })
      yield* queue.markDone(yield* queue.getReady, "A")
      const snapshot = yield* queue.snapshot
      yield* drain(queue)
      yield* queue.restore(snapshot)
      expect([yield* queue.result("a"), yield* queue.result("b")]).toEqual([Option.some("A"), Option.none()])
    })
  )
})

it.effect("resume is a restore followed by a merge", () =>
  Effect.gen(function* () {
    const source = yield* queueOf({ kept: [], edited: [], below: ["edited"], dropped: [] })
    yield* drain(source)
    const data = dag({ kept: { payload: 1 }, edited: { fingerprint: "2" }, below: ["edited"], new: ["kept"] })
    const queue = yield* DAGQueue.make(data, { resume: yield* source.snapshot })
    expect(yield* states(queue)).toEqual({ kept: "DONE", edited: "READY", below: "DIRTY", new: "READY" })
    expect((yield* queue.node("kept")).payload).toBe(1)
  })
)

it.effect("visualizationSnapshot pictures the queue, encodes to JSON, and cannot be restored", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: [], b: ["a"], c: [] })
    yield* queue.addNode(Node.make("d", { priority: 1 }))
    yield* queue.getReady
    const picture = yield* queue.visualizationSnapshot
    expect(JSON.parse(JSON.stringify(picture))).toEqual({
      nodeIds: ["a", "b", "c", "d"],
      edges: [["a", "b"]],
      nodeStates: { a: "READY", b: "PENDING", c: "READY", d: "RUNNING" },
      readyIds: ["a", "c"],
      runningIds: ["d"],
      dirtyOrPendingIds: ["b"],
      graphVersion: 1
    })
    expect((yield* Effect.flip(queue.restore(picture as any)))._tag).toBe("DecodeError")
  })
)
