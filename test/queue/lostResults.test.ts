/** A DONE node whose result has gone never passes for one that has none. */
import { expect, it } from "@effect/vitest"
import { Effect, Option } from "effect"
import { DAGQueue, Workers } from "topoqueue"
import { dag, openStore, queueOf } from "../support/queues.js"

const graph = { north: [], south: [], sum: ["north", "south"] }

const lost = { _tag: "ResultStoreError", id: "north", operation: "load" }

it.effect.each([
  ["at once", () => Effect.void],
  ["after a wait", () => Effect.yieldNow()]
])("every way to read a result that a store says %s it lacks is an error", ([, before]) =>
  Effect.gen(function* () {
    const store = openStore(before)
    const queue = yield* Effect.provide(queueOf(graph), store.layer)
    for (const result of [20, 22]) yield* queue.withTask(() => Effect.succeed(result))
    store.saved.delete("north")
    const task = yield* queue.getReady
    const reads = [
      queue.inputs(task),
      queue.need(task, "north"),
      queue.result("north"),
      queue.awaitResult("north")
    ]
    for (const read of reads) expect(yield* Effect.flip(read)).toMatchObject(lost)

    yield* Effect.all([queue.invalidate("north"), queue.release(task)])
    expect(yield* queue.result("north")).toEqual(Option.none())
    yield* Workers.run(queue, (next) =>
      Effect.map(queue.inputs(next), (inputs) =>
        next.id === "sum" ? inputs.get("north") + inputs.get("south") : 20
      )
    )
    expect(yield* queue.awaitResult("sum")).toBe(42)
  })
)

it.effect("after a resume with no store, only reading a result from before it throws", () =>
  Effect.gen(function* () {
    const first = yield* queueOf(graph)
    yield* first.withTask(() => Effect.succeed(20))
    const queue = yield* DAGQueue.make(dag(graph), { resume: yield* first.snapshot })
    yield* queue.withTask(() => Effect.succeed(22))
    const inputs = yield* queue.inputs(yield* queue.getReady)
    expect([[...inputs.keys()], inputs.get("south")]).toEqual([["north", "south"], 22])
    for (const read of [
      () => inputs.get("north"),
      () => [...inputs.values()],
      () => Object.fromEntries(inputs)
    ])
      expect(read).toThrow(expect.objectContaining(lost))
  })
)
