/** A job that `Job.need` found runs with the services of a call, which may end before the job does. */
import { describe, expect, it } from "@effect/vitest"
import { Context, Effect } from "effect"
import { Job } from "topoqueue"
import { withVirtualTime } from "../support/virtualTime.js"
import { defectsOf, recorder, ways } from "./support.js"

const Connection = Context.GenericTag<{ owner: string; isOpen: boolean }>("Connection")

describe.each(Object.entries(ways))("under %s", (_, run) => {
  const test = (title, body) => it.effect(title, () => withVirtualTime(Effect.gen(() => body(recorder()))))

  const connected = (owner, effect) =>
    Effect.acquireUseRelease(
      Effect.sync(() => ({ owner, isOpen: true })),
      (connection) => Effect.provideService(effect, Connection, connection),
      (connection) => Effect.sync(() => (connection.isOpen = false))
    )
  const use = Effect.map(Connection, ({ owner, isOpen }) => `${owner} ${isOpen ? "open" : "closed"}`)
  const hastily = (effect) => Effect.ignore(Effect.timeout(effect, 5))

  for (const concurrency of [1, 2, 4]) {
    test(`it stops before the first call's services close, and runs with the second's, on ${concurrency}`, function* ({
      job
    }) {
      const uses: Array<string> = []
      const cleanUp = Effect.delay(
        Effect.map(use, (how) => uses.push(how)),
        1
      )
      const query = job("query", [], Effect.ensuring(Effect.zipRight(use, Effect.delay(use, 10)), cleanUp))
      for (const wanted of [
        query,
        job("via an input", [query], ([how]) => Effect.succeed(how)),
        job("via a need", [], Job.need(query))
      ]) {
        const a = job("a", [], connected("a", hastily(Job.need(wanted))))
        const b = job("b", [], Effect.delay(connected("b", Job.need(wanted)), concurrency > 1 ? 1 : 0))
        expect((yield* run({ a, b }, { concurrency })).b).toBe("b open")
        expect(uses.splice(0)).toEqual(["a open", "b open"])
      }
    })

    test(`the same holds of a Scope, on ${concurrency}`, function* ({ job }) {
      const open = Effect.acquireRelease(
        Effect.sync(() => ({ isOpen: true })),
        (file) => Effect.sync(() => (file.isOpen = false))
      )
      const query = job("query", [], Effect.zipLeft(open, Effect.sleep(10)))
      const a = job("a", [], Effect.scoped(hastily(Job.need(query))))
      const b = job("b", [], Effect.scoped(Effect.map(Job.need(query), ({ isOpen }) => isOpen)))
      expect((yield* run({ a, b }, { concurrency })).b).toBe(true)
    })
  }

  test("a job that has yet to read them goes on, and then gets the second's", function* ({ ran, job }) {
    const query = job("query", [], Effect.delay(use, 10))
    const a = job("a", [], connected("a", hastily(Job.need(query))))
    const b = job("b", [], Effect.delay(connected("b", Job.need(query)), 1))
    expect([(yield* run({ a, b }, { concurrency: 4 })).b, ran]).toEqual(["b open", ["a", "b", "query"]])
  })

  test("a job that has copied its services has read them all", function* ({ job }) {
    const query = job(
      "query",
      [],
      Effect.provideService(Effect.delay(use, 10), Context.GenericTag("Other"), 1)
    )
    const kept = Effect.flatMap(Effect.context(), (all) =>
      Effect.delay(Effect.provide(use, Context.merge(all, all)), 10)
    )
    for (const wanted of [query, job("kept", [], kept)]) {
      const a = job("a", [], connected("a", hastily(Job.need(wanted))))
      const b = job("b", [], Effect.delay(connected("b", Job.need(wanted)), 1))
      expect((yield* run({ a, b }, { concurrency: 4 })).b).toBe("b open")
    }
  })

  test("a job that has only the run's own services goes on", function* ({ ran, job }) {
    const query = job("query", [], Effect.delay(Effect.succeed(42), 10))
    const jobs = { a: job("a", [], hastily(Job.need(query))), b: job("b", [], Job.need(query)) }
    expect([(yield* run(jobs, { concurrency: 4 })).b, ran]).toEqual([42, ["a", "b", "query"]])
  })

  test("two jobs with one id and different fingerprints are a defect that names the id", function* ({
    ran,
    job
  }) {
    const build = (fingerprint) => job("build", [], undefined, { fingerprint })
    const clash = [expect.stringMatching(/"build" but different fingerprints, "debug" and "release"/)]
    expect(yield* defectsOf(run([build("debug"), build("release")]))).toEqual(clash)
    expect(yield* defectsOf(run([build(undefined), build("debug"), build("release")]))).toEqual(clash)
    expect(ran).toEqual([])
    expect(yield* defectsOf(run(job("top", [build("debug")], Job.need(build("release")))))).toEqual(clash)
    expect(yield* run([build("debug"), build("debug")])).toEqual(["build", "build"])
  })
})
