import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Option, pipe, STM } from "effect"
import { DAGQueue, Node, QueuePolicy, QueueState, Transition, Workers } from "topoqueue"
import { dag, isWaiting, label, left, queueOf, right, start } from "../support/queues.js"

const data = dag({ a: { maxRetries: 1 }, b: ["a"], c: [] })
const initial = right(QueueState.make(data))
const taken = Option.getOrThrow(Transition.getReady(initial))

describe("pure transitions", () => {
  it("give the next state, a value and events, or a typed error", () => {
    expect([taken.value.id, taken.events.map(label)]).toEqual(["a", ["NodeStarted a"]])
    const done = right(Transition.markDone(taken.state, taken.value))
    expect([done.value, done.events.map(label)]).toEqual([true, ["NodeDone a"]])
    expect(QueueState.stats(done.state)).toMatchObject({ done: 1, ready: 2 })
    expect(left(Transition.markDone(done.state, "a"))._tag).toBe("InvalidTransition")
    expect(left(QueueState.make(dag({ a: ["a"] })))._tag).toBe("InvalidGraph")
    expect(Transition.getReady(right(QueueState.make(dag({}))))).toEqual(Option.none())
  })

  it("leave an old state valid, to be branched from", () => {
    const before = structuredClone(QueueState.snapshot(taken.state))
    const one = right(Transition.addNode(taken.state, Node.make("x", { deps: ["a"] }))).state
    const other = right(Transition.addNode(taken.state, Node.make("y", { deps: ["c"] }))).state
    right(Transition.markDone(one, "a"))
    expect(right(QueueState.rebuildSet(one, "a"))).toEqual(["a", "b", "x"])
    expect(right(QueueState.rebuildSet(other, "a"))).toEqual(["a", "b"])
    expect(left(QueueState.node(other, "x"))._tag).toBe("UnknownNode")
    expect(QueueState.snapshot(taken.state)).toEqual(before)
    expect(Option.getOrThrow(Transition.getReady(initial)).value).toEqual(taken.value)
  })

  it("take the policy as an option", () => {
    const state = right(
      QueueState.make(dag({ a: [], b: { priority: 9 } }), { policy: QueuePolicy.layerFifo })
    )
    expect(Option.getOrThrow(Transition.getReady(state)).value.id).toBe("a")
  })

  it("know the time only from advance", () => {
    const alone = right(Transition.cancel(taken.state, "c")).state
    const { state } = right(Transition.markFailed(alone, "a", { retryAfter: 50 }))
    expect([QueueState.nextRetryAt(state), QueueState.isFinished(state)]).toEqual([Option.some(50), false])
    const readyAt = (time: number) => QueueState.stats(right(Transition.advance(state, time)).state).ready
    expect([readyAt(49), readyAt(50)]).toEqual([0, 1])
  })
})

describe("data-last forms", () => {
  const plain = (outcome: any) => ({ ...outcome, state: QueueState.snapshot(outcome.state) })

  it.each<[string, ...Array<unknown>]>([
    ["markDone", taken.value],
    ["markDone", "a", { digest: "d" }],
    ["markFailed", "a"],
    ["markFailed", taken.value, { retry: false }],
    ["release", taken.value],
    ["cancel", ["a"]],
    ["cancel", "a", { cascade: true }],
    ["invalidate", "a"],
    ["addNode", Node.make("x")],
    ["addNodes", [Node.make("x")]],
    ["addNodes", [Node.make("x")], { validate: false }],
    ["removeNodes", "c"],
    ["mergeDag", dag({ x: [] })],
    ["mergeDag", dag({ x: [] }), { prune: false }],
    ["restore", QueueState.snapshot(initial)],
    ["restore", QueueState.snapshot(initial), { payload: () => 1 }],
    ["advance", 5]
  ])("Transition.%s (%#) equals its data-first form", (name, ...args) => {
    const f = (Transition as any)[name]
    expect(plain(right(taken.state.pipe(f(...args))))).toEqual(plain(right(f(taken.state, ...args))))
  })

  it.each(["node", "rebuildSet", "explain"] as const)("QueueState.%s equals its data-first form", (name) => {
    const f: any = QueueState[name]
    expect(right(pipe(taken.state, f("b")))).toEqual(right(f(taken.state, "b")))
  })

  it.effect("Workers.run takes its queue last, with options or without", () =>
    Effect.gen(function* () {
      const plainRun = Effect.flatMap(
        DAGQueue.make(data),
        Workers.run(() => Effect.void)
      )
      expect((yield* plainRun).done).toBe(3)
      const queue = yield* DAGQueue.make(data)
      const error = yield* Effect.flip(queue.pipe(Workers.run(() => Effect.fail("no"), { cascade: true })))
      expect(error.stats).toMatchObject({ failed: 2, canceled: 1 })
    })
  )
})

describe("queue.state", () => {
  it.effect("is a value that the queue leaves behind, and that cannot change the queue", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      const before = yield* queue.state
      right(Transition.cancel(before, "a"))
      yield* queue.markDone(yield* queue.getReady)
      expect(QueueState.stats(before)).toMatchObject({ ready: 1, done: 0 })
      expect(QueueState.stats(yield* queue.state)).toMatchObject({ ready: 0, done: 1 })
    })
  )

  it.effect("composes with other transactions, which each commit wakes", () =>
    Effect.gen(function* () {
      const queues = [yield* queueOf({ a: [] }), yield* queueOf({ a: [], b: ["a"] })]
      const both = STM.all(queues.map((queue) => queue.state))
      const done = STM.map(both, (states) => states.map((state) => QueueState.stats(state).done))
      const watcher = yield* start(STM.commit(STM.retryUntil(done, ([x, y]) => x + y === 3)))
      yield* queues[0].markDone(yield* queues[0].getReady)
      expect(yield* isWaiting(watcher)).toBe(true)
      yield* Workers.run(queues[1], () => Effect.void)
      expect(yield* Fiber.join(watcher)).toEqual([1, 2])
    })
  )
})
