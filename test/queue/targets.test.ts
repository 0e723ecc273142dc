import { expect } from "@effect/vitest"
import { Effect, Fiber } from "effect"
import { DAGQueue, Snapshot, Workers } from "topoqueue"
import { type Body, resultOf, run, shards, timed, total } from "./needSupport.js"
import { dag, openStore, queueOf, states } from "../support/queues.js"

const data = dag({ base: [], x: ["base"], y: { deps: ["base"], after: ["lint"] }, lint: [] })

timed("only the targets and what they wait for start, and are counted", function* () {
  const queue = yield* DAGQueue.make(data, { targets: ["x"] })
  expect(yield* run(queue, {})).toEqual(["base", "x"])
  expect(yield* queue.join).toMatchObject({ done: 2, ready: 0, pending: 0, total: 2 })
  expect((yield* queue.explain("y"))._tag).toBe("NotWanted")
  yield* queue.setTargets("y")
  expect(yield* run(queue, {})).toEqual(["lint", "y"])
  yield* queue.setTargets([])
  expect((yield* queue.stats).total).toBe(0)
  yield* queue.setTargets(undefined)
  expect(yield* queue.stats).toMatchObject({ done: 4, total: 4 })
})

timed("an unknown target is refused, and changes nothing", function* () {
  expect((yield* Effect.flip(DAGQueue.make(data, { targets: "nope" })))._tag).toBe("UnknownNode")
  const queue = yield* DAGQueue.make(data, { targets: "x" })
  expect(yield* Effect.flip(queue.setTargets(["y", "nope"]))).toMatchObject({ id: "nope" })
  expect(yield* run(queue, {})).toEqual(["base", "x"])
})

timed("other nodes keep their progress, results and digests over a resume", function* () {
  const { saved, layer } = openStore()
  let resume
  const ran = []
  for (const targets of ["x", "y", "x"]) {
    const queue = yield* Effect.provide(DAGQueue.make(data, { targets, resume, earlyCutoff: true }), layer)
    if (ran.length === 2) yield* queue.invalidate("base")
    ran.push(yield* run(queue, {}, { digest: String }))
    resume = yield* Snapshot.fromJson(yield* Snapshot.toJson(yield* queue.snapshot))
  }
  expect([ran, saved.size]).toEqual([[["base", "x"], ["lint", "y"], ["base"]], 4])
})

timed("what a target needs is wanted too", function* () {
  const queue = yield* DAGQueue.make(dag({ a: [], b: { payload: 5 }, c: [] }), { targets: "a" })
  expect(yield* run(queue, { a: total(queue, () => ["b", ...shards(1)]) })).toEqual(["a", "b", "s1"])
  expect([yield* resultOf(queue, "a"), (yield* queue.stats).total]).toEqual([6, 3])
})

timed("new targets take effect during a run, and interrupt nothing", function* () {
  const queue = yield* DAGQueue.make(dag({ a: [], b: ["a"], c: [] }), { targets: "b" })
  const a: Body = (task) => Effect.delay(queue.need(task, shards(1)), 10)
  const fiber = yield* Effect.fork(run(queue, { a }, { concurrency: 2 }))
  yield* Effect.delay(queue.setTargets("c"), 5)
  expect(yield* Fiber.join(fiber)).toEqual(["a", "c", "s1"])
  expect(yield* states(queue)).toEqual({ a: "DONE", b: "READY", c: "DONE", s1: "DONE" })
})

timed("join returns when the work that is left stops being wanted", function* () {
  const queue = yield* queueOf({ a: [], b: [] })
  yield* queue.forceDone("a")
  yield* Effect.fork(Effect.delay(queue.setTargets("a"), 5))
  expect(yield* queue.join).toMatchObject({ done: 1, total: 1 })
})

for (const failFast of [false, true, "drain"] as const)
  timed(`a node that is no longer wanted fails no run (failFast: ${failFast})`, function* () {
    const queue = yield* queueOf({ bad: [], good: [] })
    const handler: Body = ({ id }) =>
      id === "bad" ? Effect.zipRight(queue.setTargets("good"), Effect.fail("broken")) : Effect.void
    expect(yield* Workers.run(queue, handler, { failFast })).toMatchObject({ done: 1, failed: 0 })
  })
