import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, TestClock } from "effect"
import { DAGQueue, Node, QueuePolicy, type Task, Workers } from "topoqueue"
import {
  dag,
  drain,
  gauge,
  independent,
  isWaiting,
  queueOf,
  settle,
  start,
  takeAll
} from "../support/queues.js"

const gpu = { resources: { gpu: 1 } }
const memory = (units: number, priority = 0) => ({ resources: { memory: units }, priority })

describe("a pool", () => {
  it.effect("hands out no more than its capacity, by weight", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: memory(8), b: memory(4), c: memory(4), d: memory(8) }, memory(16))
      expect(yield* takeAll(queue)).toEqual(["a", "b", "c"])
      yield* queue.markDone("b")
      expect(yield* takeAll(queue)).toEqual([])
      yield* queue.markDone("c")
      expect(yield* takeAll(queue)).toEqual(["d"])
    })
  )

  it.effect("fits fractions that add up to it", () =>
    Effect.gen(function* () {
      expect(yield* takeAll(yield* queueOf({ a: memory(0.1), b: memory(0.2) }, memory(0.3)))).toEqual([
        "a",
        "b"
      ])
    })
  )

  it.effect("that is unknown or too small makes the graph invalid, however the node comes in", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({}, gpu)
      for (const [pool, need] of [
        ["tpu", 1],
        ["constructor", 1],
        ["gpu", 2]
      ] as const) {
        const resources = { [pool]: need }
        const data = dag({ a: { resources } })
        const snapshot = yield* (yield* DAGQueue.make(data, { resources })).snapshot
        const ways = [
          DAGQueue.make(data, gpu),
          queue.addNodes(data.nodes),
          queue.mergeDag(data),
          queue.restore(snapshot)
        ]
        for (const way of ways as Array<Effect.Effect<unknown, Error & { _tag: string }>>) {
          const { _tag, message } = yield* Effect.flip(way)
          expect([_tag, message]).toEqual(["InvalidGraph", expect.stringMatching(`"a".*"${pool}"`)])
        }
      }
    })
  )

  const endings: Record<string, (queue: DAGQueue.DAGQueue) => Effect.Effect<unknown, unknown>> = {
    markDone: (queue) => queue.markDone("a"),
    "a final failure": (queue) => queue.markFailed("a", { retry: false }),
    "a retry": (queue) => queue.markFailed("a"),
    "a retry delay": (queue) => queue.markFailed("a", { retryAfter: "1 hour" }),
    release: (queue) => queue.release("a"),
    cancel: (queue) => queue.cancel("a"),
    removeNodes: (queue) => queue.removeNodes("a"),
    "a merge": (queue) => queue.mergeDag(dag({ b: gpu, c: gpu })),
    "a superseded report": (queue) => Effect.all([queue.invalidate("a"), queue.markDone("a")]),
    restore: (queue) => Effect.flatMap(queue.snapshot, (snapshot) => queue.restore(snapshot))
  }
  for (const [name, end] of Object.entries(endings)) {
    it.effect(`gets its units back from ${name}, once`, () =>
      Effect.gen(function* () {
        const queue = yield* queueOf({ a: { ...gpu, maxRetries: 1 }, b: gpu, c: gpu }, gpu)
        const task = yield* queue.getReady
        const taker = yield* start(queue.getReady)
        expect(yield* isWaiting(taker)).toBe(true)
        yield* end(queue)
        yield* Fiber.join(taker)
        expect(yield* queue.release(task)).toBe(false)
        expect(yield* takeAll(queue)).toEqual([])
      })
    )
  }

  it.effect("wakes as many takers as it has room for", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ all: memory(3), a: memory(1), b: memory(1), c: memory(1) }, memory(3))
      yield* queue.getReady
      const takers = yield* Effect.replicateEffect(start(queue.getReady), 3)
      yield* queue.markDone("all")
      expect((yield* Fiber.joinAll(takers)).map(({ id }) => id).sort()).toEqual(["a", "b", "c"])
    })
  )

  it.effect("that is full holds up no node of another pool", () =>
    Effect.gen(function* () {
      const both = { resources: { gpu: 1, memory: 1 }, priority: 5 }
      const queue = yield* queueOf({ first: { ...gpu, priority: 9 }, both, other: memory(1) }, both)
      expect(yield* takeAll(queue)).toEqual(["first", "other"])
    })
  )

  it.effect("does not have its waiting nodes scored again at each dispatch", () =>
    Effect.gen(function* () {
      let scores = 0
      const policy = QueuePolicy.layer({ score: () => [++scores] })
      const queue = yield* Effect.provide(DAGQueue.make(independent(200, gpu), gpu), policy)
      expect([(yield* drain(queue)).length, scores]).toEqual([200, 200])
    })
  )

  it.effect("does not let light nodes starve a heavy one that is ranked above them", () =>
    Effect.gen(function* () {
      const queue = yield* DAGQueue.make(independent(10, memory(1)), memory(2))
      yield* takeAll(queue)
      yield* queue.addNode(Node.make("heavy", memory(2, 1)))
      yield* queue.markDone("n0")
      expect(yield* takeAll(queue)).toEqual([])
      yield* queue.markDone("n1")
      expect(yield* takeAll(queue)).toEqual(["heavy"])
    })
  )

  it.effect("does not starve a node that needs two pools which fill in turn", () =>
    Effect.gen(function* () {
      const light = Array.from({ length: 20 }, (_, i) => Node.make(`n${i}`, i % 2 ? gpu : memory(1)))
      const both = { resources: { gpu: 1, memory: 1 }, priority: 1 }
      const queue = yield* DAGQueue.make({ nodes: light, metadata: {} }, both)
      const started = yield* takeAll(queue)
      yield* queue.addNode(Node.make("heavy", both))
      for (const id of started) {
        yield* queue.markDone(id)
        started.push(...(yield* takeAll(queue)))
      }
      expect(started).toHaveLength(21)
      expect(started.indexOf("heavy")).toBeLessThan(6)
    })
  )
})

