import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, TestClock } from "effect"
import { DAGQueue, Node } from "topoqueue"
import { chain, dag, isWaiting, queueOf, start, takeAll } from "../support/queues.js"

type Steps = (queue: DAGQueue.DAGQueue) => Array<Effect.Effect<unknown, unknown>>

const gpu = { resources: { gpu: 1 } }
const spec = { a: { ...gpu, maxRetries: 1 }, b: ["a"], c: ["b"], rival: gpu }
const failA: Steps = (queue) => [
  queue.getReady,
  queue.markFailed("a", { retry: false, error: new Error("boom") })
]

describe("explain", () => {
  const path = ["c", "b", "a"]
  const cases: Array<[string, Steps, object, RegExp]> = [
    ["a", () => [], { _tag: "Ready" }, /"a".*worker/],
    ["a", (q) => [q.getReady], { _tag: "Running", superseded: false }, /running/],
    ["a", (q) => [q.getReady, q.invalidate("a")], { _tag: "Running", superseded: true }, /run again/],
    ["a", (q) => [q.getReady, q.markDone("a")], { _tag: "Done" }, /done/],
    ["a", failA, { _tag: "Failed", attempts: 1 }, /failed.*boom/],
    ["a", (q) => [q.cancel("a")], { _tag: "Canceled" }, /canceled/],
    [
      "a",
      (q) => [q.getReady, q.markFailed("a", { retryAfter: 100 }), TestClock.adjust(30)],
      { _tag: "WaitingToRetry", retryAt: 100, attempts: 1 },
      /70 ms/
    ],
    ["rival", (q) => [q.getReady], { _tag: "WaitingForResources", pools: ["gpu"] }, /"gpu"/],
    ["new", (q) => [q.addNodes([Node.make("new")], { validate: false })], { _tag: "Staged" }, /validate/],
    [
      "c",
      (q) => [q.getReady],
      { _tag: "WaitingForDeps", waitingFor: ["b"], path, rootCause: { _tag: "Running", id: "a" } },
      /"c".*"b".*"a" is running/
    ],
    ["c", failA, { _tag: "Blocked", path, rootCause: { _tag: "Failed", id: "a" } }, /"c".*"a".*boom/],
    [
      "c",
      (q) => [q.cancel("a")],
      { _tag: "Blocked", rootCause: { _tag: "Canceled", id: "a" } },
      /"a" was canceled/
    ],
    [
      "c",
      (q) => [q.getReady, q.markFailed("a", { retry: false, cascade: true })],
      { _tag: "Canceled", path, rootCause: { _tag: "Failed", id: "a" } },
      /"c" was canceled.*"a" failed/
    ]
  ]
  for (const [id, steps, expected, message] of cases) {
    it.effect(`gives ${JSON.stringify(expected)}`, () =>
      Effect.gen(function* () {
        const queue = yield* queueOf(spec, gpu)
        yield* Effect.all(steps(queue))
        expect(yield* queue.explain(id)).toMatchObject({
          ...expected,
          id,
          message: expect.stringMatching(message)
        })
      })
    )
  }

  it.effect("names a failure rather than a dep that is only slow", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ slow: [], bad: [], end: ["slow", "bad"] })
      yield* Effect.zipRight(takeAll(queue), queue.markFailed("bad"))
      expect(yield* queue.explain("end")).toMatchObject({ _tag: "Blocked", rootCause: { id: "bad" } })
    })
  )

  it.effect("follows after edges", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [], report: { after: ["a"] } })
      expect(yield* queue.explain("report")).toMatchObject({ _tag: "WaitingForDeps", waitingFor: ["a"] })
    })
  )

  it.effect("stays short at the end of a long chain", () =>
    Effect.gen(function* () {
      const { message } = yield* (yield* DAGQueue.make(chain(20_000))).explain("n19999")
      expect(message).toContain('"n0"')
      expect(message.length).toBeLessThan(300)
    })
  )
})

describe("awaitNode", () => {
  const runB: Steps = (q) => [q.getReady, q.markDone("a"), q.getReady]
  const cases: Array<[string, Steps, string]> = [
    ["is DONE", (q) => [...runB(q), q.markDone("b")], "DONE"],
    ["has failed for good", (q) => [...runB(q), q.markFailed("b"), q.getReady, q.markFailed("b")], "FAILED"],
    ["is CANCELED", (q) => [q.cancel("a", { cascade: true })], "CANCELED"],
    ["is stuck behind a failure", failA, "PENDING"],
    ["is stuck behind a cancel", (q) => [q.cancel("a")], "PENDING"],
    [
      "is stuck once its stale run ends",
      (q) => [...runB(q), q.invalidate("a"), q.cancel("a"), q.release("b")],
      "DIRTY"
    ],
    [
      "is merged in behind a canceled node",
      (q) => [q.addNode(Node.make("x")), q.cancel("x"), q.mergeDag(dag({ a: ["x"] }), { prune: false })],
      "PENDING"
    ],
    [
      "is restored as CANCELED",
      (q) => [
        queueOf({ b: [] }).pipe(
          Effect.tap((other) => other.cancel("b")),
          Effect.flatMap((other) => other.snapshot),
          Effect.flatMap((snapshot) => q.restore(snapshot))
        )
      ],
      "CANCELED"
    ]
  ]
  for (const [name, steps, state] of cases) {
    it.effect(`waits until the node ${name}, and from then on answers at once`, () =>
      Effect.gen(function* () {
        const queue = yield* queueOf({ a: [], b: { deps: ["a"], maxRetries: 1 } })
        const quitter = yield* start(queue.awaitNode("b"))
        const waiter = yield* start(queue.awaitNode("b"))
        yield* Fiber.interrupt(quitter)
        for (const step of steps(queue)) {
          expect(yield* isWaiting(waiter)).toBe(true)
          yield* step
        }
        expect([yield* Fiber.join(waiter), yield* queue.awaitNode("b")]).toMatchObject([{ state }, { state }])
      })
    )
  }

  it.effect("does not miss a node that is invalidated straight after it settles", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      const waiter = yield* start(queue.awaitNode("a"))
      yield* Effect.all([queue.getReady, queue.markDone("a"), queue.invalidate("a")])
      expect((yield* Fiber.join(waiter)).state).toBe("DONE")
      expect(yield* isWaiting(yield* start(queue.awaitNode("a")))).toBe(true)
    })
  )

  it.effect("fails when the node is removed", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      const waiter = yield* start(Effect.flip(queue.awaitNode("a")))
      yield* queue.removeNodes("a")
      expect(yield* Fiber.join(waiter)).toMatchObject({ _tag: "UnknownNode", id: "a" })
    })
  )
})
