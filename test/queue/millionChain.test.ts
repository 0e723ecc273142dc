import { expect, it } from "@effect/vitest"
import { Effect, Either } from "effect"
import { DAGData, DAGQueue, Workers } from "topoqueue"
import { chain } from "../support/queues.js"

const SIZE = 1_000_000

it.effect(
  "a chain of 1,000,000 is validated, drained, invalidated, cascaded and snapshotted",
  () =>
    Effect.gen(function* () {
      const data = chain(SIZE)
      expect(Either.isRight(DAGData.validate(data))).toBe(true)
      const queue = yield* DAGQueue.make(data)
      expect((yield* Workers.run(queue, () => Effect.void)).done).toBe(SIZE)
      expect((yield* queue.invalidate("n0")).length).toBe(SIZE)
      yield* queue.markFailed(yield* queue.getReady, { cascade: true })
      expect(yield* queue.join).toMatchObject({ failed: 1, canceled: SIZE - 1 })
      const { nodes } = yield* queue.snapshot
      expect([nodes.length, nodes.at(-1)?.state]).toEqual([SIZE, "CANCELED"])
    }),
  600_000
)
