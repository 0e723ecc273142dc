/** Traps in Effect 4 that a ready queue could fall into, each seen from outside. */
import { inspect } from "node:util"
import { describe, expect, it } from "@effect/vitest"
import { Cause, Clock, Effect, Fiber, Latch, Layer, Option, Result, Stream, TxRef } from "effect4"
import * as TestClock from "effect4/testing/TestClock"
import { DAGData, DAGQueue, EventSink, Node, QueueState, Simulation, Transition, Workers } from "topoqueue"
import {
  chain,
  dag,
  independent,
  isWaiting,
  openStore,
  queueOf,
  recordingSink,
  settle,
  start
} from "../support/queues.js"

const until = (queue, holds) =>
  Effect.tx(
    Effect.flatMap(queue.state, (state) =>
      holds(QueueState.stats(state)) ? Effect.succeed(QueueState.stats(state)) : Effect.txRetry
    )
  )

/** A `TestClock` brings a scheduler of its own. These run under the default one. */
const live = (name: string, body: () => Generator<any, void, any>) =>
  it(name, () => Effect.runPromise(Effect.gen(body)))

describe("waking or interrupting a fiber runs it inside the call", () => {
  live("so nobody who waits on the queue runs before the commit is over", function* () {
    const log: Array<string> = []
    const say = (line: string) => Effect.sync(() => log.push(line))
    const queue = yield* queueOf({ a: [], b: { after: ["a"] } })
    yield* start(
      Workers.run(queue, ({ id }) =>
        id === "a" ? Effect.ensuring(Effect.never, say("handler")) : Effect.void
      )
    )
    yield* start(Effect.ensuring(queue.getReady, say("taker")))
    yield* start(Effect.andThen(queue.awaitNode("a"), say("awaitNode")))
    yield* start(Effect.andThen(queue.join, say("join")))
    yield* start(
      Effect.andThen(
        until(queue, ({ canceled }) => canceled > 0),
        say("transaction")
      )
    )
    yield* start(Effect.andThen(Stream.runHead(queue.events), say("stream")))
    yield* Effect.all([queue.cancel(["a", "b"]), say("canceled"), settle])
    expect(log[0]).toBe("canceled")
    expect(log.slice(1).sort()).toEqual(["awaitNode", "handler", "join", "stream", "taker", "transaction"])
  })

  live("nor does the sink", function* () {
    const { events, layer } = recordingSink()
    const queue = yield* Effect.provide(queueOf({ a: [] }), layer)
    yield* queue.cancel("a")
    expect(events).toEqual([])
    yield* queue.join
    expect(events).toHaveLength(1)
  })
})

describe("queue.state in Effect.tx", () => {
  live("is woken by each commit", function* () {
    const queue = yield* DAGQueue.make(chain(3))
    for (const count of [1, 2, 3]) {
      const waiter = yield* start(until(queue, ({ done }) => done === count))
      expect(yield* isWaiting(waiter)).toBe(true)
      yield* queue.withTask(() => Effect.void)
      expect((yield* Fiber.join(waiter)).done).toBe(count)
    }
  })

  it.effect("is woken by the end of a retry delay", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: { maxRetries: 1 } })
      yield* queue.markFailed(yield* queue.getReady, { retryAfter: "1 hour" })
      const waiter = yield* start(until(queue, ({ ready }) => ready === 1))
      yield* TestClock.adjust("59 minutes")
      expect(yield* isWaiting(waiter)).toBe(true)
      yield* TestClock.adjust("1 minute")
      expect(yield* isWaiting(waiter)).toBe(false)
    })
  )

  live("runs again if a commit comes in between, and only its last run counts", function* () {
    const queue = yield* DAGQueue.make(chain(2))
    const seen = yield* TxRef.make<Array<number>>([])
    const gate = yield* Latch.make()
    const reader = yield* start(
      Effect.tx(
        Effect.gen(function* () {
          const { done } = QueueState.stats(yield* queue.state)
          yield* TxRef.update(seen, (all) => [...all, done])
          yield* gate.await
        })
      )
    )
    yield* Effect.all([queue.withTask(() => Effect.void), gate.open, Fiber.join(reader)])
    expect(yield* TxRef.get(seen)).toEqual([1])
  })

  live("does not draw a taker's wait into the transaction", function* () {
    const queue = yield* queueOf({}, { keepOpen: true })
    const taker = yield* start(Effect.tx(queue.getReady))
    yield* queue.addNode(Node.make("a"))
    expect(yield* isWaiting(taker)).toBe(false)
    expect((yield* Fiber.join(taker)).id).toBe("a")
  })
})

live(
  "TxQueue.take can lose its value, so a taker that is interrupted once woken leaves the task",
  function* () {
    for (let microtasks = 0; microtasks < 4; microtasks++) {
      const queue = yield* queueOf({}, { keepOpen: true })
      const first = yield* start(queue.withTask(() => Effect.never))
      const second = yield* start(queue.getReady)
      yield* queue.addNode(Node.make("a"))
      for (let i = 0; i < microtasks; i++) yield* Effect.promise(() => Promise.resolve())
      yield* Fiber.interrupt(first)
      expect(yield* isWaiting(second)).toBe(false)
    }
  }
)

live("a fork does not inherit uninterruptibility, and yet a save outlasts an interrupt", function* () {
  const takes = [
    (queue) => Workers.run(queue, () => Effect.succeed(1)),
    (queue) => queue.withTask(() => Effect.succeed(1))
  ]
  for (const take of takes) {
    const gate = yield* Latch.make()
    const store = openStore((call) => (call === "save" ? gate.await : Effect.void))
    const queue = yield* Effect.provide(queueOf({ a: [] }), store.layer)
    const stopping = yield* start(Fiber.interrupt(yield* start(take(queue))))
    expect(yield* isWaiting(stopping)).toBe(true)
    yield* Effect.andThen(gate.open, Fiber.join(stopping))
    expect([store.saved.get("a"), (yield* queue.stats).done]).toEqual([1, 1])
  }
})

