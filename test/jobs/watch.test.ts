import { expect } from "@effect/vitest"
import { Effect, Exit, Schedule, Schema, Stream } from "effect"
import { Job } from "topoqueue"
import { diary, timed } from "../queue/needSupport.js"
import { now } from "../support/queues.js"
import { Cached, defectsIn, defectsOf, errorsIn, openCache, recorder } from "./support.js"

const text = (fingerprint, more = {}) => ({ schema: Schema.String, fingerprint, ...more })
const show = (exit) => (Exit.isSuccess(exit) ? exit.value : `failed ${errorsIn(exit)}${defectsIn(exit)}`)

/** A target every 10 ms, and 10 ms more before the end. */
const watch = (targets: Array<any>, options = {}) => {
  const spaced = Stream.mapEffect(Stream.fromIterable([...targets.entries()]), ([i, target]) =>
    Effect.delay(Effect.succeed(target), i && 10)
  )
  const exits = Job.watch(Stream.concat(spaced, Stream.drain(Stream.fromEffect(Effect.sleep(10)))), options)
  return Effect.map(Stream.runCollect(exits), (all) => [...all].map(show))
}

const test = (title, body) =>
  timed(title, () => {
    const [tools, log] = [recorder(), diary()]
    const server = (id, inputs, fingerprint, more = {}) =>
      tools.job(
        id,
        inputs,
        Effect.as(
          Effect.acquireRelease(log.say(`+${id}`), () => log.say(`-${id}`)),
          id
        ),
        { fingerprint, ...more }
      )
    return body({ ...tools, ...log, server })
  })

test("an edit restarts only the servers that it affects, dependents first", function* ({ lines, server }) {
  const target = (db) => [server("app", [server("db", [], db)], "1"), server("docs", [], "1")]
  expect(yield* watch([target("1"), target("1"), target("2"), [server("docs", [], "1")]])).toHaveLength(4)
  expect(lines.join(" ")).toBe("+db +docs +app -app -db +db +app -app -db -docs")
})

test("an input that runs again to the same digest changes nothing", function* ({ ran, job, server }) {
  const target = (version, result) =>
    server("app", [job("lib", [], Effect.succeed(result), text(version))], "1")
  yield* watch([target("1", "x"), target("2", "x"), target("3", "y")])
  expect(ran).toEqual(["lib", "app", "lib", "lib", "app"])
})

test("a server stays up while its build is broken", function* ({ lines, job, server }) {
  const target = (version, body) => server("app", [job("lib", [], body, text(version))], "1")
  const good = Effect.succeed("x")
  expect(yield* watch([target("1", good), target("2", Effect.fail("no")), target("1", good)])).toEqual([
    "app",
    "failed no",
    "app"
  ])
  expect(lines).toEqual(["+app", "-app"])
})

test("a running job is kept, and a target that is overtaken gives nothing", function* ({ ran, job }) {
  const slow = job("slow", [], Effect.sleep(25), { fingerprint: "1" })
  expect(yield* watch(["a", "b", "c"].map((id) => job(id, [slow])))).toEqual(["c"])
  expect(ran).toEqual(["slow", "c"])
})

test("a stale job is stopped though it has the only worker and units", function* ({ lines, job, work }) {
  let source = "1"
  const options = { fingerprint: Effect.sync(() => source), resources: { gpu: 1 } }
  const build = job("build", [], () => work(`build ${source}`, 100, 2), options)
  yield* Effect.fork(
    Effect.delay(
      Effect.sync(() => (source = "2")),
      5
    )
  )
  yield* watch([build, build], { resources: { gpu: 1 } })
  expect([lines, yield* now]).toEqual([
    ["build 1 starts", "build 1 ends", "build 2 starts", "build 2 ends"],
    114
  ])
})

test("a job with no fingerprint, one that failed and one that needs run for each target", function* ({
  ran,
  job
}) {
  const found = job("found", [], undefined, { fingerprint: "1" })
  const target = [
    job("bare"),
    job("bad", [], Effect.fail("no"), { fingerprint: "1" }),
    job("needer", [], Job.need(found), { fingerprint: "1" })
  ]
  yield* watch([target, target], { keepGoing: true })
  expect(ran.join(" ")).toBe("bare bad needer found bare bad needer")
})

test("changed outputs mean a rerun, and onProgress says so", function* ({ job }) {
  let out = ""
  const build = job(
    "build",
    [],
    Effect.sync(() => (out = "built")),
    { fingerprint: "1", outputs: Effect.sync(() => out) }
  )
  const events: Array<string> = []
  yield* Effect.fork(
    Effect.delay(
      Effect.sync(() => (out = "")),
      15
    )
  )
  yield* watch([build, build, build], {
    onProgress: (event) => Effect.sync(() => events.push(event.reason?._tag ?? event.cached))
  })
  expect(events).toEqual(["NotCached", false, true, "OutputsChanged", false])
})

