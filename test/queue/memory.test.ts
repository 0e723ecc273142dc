/** A long-lived queue lets go of all that belonged to a node that has left it. */
import { expect, it } from "@effect/vitest"
import { Effect, Schedule } from "effect"
import { Node, Workers } from "topoqueue"
import { collectGarbage } from "../support/heap.js"
import { queueOf, settle, start } from "../support/queues.js"

const NODES = 300

const ends: Record<string, (value: object) => Effect.Effect<object, object>> = {
  "payloads and results": Effect.succeed,
  errors: Effect.fail
}

for (const [name, end] of Object.entries(ends)) {
  for (const maxRetries of name === "errors" ? [0, 1] : [0]) {
    it.effect(
      `${name} are freed once their node is removed${maxRetries ? " during a retry delay" : ""}`,
      () =>
        Effect.gen(function* () {
          const refs: Array<WeakRef<object>> = []
          const tracked = (value = {}) => (refs.push(new WeakRef(value)), value)
          const queue = yield* queueOf({}, { keepOpen: true })
          // Its state holds the errors that it was fed.
          const backoff = Schedule.intersect(Schedule.collectAllInputs<object>(), Schedule.spaced("1 hour"))
          yield* start(Workers.run(queue, () => end(tracked()), { backoff }))
          for (let i = 0; i < NODES; i++) {
            yield* queue.addNode(Node.make(`n${i}`, { payload: tracked(), maxRetries }))
            yield* Effect.repeat(Effect.zipRight(Effect.yieldNow(), queue.stats), {
              until: ({ ready, running }) => ready + running === 0
            })
            yield* queue.removeNodes(`n${i}`)
          }
          yield* settle
          collectGarbage()
          expect(refs).toHaveLength(2 * NODES)
          expect(refs.filter((ref) => ref.deref() !== undefined).length).toBeLessThan(NODES / 4)
        })
    )
  }
}
