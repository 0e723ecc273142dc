/** `onProgress` and `Job.plan`. */
import { describe, expect } from "@effect/vitest"
import { Cause, Effect, Option, Schedule, Schema } from "effect"
import { Job } from "topoqueue"
import { timed } from "../queue/needSupport.js"
import { logsOf } from "../support/logs.js"
import { Cached, openCache, recorder, ways } from "./support.js"

const text = (fingerprint, more = {}) => ({ schema: Schema.String, fingerprint, ...more })
const line = (event) =>
  [event._tag, event.id, event.reason?._tag, event.reason?.ids, event.because].filter(Boolean).join(" ")

describe.each(Object.entries(ways))("under %s", (_, way) => {
  const test = (title, body) =>
    timed(title, () => {
      const { provide } = openCache()
      const eventsOf = (target, options?, around = (effect) => effect) =>
        Effect.suspend(() => {
          const events: Array<any> = []
          const onProgress = (event) => Effect.sync(() => events.push(event))
          return Effect.as(Effect.exit(around(provide(way(target, { onProgress, ...options })))), events)
        })
      const linesOf = (...args: [any, any?, any?]) =>
        Effect.map(eventsOf(...args), (events) => events.map(line))
      return body({ ...recorder(), eventsOf, linesOf })
    })

  test("a job starts at each attempt, and ends once", function* ({ job, eventsOf }) {
    let tries = 0
    const body = Effect.delay(
      Effect.suspend(() => (++tries < 2 ? Effect.fail("busy") : Effect.succeed("x"))),
      5
    )
    const a = job("a", [], body, text("1", { retry: Schedule.recurs(1) }))
    const events = yield* eventsOf(a, { cache: Cached })
    expect(events).toMatchObject([
      { _tag: "Started", id: "a", attempt: 1, reason: { _tag: "NotCached" } },
      { _tag: "Started", id: "a", attempt: 2 },
      { _tag: "Done", id: "a", result: "x", cached: false, millis: 5 }
    ])
    expect(events.map((event) => Option.getOrUndefined(Job.resultIn(event, a)))).toEqual([
      undefined,
      undefined,
      "x"
    ])
    expect(Option.isNone(Job.resultIn(events[2], job("b")))).toBe(true)
    expect(yield* eventsOf(a, { cache: Cached })).toMatchObject([{ _tag: "Done", result: "x", cached: true }])
  })

  test("it says why a job runs", function* ({ job, linesOf }) {
    let out = "1"
    const top = (a, version) =>
      job(
        "top",
        [job("a", [], Effect.succeed(a), text(a)), job("b", [], undefined, text("1"))],
        undefined,
        text(version, { outputs: Effect.sync(() => out) })
      )
    const why = (target, options: any = { cache: Cached }) =>
      Effect.map(linesOf(target, options), (lines: Array<string>) =>
        lines.find((each) => each.startsWith("Started top"))
      )
    expect(yield* why(top("1", "1"), {})).toBe("Started top NotCacheable")
    expect(yield* why(top("1", "1"))).toBe("Started top NotCached")
    expect(yield* why(top("1", "2"))).toBe("Started top FingerprintChanged")
    expect(yield* why(top("2", "2"))).toBe("Started top InputsChanged a")
    out = "2"
    expect(yield* why(top("2", "2"))).toBe("Started top OutputsChanged")
    expect(yield* why(job("top", [job("bare")], undefined, text("1")))).toBe("Started top NotCacheable")
  })

  test("after a failure, the rest are skipped or stopped", function* ({ job, linesOf, eventsOf }) {
    const bad = job("bad", [], Effect.delay(Effect.fail("no"), 1))
    const slow = job("slow", [], Effect.sleep(5))
    const jobs = [job("far", [job("near", [bad])]), job("other", [slow])]
    const ends = (options) =>
      Effect.map(linesOf(jobs, { concurrency: 2, ...options }), (lines: Array<string>) =>
        lines.filter((each) => !each.startsWith("Started"))
      )
    expect(yield* ends({})).toEqual([
      "Failed bad",
      "Skipped near bad",
      "Skipped far bad",
      "Stopped slow",
      "Skipped other bad"
    ])
    expect(yield* ends({ keepGoing: true })).toEqual([
      "Failed bad",
      "Done slow",
      "Done other",
      "Skipped near bad",
      "Skipped far bad"
    ])
    expect(Cause.squash((yield* eventsOf(bad))[1].cause)).toBe("no")
  })

  test("an interrupted run tells of every job, found ones too", function* ({ job, linesOf }) {
    const found = job("found", [job("slow", [], Effect.never)])
    const lines = yield* linesOf(job("top", [], Job.need(found)), {}, Effect.timeout(5))
    expect(lines.slice(2)).toEqual(["Stopped top", "Stopped slow", "Skipped found"])
  })

  test("its failure is logged, and fails nothing", function* ({ job }) {
    const logs = yield* logsOf(way(job("a"), { onProgress: () => Effect.fail("broken") }))
    expect(logs).toEqual(Array(2).fill('onProgress failed on job "a"'))
  })
})

timed("a plan runs no body, writes nothing, and says what only an input's result can tell", function* () {
  const { saved, provide } = openCache()
  const { ran, job } = recorder()
  const step = (fingerprint) => ({ schema: Schema.Void, fingerprint })
  const jobs = (version) => [
    job("b", [job("a", [], undefined, text(version))], undefined, text("1")),
    job("app", [job("lib", [], Effect.void, step(version))], Effect.void, step("1")),
    job("same", [], undefined, text("1"))
  ]
  const plan = (version) =>
    Effect.map(provide(Job.plan(jobs(version), { cache: Cached })), (all) => all.map(line))
  expect(yield* plan("1")).toEqual(["a", "b", "lib", "app", "same"].map((id) => `WillRun ${id} NotCached`))
  expect([ran, saved.size]).toEqual([[], 0])
  yield* provide(Job.run(jobs("1"), { cache: Cached }))
  const before = structuredClone(saved)
  expect(yield* plan("2")).toEqual([
    "WillRun a FingerprintChanged",
    "MayRun b",
    "WillRun lib FingerprintChanged",
    "WillRun app InputsChanged lib",
    "Cached same"
  ])
  expect(saved).toEqual(before)
})
