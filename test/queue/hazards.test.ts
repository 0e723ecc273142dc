/** Traps in Effect's STM and its queues that a ready queue could fall into, each seen from outside. */
import { describe, expect, it, vi } from "@effect/vitest"
import { Effect, Exit, Fiber, Option, Scheduler, STM } from "effect"
import { DAGQueue, Node, QueuePolicy, QueueState, type Task, Workers } from "topoqueue"
import {
  chain,
  drain,
  independent,
  isWaiting,
  queueOf,
  recordingSink,
  settle,
  start
} from "../support/queues.js"

const openQueue = queueOf({}, { keepOpen: true })

describe("the queues that one TQueue.dropping(1) value makes share an array", () => {
  it.effect("so two takers must not share a bell", () =>
    Effect.gen(function* () {
      const queue = yield* openQueue
      const takers = [
        yield* start(queue.getReady),
        yield* start(queue.getReady),
        yield* start(queue.getReady)
      ]
      yield* queue.addNodes(independent(3).nodes)
      expect((yield* Fiber.joinAll(takers)).map(({ id }) => id).sort()).toEqual(["n0", "n1", "n2"])
    })
  )

  it.effect("nor may the takers of two queues", () =>
    Effect.gen(function* () {
      const queues = [yield* openQueue, yield* openQueue]
      const runs = yield* Effect.forEach(queues, (queue) => start(Workers.run(queue, () => Effect.void)))
      for (const queue of queues) yield* Effect.all([queue.addNode(Node.make("a")), queue.close])
      expect(yield* Fiber.joinAll(runs)).toMatchObject([{ done: 1 }, { done: 1 }])
    })
  )
})

describe("a blocking take can lose its value to an interrupt", () => {
  type Take = (queue: DAGQueue.DAGQueue, use: Effect.Effect<unknown>) => Effect.Effect<unknown, unknown>

  const bare =
    (take: (queue: DAGQueue.DAGQueue) => Effect.Effect<Task<unknown>, unknown>): Take =>
    (queue, use) =>
      Effect.uninterruptibleMask((restore) =>
        Effect.flatMap(restore(take(queue)), (task) => Effect.ensuring(restore(use), queue.release(task)))
      )

  const takes: Array<[string, Take, Array<number>]> = [
    ["getReady", bare((queue) => queue.getReady), [100, 2048]],
    ["getReadyWithin", bare((queue) => Effect.flatten(queue.getReadyWithin("1 hour"))), [100, 2048]],
    ["withTask", (queue, use) => queue.withTask(() => use), [11, 16, 100, 2048]],
    ["Workers.run", (queue, use) => Workers.run(queue, () => use), [11, 16, 100, 2048]]
  ]

  for (const [name, take, yieldIntervals] of takes) {
    it.effect(`so ${name}, interrupted at any moment after its wake-up, leaves the task to the next`, () =>
      Effect.gen(function* () {
        for (const maxOps of yieldIntervals) {
          for (let yields = 0; yields < 12; yields++) {
            const queue = yield* openQueue
            const first = yield* start(Effect.withMaxOpsBeforeYield(take(queue, Effect.never), maxOps))
            const second = yield* start(queue.getReady)
            yield* queue.addNode(Node.make("a"))
            for (let i = 0; i < yields; i++) yield* Effect.yieldNow()
            expect(Exit.isInterrupted(yield* Fiber.interrupt(first))).toBe(true)
            expect([maxOps, yields, yield* isWaiting(second)]).toEqual([maxOps, yields, false])
          }
        }
      })
    )
  }

  for (const [name, take] of takes.slice(0, 2)) {
    it.effect(`so ${name} loses nothing to an interrupt at one of its fiber's periodic yields`, () =>
      Effect.gen(function* () {
        // The padding moves the yield through every operation of the take.
        for (let padding = 0; padding < 110; padding++) {
          const queue = yield* queueOf({ a: [] })
          let taker = take(queue, Effect.never)
          for (let i = 0; i < padding; i++) taker = ((next) => Effect.suspend(() => next))(taker)
          const fiber = yield* Effect.fork(Effect.withMaxOpsBeforeYield(taker, 100))
          yield* Effect.yieldNow()
          yield* Fiber.interrupt(fiber)
          expect([padding, (yield* queue.stats).ready]).toEqual([padding, 1])
        }
      })
    )
  }
})