describe("a merge that changes a node's resources", () => {
  it.effect("while it runs leaves that run its old units, and gives exactly those back", () =>
    Effect.gen(function* () {
      const spec = { a: memory(3), b: memory(2), c: memory(2), d: memory(1) }
      const queue = yield* queueOf(spec, memory(4))
      const a = yield* queue.getReady
      expect(yield* queue.mergeDag(dag({ ...spec, a: memory(1) }))).toMatchObject({
        changed: ["a"],
        invalidated: []
      })
      expect(yield* takeAll(queue)).toEqual([])
      expect(yield* queue.markDone(a)).toBe(true)
      expect(yield* takeAll(queue)).toEqual(["b", "c"])
    })
  )

  it.effect("while it waits for a pool lets it start, or makes it wait", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: gpu, b: gpu, c: [] }, gpu)
      yield* queue.getReady
      yield* queue.mergeDag(dag({ a: gpu, b: [], c: gpu }))
      expect(yield* takeAll(queue)).toEqual(["b"])
    })
  )
})

describe("under Workers.run", () => {
  const slowToStop = (units: ReturnType<typeof gauge>) => (task: Task<unknown>) =>
    units.around(
      task.runId === 1 ? Effect.ensuring(Effect.never, Effect.sleep(10)) : Effect.void,
      task.resources.memory
    )

  it.effect("a canceled handler's units are not used until it has stopped", () =>
    Effect.gen(function* () {
      const units = gauge()
      const queue = yield* queueOf({ a: memory(3), b: memory(2) }, memory(4))
      const run = yield* start(Workers.run(queue, slowToStop(units), { concurrency: 2 }))
      yield* queue.cancel("a")
      yield* TestClock.adjust(10)
      expect([(yield* Fiber.join(run)).done, units.peak]).toEqual([1, 3])
    })
  )

  for (const supersede of ["cancel", "invalidate"] as const) {
    it.effect(`a handler that is slow to stop after ${supersede} holds up nothing that fits beside it`, () =>
      Effect.gen(function* () {
        const queue = yield* queueOf({ a: memory(3) }, { ...memory(4), keepOpen: true })
        yield* start(Workers.run(queue, slowToStop(gauge()), { concurrency: 2 }))
        yield* queue[supersede]("a")
        yield* Effect.zipRight(queue.addNode(Node.make("b", memory(1))), settle)
        const { state } = yield* queue.node("b")
        yield* TestClock.adjust(10)
        expect(state).toBe("DONE")
      })
    )
  }
})