describe("runSync flushes only its root fiber's dispatcher", () => {
  it("and yet finishes 20,000 tasks that fork, with a sink and a store", () => {
    const { events, layer } = recordingSink()
    const store = openStore(() => Effect.yieldNow)
    const handler = () => Effect.flatMap(Effect.forkChild(Effect.yieldNow), Fiber.join)
    const program = Effect.flatMap(
      DAGQueue.make(independent(20_000)),
      Workers.run(handler, { concurrency: 8 })
    )
    expect(Effect.runSync(Effect.provide(program, [layer, store.layer])).done).toBe(20_000)
    expect([events.length, store.saved.size]).toEqual([40_000, 20_000])
  })

  it("and yet wakes the caller's own forks", () => {
    const program = Effect.gen(function* () {
      const queue = yield* DAGQueue.make(chain(3))
      const waits = [
        queue.join,
        until(queue, ({ done }) => done === 3),
        Workers.run(queue, () => Effect.void)
      ]
      return yield* Effect.all(waits, { concurrency: "unbounded" })
    })
    expect(Effect.runSync(program)).toMatchObject(Array(3).fill({ done: 3 }))
  })

  it("and yet finishes a queue that another fiber made, as Layer.mergeAll does", () => {
    for (const finish of [(queue) => Workers.run(queue, () => Effect.void), (queue) => queue.join]) {
      const { events, layer } = recordingSink()
      const make = Effect.tap(Effect.provide(queueOf({ a: [] }), layer), (queue) => queue.cancel("a"))
      Effect.runSync(Effect.flatMap(Effect.flatMap(Effect.forkChild(make), Fiber.join), finish))
      expect(events).toHaveLength(1)
    }
  })
})

it.effect("a TestClock moves on once its scheduler is idle, and not before the work that a sink adds", () =>
  Effect.gen(function* () {
    const starts: Array<number> = []
    const sink = EventSink.layer(({ _tag }) =>
      _tag === "NodeDone" && starts.length < 3
        ? Effect.andThen(Effect.yieldNow, queue.addNode(Node.make(`n${starts.length}`)))
        : Effect.void
    )
    const queue = yield* Effect.provide(queueOf({ a: [] }), sink)
    const handler = () =>
      Effect.flatMap(Clock.currentTimeMillis, (now) => (starts.push(now), Effect.sleep(10)))
    yield* start(Workers.run(queue, handler))
    yield* TestClock.adjust(1000)
    yield* settle
    expect(starts).toEqual([0, 10, 20])
  })
)

describe("Effect.context captures the scheduler", () => {
  const builtInRunSync = () => {
    const tags: Array<string> = []
    const sink = EventSink.layer(({ _tag }) => Effect.map(Effect.yieldNow, () => tags.push(_tag)))
    const services = Effect.runSync(Effect.scoped(Layer.build(sink)))
    return {
      tags,
      program: Effect.provide(
        Effect.flatMap(
          queueOf({ a: [] }),
          Workers.run(() => Effect.void)
        ),
        services
      )
    }
  }

  it("so a sink that was built in one runSync serves another", () => {
    const { tags, program } = builtInRunSync()
    Effect.runSync(program)
    expect(tags).toEqual(["NodeStarted", "NodeDone"])
  })

  it("and serves a runPromise", async () => {
    const { tags, program } = builtInRunSync()
    await Effect.runPromise(program)
    expect(tags).toEqual(["NodeStarted", "NodeDone"])
  })
})

live("yields are counted in operations, and yet slow tasks let the event loop turn", function* () {
  let now = 0
  let tasksBeforeTurn: number | undefined
  const clock = Object.create(yield* Clock.Clock, { currentTimeMillisUnsafe: { value: () => now } })
  const queue = yield* Effect.provideService(DAGQueue.make(independent(200)), Clock.Clock, clock)
  setImmediate(() => (tasksBeforeTurn = now))
  yield* Workers.run(queue, () => Effect.sync(() => now++))
  expect(tasksBeforeTurn).toBeLessThan(20)
})

it("what can be refused without an effect is a Result", () => {
  const [good, bad] = [dag({ a: [] }), dag({ a: ["gone"] })]
  const state = Result.getOrThrow(QueueState.make(good))
  for (const check of [DAGData.validate, DAGData.levels, QueueState.make, Simulation.run] as Array<any>) {
    expect([Result.isResult(check(good)), check(good)._tag]).toEqual([true, "Success"])
    expect(check(bad).failure._tag).toBe("InvalidGraph")
  }
  expect(QueueState.node(state, "a").success.state).toBe("READY")
  expect(Transition.cancel(state, "gone").failure._tag).toBe("UnknownNode")
  expect(Option.isOption(Transition.getReady(state))).toBe(true)
})

it("RunFailed prints the handler's stack", async () => {
  const parseTheManifest = () => {
    throw new TypeError("no such field")
  }
  const exit = await Effect.runPromiseExit(
    Effect.flatMap(
      queueOf({ a: [] }),
      Workers.run(() => Effect.sync(() => parseTheManifest()))
    )
  )
  // The second is how Node prints a rejection that nobody handles.
  for (const printed of [
    Cause.pretty(exit.cause),
    inspect(Cause.squash(exit.cause), { customInspect: false })
  ])
    expect(printed).toMatch(/1 of 1 nodes failed[^]*no such field[^]*at parseTheManifest/)
})
