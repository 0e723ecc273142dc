import { describe, expect, it } from "@effect/vitest"
import { Context, Deferred, Effect, Fiber, Logger, Stream, TestClock } from "effect"
import { DAGQueue, EventSink, Node, Workers } from "topoqueue"
import {
  dag,
  drain,
  independent,
  isWaiting,
  label,
  queueOf,
  recordingSink,
  settle,
  start
} from "../support/queues.js"

describe("events", () => {
  it.effect("tell of each change once, in commit order, with seq and time", () =>
    Effect.gen(function* () {
      const { events, layer } = recordingSink()
      const queue = yield* Effect.provide(queueOf({ a: { maxRetries: 1 } }), layer)
      yield* queue.release(yield* queue.getReady)
      yield* queue.markFailed(yield* queue.getReady, { error: "first" })
      yield* queue.markFailed(yield* queue.getReady, { error: "second" })
      yield* TestClock.adjust(7)
      yield* queue.invalidate("a")
      const task = yield* queue.getReady
      yield* Effect.all([queue.markDone(task), queue.markDone(task), Effect.flip(queue.markDone("a"))])
      yield* Effect.all([queue.addNode(Node.make("b")), queue.cancel("b"), queue.removeNodes("b")])
      yield* queue.mergeDag(dag({ a: { payload: 1 } }))
      yield* queue.restore(yield* queue.snapshot)
      yield* queue.join

      expect(events.map(label)).toEqual([
        ...["Started", "Released", "Started", "Failed", "Started", "Failed"].map((tag) => `Node${tag} a`),
        ...["NodeInvalidated a", "NodeStarted a", "NodeDone a"],
        ...["NodeAdded b", "NodeCanceled b", "NodeRemoved b", "DagMerged", "QueueRestored"]
      ])
      expect(events.map(({ seq, time }) => [seq, time])).toEqual(events.map((_, i) => [i + 1, i < 6 ? 0 : 7]))
      expect(events.filter(({ _tag }) => _tag === "NodeFailed")).toMatchObject([
        { willRetry: true, error: "first" },
        { willRetry: false, error: "second" }
      ])
      expect(events.at(-2)).toMatchObject({ changed: ["a"], invalidated: [] })
    })
  )

  it.effect("reach the stream of a queue that has been spread into a wrapper", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      const first = yield* start(Stream.runCollect(Stream.take({ ...queue }.events, 1)))
      yield* queue.getReady
      expect([...(yield* Fiber.join(first))].map(label)).toEqual(["NodeStarted a"])
    })
  )

  it.effect("have one stream, which a test may replace", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      expect(queue.events).toBe(queue.events)
      expect(Object.assign(queue, { events: Stream.empty }).events).toBe(Stream.empty)
    })
  )

  it.effect("reach each stream from when it starts", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] })
      const collect = (count: number) =>
        start(Effect.map(Stream.runCollect(Stream.take(queue.events, count)), (all) => [...all].map(label)))
      const early = yield* collect(2)
      yield* queue.getReady
      const late = yield* collect(1)
      yield* queue.markDone("a")
      expect(yield* Fiber.joinAll([early, late])).toEqual([["NodeStarted a", "NodeDone a"], ["NodeDone a"]])
    })
  )
})

