/** Effect 4 carries `AsyncLocalStorage` along a fiber, and so must the library along a request. */
import { AsyncLocalStorage } from "node:async_hooks"
import { afterAll, expect, it } from "vitest"
import { Context, Effect, Layer, ManagedRuntime } from "effect4"
import { DAGQueue, Job, Node, Workers } from "topoqueue"
import { chain, independent } from "../support/queues.js"

const storage = new AsyncLocalStorage<string>()
afterAll(() => storage.disable())

const look = Effect.sync(() => storage.getStore())
const pause = Effect.promise(() => new Promise((resolve) => setImmediate(resolve)))
const as = (name, effect) => storage.run(name, () => Effect.runPromise(effect))

it.each([1, 3])("the jobs of each request see its own store, on %i workers", async (concurrency) => {
  const Runner = Context.Service<Job.Runner>("Runner")
  const runtime = ManagedRuntime.make(Layer.effect(Runner, Job.makeRunner({ concurrency })))
  const handle = Effect.flatMap(Runner, (runner) => {
    const late = Job.make("late", Effect.andThen(pause, look))
    const found = Job.make("finder", Job.need(Job.make("found", look)))
    return runner.run([Job.make("first", look), late, found, Job.make("nested", runner.run(late))])
  })
  const request = (name) => storage.run(name, () => runtime.runPromise(handle))
  const seen = [
    await request("a"),
    ...(await Promise.all(["b", "c"].map(request))),
    await runtime.runPromise(handle)
  ]
  await runtime.dispose()
  expect(seen).toEqual(["a", "b", "c", undefined].map((name) => Array(4).fill(name)))
})

const meddlers = {
  "at once": (id) => Effect.tap(look, () => Effect.sync(() => storage.enterWith(id))),
  "before a wait": (id) => Effect.tap(meddlers["at once"](id), () => pause),
  "after a wait": (id) => Effect.andThen(pause, meddlers["at once"](id))
}

it.each(Object.entries(meddlers))("what a task enters %s reaches no other", async (_, meddle) => {
  for (const concurrency of [1, 3]) {
    const tasks = Effect.gen(function* () {
      const queue = yield* DAGQueue.make(independent(6))
      yield* Workers.run(queue, ({ id }) => meddle(id), { concurrency })
      return yield* Effect.forEach(yield* queue.ids(), queue.awaitResult)
    })
    const jobs = [..."abcdef"].map((id) => Job.make(id, meddle(id)))
    const onRunner = Effect.scoped(Effect.flatMap(Job.makeRunner({ concurrency }), ({ run }) => run(jobs)))
    for (const run of [tasks, Job.run(jobs, { concurrency }), onRunner])
      expect(await as("caller", Effect.all([run, look]))).toEqual([Array(6).fill("caller"), "caller"])
  }
})

it("nor does it under runSync, or after a failure", () => {
  const seen: Array<unknown> = []
  const handler = ({ id }) =>
    Effect.flatMap(
      meddlers["at once"](id),
      (name) => (seen.push(name), id === "n1" ? Effect.fail("no") : Effect.void)
    )
  const run = Effect.flatMap(DAGQueue.make(independent(4)), Workers.run(handler))
  storage.run("caller", () => (Effect.runSyncExit(run), seen.push(storage.getStore())))
  expect(seen).toEqual(Array(5).fill("caller"))
})

it("workers and the sink see the store of whoever started them, and not of whoever adds a node", async () => {
  const seen = new Set<string>()
  const note = (who) => Effect.map(look, (name) => seen.add(`${who} sees ${name}`))
  const queue = await as("maker", DAGQueue.make(chain(0), { keepOpen: true, sink: () => note("sink") }))
  const working = as(
    "starter",
    Workers.run(queue, () => note("task"))
  )
  for (const id of ["a", "b"]) await as(id, Effect.andThen(queue.addNode(Node.make(id)), queue.join))
  await Promise.all([Effect.runPromise(queue.close), working])
  expect([...seen].sort()).toEqual(["sink sees maker", "task sees starter"])
})
