/** `after`, when `failFast` stops a run. */
import { describe, expect } from "@effect/vitest"
import { Effect, Schedule } from "effect"
import { Node, Workers } from "topoqueue"
import { now, queueOf, states } from "../support/queues.js"
import { type Body, diary, run, timed } from "./needSupport.js"

const test = () => Effect.delay(Effect.fail("red"), 5)

describe.each([true, "drain"] as const)("with failFast: %s", (failFast) => {
  for (const cascade of [false, true])
    timed(
      `what is after the failed node, or one behind it, runs, and nothing else (cascade: ${cascade})`,
      function* () {
        const queue = yield* queueOf({
          test: { priority: 1 },
          other: [],
          deploy: ["test"],
          down: { after: ["test"] },
          notify: { after: ["deploy"] },
          later: ["down"]
        })
        expect(yield* run(queue, { test }, { failFast, cascade })).toEqual(["test", "down", "notify"])
        expect(yield* states(queue)).toMatchObject({ other: "READY", later: "READY", down: "DONE" })
      }
    )

  timed("the run still fails, with the clean-up's failure too", function* () {
    const queue = yield* queueOf({ test: [], down: { after: ["test"] }, last: { after: ["down"] } })
    const failed = yield* Effect.flip(
      Workers.run(queue, ({ id }) => (id === "last" ? Effect.void : test()), { failFast })
    )
    expect([failed.failures.map(({ id }) => id), failed.stats.done]).toEqual([["test", "down"], 1])
  })

  timed(
    "it waits for the rest of what it is after to stop, and what never started is canceled",
    function* () {
      const queue = yield* queueOf({ test: [], lint: [], docs: ["lint"], down: { after: ["test", "docs"] } })
      const { lines, say, work } = diary()
      yield* run(
        queue,
        { test, lint: () => work("lint", 20, 3), down: () => say("down") },
        { failFast, concurrency: 3 }
      )
      expect(lines).toEqual(["lint starts", "lint ends", "down"])
      expect(yield* states(queue)).toMatchObject({
        lint: failFast === true ? "CANCELED" : "DONE",
        docs: "CANCELED"
      })
    }
  )

  timed("its deps and needs run, and it is retried", function* () {
    const queue = yield* queueOf({
      test: { priority: 1 },
      login: [],
      other: [],
      down: { deps: ["login"], after: ["test"], maxRetries: 1 }
    })
    const down: Body = (task) =>
      task.attempts === 0 ? Effect.fail("busy") : queue.need(task, Node.make("found"))
    const ran = yield* run(queue, { test, down }, { failFast, backoff: Schedule.spaced(10) })
    expect([ran, yield* now]).toEqual([["test", "login", "down", "down", "found"], 15])
  })

  timed(
    "clean-ups go by priority, whenever they became READY, and a full pool holds up no other",
    function* () {
      const after = ["test"]
      const queue = yield* queueOf(
        {
          test: [],
          a: { after, priority: 2, resources: { db: 1 } },
          pooled: { after, priority: 1, resources: { db: 1 } },
          b: { after },
          low: { after, deps: ["b"] },
          high: { after, deps: ["b"], priority: 9 },
          last: { after, priority: -1 }
        },
        { resources: { db: 1 } }
      )
      const ran = yield* run(queue, { test, a: () => Effect.sleep(10) }, { failFast, concurrency: 2 })
      expect(ran).toEqual(["test", "a", "b", "high", "low", "last", "pooled"])
    }
  )

  timed("it runs if the failure came through need", function* () {
    const queue = yield* queueOf({ test: [], down: { after: ["test"] } })
    const bodies = { test: (task) => queue.need(task, Node.make("x")), x: test }
    expect(yield* run(queue, bodies, { failFast })).toEqual(["test", "x", "down"])
  })

  timed("a server that has reported stays up for it", function* () {
    const queue = yield* queueOf({ serve: [], test: ["serve"], logs: { deps: ["serve"], after: ["test"] } })
    const { lines, say, work } = diary()
    const serve: Body = (task) => Effect.zipRight(queue.markDone(task), work("serve", 1e6))
    yield* run(queue, { serve, test, logs: () => say("logs") }, { failFast })
    expect(lines).toEqual(["serve starts", "logs", "serve ends"])
  })

  timed("it does not run if it is stuck itself, or not wanted", function* () {
    const spec = { test: [], mid: ["test"], a: { deps: ["mid"], after: ["test"] }, b: { after: ["test"] } }
    expect(yield* run(yield* queueOf(spec, { targets: ["a"] } as never), { test }, { failFast })).toEqual([
      "test"
    ])
  })
})