describe("a sink", () => {
  const ends: Record<string, (queue: DAGQueue.DAGQueue) => Effect.Effect<unknown, unknown>> = {
    join: (queue) => Effect.zipRight(drain(queue), queue.join),
    "Workers.run": Workers.run(() => Effect.void),
    "a failed Workers.run": (queue) => Effect.flip(Workers.run(queue, Effect.fail)),
    "a halted Workers.run": (queue) => Effect.flip(Workers.run(queue, Effect.fail, { failFast: true }))
  }
  for (const [name, end] of Object.entries(ends)) {
    it.effect(`has every event before ${name} returns`, () =>
      Effect.gen(function* () {
        let heard = 0
        const sink = EventSink.layer(() => Effect.map(Effect.sleep(10), () => heard++))
        const queue = yield* Effect.provide(queueOf({ a: [] }), sink)
        const fiber = yield* start(Effect.map(end(queue), () => heard))
        yield* TestClock.adjust(20)
        expect(yield* Fiber.join(fiber)).toBe(2)
      })
    )
  }

  it.effect("gets the services that its Layer was given", () =>
    Effect.gen(function* () {
      const Log = Context.GenericTag<Array<string>>("Log")
      const log: Array<string> = []
      const sink = EventSink.layer((event) => Effect.map(Log, (lines) => lines.push(label(event))))
      const queue = yield* queueOf({ a: [] }).pipe(Effect.provide(sink), Effect.provideService(Log, log))
      yield* Workers.run(queue, () => Effect.void)
      expect(log).toEqual(["NodeStarted a", "NodeDone a"])
    })
  )

  it.effect("that fails, dies, throws or is interrupted is logged, and stops nothing", () =>
    Effect.gen(function* () {
      const mishaps = [
        () => Effect.fail("x"),
        () => Effect.die("x"),
        () => JSON.parse("{"),
        () => Effect.interrupt
      ]
      const logged: Array<string> = []
      const logger = Logger.make(({ message }) => logged.push(String(message)))
      const queue = yield* queueOf({ a: [], b: [] }).pipe(
        Effect.provide(EventSink.layer(({ seq }) => mishaps[seq - 1]())),
        Effect.provide(Logger.replace(Logger.defaultLogger, logger))
      )
      expect((yield* Workers.run(queue, () => Effect.void)).done).toBe(2)
      expect(logged).toEqual(Array(4).fill(expect.stringContaining("sink failed")))
    })
  )

  it.effect("may answer the last event with more work", () =>
    Effect.gen(function* () {
      const sink = EventSink.layer((event) =>
        label(event) === "NodeDone a"
          ? Effect.zipRight(queue.join, queue.addNode(Node.make("b")))
          : queue.stats
      )
      const queue: DAGQueue.DAGQueue = yield* Effect.provide(queueOf({ a: [] }), sink)
      expect((yield* Workers.run(queue, () => Effect.void)).done).toBe(2)
    })
  )

  const BIG = 3000

  const callsBehindBacklog: Record<string, (queue: DAGQueue.DAGQueue) => Effect.Effect<unknown, unknown>> = {
    invalidate: (queue) => queue.invalidate("n0"),
    getReady: (queue) => Effect.flatMap(queue.getReady, queue.release),
    getReadyWithin: (queue) => Effect.flatMap(Effect.flatten(queue.getReadyWithin("1 hour")), queue.release),
    withTask: (queue) => queue.withTask(() => Effect.void),
    "Workers.run": Workers.run(() => Effect.void)
  }
  for (const [name, call] of Object.entries(callsBehindBacklog)) {
    it.effect(`may call ${name} while it is far behind`, () =>
      Effect.gen(function* () {
        const outcome = yield* Deferred.make<unknown, unknown>()
        const sink = EventSink.layer(({ seq }) =>
          seq === 1 ? Effect.intoDeferred(call(queue), outcome) : Effect.void
        )
        const queue: DAGQueue.DAGQueue = yield* Effect.provide(queueOf({}), sink)
        yield* queue.addNodes(independent(BIG).nodes)
        expect((yield* Effect.exit(outcome))._tag).toBe("Success")
      })
    )
  }

  it.effect("may wait for the workers while it is far behind", () =>
    Effect.gen(function* () {
      const sink = EventSink.layer(({ seq }) => (seq === 1 ? queue.awaitNode(`n${BIG - 1}`) : Effect.void))
      const queue: DAGQueue.DAGQueue<undefined> = yield* Effect.provide(DAGQueue.make(independent(BIG)), sink)
      expect((yield* Workers.run(queue, () => Effect.void)).done).toBe(BIG)
    })
  )

  const producers: Record<string, (queue: DAGQueue.DAGQueue<any>) => Effect.Effect<unknown, unknown>> = {
    "Workers.run": Workers.run(() => Effect.void, { concurrency: "unbounded" }),
    withTask: (queue) => Effect.flip(Effect.forever(queue.withTask(() => Effect.void))),
    "pollReady and markDone": drain
  }
  for (const [name, produce] of Object.entries(producers)) {
    it.effect(`that is stuck holds up ${name} until it moves again`, () =>
      Effect.gen(function* () {
        const gate = yield* Effect.makeLatch()
        let heard = 0
        const sink = EventSink.layer(() => gate.whenOpen(Effect.sync(() => heard++)))
        const queue = yield* Effect.provide(DAGQueue.make(independent(BIG)), sink)
        const producer = yield* start(produce(queue))
        // Until it makes no more progress.
        let done = -1
        while (done < (done = (yield* queue.stats).done)) yield* settle
        expect(yield* isWaiting(producer)).toBe(true)
        expect(done).toBeLessThan(BIG / 2)
        yield* gate.open
        yield* Effect.zipRight(Fiber.join(producer), queue.join)
        expect(heard).toBe(2 * BIG)
      })
    )
  }
})
