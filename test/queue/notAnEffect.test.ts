/** Plain JavaScript can give a promise, or nothing, where an Effect is due. Effect 4 then runs no finalizer. */
import { describe, expect, it } from "@effect/vitest"
import { Context, Effect, Fiber, Option } from "effect"
import { DAGQueue, Job, Workers } from "topoqueue"
import { defectsIn, errorsIn, ways } from "../jobs/support.js"
import { chain, independent } from "../support/queues.js"

const Store = Context.GenericTag<any>("Store")

const fails = (effect) =>
  Effect.map(
    Effect.flatMap(Effect.fork(effect), Fiber.await),
    (exit) => [...errorsIn(exit), ...defectsIn(exit)].length > 0
  )

describe.each([
  ["a promise", async () => 1],
  ["nothing", () => undefined]
])("%s in place of an Effect", (_, wrong: any) => {
  const nested = Effect.flatMap(Effect.void, wrong)

  it.effect("from a handler fails its task, and says why", () =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(Workers.run(yield* DAGQueue.make(independent(1)), wrong))
      expect(error.message).toContain("The handler must return an Effect")
    })
  )

  it.effect("inside a handler fails the run, and loses no task", () =>
    Effect.gen(function* () {
      const queue = yield* DAGQueue.make(independent(3))
      expect(yield* fails(Workers.run(queue, () => nested, { concurrency: 2 }))).toBe(true)
      expect(yield* queue.stats).toMatchObject({ running: 0, done: 0, total: 3 })
    })
  )

  it.effect("inside a store fails the run, and loses no task", () =>
    Effect.gen(function* () {
      const store = {
        save: () => nested,
        load: () => Effect.succeed(Option.none()),
        invalidate: () => Effect.void
      }
      const queue = yield* Effect.provideService(
        DAGQueue.make(independent(3), { results: Store }),
        Store,
        store
      )
      expect(yield* fails(Workers.run(queue, () => Effect.void))).toBe(true)
      expect(yield* queue.stats).toMatchObject({ running: 0, done: 0, total: 3 })
    })
  )

  it.effect("from a sink costs it no event", () =>
    Effect.gen(function* () {
      const seen: Array<number> = []
      const queue = yield* DAGQueue.make(chain(3), { sink: (event) => (seen.push(event.seq), wrong()) })
      expect((yield* Workers.run(queue, () => Effect.void)).done).toBe(3)
      expect(seen.length).toBeGreaterThanOrEqual(6)
      expect(seen).toEqual(seen.map((_, i) => i + 1))
    })
  )

  it.effect("inside `until` fails the run", () =>
    Effect.gen(function* () {
      const queue = yield* DAGQueue.make(independent(1), { keepOpen: true })
      expect(yield* fails(Workers.run(queue, () => Effect.void, { until: nested }))).toBe(true)
    })
  )

  it.effect("inside `withTask` fails the task", () =>
    Effect.gen(function* () {
      const queue = yield* DAGQueue.make(independent(1))
      expect(yield* fails(queue.withTask(() => nested))).toBe(true)
      expect(yield* queue.join).toMatchObject({ failed: 1 })
    })
  )

  it.effect.each(Object.entries(ways))("inside a job fails %s", ([, run]) =>
    Effect.gen(function* () {
      expect(yield* fails(run(Job.make("a", nested)))).toBe(true)
    })
  )
})
