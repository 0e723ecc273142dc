/** `Job.exit`, drains and `freeResults`. */
import { describe, expect } from "@effect/vitest"
import { Effect, Exit, Schema } from "effect"
import { Job } from "topoqueue"
import { timed } from "../queue/needSupport.js"
import { now } from "../support/queues.js"
import { Cached, defectsOf, errorsIn, errorsOf, openCache, recorder, ways } from "./support.js"

const text = (fingerprint = "1") => ({ schema: Schema.String, fingerprint })
const show = (exit) => (Exit.isSuccess(exit) ? `ok ${exit.value}` : `failed ${errorsIn(exit)}`)

describe.each(Object.entries(ways))("under %s", (_, way) => {
  const test = (title, body) =>
    timed(title, () => {
      const { provide } = openCache()
      return body({ ...recorder(), provide, run: (target, options?) => provide(way(target, options)) })
    })

  test("Job.exit gives a success, a failure, or a failure upstream", function* ({ job, run }) {
    const bad = job("bad", [], Effect.fail("no"))
    const exits = [job("good"), bad, job("behind", [job("mid", [bad])])].map(Job.exit)
    const expected = ["ok good", "failed no", "failed no"]
    expect((yield* run(exits)).map(show)).toEqual(expected)
    expect((yield* run(job("top", [], Job.need(exits)))).map(show)).toEqual(expected)
    expect((yield* run(job("top", [], Job.need(job("report", exits, Effect.succeed))))).map(show)).toEqual(
      expected
    )
  })

  test("a failure that is also reached in another way fails the run", function* ({ job, run }) {
    const bad = job("bad", [], Effect.fail("no"))
    expect(yield* errorsOf(run([Job.exit(bad), job("other", [bad])]))).toEqual(["no"])
    expect(yield* errorsOf(run([Job.exit(bad), job("other", [], Job.need(bad))]))).toEqual(["no"])
  })

  test("its dependents are cached, and a failure counts as a change", function* ({ ran, job, run, provide }) {
    const page = (body, version) =>
      job("page", [Job.exit(job("ad", [], body, text(version)))], ([ad]) => Effect.succeed(show(ad)), text())
    const outcomeOf = (target) =>
      Effect.map(run(target, { cache: Cached }), (result) => [result, ...ran.splice(0)])
    const good = page(Effect.succeed("x"), "1")
    expect([yield* outcomeOf(good), yield* outcomeOf(good)]).toEqual([["ok x", "ad", "page"], ["ok x"]])
    expect((yield* provide(Job.plan(good, { cache: Cached }))).map(({ _tag }) => _tag)).toEqual(
      Array(3).fill("Cached")
    )
    for (const error of ["a", "b"])
      expect(yield* outcomeOf(page(Effect.fail(error), "2"))).toEqual([`failed ${error}`, "ad", "page"])
    expect(yield* outcomeOf(good)).toEqual(["ok x", "ad", "page"])
  })

  test("its failure fails no plan, and is blamed for no skip", function* ({ job, run, provide }) {
    const ad = job("ad", [], undefined, { ...text(Effect.fail("unread") as never), priority: 9 })
    const page = job("page", [Job.exit(ad), job("main", [], Effect.fail("no"), { priority: 5 })])
    expect(yield* provide(Job.plan(page, { cache: Cached }))).toHaveLength(4)
    const blamed: Array<string> = []
    const onProgress = ({ id, because }) => Effect.sync(() => id === "page" && blamed.push(because))
    yield* Effect.exit(run(page, { cache: Cached, onProgress }))
    expect(blamed).toEqual(["main"])
  })

  test("freeResults goes depth first, and keeps what the target has", function* ({ ran, job, run }) {
    const [a, b] = [job("a"), job("b")]
    expect(yield* run([job("a2", [a]), job("b2", [b]), b], { freeResults: true })).toEqual(["a2", "b2", "b"])
    expect(ran).toEqual(["a", "a2", "b", "b2"])
  })

  test("a later Job.need runs a freed job again, or takes it from the cache", function* ({ ran, job, run }) {
    const b = job("b", [job("a", [], undefined, text())], ([a]) => Effect.succeed(`${a}b`), text())
    const top = job(
      "top",
      [job("c", [b])],
      Effect.all([Job.need(b), Job.need(job("d", [b], ([b]) => Effect.succeed(`${b}d`)))])
    )
    const ends: Array<string> = []
    const onProgress = ({ _tag, id }) => Effect.sync(() => _tag !== "Started" && ends.push(id))
    expect(yield* run(top, { freeResults: true, onProgress })).toEqual(["ab", "abd"])
    expect([ran.splice(0).join(""), ends.sort().join("")]).toEqual(["abctopababd", "abcdtop"])
    expect(yield* run(top, { freeResults: true, cache: Cached })).toEqual(["ab", "abd"])
    expect(ran.join("")).toBe("abctopd")
  })
})

describe("Job.run can drain", () => {
  const test = (title, body) =>
    timed(title, () => {
      const { saved, provide } = openCache()
      const tools = recorder()
      const slow = tools.job("slow", [], Effect.delay(Effect.succeed("x"), 10), text())
      const run = (target, options) =>
        Effect.exit(provide(Job.run(target, { cache: Cached, concurrency: 3, ...options })))
      return body({ ...tools, saved, run, slow })
    })

  test("until lets what runs finish and be cached, and then interrupts", function* ({
    ran,
    job,
    saved,
    run,
    slow
  }) {
    const exit = yield* run(job("top", [slow]), { until: Effect.sleep(5) })
    expect([Exit.isInterrupted(exit), ran, [...saved.keys()], yield* now]).toEqual([
      true,
      ["slow"],
      ["slow"],
      10
    ])
    expect(
      show(yield* run(job("last", [], Effect.delay(Effect.succeed(1), 10)), { until: Effect.sleep(5) }))
    ).toBe("ok 1")
  })

  test("so does a failure, which stops the jobs that wait", function* ({ ran, job, saved, run, slow }) {
    const jobs = [
      job("top", [slow]),
      job("bad", [], Effect.delay(Effect.fail("no"), 5)),
      job("waiter", [], Job.waitFor(Effect.never))
    ]
    expect(show(yield* run(jobs, { failFast: "drain" }))).toBe("failed no")
    expect([ran.sort(), [...saved.keys()], yield* now]).toEqual([["bad", "slow", "waiter"], ["slow"], 10])
  })
})

timed("wrong use names its cause", function* () {
  const said = (effect) => Effect.map(defectsOf(Effect.scoped(effect)), (messages) => messages.join())
  expect(yield* said(Job.run([], { keepGoing: true, failFast: "drain" }))).toMatch(
    /keepGoing and failFast contradict/
  )
  expect(yield* said(Job.run([], { failFast: false as never }))).toMatch(/use keepGoing/)
  expect(yield* said(Job.run([], { until: 5 as never }))).toMatch(/until option must be an Effect/)
  expect(yield* said(Job.makeRunner({ until: Effect.void } as never))).toMatch(/runner cannot take until/)
  expect(() => Job.exit([] as never)).toThrow("must be one job")
})
