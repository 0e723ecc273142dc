/** Checkpoints of graphs that grow, or that are built in parts. */
import { Deferred, Effect, Fiber, Option } from "effect"
import * as fs from "node:fs"
import { join } from "node:path"
import { DAGData, DAGQueue, Node, type QueueEvent, Workers } from "topoqueue"
import { Checkpoint } from "topoqueue/platform"
import { describe, expect } from "vitest"
import { graph, intercepted, keyOf, noSpace, onDisk, Texts, textsIn, using } from "./support.js"

const fileIn = (root: string) => join(root, "state.json")
const save = (root: string, queue) => Checkpoint.save(queue, fileIn(root))

const resume = (root: string, data, options = {}): Effect.Effect<DAGQueue.DAGQueue<any, string>, any, any> =>
  Effect.provide(
    Checkpoint.resume(data, fileIn(root), { results: Texts, ...options }),
    textsIn(join(root, "results"))
  )

const shardsOf = (...worths: Array<number>) =>
  worths.map((worth, i) => Node.make(`shard${i}`, { payload: worth, fingerprint: String(worth) }))

const justSum = graph({ sum: [] })

/** Gives the ids that ran. Once `stopAt` starts, it saves, and the run is cut short. */
const work = (root: string, queue, shards = shardsOf(10, 20, 30), stopAt?: string) =>
  Effect.gen(function* () {
    const ran: Array<string> = []
    const stop = yield* Deferred.make<void>()
    const handler = (task) =>
      Effect.gen(function* () {
        ran.push(task.id)
        if (task.id === stopAt)
          yield* Effect.all([save(root, queue), Deferred.succeed(stop, undefined), Effect.never])
        if (task.id !== "sum") return String(task.payload ?? task.id)
        const results: any = yield* queue.need(task, shards)
        return String([...results.values()].reduce((sum, text) => sum + Number(text), 0))
      })
    yield* Effect.raceFirst(Workers.run(queue, handler, { digest: String }), Deferred.await(stop))
    return ran
  })

const finish = (root: string, data, options?) =>
  Effect.flatMap(resume(root, data, options), (queue) => Effect.zipLeft(work(root, queue), save(root, queue)))

onDisk("a task that was in waitFor runs again after a resume", function* (root) {
  const queue = yield* resume(root, justSum)
  yield* queue.waitFor(yield* queue.getReady, save(root, queue))
  expect((yield* (yield* resume(root, justSum)).node("sum")).state).toBe("READY")
})

describe("found nodes", () => {
  onDisk("started twice, the sum is 60 and no shard runs again", function* (root, logs) {
    expect(yield* finish(root, justSum)).toEqual(["sum", "shard0", "shard1", "shard2"])
    expect(yield* finish(root, justSum)).toEqual([])
    const queue = yield* resume(root, justSum)
    yield* queue.invalidate("sum")
    expect(yield* work(root, queue)).toEqual(["sum"])
    expect(yield* queue.result("sum")).toEqual(Option.some("60"))
    expect(logs).toEqual([])
  })

  onDisk("cut short, it keeps the shards that had finished", function* (root) {
    yield* work(root, yield* resume(root, justSum), undefined, "shard2")
    const queue = yield* resume(root, justSum)
    expect(yield* work(root, queue)).toEqual(["sum", "shard2"])
    expect(yield* queue.result("sum")).toEqual(Option.some("60"))
  })

  for (const earlyCutoff of [false, true]) {
    onDisk(`a shard whose result is lost runs again (early cut-off: ${earlyCutoff})`, function* (root) {
      yield* finish(root, justSum, { earlyCutoff })
      fs.rmSync(join(root, "results", `${keyOf("shard1")}.json`))
      const queue = yield* resume(root, justSum, { earlyCutoff })
      expect(yield* work(root, queue)).toEqual(["sum", "shard1"])
      expect(yield* queue.result("sum")).toEqual(Option.some("60"))
    })

    onDisk(
      `a redefined shard's result is never taken for the old (early cut-off: ${earlyCutoff})`,
      function* (root) {
        yield* finish(root, justSum, { earlyCutoff })
        const crashed = yield* resume(root, justSum, { earlyCutoff })
        yield* crashed.invalidate("sum")
        expect(yield* work(root, crashed, shardsOf(10, 25, 30))).toEqual(["sum", "shard1"])

        const queue = yield* resume(root, justSum, { earlyCutoff })
        yield* work(root, queue)
        expect(yield* Effect.forEach(["shard1", "sum"], queue.awaitResult)).toEqual(["20", "60"])
      }
    )
  }
})