it.effect(
  "a transaction that has waited keeps its writes, so a taker that waits in vain writes nothing",
  () =>
    Effect.gen(function* () {
      const { events, layer } = recordingSink()
      const queue = yield* Effect.provide(openQueue, layer)
      const takers = yield* Effect.replicateEffect(start(Effect.option(queue.getReady)), 3)
      yield* Effect.flip(queue.addNodes([Node.make("a"), Node.make("b", { deps: ["gone"] })]))
      yield* queue.addNode(Node.make("c"))
      yield* settle
      yield* Effect.all([queue.markDone("c"), queue.close, queue.join])
      expect((yield* Fiber.joinAll(takers)).filter(Option.isSome)).toHaveLength(1)
      expect(events.map(({ _tag }) => _tag)).toEqual(["NodeAdded", "NodeStarted", "NodeDone"])
    })
)

it.effect("TQueue.offer is not rolled back, so a commit that dies uses up no wake-up", () =>
  Effect.gen(function* () {
    const policy = QueuePolicy.layer({ score: ({ id }) => [id === "bad" ? NaN : 0] })
    const queue = yield* Effect.provide(openQueue, policy)
    const taker = yield* start(queue.getReady)
    expect(Exit.isFailure(yield* Effect.exit(queue.addNodes([Node.make("a"), Node.make("bad")])))).toBe(true)
    expect(yield* isWaiting(taker)).toBe(true)
    yield* queue.addNode(Node.make("b"))
    expect((yield* Fiber.join(taker)).id).toBe("b")
  })
)

it.effect("every transaction on a ref reruns all that wait on it, so those who wait stay off the state", () =>
  Effect.gen(function* () {
    /** Counts the tasks that are scheduled while a chain is run by hand. A rerun takes one. */
    const scheduledWith = (waiters: number) =>
      Effect.gen(function* () {
        const queue = yield* DAGQueue.make(chain(101))
        const first = yield* queue.getReady
        const waits = [
          queue.join,
          queue.awaitNode("n100"),
          Effect.flatMap(queue.getReady, (task) => queue.markDone(task))
        ]
        const fibers = yield* Effect.forkAll(waits.flatMap((wait) => Array(waiters).fill(wait)))
        yield* settle
        const spy = vi.spyOn(Scheduler.defaultScheduler, "scheduleTask")
        yield* queue.markDone(first)
        yield* queue.awaitNode("n20")
        const { length } = spy.mock.calls
        spy.mockRestore()
        yield* Fiber.interrupt(fibers)
        return length
      })
    const few = yield* scheduledWith(30)
    expect(few).toBeGreaterThan(20)
    expect(yield* scheduledWith(600)).toBeLessThan(2 * few)
  })
)

it.effect("TPriorityQueue is last in, first out on ties, and the queue is not", () =>
  Effect.gen(function* () {
    const { nodes } = independent(500)
    const queue = yield* openQueue
    for (const node of nodes) yield* queue.addNode(node)
    expect(yield* drain(queue)).toEqual(nodes.map(({ id }) => id))
  })
)

it.effect("a state that has been read is not changed by the steps that follow", () =>
  Effect.gen(function* () {
    const queue = yield* DAGQueue.make(chain(200))
    const kept: Array<[QueueState.QueueState<undefined>, string]> = []
    const describe = (state: QueueState.QueueState<undefined>) =>
      JSON.stringify([QueueState.snapshot(state), QueueState.stats(state)])
    const keep = Effect.map(STM.commit(queue.state), (state) => kept.push([state, describe(state)]))
    yield* Workers.run(queue, ({ runId }) => (runId % 7 === 0 ? keep : Effect.void))
    expect(kept).toHaveLength(28)
    for (const [state, then] of kept) expect(describe(state)).toBe(then)
  })
)
