import { describe, expect, it } from "@effect/vitest"
import { Effect, Option } from "effect"
import { type DAGQueue, Node } from "topoqueue"
import { dag, drain, queueOf, stateOf, states, takeAll } from "../support/queues.js"

describe("markDone, markFailed and release", () => {
  it.effect("a dependent becomes READY with the last of its deps", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: [], c: ["a", "b"] })
      yield* takeAll(queue)
      expect(yield* queue.markDone("a")).toBe(true)
      expect(yield* stateOf(queue, "c")).toBe("PENDING")
      yield* queue.markDone("b")
      expect(yield* stateOf(queue, "c")).toBe("READY")
    })
  )

  it.effect("maxRetries: 2 gives three runs, and only the last failure cascades", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: { maxRetries: 2 }, b: ["a"] })
      const history = []
      for (let i = 0; i < 3; i++) {
        const task = yield* queue.getReady
        expect(yield* queue.markFailed(task, { cascade: true })).toBe(true)
        history.push([task.attempts, yield* stateOf(queue, "a"), yield* stateOf(queue, "b")].join())
      }
      expect(history).toEqual(["0,READY,PENDING", "1,READY,PENDING", "2,FAILED,CANCELED"])
      expect((yield* queue.node("a")).attempts).toBe(3)
    })
  )

  it.effect("a cascade reaches all that is unfinished downstream, and nothing else", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: ["a"], c: ["b", "x"], x: [] })
      yield* queue.markFailed(yield* queue.getReady, { cascade: true })
      expect(yield* states(queue)).toEqual({ a: "FAILED", b: "CANCELED", c: "CANCELED", x: "READY" })
    })
  )

  it.effect("blocked counts each PENDING node behind a failure once, until the last is invalidated", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: [], c: ["a", "b"], d: ["c"], e: ["a"] })
      const blocked = Effect.map(queue.stats, (stats) => stats.blocked)
      for (const id of yield* takeAll(queue)) yield* queue.markFailed(id)
      expect(yield* blocked).toBe(3)
      yield* queue.addNode(Node.make("f", { deps: ["d"] }))
      expect(yield* blocked).toBe(4)
      yield* queue.invalidate("a")
      expect(yield* blocked).toBe(3)
      yield* queue.invalidate("b")
      expect(yield* blocked).toBe(0)
    })
  )

  it.effect("release counts no attempt", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: { maxRetries: 1 } })
      yield* queue.markFailed(yield* queue.getReady)
      expect(yield* queue.release(yield* queue.getReady)).toBe(true)
      expect(yield* queue.node("a")).toMatchObject({ state: "READY", attempts: 1 })
    })
  )
})

describe("late reports", () => {
  const endings: Record<string, (queue: DAGQueue.DAGQueue) => Effect.Effect<unknown, unknown>> = {
    "released already": (queue) => queue.release("a"),
    "invalidated and reported": (queue) => Effect.all([queue.invalidate("a"), queue.markDone("a")]),
    canceled: (queue) => Effect.all([queue.cancel("a"), queue.invalidate("a")]),
    removed: (queue) => Effect.all([queue.removeNodes("a"), queue.addNode(Node.make("a"))]),
    "pruned by a merge": (queue) => Effect.all([queue.mergeDag(dag({})), queue.mergeDag(dag({ a: [] }))]),
    "restored over": (queue) => Effect.flatMap(queue.snapshot, (snapshot) => queue.restore(snapshot))
  }

  for (const [name, end] of Object.entries(endings)) {
    it.effect(`a task that was ${name} gives false, and leaves the newer run alone`, () =>
      Effect.gen(function* () {
        const queue = yield* queueOf({ a: [] })
        const old = yield* queue.getReady
        yield* end(queue)
        const current = yield* queue.getReady
        const reports = Effect.all([queue.markDone(old, "old"), queue.markFailed(old), queue.release(old)])
        expect(yield* reports).toEqual([false, false, false])
        expect(yield* queue.node("a")).toMatchObject({ state: "RUNNING", attempts: 0 })
        expect(yield* queue.markDone(current, "new")).toBe(true)
        expect(yield* reports).toEqual([false, false, false])
        expect(yield* queue.result("a")).toEqual(Option.some("new"))
      })
    )
  }

  it.effect("a task from after a snapshot is not mistaken for one from after its restore", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      const snapshot = yield* queue.snapshot
      const old = yield* queue.getReady
      yield* queue.restore(snapshot)
      yield* queue.getReady
      expect(yield* queue.markDone(old)).toBe(false)
    })
  )

  it.effect("a bare id means the current run", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      yield* queue.release(yield* queue.getReady)
      const current = yield* queue.getReady
      expect([yield* queue.markDone("a"), yield* queue.markDone(current)]).toEqual([true, false])
    })
  )
})

