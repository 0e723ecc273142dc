import { describe, expect } from "@effect/vitest"
import { Deferred, Effect, Fiber } from "effect"
import { DAGQueue, Node, Workers } from "topoqueue"
import { logsOf } from "../support/logs.js"
import { dag, label, now, queueOf, recordingSink, states } from "../support/queues.js"
import { launch } from "../support/virtualTime.js"
import { type Body, diary, run, timed } from "./needSupport.js"

const resources = { gpu: 1 }

describe("waitFor", () => {
  timed("three approvals fit on one worker and a pool of 1", function* () {
    const queue = yield* queueOf({ a: { resources }, b: { resources }, c: { resources } }, { resources })
    yield* Workers.run(queue, (task) => queue.waitFor(task, Effect.as(Effect.sleep(10), task.id)))
    expect([yield* now, yield* queue.awaitResult("c")]).toEqual([10, "c"])
  })

  timed("it has the events of need, and explain says that it waits", function* () {
    const { events, layer } = recordingSink()
    const queue = yield* Effect.provide(DAGQueue.make(dag({ a: [], b: ["a"] })), layer)
    const work = yield* Effect.fork(run(queue, { a: (task) => queue.waitFor(task, Effect.sleep(10)) }))
    expect(yield* Effect.delay(queue.explain("b"), 5)).toMatchObject({
      rootCause: {
        _tag: "Waiting",
        message: '"a" waits for something outside the graph, and holds no worker'
      }
    })
    yield* Fiber.join(work)
    expect(events.map(label).slice(0, 4)).toEqual([
      "NodeStarted a",
      "NodeWaiting a",
      "NodeResumed a",
      "NodeDone a"
    ])
  })

  for (const [how, wait] of Object.entries({
    succeeds: (waitFor) => waitFor(Effect.sleep(5)),
    fails: (waitFor) => waitFor(Effect.delay(Effect.fail("no"), 5)),
    "times out": (waitFor) => Effect.timeout(waitFor(Effect.never), 5),
    "has another inside": (waitFor) => waitFor(Effect.zipRight(waitFor(Effect.sleep(2)), Effect.sleep(3)))
  }))
    for (const [what, options, concurrency] of [
      ["units", { resources }, 2],
      ["worker", {}, 1]
    ] as const)
      timed(`when it ${how}, the task gets its ${what} back ahead of new nodes`, function* () {
        const queue = yield* queueOf({ a: options, b: options, c: options }, { resources })
        const { lines, say, work } = diary()
        const a: Body = (task) =>
          Effect.zipRight(Effect.exit(wait((effect) => queue.waitFor(task, effect))), say("a goes on"))
        yield* run(queue, { a, b: () => work("b", 10), c: () => say("c") }, { concurrency })
        expect(lines).toEqual(["b starts", "b ends", "a goes on", "c"])
      })

  timed("beside a need, the task goes on when both are over", function* () {
    const queue = yield* queueOf({ a: [] })
    const a: Body = (task) =>
      Effect.all([queue.waitFor(task, Effect.sleep(20)), queue.need(task, Node.make("x"))], {
        concurrency: 2
      })
    expect([yield* run(queue, { a, x: () => Effect.sleep(10) }), yield* now]).toEqual([["a", "x"], 20])
  })

  timed("a drain releases a task that waits", function* () {
    const queue = yield* queueOf({ a: [] })
    yield* run(queue, { a: (task) => queue.waitFor(task, Effect.never) }, { until: Effect.sleep(5) })
    expect(yield* states(queue)).toEqual({ a: "READY" })
  })

  timed("a stop lets no uninterruptible task go on without its units", function* () {
    const queue = yield* queueOf({ a: { resources }, b: { resources } }, { resources })
    const { lines, say } = diary()
    const handler = (task) =>
      Effect.uninterruptible(Effect.zipRight(queue.waitFor(task, Effect.sleep(5)), say("goes on")))
    yield* Workers.run(queue, handler, { until: Effect.sleep(2) })
    expect([lines, yield* states(queue)]).toEqual([[], { a: "READY", b: "READY" }])
  })

  timed("an interrupted withTask does not wait for its units", function* () {
    const queue = yield* queueOf({ a: { resources }, b: { resources } }, { resources })
    const fiber = yield* launch(queue.withTask((task) => queue.waitFor(task, Effect.sleep(5))))
    yield* Effect.zipRight(queue.getReady, Effect.sleep(10))
    yield* Fiber.interrupt(fiber)
    expect(yield* states(queue)).toEqual({ a: "READY", b: "RUNNING" })
  })

  for (const how of ["invalidate", "cancel"])
    timed(`after ${how}, a finalizer can wait for a node that needs its worker and units`, function* () {
      const queue = yield* queueOf({ a: { resources, priority: 1 }, tidy: { resources } }, { resources })
      const { lines, say } = diary()
      const tidy = (task) => Effect.zipRight(queue.waitFor(task, queue.awaitNode("tidy")), say("tidied"))
      const a: Body = (task) =>
        task.runId > 1 ? say("again") : Effect.ensuring(Effect.never, Effect.delay(tidy(task), 2))
      yield* Effect.fork(Effect.delay(Effect.zipRight(queue[how]("a"), queue.invalidate("a")), 5))
      yield* run(queue, { a })
      expect(lines).toEqual(["tidied", "again"])
    })

  timed("need in a finalizer is refused when the workers stop", function* () {
    const queue = yield* queueOf({ a: [] })
    const say = (task) =>
      Effect.catchAll(queue.need(task, Node.make("x")), ({ message }) => Effect.log(message))
    const work = Effect.ignore(
      Effect.timeout(run(queue, { a: (task) => Effect.ensuring(Effect.never, say(task)) }), 5)
    )
    expect(yield* logsOf(work)).toEqual([expect.stringContaining("is being stopped")])
  })
})

