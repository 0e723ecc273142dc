/** `Job.waitFor`, and finalizers that run more jobs. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Schema } from "effect"
import { Job } from "topoqueue"
import { timed } from "../queue/needSupport.js"
import { logsOf } from "../support/logs.js"
import { dice as makeDice, gauge, now } from "../support/queues.js"
import { launch, withVirtualTime } from "../support/virtualTime.js"
import { Cached, defectsOf, openCache, recorder, ways } from "./support.js"

const resources = { db: 1 }
const hastily = (effect, millis = 5) => Effect.ignore(Effect.timeout(effect, millis))

describe.each(Object.entries(ways))("under %s", (_, run) => {
  timed("jobs that wait hold no worker or units, and are cached", function* () {
    const { ran, job } = recorder()
    const { provide } = openCache()
    const options = { resources, schema: Schema.Number, fingerprint: "1" }
    const jobs = [1, 2, 3].map((n) =>
      job(`j${n}`, [], Job.waitFor(Effect.delay(Effect.succeed(n), 10)), options)
    )
    for (let i = 0; i < 2; i++)
      expect(yield* provide(run(jobs, { resources, cache: Cached }))).toEqual([1, 2, 3])
    expect([ran, yield* now]).toEqual([["j1", "j2", "j3"], 10])
  })

  timed("Job.need in the finalizer of a stopped job says why it cannot run", function* () {
    const { ran, job } = recorder()
    const defects: Array<string> = []
    const cleanUp = Effect.map(defectsOf(Job.need(job("cleanUp"))), (found) => defects.push(...found))
    const logs = yield* logsOf(hastily(run(job("a", [], Effect.ensuring(Effect.never, cleanUp)))))
    expect([defects, logs, ran]).toEqual([[expect.stringContaining('"a" is being stopped')], defects, ["a"]])
  })

  timed("it says so too if the stop comes during the call, but only in a finalizer", function* () {
    const { job } = recorder()
    const need = Job.need(job("cleanUp", [], Effect.sleep(10)))
    const logsFor = (body) => logsOf(hastily(run(job("a", [], body))))
    expect(yield* logsFor(Effect.ensuring(Effect.sleep(1), need))).toEqual([
      expect.stringContaining("is being stopped")
    ])
    expect(yield* logsFor(Effect.all([need, need], { concurrency: 2 }))).toEqual([])
  })

  timed("in that of a job that has failed, it runs", function* () {
    const { ran, job } = recorder()
    yield* Effect.flip(run(job("a", [], Effect.ensuring(Effect.fail("no"), Job.need(job("cleanUp"))))))
    expect(ran).toEqual(["a", "cleanUp"])
  })

  timed("the fibers of a job that fails stop before the next job starts", function* () {
    const { job } = recorder()
    const inside = gauge()
    const child = Effect.fork(inside.around(Effect.ensuring(Effect.never, Effect.sleep(5))))
    const a = job("a", [], Effect.zipRight(child, Effect.delay(Effect.fail("no"), 1)))
    yield* Effect.flip(run([a, job("b", [], inside.around(Effect.void))], { keepGoing: true }))
    expect(inside.peak).toBe(1)
  })
})

describe("a runner that is called from a finalizer", () => {
  const withRunner = (body, options = {}) =>
    Effect.scoped(
      Effect.flatMap(Job.makeRunner({ resources, ...options }), (runner) => Effect.gen(() => body(runner)))
    )

  timed("of an interrupted fiber runs the job once", function* () {
    const { ran, job } = recorder()
    yield* withRunner(function* (runner) {
      yield* Fiber.interrupt(
        yield* launch(Effect.ensuring(Effect.never, runner.run(job("rollBack", [], Effect.sleep(1)))))
      )
    })
    expect(ran).toEqual(["rollBack"])
  })

  const tidying = (runner, job) =>
    job(
      "a",
      [],
      Effect.ensuring(Effect.never, runner.run(job("cleanUp", [], Effect.sleep(1), { resources }))),
      { resources }
    )

  timed("of its own job runs the clean-up, and later calls", function* () {
    const { ran, job } = recorder()
    yield* withRunner(function* (runner) {
      yield* hastily(runner.run(tidying(runner, job)))
      yield* runner.run(job("later"))
    })
    expect(ran).toEqual(["a", "cleanUp", "later"])
  })

  timed("runs the clean-up while it closes", function* () {
    const { ran, job } = recorder()
    yield* withRunner(function* (runner) {
      yield* Effect.zipRight(Effect.forkDaemon(runner.run(tidying(runner, job))), Effect.sleep(5))
    })
    expect(ran).toEqual(["a", "cleanUp"])
  })

  /** Jobs that sleep, wait, need, fail and time out, with finalizers that do the same. */
  const storm = (seed: number) => {
    const dice = makeDice(seed)
    const concurrency = 1 + dice.below(2)
    const [inside, inPool] = [gauge(), gauge()]
    let [count, due, tidied] = [0, 0, 0]
    return withRunner(
      function* (runner) {
        const randomJob = (depth: number, first = Effect.void) => {
          const usesPool = dice.chance(40)
          const inner = () => randomJob(depth - 1)
          const tidy = Effect.suspend(() => {
            due++
            return Effect.exit(
              runner.run(
                randomJob(
                  depth - 1,
                  Effect.sync(() => void tidied++)
                )
              )
            )
          })
          const steps = [
            () => Effect.sleep(1),
            () => Job.waitFor(Effect.sleep(dice.below(4))),
            () => hastily(Job.waitFor(Effect.never), 2),
            () => Effect.fail("no"),
            () => hastily(Job.need([inner(), inner()]), 1 + dice.below(8)),
            () => hastily(runner.run(inner()), 1 + dice.below(8)),
            () => Effect.ensuring(Effect.sleep(dice.below(6)), Effect.zipRight(Effect.yieldNow(), tidy)),
            () => Effect.ensuring(Effect.sleep(dice.below(6)), Job.waitFor(Effect.sleep(1)))
          ].slice(0, depth === 0 ? 4 : undefined)
          const work = inside.around(inPool.around(Effect.sleep(1), usesPool ? 1 : 0))
          const body = Effect.all([
            first,
            work,
            Effect.suspend(dice.pick(steps)),
            work,
            Effect.suspend(dice.pick(steps))
          ])
          return Job.make(`j${count++}`, body, usesPool ? { resources } : {})
        }
        const call = () =>
          Effect.delay(hastily(runner.run([randomJob(2), randomJob(2)]), 1 + dice.below(40)), dice.below(20))
        yield* Effect.all(Array.from({ length: 6 }, call), { concurrency: "unbounded" })
        yield* Effect.zipRight(Effect.forkDaemon(runner.run(randomJob(2))), Effect.sleep(dice.below(8)))
      },
      { concurrency }
    ).pipe(
      Effect.map(() => {
        expect([seed, inside.now, inside.peak <= concurrency, inPool.peak <= 1, tidied]).toEqual([
          seed,
          0,
          true,
          true,
          due
        ])
        return due
      })
    )
  }

  it.effect.each([2048, 37])(
    "in a storm, runs each clean-up and keeps its limits (%i operations between yields)",
    (maxOps) =>
      Effect.gen(function* () {
        let cleanUps = 0
        for (let seed = 0; seed < Number(process.env.SEEDS ?? 25); seed++)
          cleanUps += yield* withVirtualTime(Effect.withMaxOpsBeforeYield(storm(seed), maxOps))
        expect(cleanUps).toBeGreaterThan(10)
      })
  )
})
