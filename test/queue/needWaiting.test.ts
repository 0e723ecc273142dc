/** What a task holds while it waits in `need`, and how the wait can end. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Exit, Fiber, Option, Schedule } from "effect"
import { DAGQueue, Node, type Task, Timeline, Workers } from "topoqueue"
import { type Body, diary, resultOf, run, shards, timed, total } from "./needSupport.js"
import { dag, gauge, independent, label, now, queueOf, recordingSink, states } from "../support/queues.js"

const resources = { gpu: 1 }

describe("fanning out", () => {
  timed("eight tasks each find a shard after some I/O, and the total holds all eight", function* () {
    const finders = [1, 2, 3, 4, 5, 6, 7, 8].map((i) => `f${i}`)
    const queue = yield* queueOf({ ...Object.fromEntries(finders.map((id) => [id, []])), sum: finders })
    const find: Body = (task) => Effect.delay(total(queue, () => shards(Number(task.id[1])))(task), 5)
    const sum = total(queue, () => finders)
    yield* run(queue, { ...Object.fromEntries(finders.map((id) => [id, find])), sum }, { concurrency: 8 })
    expect(yield* resultOf(queue, "sum")).toBe(36)
  })

  for (const concurrency of [1, 2])
    timed(`two parents wait for their children at concurrency ${concurrency}`, function* () {
      const queue = yield* queueOf({ a: [], b: [] })
      const bodies = { a: total(queue, () => shards(1, 2)), b: total(queue, () => shards(2, 3)) }
      const ran = yield* run(queue, bodies, { concurrency })
      expect(ran.sort()).toEqual(["a", "b", "s1", "s2", "s3"])
      expect([yield* resultOf(queue, "a"), yield* resultOf(queue, "b")]).toEqual([3, 5])
    })

  it("runs under runSync", () => {
    const program = Effect.gen(function* () {
      const queue = yield* queueOf({ sum: { resources } }, { resources })
      const bodies = { sum: total(queue, () => Node.make("m")), m: total(queue, () => shards(1, 2)) }
      yield* run(queue, bodies, { until: Effect.never })
      return yield* queue.awaitResult("sum")
    })
    expect(Effect.runSync(program)).toBe(3)
  })

  timed("two runs on one queue serve each other's needs, each within its limit", function* () {
    const queue = yield* DAGQueue.make<any, any>(independent(4))
    const gauges = [gauge(), gauge()]
    const runs = gauges.map((busy) =>
      Workers.run(queue, (task) => {
        const work = busy.around(Effect.sleep(1))
        const children = task.id.length < 4 ? ["a", "b"].map((end) => Node.make(task.id + end)) : []
        return Effect.all([work, queue.need(task, children), work])
      })
    )
    const stats: Array<any> = yield* Effect.all(runs, { concurrency: 2 })
    expect([stats.map(({ done }) => done), gauges.map(({ peak }) => peak)]).toEqual([
      [28, 28],
      [1, 1]
    ])
  })
})

describe("several calls at once", () => {
  timed("each gets its own results, and the last takes the worker and units back", function* () {
    const queue = yield* queueOf({ a: { resources } }, { resources })
    const { lines, say, work } = diary()
    const ask = (task: Task<any>, id: string) =>
      Effect.map(queue.need(task, Node.make(id, { resources })), (results) => [...results.keys()])
    yield* run(queue, {
      a: (task) =>
        Effect.zipLeft(Effect.all([ask(task, "x"), ask(task, "y")], { concurrency: 2 }), say("a goes on")),
      x: () => work("x", 5),
      y: () => work("y", 5)
    })
    expect(lines).toEqual(["x starts", "x ends", "y starts", "y ends", "a goes on"])
    expect(yield* resultOf(queue, "a")).toEqual([["x"], ["y"]])
  })

  timed("the loser of a race is stopped and removed", function* () {
    const queue = yield* queueOf({ a: [] })
    const a: Body = (task) =>
      Effect.race(...(shards(1, 2).map((s) => total(queue, () => s)(task)) as [any, any]))
    yield* run(queue, { a, s1: () => Effect.never }, { concurrency: 2 })
    expect([yield* resultOf(queue, "a"), yield* queue.ids()]).toEqual([2, ["a", "s2"]])
  })

  timed("a time-out of one call leaves the node to another that asks for it", function* () {
    const queue = yield* queueOf({ a: [] })
    const ask = total(queue, () => shards(1))
    const a: Body = (task) =>
      Effect.all([Effect.isFailure(Effect.timeout(ask(task), 5)), ask(task)], { concurrency: 2 })
    expect(yield* run(queue, { a, s1: () => Effect.delay(Effect.succeed(1), 20) })).toEqual(["a", "s1"])
    expect(yield* resultOf(queue, "a")).toEqual([true, 1])
  })

  timed("a call that the handler forked and forgot is given up when it returns", function* () {
    const queue = yield* queueOf({ a: [] })
    const a: Body = (task) => Effect.zipRight(Effect.fork(queue.need(task, shards(1))), Effect.sleep(5))
    yield* run(queue, { a, s1: () => Effect.never })
    expect(yield* states(queue)).toEqual({ a: "DONE" })
  })
})

describe("the end of a wait", () => {
  for (const [what, options, concurrency] of [
    ["units", { resources }, 2],
    ["worker", {}, 1]
  ] as const)
    timed(`after a time-out, a task waits for its ${what} until the node given up has stopped`, function* () {
      const queue = yield* queueOf({ a: options }, { resources })
      const { lines, say, work } = diary()
      const a: Body = (task) =>
        Effect.timeout(queue.need(task, Node.make("slow", options)), 5).pipe(
          Effect.catchAll(() => say("a goes on"))
        )
      yield* run(queue, { a, slow: () => work("slow", 100, 10) }, { concurrency })
      expect(lines).toEqual(["slow starts", "slow ends", "a goes on"])
    })

  timed("a task that someone else reports goes on only with a worker", function* () {
    const queue = yield* queueOf({ a: { priority: 1 }, other: [] })
    const { lines, say, work } = diary()
    const a: Body = (task) => Effect.catchAll(queue.need(task, "other"), ({ _tag }) => say(_tag))
    yield* Effect.fork(Effect.delay(queue.markDone("a"), 5))
    yield* run(queue, { a, other: () => work("other", 10) })
    expect(lines).toEqual(["other starts", "other ends", "InvalidTransition"])
  })

  timed("canceling a waiting task stops it and what it found", function* () {
    const queue = yield* queueOf({ a: [] })
    yield* Effect.fork(Effect.delay(queue.cancel("a"), 5))
    yield* run(queue, { a: total(queue, () => shards(1, 2)), s1: () => Effect.never })
    expect(yield* states(queue)).toEqual({ a: "CANCELED" })
  })

  timed("interrupting the run releases waiting tasks, and a later run carries on", function* () {
    const queue = yield* queueOf({ a: { resources } }, { resources })
    const a = total(queue, () => shards(1, 2))
    yield* Effect.ignore(Effect.timeout(run(queue, { a, s2: () => Effect.never }), 5))
    expect(yield* states(queue)).toEqual({ a: "READY", s1: "DONE" })
    expect(yield* run(queue, { a })).toEqual(["a", "s2"])
  })

  timed("a task waits through the backoff of what it needs", function* () {
    const queue = yield* queueOf({ a: [] })
    const a: Body = (task) => Effect.zipRight(queue.need(task, Node.make("flaky", { maxRetries: 2 })), now)
    const flaky: Body = (task) => (task.attempts < 2 ? Effect.fail("again") : Effect.void)
    yield* run(queue, { a, flaky }, { backoff: Schedule.exponential(10) })
    expect(yield* resultOf(queue, "a")).toBe(30)
  })
})

describe("by hand", () => {
  timed("a task from getReady gives up its units, and has them back before need returns", function* () {
    const queue = yield* queueOf({ a: { resources }, b: { resources } }, { resources })
    const a = yield* queue.getReady
    const call = yield* Effect.fork(Effect.zipRight(queue.need(a, Node.make("child")), now))
    const [b, child] = [yield* queue.getReady, yield* queue.getReady].sort((x, y) => (x.id < y.id ? -1 : 1))
    yield* queue.markDone(child)
    expect(yield* queue.explain("a")).toMatchObject({ _tag: "WaitingForResources", pools: ["gpu"] })
    yield* Effect.delay(queue.markDone(b), 10)
    expect(yield* Fiber.join(call)).toBe(10)
  })

  timed("need fails once its run is superseded or over", function* () {
    const queue = yield* queueOf({ a: [] })
    const task = yield* queue.getReady
    const call = yield* Effect.fork(Effect.flip(queue.need(task, shards(1))))
    yield* Effect.delay(queue.invalidate("a"), 1)
    const refusal = { _tag: "InvalidTransition", id: "a", operation: "need" }
    expect(yield* Fiber.join(call)).toMatchObject(refusal)
    yield* queue.release(task)
    expect(yield* Effect.flip(queue.need(task, shards(1)))).toMatchObject(refusal)
    expect(yield* queue.ids()).toEqual(["a"])
  })

  for (const hasSettled of [false, true])
    timed(`withTask can be interrupted while it waits for ${hasSettled ? "units" : "nodes"}`, function* () {
      const queue = yield* queueOf({ a: { resources }, hog: { resources }, x: [] }, { resources })
      const fiber = yield* Effect.fork(
        queue.withTask((task) => Effect.all([queue.need(task, "x"), Effect.never], { concurrency: 2 }))
      )
      yield* Effect.delay(Effect.all([queue.getReady, queue.getReady]), 1)
      if (hasSettled) yield* queue.markDone("x")
      expect(Exit.isInterrupted(yield* Effect.delay(Fiber.interrupt(fiber), 1))).toBe(true)
      expect(yield* states(queue)).toMatchObject({ a: "READY", hog: "RUNNING" })
    })
})

describe("onlookers", () => {
  timed("a sink hears of the wait, in order", function* () {
    const { events, layer } = recordingSink()
    const queue = yield* Effect.provide(queueOf({ a: [] }), layer)
    yield* run(queue, { a: total(queue, () => shards(1)) })
    expect(events.map(label).join(", ")).toBe(
      "NodeStarted a, NodeAdded s1, NodeWaiting a, NodeStarted s1, NodeDone s1, NodeResumed a, NodeDone a"
    )
  })

  timed("a timeline counts the wait for a worker as waiting", function* () {
    const { events, layer } = recordingSink()
    const queue = yield* Effect.provide(queueOf({ p: [], q: [] }), layer)
    const body: Body = (task) =>
      Effect.zipRight(queue.need(task, Node.make("shared", { priority: -1 })), Effect.sleep(10))
    yield* run(queue, { p: body, q: body, shared: () => Effect.sleep(5) })
    const { lanes, runs } = Timeline.fromEvents(events)
    expect([lanes, ...runs.map(({ waits }) => waits?.map(({ end }) => end))]).toEqual([
      1,
      [5],
      [15],
      undefined
    ])
  })

  timed("a sink that is far behind holds up no need for good", function* () {
    let heard = 0
    const sink = () => (++heard % 1000 === 0 ? Effect.sleep(1) : Effect.void)
    const queue = yield* DAGQueue.make<any, any>(dag({ a: [] }), { sink })
    yield* run(queue, { a: total(queue, () => shards(...Array(1500).keys())) })
    expect([heard, yield* resultOf(queue, "a")]).toEqual([4504, 1_124_250])
  })

  timed("a found node has a span of its own, and the waiting task keeps its span", function* () {
    const queue = yield* queueOf({ a: [] })
    const spanId = Effect.map(Effect.currentSpan, ({ attributes }) => attributes.get("task.id"))
    const a: Body = (task) => Effect.zipRight(queue.need(task, shards(1)), spanId)
    yield* run(queue, { a, s1: () => spanId }, { telemetry: true })
    expect([yield* queue.result("a"), yield* queue.result("s1")].map(Option.getOrThrow)).toEqual(["a", "s1"])
  })
})
