/** The `cache` of `Job.run`. */
import { describe, expect, it } from "@effect/vitest"
import { Deferred, Effect, Fiber, Schedule, Schema } from "effect"
import { readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { Job } from "topoqueue"
import { FileResultStore } from "topoqueue/platform"
import { start } from "../support/queues.js"
import { onDisk } from "../platform/support.js"
import { Cached, errorsOf, openCache, recorder, ways } from "./support.js"

const cached = (fingerprint = "1", schema: any = Schema.String) => ({ schema, fingerprint })

describe.each(Object.entries(ways))("the cache of %s", (_, way) => {
  const test = (title, body, before?) =>
    it.effect(title, () => {
      const { saved, provide } = openCache(before)
      const { ran, job } = recorder()
      const run = (target, options?) => way(target, { cache: Cached, ...options })
      const reruns = (target) => Effect.map(Effect.exit(run(target)), () => ran.splice(0))
      return provide(Effect.gen(() => body({ saved, ran, job, run, reruns })))
    })

  test("skips a job for the same fingerprint and the same digests", function* ({ job, reruns }) {
    const graph = (version, text) =>
      job("b", [job("a", [], Effect.succeed(text), cached(version))], undefined, cached())
    expect(yield* reruns(graph("1", "x"))).toEqual(["a", "b"])
    expect(yield* reruns(graph("1", "x"))).toEqual([])
    expect(yield* reruns(graph("2", "x"))).toEqual(["a"])
    expect(yield* reruns(graph("3", "y"))).toEqual(["a", "b"])
  })

  test("gives results back through their schemas", function* ({ ran, job, run }) {
    const date = job("date", [], Effect.succeed(new Date(5)), cached("1", Schema.Date))
    const jobs = [date, job("void", [], Effect.succeed(undefined), cached("1", Schema.Void))]
    yield* run(jobs)
    expect([yield* run(jobs), ran]).toEqual([
      [new Date(5), undefined],
      ["date", "void"]
    ])
  })

  test("what a schema leaves out reaches no other job, so cannot make one stale", function* ({ job, run }) {
    const schema = Schema.Struct({ name: Schema.String })
    const text = (note, options) => {
      const user = job("user", [], Effect.succeed({ name: "Ada", note }), options)
      return run(job("text", [user], ([user]) => Effect.succeed(JSON.stringify(user)), cached()))
    }
    for (const options of [{ schema }, cached("1", schema)])
      for (const note of ["old", "new"]) expect(yield* text(note, options)).toBe('{"name":"Ada"}')
  })

  test("an input with no digest counts as changed, but one with only a schema has one", function* ({
    job,
    reruns
  }) {
    const jobs = [
      job("after none", [job("none", [], undefined, { fingerprint: "1" })], undefined, cached()),
      job("after schema", [job("schema", [], undefined, { schema: Schema.String })], undefined, cached())
    ]
    yield* reruns(jobs)
    expect(yield* reruns(jobs)).toEqual(["none", "schema", "after none"])
  })

  test("knows which input is which, in whatever order a record has them", function* ({ job, reruns }) {
    const [a, b] = [job("a", [], undefined, cached()), job("b", [], undefined, cached())]
    const top = (inputs) => reruns(job("top", inputs, undefined, cached()))
    yield* top({ x: a, y: b })
    expect(yield* top({ y: b, x: a })).toEqual([])
    for (const inputs of [{ x: b, y: a }, [a, b], [b, a]]) expect(yield* top(inputs)).toEqual(["top"])
  })

  test("a job that calls need runs each time, unlike what it needs and what follows", function* ({
    job,
    reruns
  }) {
    const needer = job("needer", [], Job.need(job("found", [], undefined, cached())), cached())
    const target = job("top", [needer], undefined, cached())
    expect(yield* reruns(target)).toEqual(["needer", "found", "top"])
    expect(yield* reruns(target)).toEqual(["needer"])
  })

  test("keeps no failure, but does keep what finished before one", function* ({ job, reruns }) {
    const target = job("bad", [job("good", [], undefined, cached())], Effect.fail("no"), cached())
    expect([yield* reruns(target), yield* reruns(target)]).toEqual([["good", "bad"], ["bad"]])
  })

  test("one target evicts nothing of another's", function* ({ job, reruns }) {
    const target = (id) => job(id, [job("shared", [], undefined, cached())], undefined, cached())
    yield* reruns(target("a"))
    expect([yield* reruns(target("b")), yield* reruns(target("a"))]).toEqual([["b"], []])
  })

  test("a damaged entry means one rerun", function* ({ saved, job, reruns }) {
    const target = job("a", [], undefined, cached())
    yield* reruns(target)
    const entry = saved.get("a")
    for (const damaged of [
      "junk",
      {},
      { ...entry, result: "forged" },
      { ...entry, result: 1n },
      { ...entry, version: 2 }
    ]) {
      saved.set("a", damaged)
      expect([yield* reruns(target), yield* reruns(target)]).toEqual([["a"], []])
    }
    expect(yield* reruns(job("a", [], Effect.succeed(1), cached("1", Schema.Number)))).toEqual(["a"])
  })

  test("a schema that throws on what it decodes costs only the skip", function* ({ ran, job, run }) {
    const schema = Schema.transformOrFail(Schema.String, Schema.Unknown, {
      decode: (text) => Effect.succeed(JSON.parse(text)),
      encode: (value) => Effect.succeed(String(value))
    })
    const target = job("a", [], Effect.succeed("{"), cached("1", schema))
    expect([yield* run(target), yield* run(target), ran]).toEqual(["{", "{", ["a", "a"]])
  })

  test("a result that does not encode is the store's error", function* ({ job, run }) {
    for (const schema of [Schema.Number, Schema.Unknown])
      expect(
        yield* errorsOf(run(job("a", [], Effect.succeed(new Map()), cached("1", schema))))
      ).toMatchObject([{ _tag: "ResultStoreError", id: "a", operation: "save" }])
  })

  for (const operation of ["load", "save"])
    test(
      `a failed ${operation} fails the run, and reaches no schedule and no handler of a job's errors`,
      function* ({ ran, job, run }) {
        const a = job("a", [], undefined, { ...cached(), retry: Schedule.recurs(3) })
        const needer = job(
          "needer",
          [],
          Effect.catchAll(Job.need(a), () => Effect.void)
        )
        for (const target of [a, needer, job("outer", [], Job.need(needer))]) {
          expect(yield* errorsOf(run(target))).toMatchObject([
            { _tag: "ResultStoreError", id: "a", operation }
          ])
          expect(ran.splice(0).filter((id) => id === "a")).toHaveLength(operation === "save" ? 1 : 0)
        }
      },
      (call) => (call === operation ? Effect.fail("disk") : Effect.void)
    )

  it.effect("an interrupt waits for a save", () =>
    Effect.gen(function* () {
      const [hasBegun, mayEnd] = [yield* Deferred.make<void>(), yield* Deferred.make<void>()]
      const pause = Effect.zipRight(Deferred.succeed(hasBegun, undefined), Deferred.await(mayEnd))
      const { saved, provide } = openCache((call) => (call === "save" ? pause : Effect.void))
      const target = Job.make("a", Effect.succeed("a"), cached())
      const fiber = yield* Effect.fork(provide(way(target, { cache: Cached })))
      // Hashing is done on another thread, so no fixed number of turns would do.
      yield* Deferred.await(hasBegun)
      const stopping = yield* start(Effect.map(Fiber.interrupt(fiber), () => saved.has("a")))
      yield* Deferred.succeed(mayEnd, undefined)
      expect(yield* Fiber.join(stopping)).toBe(true)
    })
  )

  it.effect("a save that fails once nobody needs it is not held against the job's next start", () =>
    Effect.gen(function* () {
      const [hasBegun, mayEnd] = [yield* Deferred.make<void>(), yield* Deferred.make<void>()]
      const { provide } = openCache((call) =>
        Effect.gen(function* () {
          if (call === "save" && (yield* Deferred.succeed(hasBegun, undefined)))
            yield* Effect.zipRight(Deferred.await(mayEnd), Effect.fail("disk"))
        })
      )
      const { ran, job } = recorder()
      const body = () => (ran.length === 3 ? Effect.fail("busy") : Effect.succeed("fine"))
      const found = job("found", [], body, { ...cached(), retry: Schedule.recurs(1) })
      const top = Effect.gen(function* () {
        yield* Effect.race(Job.need(found), Deferred.await(hasBegun))
        yield* Deferred.succeed(mayEnd, undefined)
        return yield* Job.need(found)
      })
      expect(yield* provide(way(job("top", [], top), { cache: Cached, concurrency: 2 }))).toBe("fine")
      expect(ran).toEqual(["top", "found", "found", "found"])
    })
  )
})

const runIn = (directory, target) =>
  Effect.provide(
    Job.run(target, { cache: Cached }),
    FileResultStore.layer(Cached, { directory, schema: Schema.Unknown })
  )

onDisk("a damaged file means a warning and a rerun", function* (directory, logs) {
  const { ran, job } = recorder()
  const target = job("a", [], undefined, cached())
  yield* runIn(directory, target)
  const file = join(directory, readdirSync(directory)[0]!)
  writeFileSync(file, readFileSync(file).subarray(0, 20))
  expect([yield* runIn(directory, target), yield* runIn(directory, target), ran]).toEqual([
    "a",
    "a",
    ["a", "a"]
  ])
  expect(logs).toEqual([expect.stringContaining("is damaged")])
})

onDisk("version 1 cache entries still open", function* (_, logs) {
  const sample = JSON.parse(readFileSync(new URL("../fixtures/jobs/cache-v1.json", import.meta.url), "utf8"))
  const { saved, provide } = openCache()
  for (const [id, entry] of Object.entries(sample)) saved.set(id, entry)
  const { ran, job } = recorder()
  const date = job("date", [], Effect.succeed(new Date(0)), cached("v1", Schema.Date))
  const nothing = job("nothing", [], Effect.succeed(undefined), cached("v2", Schema.Void))
  const array = job("array", [nothing, date], Effect.succeed("日本語"), cached())
  const record = job(
    "record",
    { z: date, a: array },
    Effect.succeed({ b: [1], a: null }),
    cached("", Schema.Unknown)
  )
  const results = yield* provide(Job.run([date, nothing, array, record], { cache: Cached }))
  expect([results, ran, logs]).toEqual([[new Date(0), undefined, "日本語", { b: [1], a: null }], [], []])
})