describe("a handler that has reported", () => {
  const serving =
    (queue, { work }): Body =>
    (task) =>
      Effect.zipRight(queue.markDone(task), work("serve", 1e6))

  timed("holds no worker, and is interrupted once `until` has ended", function* () {
    const queue = yield* queueOf({ serve: [], e2e: ["serve"] })
    const log = diary()
    yield* run(queue, { serve: serving(queue, log), e2e: () => log.work("e2e", 5) }, { until: queue.join })
    expect([log.lines, yield* now]).toEqual([["serve starts", "e2e starts", "e2e ends", "serve ends"], 5])
  })

  timed("and neither does a task that waits for its units", function* () {
    const queue = yield* queueOf(
      { serve: { resources }, next: { resources, priority: -1 }, e2e: { deps: ["serve"], priority: -2 } },
      { resources }
    )
    const ran = yield* run(queue, { serve: serving(queue, diary()) }, { until: queue.awaitNode("e2e") })
    expect([ran, yield* now]).toEqual([["serve", "e2e"], 0])
  })

  timed("takes its units back after a wait", function* () {
    const queue = yield* queueOf({ a: { resources }, b: { resources } }, { resources })
    const { lines, work } = diary()
    const a: Body = (task) =>
      Effect.all([queue.markDone(task), queue.waitFor(task, Effect.sleep(1)), work("a", 5)])
    yield* run(queue, { a, b: () => work("b", 10) }, { concurrency: 2 })
    expect(lines).toEqual(["b starts", "b ends", "a starts", "a ends"])
  })

  timed("holds none though it was waiting when it reported", function* () {
    const queue = yield* queueOf({ serve: [], e2e: ["serve"] })
    const serve: Body = (task) =>
      queue.waitFor(task, Effect.zipRight(queue.markDone(task), Deferred.await(never)))
    const never = yield* Deferred.make()
    expect(yield* run(queue, { serve }, { until: queue.join })).toEqual(["serve", "e2e"])
  })
})
