import { Deferred, Effect, Fiber, Option, Schema } from "effect"
import * as fs from "node:fs"
import { join } from "node:path"
import { DAGData, DAGQueue, Node, ResultStore, Workers } from "topoqueue"
import { Checkpoint, FileResultStore } from "topoqueue/platform"
import { describe, expect } from "vitest"
import {
  graph,
  intercepted,
  keyOf,
  noSpace,
  onDisk,
  plantOld,
  systemError,
  Texts,
  textsIn,
  using
} from "./support.js"

const edges = { a: [], b: ["a"], c: ["b"], x: [] }
const data = graph(edges)

const checkpointIn = (root: string) => join(root, "state.json")
const resultIn = (root: string, id: string) => join(root, "results", `${keyOf(id)}.json`)

const resume = (root: string, from = data, earlyCutoff = false) =>
  Effect.provide(
    Checkpoint.resume(from, checkpointIn(root), { results: Texts, earlyCutoff }),
    textsIn(join(root, "results"))
  )

/** Gives the ids that ran. A result spells out the fingerprints of all that went into it. */
const drain = (queue: DAGQueue.DAGQueue<any, any>) =>
  Effect.gen(function* () {
    const ran: Array<string> = []
    const handler = (task: Node.Task<unknown>) =>
      Effect.map(queue.inputs(task), (inputs) => {
        ran.push(task.id)
        return `${task.id}${task.fingerprint ?? ""}(${[...inputs.values()]})`
      })
    yield* Workers.run(queue, handler, { digest: (result) => result })
    return ran.sort()
  })

const finish = (root: string, from = data, earlyCutoff = false) =>
  Effect.flatMap(resume(root, from, earlyCutoff), (queue) =>
    Effect.zipLeft(drain(queue), Checkpoint.save(queue, checkpointIn(root)))
  )

const statesOf = (queue: DAGQueue.DAGQueue<any, any>) =>
  Effect.map(queue.snapshot, ({ nodes }) => nodes.map(({ id, state }) => `${id} ${state}`).join(", "))

describe("Checkpoint.resume", () => {
  onDisk("starts afresh with no file, whatever the store holds, and then reruns nothing", function* (root) {
    expect(yield* finish(root)).toEqual(["a", "b", "c", "x"])
    expect(yield* finish(root)).toEqual([])
    expect(yield* (yield* resume(root)).result("c")).toEqual(Option.some("c(b(a()))"))
    fs.rmSync(checkpointIn(root))
    expect(yield* finish(root)).toEqual(["a", "b", "c", "x"])
  })

  onDisk("merges a changed graph, and drops the results of nodes that have left", function* (root) {
    yield* finish(root)
    expect(yield* finish(root, graph({ a: [], b: ["a"], c: ["b"], y: [] }, { b: "2" }))).toEqual([
      "b",
      "c",
      "y"
    ])
    expect(fs.existsSync(resultIn(root, "x"))).toBe(false)
  })

  onDisk("restores the whole graph when it is given no data", function* (root) {
    yield* finish(root)
    const queue = yield* Checkpoint.resume(undefined, checkpointIn(root))
    expect(yield* statesOf(queue)).toBe("a DONE, b DONE, c DONE, x DONE")
  })

  onDisk("gives RUNNING back as READY, and leaves FAILED as it is", function* (root) {
    const queue = yield* resume(root)
    yield* Effect.all([queue.getReady, queue.getReady, queue.markFailed("x")])
    yield* Checkpoint.save(queue, checkpointIn(root))
    expect(yield* statesOf(yield* resume(root))).toBe("a READY, b PENDING, c PENDING, x FAILED")
  })

  onDisk("passes on the options of DAGQueue.make, and the limits", function* (root) {
    const pooled = DAGData.make(["a", "b"].map((id) => Node.make(id, { resources: { gpu: 1 }, payload: id })))
    const options = { resources: { gpu: 1 }, keepOpen: true }
    const path = checkpointIn(root)
    yield* Checkpoint.save(yield* Checkpoint.resume(pooled, path, options), path)
    const queue = yield* Checkpoint.resume(pooled, path, options)
    expect((yield* queue.getReady).payload).toBe("a")
    expect(yield* queue.pollReady).toEqual(Option.none())
    yield* queue.cancel(["a", "b"])
    const taker = yield* Effect.fork(queue.getReady)
    yield* Effect.yieldNow()
    yield* queue.addNode(Node.make("late", { payload: "late" }))
    expect((yield* Fiber.join(taker)).id).toBe("late")
    expect(yield* Effect.flip(Checkpoint.resume(pooled, path))).toMatchObject({ _tag: "InvalidGraph" })
    const limited = Checkpoint.resume(pooled, path, { ...options, limits: { maxNodes: 1 } })
    expect((yield* Effect.flip(limited)).message).toContain("maxNodes")
  })

  onDisk("refuses a damaged checkpoint, and touches neither it nor the results", function* (root) {
    yield* finish(root)
    const file = checkpointIn(root)
    const good = fs.readFileSync(file, "utf8")
    for (const text of [
      "",
      "\0".repeat(good.length),
      good.slice(0, good.length >> 1),
      good.replace('"version":1', '"version":2'),
      good.replace('"DONE"', '"PENDING"'),
      good.replace('"deps":["a"]', '"deps":["c"]'),
      yield* DAGData.toJson(data)
    ]) {
      fs.writeFileSync(file, text)
      expect(yield* Effect.flip(resume(root))).toMatchObject({ _tag: "DecodeError", file })
      expect(fs.readFileSync(file, "utf8")).toBe(text)
    }
    expect(fs.readdirSync(join(root, "results"))).toHaveLength(4)
  })

  onDisk("does not take a checkpoint that it cannot read for a missing one", function* (root) {
    fs.mkdirSync(checkpointIn(root))
    expect(yield* Effect.flip(resume(root))).toMatchObject(systemError("BadResource"))
  })

  onDisk("clears away its own old temporary files once it is saved, and nothing else", function* (root) {
    const others = ["other.json.0123456789ab.tmp", "state.json.backup.tmp"]
    for (const name of [...others, "state.json.0123456789ab.tmp"]) plantOld(join(root, name))
    const queue = yield* Checkpoint.resume(data, checkpointIn(root))
    const [inProgress, later] = ["state.json.ba9876543210.tmp", new Date(Date.now() + 1000)]
    fs.writeFileSync(join(root, inProgress), "{")
    fs.utimesSync(join(root, inProgress), later, later)
    yield* Checkpoint.save(queue, checkpointIn(root))
    expect(fs.readdirSync(root).sort()).toEqual([...others, inProgress, "state.json"].sort())
  })
})

