/** Handlers that are still running when their node has settled. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Logger } from "effect"
import { type Body, diary, run, timed } from "./needSupport.js"
import { queueOf } from "../support/queues.js"

describe("after", () => {
  timed("down starts once up has ended, though build failed earlier", function* () {
    const queue = yield* queueOf({ up: [], build: [], test: ["up", "build"], down: { after: ["test"] } })
    const { lines, work } = diary()
    const bodies = { up: () => work("up", 10), build: () => Effect.fail("no"), down: () => work("down", 1) }
    yield* run(queue, bodies, { concurrency: 3 })
    expect(lines).toEqual(["up starts", "up ends", "down starts", "down ends"])
  })

  for (const id of ["test", "up"])
    timed(`down waits for the finalizer of ${id}, which was canceled`, function* () {
      const queue = yield* queueOf({ up: [], test: ["up"], down: { after: ["test"] } })
      const { lines, work } = diary()
      yield* Effect.fork(Effect.delay(queue.cancel(id), 5))
      yield* run(queue, { [id]: () => work(id, 100, 10), down: () => work("down", 1) }, { concurrency: 2 })
      expect(lines).toEqual([`${id} starts`, `${id} ends`, "down starts", "down ends"])
    })
})

describe("a handler that has reported its own task", () => {
  const serving = (spec: Parameters<typeof queueOf>[0], options = {}) =>
    Effect.gen(function* () {
      const queue = yield* queueOf(spec, { keepOpen: true, ...options })
      const before = yield* queue.snapshot
      const { lines, say, work } = diary()
      const serve: Body = (task) => Effect.zipRight(queue.markDone(task), work("serve", 1000, 5))
      const bodies = { serve, client: () => say("client") }
      yield* Effect.fork(run(queue, bodies, { concurrency: 2, digest: String }))
      yield* Effect.sleep(10)
      return {
        queue,
        before,
        later: Effect.delay(
          Effect.sync(() => [...lines]),
          10
        )
      }
    })

  timed("goes on beside its dependents and followers", function* () {
    const { later } = yield* serving({ serve: [], client: { deps: ["serve"], after: ["serve"] } })
    expect((yield* later).sort()).toEqual(["client", "serve starts"])
  })

  for (const how of ["invalidated", "invalidated from upstream", "restored to READY"])
    timed(`stops, and a new one starts, when it is ${how}`, function* () {
      const { queue, before, later } = yield* serving({ config: [], serve: ["config"] })
      if (how === "restored to READY") yield* queue.restore(before)
      else yield* queue.invalidate(how === "invalidated" ? "serve" : "config")
      expect(yield* later).toEqual(["serve starts", "serve ends", "serve starts"])
    })

  timed("stops when it is removed", function* () {
    const { queue, later } = yield* serving({ serve: [] })
    yield* queue.removeNodes("serve")
    expect(yield* later).toEqual(["serve starts", "serve ends"])
  })

  timed("goes on if early cut-off finds that nothing changed", function* () {
    const { queue, later } = yield* serving({ config: [], serve: ["config"] }, { earlyCutoff: true })
    yield* queue.invalidate("config")
    expect(yield* later).toEqual(["serve starts"])
  })

  it.effect("has its later failure logged, and fails no run", () =>
    Effect.gen(function* () {
      const logged: Array<unknown> = []
      const logger = Logger.make(({ message }) => void logged.push(...[message].flat()))
      const queue = yield* queueOf({ serve: [] })
      const serve: Body = (task) => Effect.zipRight(queue.markDone(task), Effect.fail("crashed"))
      const logging = Effect.provide(run(queue, { serve }), Logger.replace(Logger.defaultLogger, logger))
      yield* logging
      expect(logged).toEqual(['The task "serve" failed after it had been reported'])
      expect(yield* queue.ids("DONE")).toEqual(["serve"])
    })
  )
})
