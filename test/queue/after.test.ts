import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { type DAGQueue, Node, Workers } from "topoqueue"
import { drain, queueOf, stateOf, states } from "../support/queues.js"

const spec = { up: { maxRetries: 1 }, work: ["up"], cleanUp: { after: ["work"] }, last: ["cleanUp"] }

describe("a node that is after another", () => {
  const settlings: Record<string, (queue: DAGQueue.DAGQueue) => Array<Effect.Effect<unknown, unknown>>> = {
    "is DONE": (queue) => [queue.markDone("up"), queue.getReady, queue.markDone("work")],
    "is FAILED": (queue) => [
      queue.markDone("up"),
      queue.getReady,
      queue.markFailed("work", { cascade: true })
    ],
    "is CANCELED": (queue) => [queue.cancel("work", { cascade: true }), queue.markDone("up")],
    "is stuck behind a failure": (queue) => [queue.markFailed("up", { retry: false })],
    "is stuck behind a canceled branch": (queue) => [queue.cancel("up")],
    "is canceled by a cascade": (queue) => [queue.markFailed("up", { retry: false, cascade: true })]
  }
  for (const [name, steps] of Object.entries(settlings)) {
    it.effect(`runs once that one ${name}`, () =>
      Effect.gen(function* () {
        const queue = yield* queueOf(spec)
        yield* queue.getReady
        for (const step of steps(queue)) {
          expect(yield* stateOf(queue, "cleanUp")).toBe("PENDING")
          yield* step
        }
        expect(yield* drain(queue)).toEqual(["cleanUp", "last"])
      })
    )
  }

  it.effect("waits through its retries", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf(spec)
      yield* queue.markFailed(yield* queue.getReady, { retryAfter: 10 })
      expect(yield* drain(queue)).toEqual([])
    })
  )

  it.effect("is reached by invalidation, and waits again", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf(spec)
      yield* queue.cancel("up")
      yield* drain(queue)
      expect(yield* queue.invalidate("up")).toEqual(["up", "work", "cleanUp", "last"])
      expect(yield* states(queue)).toEqual({ up: "READY", work: "PENDING", cleanUp: "DIRTY", last: "DIRTY" })
      expect(yield* drain(queue)).toEqual(["up", "work", "cleanUp", "last"])
    })
  )

  it.effect("is READY at once if it is added after that one has settled", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({ up: [], work: ["up"] })
      yield* queue.cancel("up")
      yield* queue.addNode(Node.make("report", { after: ["work"] }))
      expect(yield* stateOf(queue, "report")).toBe("READY")
    })
  )

  it.effect("still needs its own deps, and takes no input from the other", () =>
    Effect.gen(function* () {
      const queue = yield* queueOf({
        a: [],
        b: [],
        needs: { deps: ["a"], after: ["a"] },
        follows: { after: ["a", "b"] }
      })
      const inputs: Record<string, number> = {}
      const run = Workers.run(queue, (task) =>
        task.id === "a"
          ? Effect.fail("x")
          : Effect.map(queue.inputs(task), ({ size }) => (inputs[task.id] = size))
      )
      expect((yield* Effect.flip(run)).stats).toMatchObject({ failed: 1, done: 2, blocked: 1 })
      expect(inputs).toEqual({ b: 0, follows: 0 })
    })
  )
})