describe("a result that has gone", () => {
  onDisk("has its node and all downstream waiting to rerun when resume returns", function* (root, logs) {
    yield* finish(root)
    fs.rmSync(resultIn(root, "b"))
    const queue = yield* resume(root)
    expect(yield* statesOf(queue)).toBe("a DONE, b READY, c DIRTY, x DONE")
    expect(yield* drain(queue)).toEqual(["b", "c"])
    expect(logs).toEqual([])
  })

  onDisk("reruns only its own node, with early cut-off", function* (root) {
    yield* finish(root, data, true)
    fs.rmSync(resultIn(root, "a"))
    expect(yield* finish(root, data, true)).toEqual(["a"])
  })

  onDisk("is noticed for a DIRTY node that early cut-off would have reused", function* (root) {
    const queue = yield* resume(root, data, true)
    yield* Effect.all([drain(queue), queue.invalidate("a"), Checkpoint.save(queue, checkpointIn(root))])
    fs.rmSync(resultIn(root, "c"))
    const resumed = yield* resume(root, data, true)
    expect(yield* drain(resumed)).toEqual(["a", "c"])
    expect(yield* resumed.result("c")).toEqual(Option.some("c(b(a()))"))
  })

  onDisk("includes a damaged one, with a warning", function* (root, logs) {
    yield* finish(root)
    fs.truncateSync(resultIn(root, "c"), 10)
    fs.writeFileSync(resultIn(root, "x"), '{"version":1,"id":"x","result":7}')
    expect(yield* finish(root)).toEqual(["c", "x"])
    expect(logs).toEqual([expect.stringMatching(/level=WARN.*Damaged results/)])
  })

  onDisk("includes one that a store of the user's own fails to decode", function* (root) {
    yield* finish(root)
    const queue = yield* Effect.provideService(
      Checkpoint.resume(data, checkpointIn(root), { results: Texts }),
      Texts,
      {
        load: (id) => Effect.asSome(Schema.decodeUnknown(Schema.String)(id === "x" ? 7 : id)),
        save: () => Effect.void,
        invalidate: () => Effect.void
      }
    )
    expect(yield* statesOf(queue)).toBe("a DONE, b DONE, c DONE, x READY")
  })

  onDisk("does not include one that is only out of reach", function* (root) {
    yield* finish(root)
    const disk = yield* intercepted((step, path) =>
      step === "readFile" && path === resultIn(root, "b") ? noSpace : undefined
    )
    const error = yield* Effect.flip(using(disk)(resume(root)))
    expect(error).toMatchObject({ _tag: "ResultStoreError", id: "b", operation: "load", cause: noSpace })
    expect(yield* finish(root)).toEqual([])
  })

  onDisk("is not confused with a result of undefined, in an untyped store", function* (root) {
    const store = FileResultStore.layer(ResultStore.ResultStore, {
      directory: join(root, "results"),
      schema: Schema.Unknown
    })
    const open = Effect.provide(Checkpoint.resume(data, checkpointIn(root)), store)
    const queue = yield* open
    yield* Effect.all([Workers.run(queue, () => Effect.void), Checkpoint.save(queue, checkpointIn(root))])
    fs.rmSync(resultIn(root, "x"))
    expect(yield* statesOf(yield* open)).toBe("a DONE, b DONE, c DONE, x READY")
  })

  onDisk("is every result, with a store in memory", function* (root) {
    yield* finish(root)
    const open = Checkpoint.resume(data, checkpointIn(root), { results: Texts })
    const queue = yield* Effect.provide(open, ResultStore.layerMemory(Texts))
    expect(yield* drain(queue)).toEqual(["a", "b", "c", "x"])
  })

  onDisk("is not looked for when there is no store", function* (root) {
    yield* finish(root)
    const queue = yield* Checkpoint.resume(data, checkpointIn(root))
    expect([yield* drain(queue), yield* queue.result("a")]).toEqual([[], Option.none()])
  })
})

