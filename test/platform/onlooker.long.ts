/** A queue that is only looked at changes nothing on disk, and catches up once it is put to work. */
import { Deferred, Effect, Fiber, Layer, Option } from "effect"
import { execFileSync } from "node:child_process"
import * as fs from "node:fs"
import { join } from "node:path"
import { DAGQueue, Workers } from "topoqueue"
import { Checkpoint, NdjsonEventSink } from "topoqueue/platform"
import { describe, expect } from "vitest"
import { major } from "../support/major.js"
import { bundled } from "../support/bundle.js"
import { stateIn, untilDone } from "./openSupport.js"
import { regions, Totals, totalsIn } from "./regions.js"
import { intercepted, keyOf, onDisk, plantOld, systemError, using } from "./support.js"

type Queue = DAGQueue.DAGQueue<number, number>

const onlooker = bundled(new URL("onlookerChild.ts", import.meta.url), major)

const resultIn = (root: string, id: string) => join(root, "results", `${keyOf(id)}.json`)
const storedIn = (root: string) => ["north", "south", "all"].filter((id) => fs.existsSync(resultIn(root, id)))

const filesUnder = (root: string) =>
  (fs.readdirSync(root, { recursive: true }) as Array<string>)
    .sort()
    .map((name) => [
      name,
      fs.statSync(join(root, name)).isFile() && fs.readFileSync(join(root, name), "utf8")
    ])

const sumUp = (queue: Queue) =>
  Workers.run(queue, (task) =>
    Effect.map(queue.inputs(task), (inputs) => [...inputs.values()].reduce((a, b) => a + b, task.payload))
  )

const resume = (root: string, fingerprint: string) =>
  Effect.provide(Checkpoint.resume(regions(fingerprint), stateIn(root), { results: Totals }), totalsIn(root))

const open = (root: string, fingerprint: string) =>
  Effect.provide(Checkpoint.open(regions(fingerprint), stateIn(root), { results: Totals }), totalsIn(root))

const finish = (root: string) => Effect.scoped(Effect.flatMap(open(root, "old"), sumUp))

/** Each gives a queue that has no more use for the results of `north` and `all`. */
const outdated: Record<string, (root: string) => Effect.Effect<Queue, unknown, any>> = {
  "a new fingerprint": (root) => resume(root, "new"),
  invalidate: (root) => Effect.tap(resume(root, "old"), (queue) => queue.invalidate("north")),
  mergeDag: (root) => Effect.tap(resume(root, "old"), (queue) => queue.mergeDag(regions("new"))),
  "DAGQueue.make with resume": (root) =>
    Effect.flatMap(Checkpoint.load(stateIn(root)), (resume) =>
      Effect.provide(DAGQueue.make(regions("new"), { resume, results: Totals }), totalsIn(root))
    ),
  "restore into a new queue": (root) =>
    Effect.gen(function* () {
      const queue = yield* Effect.provide(DAGQueue.make(regions("old"), { results: Totals }), totalsIn(root))
      yield* queue.restore(yield* Checkpoint.load(stateIn(root)), { payload: () => 0 })
      yield* queue.mergeDag(regions("new"))
      return queue
    })
}

onDisk("a live run keeps its results when another process resumes with a new fingerprint", function* (root) {
  const queue = yield* open(root, "old")
  yield* queue.markDone(yield* queue.getReady, 20)
  yield* untilDone(stateIn(root), 1)
  const stats = JSON.parse(execFileSync(process.execPath, [onlooker, root], { encoding: "utf8" }))
  expect(stats).toMatchObject({ done: 0, ready: 2 })
  yield* sumUp(queue)
  expect(yield* queue.awaitResult("all")).toBe(42)
})

describe.each(Object.entries(outdated))("results that are stale after %s", (_, outdate) => {
  onDisk("are not read, and stay until the queue is saved", function* (root) {
    yield* finish(root)
    plantOld(`${stateIn(root)}.0123456789ab.tmp`)
    const before = filesUnder(root)
    const queue = yield* outdate(root)
    expect([yield* queue.result("north"), yield* queue.result("south")]).toEqual([
      Option.none(),
      Option.some(22)
    ])
    expect(filesUnder(root)).toEqual(before)
    yield* Checkpoint.save(queue, stateIn(root))
    expect(storedIn(root)).toEqual(["south"])
  })
})

