/** A cache of jobs that write files, which a Map stands for here. */
import { describe, expect } from "@effect/vitest"
import { Effect, Fiber, Schedule, Schema } from "effect"
import { readFileSync } from "node:fs"
import { Job } from "topoqueue"
import { timed } from "../queue/needSupport.js"
import { now } from "../support/queues.js"
import { launch } from "../support/virtualTime.js"
import { Cached, defectsOf, errorsOf, openCache, recorder, ways } from "./support.js"

const step = (fingerprint, more = {}) => ({ schema: Schema.Void, fingerprint, ...more })

const setUp = (way, before?) => {
  const { saved, provide } = openCache(before)
  const { ran, job } = recorder()
  const run = (target, options?) => provide(way(target, { cache: Cached, ...options }))
  const reruns = (target, options?) => Effect.map(Effect.exit(run(target, options)), () => ran.splice(0))
  const files = new Map<string, string>()
  const read = (name) => Effect.sync(() => files.get(name) ?? "")
  const write = (name, text) => Effect.sync(() => void files.set(name, text))
  return { saved, provide, ran, job, run, reruns, files, read, write }
}

describe.each(Object.entries(ways))("under %s", (_, way) => {
  const test = (title, body, before?) => timed(title, () => body(setUp(way, before)))

  test("an entry is dropped before its job runs again, cacheable or not", function* ({ job, reruns, write }) {
    const good = job("a", [], write("out", "whole"), step("good"))
    for (const fingerprint of ["bad", undefined]) {
      yield* reruns(good)
      yield* reruns(job("a", [], Effect.zipRight(write("out", "half"), Effect.fail("no")), step(fingerprint)))
      expect(yield* reruns(good)).toEqual(["a"])
    }
  })

  test("a job with no result is known by its key, or by nothing", function* ({ job, reruns }) {
    const app = (version, body = Effect.void) =>
      job("app", [job("lib", [], body, step(version))], Effect.void, step("1"))
    yield* reruns(app("1"))
    expect([yield* reruns(app("1")), yield* reruns(app("2"))]).toEqual([[], ["lib", "app"]])
    for (const target of [app(undefined), app("3", Effect.asVoid(Job.need([])) as never)])
      expect([yield* reruns(target), yield* reruns(target)]).toEqual(Array(2).fill(["lib", "app"]))
  })

  test("dependents run again exactly when the outputs change", function* ({
    job,
    reruns,
    files,
    read,
    write
  }) {
    const app = (version, text) =>
      job(
        "app",
        [job("lib", [], write("out", text), step(version, { outputs: read("out") }))],
        Effect.void,
        step("1")
      )
    yield* reruns(app("1", "x"))
    expect([yield* reruns(app("2", "x")), yield* reruns(app("3", "y"))]).toEqual([["lib"], ["lib", "app"]])
    files.delete("out")
    expect([yield* reruns(app("3", "y")), yield* reruns(app("3", "y"))]).toEqual([["lib"], []])
  })

  test("a fingerprint is taken after the inputs, and must hold through the body", function* ({
    job,
    reruns,
    read,
    write
  }) {
    const generate = job("generate", [], write("source", "made"), step("1"))
    const reader = job("reader", [generate], Effect.void, step(read("source")))
    expect([yield* reruns(reader), yield* reruns(reader)]).toEqual([["generate", "reader"], []])
    const edited = job("edited", [], write("source", "edited"), step(read("source")))
    yield* reruns(edited)
    yield* write("source", "made")
    expect(yield* reruns(edited)).toEqual(["edited"])
  })

  test("errors of a fingerprint and of outputs are the job's, and are retried", function* ({ job, run }) {
    expect(yield* errorsOf(run(job("a", [], Effect.void, step(Effect.fail("unread")))))).toEqual(["unread"])
    let tries = 0
    const outputs = Effect.suspend(() => (++tries < 3 ? Effect.fail("busy") : Effect.succeed("")))
    yield* run(job("a", [], Effect.void, step("1", { outputs, retry: Schedule.recurs(2) })))
    expect(tries).toBe(3)
  })

  test("a job with Schema.Void is known by its key, whatever it gives", function* ({ job, reruns }) {
    const app = (version) =>
      job("app", [job("lib", [], Effect.succeed(0), step(version))], Effect.void, step("1"))
    yield* reruns(app("1"))
    expect(yield* reruns(app("2"))).toEqual(["lib", "app"])
  })

  test("outputs that cannot be read mean a rerun", function* ({ job, reruns, files, write }) {
    const outputs = Effect.suspend(() => (files.has("out") ? Effect.succeed("") : Effect.fail("gone")))
    const a = job("a", [], write("out", ""), step("1", { outputs }))
    yield* reruns(a)
    files.clear()
    expect([yield* reruns(a), yield* reruns(a)]).toEqual([["a"], []])
  })

  test("wrong options name the job", function* ({ job, run }) {
    for (const options of [
      step(Effect.succeed(1)),
      step("1", { outputs: "dist" }),
      step("1", { outputs: Effect.void })
    ])
      expect(yield* defectsOf(run(job("a", [], Effect.void, options)))).toEqual([
        expect.stringMatching(/option of job "a" must/)
      ])
  })

  test("an uninterruptible job that finishes after a sibling has failed is cached", function* ({
    job,
    reruns,
    read
  }) {
    const bad = job("bad", [], Effect.delay(Effect.fail("no"), 1))
    const options = step("1", { outputs: Effect.delay(read("out"), 1) })
    const whole = job(
      "whole",
      [],
      Effect.zipRight(Effect.yieldNow(), Effect.uninterruptible(Effect.sleep(5))),
      options
    )
    const part = job(
      "part",
      [],
      Effect.zipRight(Effect.uninterruptible(Effect.sleep(5)), Effect.sleep(5)),
      options
    )
    const held = job(
      "held",
      [],
      Effect.acquireUseRelease(
        Effect.sleep(5),
        () => Effect.never,
        () => Effect.void
      ),
      options
    )
    yield* reruns([bad, whole, part, held], { concurrency: 4 })
    expect(yield* reruns([whole, part])).toEqual(["part"])
  })

  test("learnCosts starts the longest path first, the second time", function* ({ job, reruns }) {
    const jobs = (version, options) => [
      job("a", [], Effect.sleep(5), options(version)),
      job("b", [], Effect.sleep(9), options(version))
    ]
    for (const options of [step, () => ({})]) {
      yield* reruns(jobs("1", options), { learnCosts: true })
      expect(yield* reruns(jobs("2", options), { learnCosts: true })).toEqual(["b", "a"])
      expect(yield* reruns(job("top", [], Job.need(jobs("3", options))), { learnCosts: true })).toEqual([
        "top",
        "b",
        "a"
      ])
    }
    const dear = job("a", [], Effect.void, { cost: 10 })
    expect(yield* reruns([job("b", [], Effect.void), dear], { learnCosts: true })).toEqual(["a", "b"])
  })
})