describe("forceDone of a node that the checkpoint counts on", () => {
  const data = graph({ a: [], b: ["a"], x: [] })

  for (const earlyCutoff of [false, true]) {
    for (const isDirty of [false, true]) {
      onDisk(`then a crash (early cut-off: ${earlyCutoff}, DIRTY: ${isDirty})`, function* (root) {
        const chain = graph({ top: [], a: ["top"], b: ["a"] })
        yield* finish(root, chain, { earlyCutoff })
        const crashed = yield* resume(root, chain, { earlyCutoff })
        if (isDirty) {
          yield* crashed.invalidate("top")
          yield* save(root, crashed)
          yield* crashed.markDone(yield* crashed.getReady, "top", { digest: "changed" })
        }
        yield* crashed.forceDone("a", "forced")
        const queue = yield* resume(root, chain, { earlyCutoff })
        expect(yield* work(root, queue)).toContain("a")
        expect(yield* queue.awaitResult("a")).toBe("a")
      })
    }
  }

  onDisk("a save while the result is being written does not count on it", function* (root) {
    yield* finish(root, data)
    const [writing, proceed] = [yield* Deferred.make<void>(), yield* Deferred.make<void>()]
    const slow = yield* intercepted((step, path) =>
      step === "rename" && path.includes(keyOf("a"))
        ? Effect.zipRight(Deferred.succeed(writing, undefined), Deferred.await(proceed))
        : undefined
    )
    const queue = yield* using(slow)(resume(root, data))
    const saved = Effect.map(Effect.zipRight(save(root, queue), Checkpoint.load(fileIn(root))), ({ nodes }) =>
      nodes.flatMap(({ id, state }) => (state === "DONE" ? id : []))
    )
    const forcing = yield* Effect.fork(queue.forceDone("a", "forced"))
    yield* Deferred.await(writing)
    expect(yield* saved).toEqual(["x"])
    yield* Deferred.succeed(proceed, undefined)
    yield* Fiber.join(forcing)
    expect(yield* saved).toEqual(["a", "x"])
    expect(yield* (yield* resume(root, data)).awaitResult("a")).toBe("forced")
  })

  onDisk("fails, and keeps the old result, if the checkpoint cannot be written", function* (root) {
    yield* finish(root, data)
    const full = yield* intercepted((step, path) =>
      step === "rename" && path === fileIn(root) ? Effect.fail(noSpace) : undefined
    )
    const queue = yield* using(full)(resume(root, data))
    expect(yield* Effect.flip(queue.forceDone("a", "forced"))).toMatchObject({ _tag: "ResultStoreError" })
    expect(yield* queue.awaitResult("a")).toBe("a")
  })
})

describe("the options of resume", () => {
  const data = graph({ base: [], x: ["base"], y: ["base"] })

  onDisk("targets x, then y, then x: the third run does nothing", function* (root) {
    expect(yield* finish(root, data, { targets: "x" })).toEqual(["base", "x"])
    expect(yield* finish(root, data, { targets: ["y"] })).toEqual(["y"])
    expect(yield* finish(root, data, { targets: "x" })).toEqual([])
    expect(yield* (yield* resume(root, data, { targets: "y" })).result("x")).toEqual(Option.some("x"))
    expect(yield* Checkpoint.load(fileIn(root))).toMatchObject({ version: 1, metadata: {} })
  })

  onDisk("an unknown target is refused, and no result goes", function* (root) {
    yield* finish(root, data)
    const refusal = yield* Effect.flip(resume(root, graph({ base: [] }), { targets: "x" }))
    expect(refusal).toMatchObject({ _tag: "UnknownNode", id: "x" })
    expect(yield* finish(root, data)).toEqual([])
  })

  onDisk("payload, policy and sink", function* (root) {
    yield* save(root, yield* resume(root, graph({ a: [], bbb: [], cc: [] })))
    const events: Array<QueueEvent.QueueEvent> = []
    const queue = yield* resume(root, undefined, {
      payload: (id) => id.length,
      policy: { score: ({ payload }) => [-payload] },
      sink: (event) => Effect.sync(() => events.push(event))
    })
    expect(yield* work(root, queue)).toEqual(["bbb", "cc", "a"])
    expect(yield* queue.awaitResult("bbb")).toBe("3")
    expect(events.filter((event) => event._tag === "NodeDone")).toHaveLength(3)
  })
})

describe("nodes that were added by hand", () => {
  const data = DAGData.make([Node.make("a"), Node.make("b")], { name: "mine" })
  const extra = Node.make("extra")
  const warning = [expect.stringMatching(/level=WARN.*added during the run.*: \\"extra\\"\. .*need/i)]

  const makers = { resume: (root) => resume(root, data), make: () => DAGQueue.make(data) }
  const adders = {
    addNode: (queue) => queue.addNode(extra),
    mergeDag: (queue) => queue.mergeDag(DAGData.make([extra]), { prune: false }),
    staging: (queue) => queue.addNodes([extra], { validate: false })
  }
  for (const [maker, make] of Object.entries(makers)) {
    for (const [adder, add] of Object.entries(adders)) {
      onDisk(`${maker}, then ${adder}: a resume warns of it alone`, function* (root, logs) {
        const queue = yield* make(root)
        yield* add(queue)
        yield* save(root, queue)
        expect(yield* Checkpoint.load(fileIn(root))).toEqual({ ...(yield* queue.snapshot), version: 1 })
        yield* resume(root, graph({ a: [], b: [], extra: [] }))
        expect(logs).toEqual([])
        expect(yield* (yield* resume(root, graph({ a: [] }))).ids()).toEqual(["a"])
        expect(logs).toEqual(warning)
      })
    }

    onDisk(`${maker}: data that loses a node is no cause for a warning`, function* (root, logs) {
      yield* save(root, yield* make(root))
      expect(JSON.parse(fs.readFileSync(fileIn(root), "utf8")).metadata).toEqual({ name: "mine" })
      yield* finish(root, graph({ a: [], later: [] }))
      yield* finish(root, graph({ a: [] }))
      expect(logs).toEqual([])
    })
  }

  onDisk("a resume with no data keeps them, and remembers which they are", function* (root, logs) {
    const queue = yield* resume(root, data)
    yield* queue.addNode(extra)
    yield* save(root, queue)
    expect(yield* finish(root, undefined)).toEqual(["a", "b", "extra"])
    expect(logs).toEqual([])
    yield* finish(root, graph({ a: [] }))
    yield* finish(root, graph({ a: [] }))
    expect(logs).toEqual(warning)
  })
})