test("each attempt has a scope of its own, and retries go on across targets", function* ({
  lines,
  job,
  say
}) {
  const open = Effect.acquireRelease(say("+"), () => say("-"))
  const flaky = job("flaky", [], Effect.zipRight(open, Effect.fail("no")), {
    fingerprint: "1",
    retry: Schedule.intersect(Schedule.spaced(7), Schedule.recurs(2))
  })
  expect([yield* watch([flaky, flaky]), lines.join("")]).toEqual([["failed no"], "+-+-+-"])
})

test("with a cache, the first target starts from it", function* ({ ran, job }) {
  const { provide } = openCache()
  const target = (version) => job("b", [job("a", [], undefined, text("1"))], undefined, text(version))
  yield* provide(Job.run(target("1"), { cache: Cached }))
  expect([yield* provide(watch([target("1"), target("2")], { cache: Cached })), ran]).toEqual([
    ["b", "b"],
    ["a", "b", "b"]
  ])
})

test("a consumer that leaves closes every scope", function* ({ lines, server }) {
  const targets = Stream.concat(Stream.succeed(server("app", [server("db", [], "1")], "1")), Stream.never)
  yield* Stream.runDrain(Stream.take(Job.watch(targets), 1))
  expect(lines).toEqual(["+db", "+app", "-app", "-db"])
})

test("until ends it, once what is running has finished", function* ({ job }) {
  const targets = Stream.concat(
    Stream.succeed(job("a", [], Effect.delay(Effect.succeed(1), 10))),
    Stream.never
  )
  const exits = yield* Stream.runCollect(Job.watch(targets, { until: Effect.sleep(5) }))
  expect([[...exits].map(show), yield* now]).toEqual([[1], 10])
})

test("wrong use names its cause", function* ({ job, lines, server }) {
  const app = server("app", [], "1")
  expect(yield* watch([app, 5, job("a", [], undefined, { resources: { gpu: 1 } })])).toEqual([
    "app",
    expect.stringContaining("the target must be a job"),
    expect.stringContaining('there is no pool "gpu"')
  ])
  expect(lines).toEqual(["+app", "-app"])
  expect(yield* defectsOf(watch([], { freeResults: true }))).toEqual([
    expect.stringContaining("cannot take freeResults")
  ])
  expect(yield* defectsOf(Stream.runDrain(Job.watch(app)))).toEqual([
    expect.stringContaining("must be a Stream of targets")
  ])
})

for (const [how, second] of Object.entries({
  "its input has changed": ["2", "1"],
  "its fingerprint has changed": ["1", "2"]
}))
  test(`a running job gives up its units once ${how}, also for a later target`, function* ({ job }) {
    const resources = { port: 1 }
    const target = ([built, source], body) => {
      const lib = job(
        "lib",
        [],
        Effect.delay(Effect.succeed(built), body === Effect.never ? 0 : 15),
        text(`${built}${source}`)
      )
      return job("app", [lib], body, { fingerprint: Effect.succeed(source), resources })
    }
    const next = target(second as never, Effect.succeed("new"))
    expect(
      yield* watch([target(["1", "1"], Effect.never), next, next], { resources, concurrency: 4 })
    ).toEqual(["new"])
  })

test("a drain waits for what runs, and not for what waits or is to be retried", function* ({ job }) {
  const failure = Effect.delay(Effect.fail("no"), 1)
  const target = [
    job("bad", [], Effect.delay(failure, 1)),
    job("slow", [], Effect.sleep(30)),
    job("waiter", [], Job.waitFor(Effect.never)),
    job("flaky", [], failure, { fingerprint: "1", retry: Schedule.spaced(7) })
  ]
  expect([yield* watch([target], { failFast: "drain", concurrency: 4 }), yield* now]).toEqual([
    ["failed no"],
    30
  ])
})

test("a job that leaves something in its scope is not cached", function* ({ lines, server }) {
  const app = server("app", [], "1", { schema: Schema.String })
  yield* openCache().provide(watch([[app], [], [app]], { cache: Cached }))
  expect(lines).toEqual(["+app", "-app", "+app", "-app"])
})

test("a job is told as stopped before it starts again", function* ({ job }) {
  const events: Array<string> = []
  const targets = [
    job("a", [], Effect.never, { fingerprint: "1" }),
    job("a", [], undefined, { fingerprint: "2" })
  ]
  yield* watch(targets, { onProgress: ({ _tag }) => Effect.sync(() => events.push(_tag)) })
  expect(events).toEqual(["Started", "Stopped", "Started", "Done"])
})