describe("a result that is newer than the checkpoint", () => {
  const edited = graph(edges, { a: "2" })

  onDisk("is not trusted: its node runs again", function* (root) {
    const queue = yield* resume(root)
    yield* Effect.all([Checkpoint.save(queue, checkpointIn(root)), drain(queue)])
    expect(yield* finish(root)).toEqual(["a", "b", "c", "x"])
  })

  for (const earlyCutoff of [false, true]) {
    onDisk(
      `is never paired with old progress, wherever a crash comes (cut-off: ${earlyCutoff})`,
      function* (root) {
        const live = join(root, "live")
        const crashes: Array<string> = []
        const crash = () => {
          crashes.push(join(root, `crash ${crashes.length}`))
          fs.cpSync(live, crashes.at(-1)!, { recursive: true })
        }
        yield* finish(live, data, earlyCutoff)
        const disk = yield* intercepted((step) =>
          step === "rename" || step === "remove" ? crash() : undefined
        )
        yield* Effect.gen(function* () {
          const queue = yield* resume(live, edited, earlyCutoff)
          yield* drain(queue)
          yield* Checkpoint.save(queue, `${live}/./state.json`)
          yield* Effect.all([queue.mergeDag(data), drain(queue), Checkpoint.save(queue, checkpointIn(live))])
          yield* Effect.all([queue.mergeDag(edited), drain(queue)])
        }).pipe(using(disk))
        crash()

        expect(crashes.length).toBeGreaterThan(20)
        for (const crashed of crashes) {
          fs.cpSync(crashed, `${crashed} too`, { recursive: true })
          for (const [directory, from, a] of [
            [crashed, data, "a()"],
            [`${crashed} too`, edited, "a2()"]
          ] as const) {
            const queue = yield* resume(directory, from, earlyCutoff)
            yield* drain(queue)
            const results = yield* Effect.forEach(["a", "b", "c"], (id) => Effect.flatten(queue.result(id)))
            expect(results, directory).toEqual([a, `b(${a})`, `c(b(${a}))`])
          }
        }
      }
    )
  }

  onDisk("is not paired with a state that a save had read but not yet written", function* (root) {
    const queue = yield* resume(root, graph({ a: [] }))
    yield* drain(queue)
    const [isRead, goOn] = [yield* Deferred.make<void>(), yield* Deferred.make<void>()]
    const hold = Effect.zipRight(Deferred.succeed(isRead, undefined), Deferred.await(goOn))
    const disk = yield* intercepted((step) => (step === "open" ? hold : undefined))
    const save = yield* Effect.fork(using(disk)(Checkpoint.save(queue, checkpointIn(root))))
    yield* Deferred.await(isRead)
    yield* queue.mergeDag(graph({ a: [] }, { a: "2" }))
    const report = yield* Effect.fork(queue.markDone(yield* queue.getReady, "a2()"))
    // Time enough for the result to be replaced, if it could be.
    yield* Checkpoint.save(yield* DAGQueue.make(data), join(root, "other.json")).pipe(Effect.repeatN(3))
    yield* Deferred.succeed(goOn, undefined)
    yield* Effect.all([Fiber.join(save), Fiber.join(report)])
    const resumed = yield* resume(root, graph({ a: [] }))
    yield* drain(resumed)
    expect(yield* resumed.result("a")).toEqual(Option.some("a()"))
  })

  onDisk("costs one extra save for a whole rebuild, and none for a first run", function* (root) {
    let saves = 0
    const disk = yield* intercepted(
      (step, path) => void (step === "rename" && path === checkpointIn(root) && saves++)
    )
    yield* using(disk)(finish(root))
    expect(saves).toBe(1)
    yield* using(disk)(Effect.flatMap(resume(root, edited), drain))
    expect(saves).toBe(2)
  })

  onDisk("is not written if the checkpoint cannot be saved first", function* (root) {
    yield* finish(root)
    const disk = yield* intercepted((step, path) =>
      step === "write" && path.startsWith(checkpointIn(root)) ? noSpace : undefined
    )
    const queue = yield* using(disk)(resume(root, edited))
    const error = yield* Effect.flip(queue.markDone(yield* queue.getReady, "new"))
    expect(error).toMatchObject({ _tag: "ResultStoreError", id: "a", cause: noSpace })
    expect(fs.existsSync(resultIn(root, "a"))).toBe(false)
  })
})
