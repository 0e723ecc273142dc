/** A result log in use. Each test runs under a TestClock that never moves. */
import { FileSystem } from "@effect/platform"
import { Deferred, Effect, Fiber, Option, Schema } from "effect"
import * as fs from "node:fs"
import { join } from "node:path"
import { Job, ResultStore, Workers } from "topoqueue"
import { Checkpoint, LogResultStore } from "topoqueue/platform"
import { expect } from "vitest"
import { foundIn, LARGE, lineOf, logAt, openLog, saveAll, withLog } from "./logSupport.js"
import { eventually } from "./openSupport.js"
import { graph, intercepted, noSpace, onDisk, systemError, Texts, using } from "./support.js"

const ids = Array.from({ length: 20 }, (_, i) => `n${i}`)
const textIn = (path: string) => (fs.existsSync(path) ? fs.readFileSync(path, "utf8") : "")

const jobs = (fingerprint: string) =>
  ids.map((id) => Job.make(id, Effect.succeed(id + fingerprint), { schema: Schema.String, fingerprint }))

/** What a kill would leave now. */
const afterKill = (path: string, ids: Array<string>) =>
  Effect.suspend(() => (fs.copyFileSync(path, `${path}-copy`), foundIn(`${path}-copy`, ids)))

const fillable = Effect.gen(function* () {
  const state = { isFull: false }
  const disk = yield* intercepted((step) =>
    step === "write" && state.isFull ? Effect.fail(noSpace) : undefined
  )
  return { state, disk }
})

onDisk("saves reach the file with no further call, and what is replaced leaves it at once", function* (root) {
  const path = join(root, "log")
  const store = yield* openLog(path)
  for (const id of ids) yield* store.save(id, "old")
  yield* eventually(() => textIn(path) === ids.map((id) => lineOf(id, "old")).join(""))
  yield* Effect.all([store.save("n0", "new"), store.save("n1", "new"), store.invalidate("n2")])
  expect(Object.values(yield* afterKill(path, ["n0", "n1", "n2"]))).not.toContain("old")
})

onDisk("a full disk fails a save, and the store carries on once there is room", function* (root) {
  const path = join(root, "log")
  yield* saveAll(path, { kept: 1 })
  const { state, disk } = yield* fillable
  const use = Effect.gen(function* () {
    const store = yield* openLog(path)
    state.isFull = true
    for (const id of ["a", "b"]) expect(yield* Effect.flip(store.save(id, id))).toMatchObject(systemError())
    expect([yield* store.load("a"), yield* store.load("kept")]).toEqual([Option.none(), Option.some(1)])
    state.isFull = false
    yield* store.save("b", 2)
  })
  yield* using(disk)(Effect.scoped(use))
  expect(textIn(path)).toBe(lineOf("kept", 1) + lineOf("b", 2))
})

onDisk("a disk that fills at the last job fails the run, and the next run mends that", function* (root) {
  const path = join(root, "log")
  const { state, disk } = yield* fillable
  const options = { schema: Schema.Boolean, fingerprint: "1" }
  let fills = true
  const last = Job.make("last", jobs("1"), () => Effect.sync(() => (state.isFull = fills)), options)
  const use = Effect.gen(function* () {
    expect(yield* Effect.flip(Job.run(last, { cache: Job.Cache }))).toMatchObject({
      _tag: "ResultStoreError"
    })
    state.isFull = fills = false
    yield* Job.run(last, { cache: Job.Cache })
    yield* eventually(() => textIn(path).match(/\n/g)?.length === ids.length + 1)
    expect(Object.keys(yield* afterKill(path, [...ids, "last"]))).toEqual([...ids, "last"])
  })
  yield* using(disk)(Effect.provide(use, logAt(path)))
})

onDisk("no save is held back while a compaction that failed waits to be tried again", function* (root) {
  const path = join(root, "log")
  let hasFailed = false
  const disk = yield* intercepted((step, file) => {
    if (file.endsWith(".tmp") && step === "write") return ((hasFailed = true), Effect.fail(noSpace))
  })
  const store = yield* using(disk)(openLog(path))
  yield* Effect.all([store.save("a", LARGE.repeat(10)), store.save("a", 1), eventually(() => hasFailed)])
  for (const id of ["b", "c"]) {
    yield* store.save(id, id)
    expect(textIn(path).endsWith(lineOf(id, id))).toBe(true)
  }
})

onDisk("calls during a compaction wait for it, and find their lines where it put them", function* (root) {
  const path = join(root, "log")
  const [disk, gate] = [yield* FileSystem.FileSystem, yield* Deferred.make<void>()]
  let isRenaming = false
  const rename = (from: string, to: string) => (
    (isRenaming = true),
    Effect.zipRight(Deferred.await(gate), disk.rename(from, to))
  )
  const store = yield* using({ ...disk, rename })(openLog(path))
  for (const [id, result] of Object.entries({ waste: LARGE.repeat(10), a: LARGE, b: 1, c: LARGE }))
    yield* store.save(id, result)
  yield* Effect.all([store.save("waste", 0), eventually(() => isRenaming)])
  const calls = [
    store.load("a"),
    store.invalidate("b"),
    store.invalidate("c"),
    store.load("c"),
    store.save("d", 2)
  ]
  const fiber = yield* Effect.fork(
    Effect.all([...calls, Deferred.succeed(gate, undefined)], { concurrency: "unbounded" })
  )
  const [a, , , c] = yield* Fiber.join(fiber)
  expect([a, c]).toEqual([Option.some(LARGE), Option.none()])
  expect(yield* afterKill(path, ["a", "b", "c", "d"])).toEqual({ a: LARGE, d: 2 })
})

