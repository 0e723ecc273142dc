/** `Job.need`. */
import { describe, expect, it } from "@effect/vitest"
import { Context, Effect, Exit, Fiber, Schedule, TestClock } from "effect"
import { Job } from "topoqueue"
import { settle, start } from "../support/queues.js"
import { defectsOf, errorsOf, recorder, ways } from "./support.js"

describe.each(Object.entries(ways))("Job.need under %s", (_, run) => {
  const test = (title, body) => it.effect(title, () => Effect.gen(() => body(recorder())))
  const caught = (effect) => Effect.catchAll(effect, (error) => Effect.succeed(`caught ${error}`))

  test("nests on one worker and a pool of 1, each id once", function* ({ ran, job }) {
    const resources = { db: 1 }
    const sum = (n) => Effect.map(Job.need({ a: fib(n - 1), b: fib(n - 2) }), ({ a, b }) => a + b)
    const fib = (n) => job(`fib ${n}`, [], () => (n < 2 ? Effect.succeed(n) : sum(n)), { resources })
    expect(yield* run(fib(30), { resources })).toBe(832_040)
    expect(ran).toHaveLength(31)
  })

  test("shares jobs with the target, and with a needer that has finished", function* ({ ran, job }) {
    const [declared, found] = [job("declared"), job("found", [job("input")])]
    const first = job("first", [], Job.need([found, declared]))
    const second = job("second", [first], Job.need(job("later", [found, declared])))
    expect(yield* run([first, second, declared])).toEqual([["found", "declared"], "later", "declared"])
    expect(ran.sort()).toEqual(["declared", "first", "found", "input", "later", "second"])
  })

  test("gives the services of its call to the jobs that it finds, at any depth, and to no others", function* ({
    job
  }) {
    const Name = Context.GenericTag<string>("Name")
    const named = (id, inputs = []) => job(id, inputs, () => Effect.map(Name, (name) => `${id} ${name}`))
    const deep = job("deep", [], Job.need(named("deeper")))
    const declared = named("declared")
    const inner = Effect.provideService(Job.need([named("a"), deep, declared]), Name, "inner")
    const asker = job("asker", [], Effect.all([inner, Job.need(named("b"))]))
    const [results] = yield* Effect.provideService(run([asker, declared]), Name, "outer")
    expect(results).toEqual([["a inner", "deeper inner", "declared outer"], "b outer"])
    expect(yield* run(job("alone", [], Effect.provideService(Job.need(named("c")), Name, "only")))).toBe(
      "c only"
    )
  })

  test("does not give the queue finished jobs again", function* ({ job }) {
    let [last, added] = [job("0"), 0]
    const link = (previous, i) => job(`step ${i}`, [previous], () => Job.need((last = job(`${i}`, [last]))))
    const target = [1, 2, 3, 4, 5].reduce(link, job("start"))
    yield* run(target, { sink: ({ _tag }) => Effect.sync(() => (added += Number(_tag === "NodeStarted"))) })
    expect(added).toBe(12)
  })

  test("a failure that is caught fails nothing, and is not run again", function* ({ ran, job }) {
    const bad = job("bad", [], Effect.fail("boom"))
    const first = job("first", [], caught(Job.need(bad)))
    const second = job("second", [first], caught(Job.need(job("behind", [bad]))))
    for (const keepGoing of [false, true]) {
      expect(yield* run([first, second], { keepGoing })).toEqual(["caught boom", "caught boom"])
      expect(ran.splice(0)).toEqual(["first", "bad", "second"])
    }
    expect(yield* errorsOf(run([first, bad]))).toEqual(["boom"])
  })

  test("waits for all, and fails as the first that was asked for did", function* ({ ran, job }) {
    const jobs = [job("behind", [job("x", [], Effect.fail("x"))]), job("y", [], Effect.fail("y")), job("z")]
    expect(yield* errorsOf(run(job("top", [], Job.need(jobs))))).toEqual(["x"])
    expect(ran).toContain("z")
  })

  test("with keepGoing, a failure counts once however many jobs pass it on", function* ({ job }) {
    const [x, y] = [job("x", [], Effect.fail("x")), job("y", [], Effect.fail("y"))]
    const needs = (id, target) => job(id, [], Effect.withSpan(Job.need(target), id))
    const renamed = job(
      "renamed",
      [],
      Effect.mapError(Job.need(x), () => "own")
    )
    const target = [needs("both", [x, y]), needs("deep", needs("one", x)), y, renamed]
    expect((yield* errorsOf(run(target, { keepGoing: true, telemetry: true }))).sort()).toEqual([
      "own",
      "x",
      "y"
    ])
  })

  test("a failure counts once whichever of a job's calls it came from", function* ({ job }) {
    const [x, y] = [job("x", [], Effect.fail("x")), job("y", [], Effect.fail("y"))]
    const errors = (body, ...rest) =>
      Effect.map(
        errorsOf(run([job("a", [], body), job("b", [], body), ...rest], { keepGoing: true, concurrency: 4 })),
        (all) => all.sort()
      )
    expect(yield* errors(Effect.ensuring(Job.need(x), Effect.ignore(Job.need(y))))).toEqual(["x"])
    const atOnce = Effect.all([x, y, x].map(Job.need), { concurrency: "unbounded" })
    expect(yield* errors(atOnce, x, y)).toEqual(["x", "y"])
    const alike = job("alike", [], Effect.fail("x"))
    expect(yield* errors(Effect.zipRight(Effect.ignore(Job.need(alike)), Job.need(x)), x)).toEqual(["x"])
  })

  test("a job does not start with the services of a call that has given up", function* ({ job }) {
    const Name = Context.GenericTag<string>("Name")
    const shared = job("shared", [job("input", [], Effect.sleep(10))], () => Name)
    const ask = (name) => Effect.provideService(Job.need(shared), Name, name)
    const hasty = (name) => job(name, [], Effect.ignore(Effect.timeout(ask(name), 5)))
    const jobs = { first: hasty("first"), patient: job("patient", [], ask("patient")), last: hasty("last") }
    const fiber = yield* start(run(jobs, { concurrency: 4 }))
    yield* TestClock.adjust(5)
    yield* settle
    yield* TestClock.adjust(5)
    expect((yield* Fiber.join(fiber)).patient).toBe("patient")
  })

  test("a retry of the needer reruns nothing that it needed", function* ({ ran, job }) {
    const body = Effect.zipRight(Job.need(job("good")), Job.need(job("bad", [], Effect.fail("boom"))))
    expect(yield* errorsOf(run(job("top", [], body, { retry: Schedule.recurs(2) })))).toEqual(["boom"])
    expect(ran).toEqual(["top", "good", "bad", "top", "top"])
  })

  test("a cycle is a defect that names it", function* ({ job }) {
    const ring = (id, next) => job(id, [], () => Job.need(ring(next, id)))
    const input = job("a", [], () => Job.need(job("b", [input])))
    for (const target of [ring("a", "b"), input, job("top", [], Job.need(input))])
      expect(yield* defectsOf(run(target))).toEqual([expect.stringMatching(/a\W.*b\W.*a|b\W.*a\W.*b/s)])
    const self = job("self", [], () => Job.need(self))
    expect(yield* defectsOf(run(self))).toEqual([expect.stringMatching(/self.*self/s)])
  })

  test("a call that is refused leaves no trace", function* ({ job }) {
    const clash = job("outer", [job("inner"), job("a", [job("other")])])
    const body = Effect.zip(defectsOf(Job.need(clash)), Job.need(job("outer", [job("inner")])))
    expect(yield* run(job("top", [job("a")], body))).toEqual([[expect.stringContaining('"a"')], "outer"])
    const gpu = job("found", [], Effect.void, { resources: { gpu: 1 } })
    expect(yield* defectsOf(run(job("top", [], Job.need(gpu))))).toEqual([expect.stringContaining('"gpu"')])
  })

  test("a time-out stops the needed job, which starts again if it is needed again", function* ({ ran, job }) {
    const slow = job("slow", [job("input")], Effect.as(Effect.sleep(10), "slow"))
    const body = Effect.zip(Effect.exit(Effect.timeout(Job.need(slow), 5)), Job.need(slow))
    const fiber = yield* start(run(job("top", [], body)))
    yield* TestClock.adjust(15)
    const [first, second] = yield* Fiber.join(fiber)
    expect([Exit.isFailure(first), second, ran]).toEqual([true, "slow", ["top", "input", "slow", "slow"]])
  })

  test("may be called several times at once", function* ({ job }) {
    const body = Effect.forEach([..."abca"], (id) => Job.need(job(id)), { concurrency: "unbounded" })
    expect(yield* run(job("top", [], body))).toEqual([..."abca"])
  })

  test("in a run inside a job, belongs to the inner run", function* ({ ran, job }) {
    const inner = Job.run(job("top", [], Job.need(job("a"))))
    expect(yield* run(job("top", [job("a")], inner))).toBe("a")
    expect(ran).toEqual(["a", "top", "top", "a"])
  })
})