timed("learnCosts needs a cache", function* () {
  expect(yield* defectsOf(Job.run([], { learnCosts: true }))).toEqual([
    expect.stringContaining("needs a cache")
  ])
})

timed("an entry without marks stops counting once an input with no result has run again", function* () {
  const { saved, job, reruns } = setUp(Job.run)
  const sample = JSON.parse(readFileSync(new URL("../fixtures/jobs/cache-v1.json", import.meta.url), "utf8"))
  for (const [id, entry] of Object.entries(sample)) saved.set(id, entry)
  const nothing = job("nothing", [], Effect.void, step("changed"))
  const date = job("date", [], Effect.succeed(new Date(0)), { schema: Schema.Date, fingerprint: "v1" })
  expect(yield* reruns(nothing)).toEqual(["nothing"])
  expect(
    yield* reruns(job("array", [nothing, date], undefined, { schema: Schema.String, fingerprint: "1" }))
  ).toEqual(["array"])
})

describe("calls of one runner", () => {
  const test = (title, body) =>
    timed(title, function* () {
      const tools = setUp(Job.run)
      const runner = Job.makeRunner({ cache: Cached, concurrency: 2 })
      yield* tools.provide(
        Effect.scoped(Effect.flatMap(runner, ({ run }) => Effect.gen(() => body({ ...tools, run }))))
      )
    })
  const atOnce = (effects) => Effect.all(effects, { concurrency: "unbounded" })
  const slow = (job, fingerprint, more = {}) =>
    job("slow", [], Effect.delay(Effect.succeed(fingerprint), 10), {
      schema: Schema.String,
      fingerprint,
      ...more
    })

  test("that want one job at once run it once, and hold no worker meanwhile", function* ({ ran, job, run }) {
    const calls = [..."11111"].map((version) => run(slow(job, version)))
    expect(yield* atOnce([...calls, Effect.zipRight(run(job("other")), now)])).toEqual([..."11111", 0])
    expect(ran).toEqual(["slow", "other"])
  })

  test("run it once for each key, and in turn if it has outputs", function* ({ ran, job, run, read }) {
    expect(yield* atOnce([..."1212"].map((version) => run(slow(job, version))))).toEqual([..."1212"])
    expect([ran.splice(0).length, yield* now]).toEqual([2, 10])
    yield* atOnce([..."34"].map((version) => run(slow(job, version, { outputs: read("out") }))))
    expect(yield* now).toBe(30)
  })

  test("go on if the first is interrupted", function* ({ ran, job, run }) {
    const [first, second] = [yield* launch(run(slow(job, "1"))), yield* launch(run(slow(job, "1")))]
    yield* Fiber.interrupt(first)
    expect([yield* Fiber.join(second), ran]).toEqual(["1", ["slow", "slow"]])
  })
})