onDisk("a large result is read from the file each time, and a small one is not", function* (root) {
  const path = join(root, "log")
  yield* saveAll(path, { small: 1, before: LARGE })
  const store = yield* openLog(path)
  yield* store.save("after", LARGE)
  yield* eventually(() => textIn(path).includes("after"))
  // This waits its turn behind the write.
  yield* store.load("before")
  fs.truncateSync(path)
  expect(yield* store.load("small")).toEqual(Option.some(1))
  for (const id of ["before", "after"])
    expect(yield* Effect.flip(store.load(id))).toMatchObject({ _tag: "DecodeError" })
})

onDisk("any id will do", function* (root) {
  const results = Object.fromEntries(["", '"\\', "\n", "\ud800", "\ud801", LARGE].map((id, i) => [id, i]))
  yield* saveAll(join(root, "log"), results)
  expect(yield* foundIn(join(root, "log"), Object.keys(results))).toEqual(results)
})

onDisk("a second opener is refused, through a link too, until the first has closed", function* (root) {
  const [path, link] = [join(root, "log"), join(root, "link")]
  fs.symlinkSync(path, link)
  const second = Effect.forEach([path, link], (other) => Effect.flip(foundIn(other, [])))
  expect(yield* Effect.provide(second, logAt(path))).toMatchObject(
    [path, link].map((path) => ({ _tag: "StoreInUse", path, pid: process.pid }))
  )
  yield* saveAll(link, { a: 1 })
  expect([yield* foundIn(path, ["a"]), fs.readdirSync(root)]).toEqual([{ a: 1 }, ["link", "log"]])
})

onDisk("100 rebuilds leave at most three times the live entries", function* (root) {
  const path = join(root, "log")
  for (let round = 0; round < 100; round++) {
    yield* Effect.provide(Job.run(jobs(`v${round}`), { cache: Job.Cache }), logAt(path))
    const live = textIn(path).replace(/^-.*\n/gm, "")
    expect(live.match(/\n/g)).toHaveLength(ids.length)
    expect(textIn(path).length).toBeLessThanOrEqual(3 * live.length)
  }
})

onDisk("a store that stays open compacts itself too", function* (root) {
  const path = join(root, "log")
  const store = yield* openLog(path)
  for (let round = 0; round < 100; round++) for (const id of ids.slice(0, 4)) yield* store.save(id, LARGE)
  yield* eventually(() => fs.statSync(path).size <= 3 * 4 * LARGE.length)
})

onDisk("a schema encodes and checks the results", function* (root) {
  class Totals extends ResultStore.Tag("Totals")<Totals, number>() {}
  const path = join(root, "log")
  const totals = Effect.provide(LogResultStore.layer(Totals, { path, schema: Schema.NumberFromString }))
  const load = (id: string) => totals(Effect.flatMap(Totals, (store) => store.load(id)))
  yield* totals(Effect.flatMap(Totals, (store) => store.save("a", 5)))
  expect([textIn(path), yield* load("a")]).toEqual([lineOf("a", "5"), Option.some(5)])
  yield* saveAll(path, { b: true })
  expect(yield* Effect.flip(load("b"))).toMatchObject({ _tag: "DecodeError" })
  expect(yield* Effect.flip(withLog(path, (store) => store.save("c", NaN)))).toMatchObject({
    _tag: "EncodeError"
  })
})

onDisk(
  "as a checkpoint's store, it costs a rerun of just what it has lost, and what is downstream",
  function* (root) {
    const path = join(root, "log")
    const run = Effect.gen(function* () {
      const ran: Array<string> = []
      const data = graph({ a: [], b: ["a"], c: ["b"] })
      const queue = yield* Checkpoint.open(data, join(root, "state.json"), { results: Texts })
      yield* Workers.run(queue, (task) =>
        Effect.map(
          queue.inputs(task),
          (inputs) => (ran.push(task.id), [...inputs.values(), task.id].join(""))
        )
      )
      return [ran, yield* queue.awaitResult("c")]
    }).pipe(Effect.scoped, Effect.provide(LogResultStore.layer(Texts, { path, schema: Schema.String })))
    expect([yield* run, yield* run]).toEqual([
      [["a", "b", "c"], "abc"],
      [[], "abc"]
    ])
    fs.writeFileSync(path, textIn(path).replace('"ab"', '"xx"'))
    expect(yield* run).toEqual([["b", "c"], "abc"])
  }
)