describe("stale results have gone", () => {
  const takers: Record<string, (queue: Queue) => Effect.Effect<{ id: string }, unknown>> = {
    getReady: (queue) => queue.getReady,
    pollReady: (queue) => Effect.map(queue.pollReady, Option.getOrThrow),
    getReadyWithin: (queue) => Effect.map(queue.getReadyWithin("1 hour"), Option.getOrThrow)
  }
  for (const [name, take] of Object.entries(takers))
    onDisk(`when ${name} gives the first task`, function* (root) {
      yield* finish(root)
      const { id } = yield* take(yield* resume(root, "new"))
      expect([id, storedIn(root)]).toEqual(["north", ["south"]])
    })

  onDisk("when the first handler starts", function* (root) {
    yield* finish(root)
    const seen: Array<Array<string>> = []
    yield* Workers.run(yield* resume(root, "new"), () => Effect.sync(() => seen.push(storedIn(root))))
    expect(seen).toEqual([["south"], ["north", "south"]])
  })

  onDisk("when open returns", function* (root) {
    yield* finish(root)
    yield* open(root, "new")
    expect(storedIn(root)).toEqual(["south"])
  })

  onDisk("when forceDone returns, but for the one that it gave", function* (root) {
    yield* finish(root)
    const queue = yield* resume(root, "new")
    yield* queue.forceDone("north", 1)
    expect(storedIn(root)).toEqual(["north", "south"])
    yield* sumUp(queue)
    expect(yield* queue.awaitResult("all")).toBe(23)
  })

  onDisk("for a second taker, if the first is interrupted while it waits for that", function* (root) {
    yield* finish(root)
    const [isRemoving, goOn] = [yield* Deferred.make<void>(), yield* Deferred.make<void>()]
    const hold = Effect.zipRight(Deferred.succeed(isRemoving, undefined), Deferred.await(goOn))
    const disk = yield* intercepted((step) => (step === "remove" ? hold : undefined))
    const queue = yield* using(disk)(resume(root, "new"))
    const first = yield* Effect.fork(queue.getReady)
    yield* Deferred.await(isRemoving)
    const second = yield* Effect.fork(queue.getReady)
    yield* Fiber.interrupt(first)
    expect(yield* queue.stats).toMatchObject({ running: 0 })
    yield* Deferred.succeed(goOn, undefined)
    expect([(yield* Fiber.join(second)).id, storedIn(root)]).toEqual(["north", ["south"]])
  })
})

describe("nothing is removed", () => {
  onDisk("for a damaged result, or for those that rest on it", function* (root) {
    yield* finish(root)
    fs.writeFileSync(resultIn(root, "north"), "{")
    const before = filesUnder(root)
    expect(yield* (yield* resume(root, "old")).stats).toMatchObject({ done: 1 })
    expect(filesUnder(root)).toEqual(before)
  })

  onDisk("by a queue that is asked for a task and has none", function* (root) {
    yield* finish(root)
    const queue = yield* resume(root, "old")
    yield* queue.removeNodes("all")
    expect(yield* queue.pollReady).toEqual(Option.none())
    expect(storedIn(root)).toEqual(["north", "south", "all"])
  })

  onDisk("beside a live run, by a save elsewhere or by a write that the lock refuses", function* (root) {
    yield* sumUp(yield* open(root, "old"))
    yield* untilDone(stateIn(root), 3)
    const queue = yield* resume(root, "new")
    yield* Checkpoint.save(queue, join(root, "copy.json"))
    expect(yield* Effect.flip(Checkpoint.save(queue, stateIn(root)))).toMatchObject(systemError("Busy"))
    expect(yield* Effect.flip(queue.forceDone("north", 1))).toMatchObject({ cause: systemError("Busy") })
    expect(storedIn(root)).toEqual(["north", "south", "all"])
  })

  onDisk("from an event log that is opened while another writer is in mid-line", function* (root) {
    const path = join(root, "events.ndjson")
    fs.writeFileSync(path, '{"_tag":"Node')
    yield* Effect.scoped(Layer.build(NdjsonEventSink.layer(path)))
    expect(fs.readFileSync(path, "utf8")).toBe('{"_tag":"Node')
  })
})
