import { randomUUID } from "node:crypto"
import { Queue, QueueEvents, Worker } from "bullmq"
import { Effect, Fiber, Option } from "effect"
import { DAGData, DAGQueue, Node, Workers } from "topoqueue"
import { expect, onTestFinished, test, vi } from "vitest"

// The example reads the name as it loads.
vi.stubEnv("QUEUE_NAME", `test-${randomUUID()}`)
const { connect, queueName } = await import("../src/redis.js")
const { remoteHandler } = await import("../src/remoteHandler.js")
vi.unstubAllEnvs()

const eventually = (check) => Effect.promise(() => vi.waitFor(check, { timeout: 60_000 }))

const openJobs = async () => {
  const connection = await connect()
  const jobs = new Queue(queueName, { connection })
  onTestFinished(async () => {
    await jobs.obliterate({ force: true })
    await jobs.close()
    connection.disconnect()
  })
  return { jobs, connection }
}

const start = (ids) =>
  Effect.gen(function* () {
    const queue = yield* DAGQueue.make(DAGData.make(ids.map((id) => Node.make(id))))
    const handler = yield* remoteHandler(queue)
    const calls = []
    const counted = (task) => (calls.push(task.id), handler(task))
    return { queue, calls, running: yield* Effect.fork(Workers.run(queue, counted, { concurrency: 12 })) }
  })

test("a task that is invalidated while it runs starts again only when its worker is done", async () => {
  const { jobs, connection } = await openJobs()
  const log = []
  let finishFirst
  const first = new Promise((resolve) => (finishFirst = resolve))
  let runs = 0
  const work = async ({ name }) => {
    if (name !== "a") return 0
    const run = ++runs
    log.push(`start ${run}`)
    if (run === 1) await first
    log.push(`end ${run}`)
    return run
  }
  const worker = new Worker(queueName, work, { connection, concurrency: 3 })
  onTestFinished(() => (finishFirst(), worker.close()))

  await Effect.gen(function* () {
    const { queue, calls, running } = yield* start(["a"])
    yield* eventually(() => expect(log).toEqual(["start 1"]))
    yield* queue.invalidate(["a"])
    yield* eventually(() => expect(calls).toEqual(["a", "a"]))
    // Jobs start in order, so a second run that had been sent would start before this one ends.
    const later = yield* Effect.promise(() => jobs.add("later", {}, { removeOnComplete: true }))
    yield* eventually(async () => expect(await jobs.getJob(later.id)).toBeUndefined())
    finishFirst()
    yield* Fiber.join(running)
    expect(log).toEqual(["start 1", "end 1", "start 2", "end 2"])
    expect(yield* queue.result("a")).toEqual(Option.some(2))
    yield* eventually(async () => expect(await jobs.getJobs()).toEqual([]))
  }).pipe(Effect.scoped, Effect.runPromise)
})

test("twelve canceled tasks leave no job and no listener", async () => {
  const { jobs } = await openJobs()
  const spies = [vi.spyOn(Queue.prototype, "on"), vi.spyOn(QueueEvents.prototype, "on")]
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()))
  const listeners = () =>
    [...new Set(spies.flatMap((spy) => spy.mock.contexts))].flatMap((emitter) =>
      emitter.eventNames().flatMap((name) => emitter.listeners(name).map(() => name))
    )
  const ids = Array.from({ length: 12 }, (_, i) => `${i}`)

  await Effect.gen(function* () {
    const { queue, running } = yield* start(ids)
    const before = listeners()
    expect(before).toContain("error")
    yield* eventually(async () => expect(await jobs.getWaitingCount()).toBe(12))
    // Until the events are being read, BullMQ would notice a removed job by itself.
    yield* Effect.promise(() => spies[1].mock.contexts[0].waitUntilReady().then(() => jobs.getWaitingCount()))
    for (const id of ids) yield* queue.cancel(id)
    yield* Fiber.await(running)
    yield* eventually(async () => expect(await jobs.getJobs()).toEqual([]))
    expect(listeners()).toEqual(before)
  }).pipe(Effect.scoped, Effect.runPromise)
})