describe("cancel, invalidate and rebuildSet", () => {
  const diamond = { end: ["left", "right"], left: ["top"], right: ["top"], top: [], apart: [] }

  it.effect("cancel reaches downstream only with cascade", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf(diamond)
      expect(yield* queue.cancel("left")).toEqual(["left"])
      expect(yield* stateOf(queue, "end")).toBe("PENDING")
      expect(yield* queue.cancel("top", { cascade: true })).toEqual(["end", "right", "top"])
      expect(yield* drain(queue)).toEqual(["apart"])
    })
  )

  it.effect("rebuildSet is in dependency order and changes nothing; invalidate reaches the same", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf(diamond)
      yield* drain(queue)
      const before = yield* queue.snapshot
      const set = yield* queue.rebuildSet(["end", "top"])
      expect([set[0], set.slice(1, 3).sort(), set.slice(3)]).toEqual(["top", ["left", "right"], ["end"]])
      expect(yield* queue.snapshot).toEqual(before)
      expect(yield* queue.invalidate(["end", "top"])).toEqual(set)
      expect(yield* queue.stats).toMatchObject({ ready: 1, dirty: 3, done: 1 })
      expect(yield* drain(queue)).toEqual(["top", "left", "right", "end"])
    })
  )

  it.effect("invalidate tries a failed node again with all its retries, and revives what it canceled", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: { maxRetries: 3 }, b: ["a"] })
      for (let i = 0; i < 2; i++) {
        yield* queue.markFailed(yield* queue.getReady, { retry: false, cascade: true })
        expect(yield* states(queue)).toEqual({ a: "FAILED", b: "CANCELED" })
        yield* queue.invalidate("a")
        expect(yield* queue.node("a")).toMatchObject({ state: "READY", attempts: 0 })
      }
      expect(yield* drain(queue)).toEqual(["a", "b"])
    })
  )

  it.effect("the failure of a superseded run counts no attempt and cancels nothing", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: ["a"], c: ["b"] })
      yield* queue.markDone(yield* queue.getReady)
      const b = yield* queue.getReady
      yield* queue.invalidate("a")
      expect(yield* queue.markFailed(b, { cascade: true })).toBe(false)
      expect(yield* states(queue)).toEqual({ a: "READY", b: "DIRTY", c: "PENDING" })
      expect((yield* queue.node("b")).attempts).toBe(0)
    })
  )
})

describe("ids", () => {
  it.effect("a string is one id, and any other iterable is many", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], b: [], ab: [] })
      expect(yield* queue.rebuildSet("ab")).toEqual(["ab"])
      for (const ids of [["a", "b", "a"], new Set("ab"), ["a", "b"].values()])
        expect(yield* queue.rebuildSet(ids)).toEqual(["a", "b"])
      expect(yield* queue.cancel([])).toEqual([])
      expect(yield* queue.cancel("ab")).toEqual(["ab"])
    })
  )

  it.effect("an unknown one is UnknownNode, and the rest of its batch is left alone", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      yield* queue.getReady
      const before = yield* queue.snapshot
      const batch = ["a", "nope"]
      const calls: Array<Effect.Effect<unknown, any>> = [
        ...[queue.markDone, queue.markFailed, queue.release].map((report: any) => report("nope")),
        ...[queue.node, queue.result, queue.explain, queue.awaitNode].map((ask) => ask("nope")),
        ...[queue.cancel, queue.invalidate, queue.rebuildSet, queue.removeNodes].map((call) => call(batch))
      ]
      for (const call of calls) {
        const error = yield* Effect.flip(call)
        expect(error).toMatchObject({ _tag: "UnknownNode", id: "nope" })
        expect(error.message).toContain('"nope"')
      }
      expect(yield* queue.snapshot).toEqual(before)
    })
  )
})
