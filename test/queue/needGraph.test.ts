/** The edges that `need` makes, and how long found nodes live. */
import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { DAGQueue, Node, Workers } from "topoqueue"
import { type Body, resultOf, run, shards, timed, total } from "./needSupport.js"
import { dag, openStore, queueOf, states } from "../support/queues.js"

describe("found nodes", () => {
  timed("only a found node may have an edge from one", function* () {
    const queue = yield* queueOf({ a: [] })
    yield* run(queue, { a: (task) => queue.need(task, [Node.make("y", { deps: ["s1"] }), ...shards(1)]) })
    expect(yield* states(queue)).toEqual({ a: "DONE", y: "DONE", s1: "DONE" })
    for (const edge of ["deps", "after"])
      expect((yield* Effect.flip(queue.addNode(Node.make("b", { [edge]: ["s1"] }))))._tag).toBe(
        "InvalidGraph"
      )
  })

  timed("a changed definition runs again, and a changed payload alone does not", function* () {
    const queue = yield* queueOf({ a: [] })
    const ask = (payload: number, fingerprint: string) =>
      Effect.zipRight(
        queue.invalidate("a"),
        run(queue, { a: total(queue, () => Node.make("x", { payload, fingerprint })) })
      )
    expect([yield* ask(1, "v1"), yield* ask(2, "v1"), yield* ask(3, "v2")]).toEqual([
      ["a", "x"],
      ["a"],
      ["a", "x"]
    ])
    expect(yield* resultOf(queue, "a")).toBe(3)
  })

  timed("a declared node is only waited for", function* () {
    const queue = yield* queueOf({ a: [], x: { payload: 1 } })
    yield* run(queue, { a: total(queue, () => Node.make("x", { payload: 2, fingerprint: "other" })) })
    expect([yield* resultOf(queue, "a"), (yield* queue.node("x")).payload]).toEqual([1, 1])
  })

  timed("an unknown id is refused, and adds nothing", function* () {
    const queue = yield* queueOf({ a: [] })
    const error = yield* Effect.flip(queue.need(yield* queue.getReady, [...shards(1), "nope"]))
    expect([error._tag, yield* queue.ids()]).toEqual(["UnknownNode", ["a"]])
  })

  timed("finished ones survive a retry and a pruning merge, and go with their declared node", function* () {
    const { saved, layer } = openStore()
    const queue = yield* Effect.provide(queueOf({ a: { maxRetries: 1 } }), layer)
    const m = total(queue, () => shards(1))
    const a: Body = (task) =>
      Effect.tap(queue.need(task, Node.make("m")), () => (task.attempts ? Effect.void : Effect.fail("no")))
    expect(yield* run(queue, { a, m })).toEqual(["a", "m", "s1", "a"])
    yield* queue.mergeDag(dag({ a: { fingerprint: "new", maxRetries: 1 } }))
    expect(yield* run(queue, { a, m })).toEqual(["a", "a"])
    yield* queue.removeNodes("a")
    expect([yield* queue.ids(), saved.size]).toEqual([[], 0])
  })

  timed("a shared one stays until the last that needed it has finished without it", function* () {
    const queue = yield* queueOf({ a: [], b: [] })
    const ask = total(queue, () => shards(1))
    yield* run(queue, { a: ask, b: ask })
    const without = (id: string) => Effect.all([queue.invalidate(id), run(queue, {}), queue.ids()])
    expect([(yield* without("a"))[2], (yield* without("b"))[2]]).toEqual([
      ["a", "b", "s1"],
      ["a", "b"]
    ])
  })
})

