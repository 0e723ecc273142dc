import { Worker } from "bullmq"
import { Data, Effect, Fiber, Schedule, Schema } from "effect"
import { Job } from "topoqueue/v4"
import { expect } from "vitest"
import { processor, remote } from "../src/remote.js"
import { layerBullMQ } from "../src/transport.js"
import { eventually, test } from "./support.js"

const numbers = { input: Schema.Number, result: Schema.Number }

const until = (check) => Effect.promise(() => eventually(check))

/** Runs a program with a worker in this process. */
const run = async (jobs, connection, bodies, program) => {
  const worker = new Worker(jobs.name, processor(bodies), { connection, concurrency: 3 })
  return Effect.runPromise(Effect.provide(program, layerBullMQ(jobs.name))).finally(() => worker.close())
}

test("undefined, null, a Date and a bigint arrive as they left", async ({ jobs, redis }) => {
  const cases = [
    [Schema.Undefined, undefined],
    [Schema.Void, undefined],
    [Schema.Null, null],
    [Schema.Date, new Date(5)],
    [Schema.BigInt, 2n ** 70n]
  ]
  const echoes = cases.map(([schema], i) => remote(`${i}`, { input: schema, result: schema }, Effect.succeed))
  const target = echoes.map((echo, i) => Job.make(`${i}`, echo(cases[i][1])))
  expect(await run(jobs, redis, echoes, Job.run(target))).toStrictEqual(cases.map(([, value]) => value))
})

test("a failure says what went wrong", async ({ jobs, redis }) => {
  class Broken extends Data.TaggedError("Broken") {}
  const broken = remote("broken", numbers, () => Effect.fail(new Broken()))
  const wrong = remote("wrong", numbers, () => Effect.succeed("one"))
  const unknown = remote("unknown", numbers, Effect.succeed)
  const errors = Effect.forEach([broken, wrong, unknown], (call) => Effect.flip(call(1)))
  expect(await run(jobs, redis, [broken, wrong], errors)).toMatchObject([
    { _tag: "RemoteError", message: "broken: Broken" },
    { message: expect.stringMatching(/^wrong: .*Expected number/) },
    { message: "unknown: this worker has no body of that name" }
  ])
})

test("a retry runs the body again", async ({ jobs, redis }) => {
  let runs = 0
  const flaky = remote("flaky", numbers, () => (++runs < 3 ? Effect.fail("no") : Effect.succeed(runs)))
  const job = Job.make("flaky", flaky(0), { retry: Schedule.recurs(2) })
  expect(await run(jobs, redis, [flaky], Job.run(job))).toBe(3)
})

test("a call that is stopped and made again joins the run that it began", async ({ jobs, redis }) => {
  let [runs, mayEnd] = [0, false]
  const slow = remote("slow", numbers, () =>
    Effect.as(
      until(() => expect(mayEnd).toBe(true)),
      ++runs
    )
  )
  const program = Effect.gen(function* () {
    const first = yield* Effect.forkChild(slow(0))
    yield* until(() => expect(runs).toBe(1))
    yield* Fiber.interrupt(first)
    const second = yield* Effect.forkChild(slow(0))
    yield* Effect.sleep(200)
    mayEnd = true
    return yield* Fiber.join(second)
  })
  expect(await run(jobs, redis, [slow], program)).toBe(1)
  expect(runs).toBe(1)
  expect(await jobs.getJobs()).toEqual([])
})

test("a job that Redis loses is sent again, and twelve stopped calls leave none", async ({ jobs }) => {
  const echo = remote("echo", numbers, Effect.succeed)
  const twelveWait = until(async () => expect(await jobs.getWaitingCount()).toBe(12))
  await Effect.gen(function* () {
    const target = Array.from({ length: 12 }, (_, i) => Job.make(`${i}`, echo(i)))
    const running = yield* Effect.forkChild(Job.run(target, { concurrency: 12 }))
    yield* twelveWait
    yield* Effect.promise(() => jobs.drain())
    yield* twelveWait
    yield* Fiber.interrupt(running)
    expect(yield* Effect.promise(() => jobs.getJobs())).toEqual([])
  }).pipe(Effect.provide(layerBullMQ(jobs.name)), Effect.runPromise)
})
