/** Calls of `need` that meet each other, and what many of them leave behind. */
import { expect } from "@effect/vitest"
import { Effect, Fiber, Option } from "effect"
import { DAGQueue, Node, Workers } from "topoqueue"
import { type Body, diary, resultOf, run, timed } from "./needSupport.js"
import { independent, queueOf } from "../support/queues.js"

for (const [kind, spec] of Object.entries({ found: { a: [] }, declared: { a: [], x: [] } }))
  timed(`a call gets a ${kind} node that another is just giving up, wherever fibers yield`, function* () {
    for (let maxOps = 11; maxOps <= 16; maxOps++) {
      for (let turns = 0; turns < 8; turns++) {
        const queue = yield* queueOf(spec)
        const a: Body = (task) =>
          Effect.gen(function* () {
            const ask = queue.need(task, Node.make("x"))
            const first = yield* Effect.fork(ask)
            yield* Effect.sleep(5)
            yield* Effect.fork(Fiber.interrupt(first))
            for (let i = 0; i < turns; i++) yield* Effect.yieldNow()
            return (yield* ask).get("x")
          })
        const x = () => Effect.delay(Effect.succeed(1), 20)
        yield* Effect.withMaxOpsBeforeYield(run(queue, { a, x }), maxOps)
        expect(yield* resultOf(queue, "a")).toBe(1)
      }
    }
  })

const resources = { gpu: 1 }

const ways: Record<string, (call: Effect.Effect<unknown>) => Effect.Effect<unknown>> = {
  uninterruptibly: (call) => Effect.uninterruptible(call),
  "on a child fiber": (call) => Effect.flatMap(Effect.fork(call), Fiber.await)
}

for (const [way, wrap] of Object.entries(ways))
  timed(
    `a task that is removed by its own call, made ${way}, does not go on without its units`,
    function* () {
      const queue = yield* queueOf({ a: [] }, { resources })
      const { lines, say } = diary()
      const x = (fingerprint: string) => Node.make("x", { fingerprint })
      let runs = 0
      const a: Body = (task) =>
        runs++ > 0 ? Effect.void : queue.need(task, [x("old"), Node.make("child", { resources })])
      // A new definition of `x` invalidates `a`, and then nothing needs `child`.
      const child: Body = (task) =>
        Effect.zipRight(
          wrap(Effect.catchAll(queue.need(task, x("new")), ({ _tag }) => say(_tag))),
          say("goes on")
        )
      expect([yield* run(queue, { a, child }), lines]).toEqual([["a", "x", "child", "a"], []])
    }
  )

/** A task whose first call has its node, and is in line for a unit that `hog` holds. */
const inLine = Effect.gen(function* () {
  const queue = yield* queueOf({ a: { resources }, hog: { resources }, x: [], y: [] }, { resources })
  const task = yield* queue.getReady
  const first = yield* Effect.fork(queue.need(task, "x"))
  yield* Effect.delay(Effect.replicateEffect(queue.getReady, 3), 1)
  yield* queue.markDone("x", 1)
  return { queue, task, first }
})

timed("a call that is in line for units returns once the task waits in another", function* () {
  const { queue, task, first } = yield* inLine
  yield* Effect.fork(Effect.delay(queue.need(task, "y"), 1))
  expect([...(yield* Fiber.join(first))]).toEqual([["x", 1]])
  // The other call is interrupted as the test ends, and waits for the unit.
  yield* queue.release("hog")
})

timed("a call costs the same however many others are in line for the task's units", function* () {
  const looksAtTask = (calls: number) =>
    Effect.gen(function* () {
      const { queue, task } = yield* inLine
      let looks = 0
      const watched = Object.create(task, { runId: { get: () => (looks++, task.runId) } })
      const fibers = yield* Effect.replicateEffect(Effect.fork(queue.need(watched, "x")), calls)
      yield* Effect.delay(queue.markDone("hog"), 1)
      for (const fiber of fibers) yield* Fiber.join(fiber)
      return looks
    })
  expect(yield* looksAtTask(200)).toBeLessThan(11 * (yield* looksAtTask(20)))
})

timed("spare workers end once many waiting tasks have come back", function* () {
  const queue = yield* DAGQueue.make<any, any>(independent(50), { keepOpen: true })
  const workers = new Set<Fiber.Fiber<unknown, unknown>>()
  const handler: Body = (task) =>
    Effect.withFiberRuntime((fiber) => {
      workers.add(fiber)
      return task.id === "hub" ? Effect.sleep(5) : queue.need(task, Node.make("hub"))
    })
  yield* Effect.fork(Workers.run(queue, handler, { concurrency: 3 }))
  yield* queue.join
  const exits = yield* Effect.delay(Effect.forEach(workers, Fiber.poll), 1)
  expect([workers.size, exits.filter(Option.isNone).length]).toEqual([51, 3])
})