describe("failure", () => {
  timed("need waits for all, and names the first in the order asked", function* () {
    const queue = yield* queueOf({ a: [] })
    const a: Body = (task) => Effect.zip(Effect.flip(queue.need(task, shards(1, 2, 3))), queue.ids("DONE"))
    const bodies = { s1: () => Effect.delay(Effect.fail(1), 5), s2: () => Effect.fail(2) }
    yield* run(queue, { a, ...bodies, s3: () => Effect.sleep(10) }, { concurrency: 3 })
    expect(yield* resultOf(queue, "a")).toMatchObject([{ id: "s1", state: "FAILED", cause: 1 }, ["s3"]])
  })

  timed("a cascade stops at a need", function* () {
    const queue = yield* queueOf({ a: { priority: 1 }, bad: [], below: ["bad"], next: ["a"] })
    const a: Body = (task) => Effect.flip(queue.need(task, "below"))
    yield* run(queue, { a, bad: () => Effect.fail("broken") }, { cascade: true })
    expect(yield* states(queue)).toEqual({ a: "DONE", bad: "FAILED", below: "CANCELED", next: "DONE" })
    expect(yield* resultOf(queue, "a")).toMatchObject({ id: "below", state: "CANCELED", cause: "broken" })
  })

  timed("of two tasks that need each other, the second is told of the cycle", function* () {
    const queue = yield* queueOf({ a: [], b: [] })
    yield* run(queue, { a: total(queue, () => "b"), b: (task) => Effect.flip(queue.need(task, "a")) })
    expect((yield* resultOf(queue, "b")).problems).toEqual([{ _tag: "Cycle", path: ["b", "a", "b"] }])
  })

  timed("a store that cannot load fails the call, but hides no failure of a node", function* () {
    const { layer } = openStore((call) => (call === "load" ? Effect.fail("disk") : Effect.void))
    const queue = yield* Effect.provide(queueOf({ a: [] }), layer)
    const tags: Array<string> = []
    const a: Body = (task) =>
      Effect.forEach([shards(1), shards(1, 2)], (nodes) =>
        Effect.map(Effect.flip(queue.need(task, nodes)), ({ _tag }) => tags.push(_tag))
      )
    yield* run(queue, { a, s2: () => Effect.fail("broken") })
    expect(tags).toEqual(["ResultStoreError", "NodeNotDone"])
  })

  timed("a result that was lost in a resume is never read as nothing", function* () {
    const first = yield* queueOf({ a: [] })
    yield* run(first, { a: total(first, () => shards(1)) })
    const queue = yield* DAGQueue.make(dag({ a: [] }), { resume: yield* first.snapshot })
    expect(yield* Effect.flip(queue.awaitResult("s1"))).toMatchObject({ _tag: "ResultStoreError", id: "s1" })
    yield* queue.invalidate("a")
    const call = queue.withTask((task) => queue.need(task, shards(1, 2)))
    const [results] = yield* Effect.all(
      [
        call,
        Effect.delay(
          queue.withTask(() => Effect.succeed(2)),
          1
        )
      ],
      {
        concurrency: 2
      }
    )
    expect([[...results.keys()], results.size, results.get("s2")]).toEqual([["s1", "s2"], 2, 2])
    for (const read of [() => results.get("s1"), () => results.values(), () => new Map(results)])
      expect(read).toThrow('Could not load the result of node "s1"')
  })
})

describe("the edges", () => {
  timed("invalidating a needed node reruns whoever needed it, and that run finds its own", function* () {
    const queue = yield* queueOf({ a: [], b: ["a"], x: { payload: 1 }, y: { payload: 2 } })
    yield* run(queue, { a: total(queue, () => "x") })
    expect(yield* queue.invalidate("x")).toEqual(["x", "a", "b"])
    yield* run(queue, { a: total(queue, () => "y") })
    expect([yield* queue.rebuildSet("x"), yield* queue.rebuildSet("y")]).toEqual([["x"], ["y", "a", "b"]])
  })

  timed("a waiting task starts again when something that it already has is invalidated", function* () {
    const queue = yield* queueOf({ a: [] })
    let version = 0
    yield* Effect.fork(Effect.delay(queue.invalidate("s1"), 5))
    const bodies = { s1: () => Effect.succeed(++version), s2: () => Effect.delay(Effect.succeed(10), 10) }
    yield* run(queue, { a: total(queue, () => shards(1, 2)), ...bodies })
    expect(yield* resultOf(queue, "a")).toBe(12)
  })

  timed("early cut-off reaches through a need", function* () {
    const queue = yield* queueOf({ a: [], b: ["a"], x: [] }, { earlyCutoff: true })
    const rebuild = (value: number) =>
      Effect.zipRight(
        queue.invalidate("x"),
        run(queue, { a: total(queue, () => "x"), x: () => Effect.succeed(value) }, { digest: String })
      )
    yield* rebuild(1)
    expect([yield* rebuild(1), yield* rebuild(2)]).toEqual([["x"], ["x", "a", "b"]])
    expect(yield* resultOf(queue, "a")).toBe(2)
  })

  timed("a failure that was caught still fails the run", function* () {
    const queue = yield* queueOf({ a: [] })
    const handler: Body = (task) =>
      task.id === "a" ? Effect.ignore(queue.need(task, shards(1))) : Effect.fail("broken")
    const { failures, stats } = yield* Effect.flip(Workers.run(queue, handler))
    expect([failures.map(({ id }) => id), stats.done]).toEqual([["s1"], 1])
  })
})
