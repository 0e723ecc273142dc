import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { Job } from "topoqueue"
import { collectGarbage } from "../support/heap.js"

const ROUNDS = 100_000

it(`${ROUNDS} calls of Job.run in a plain loop leave the heap flat`, async () => {
  const jobs = Job.make("b", [Job.make("a", Effect.succeed(20))], ([a]) => Effect.succeed(a + 22))
  const heap = () => (collectGarbage(), process.memoryUsage().heapUsed)
  let [sum, most] = [0, 0]
  for (let part = 0; part < 10; part++) {
    const before = heap()
    for (let round = 0; round < ROUNDS / 10; round++) sum += await Effect.runPromise(Job.run(jobs))
    // Before the event loop turns, which is also why this takes no heap snapshot.
    most = Math.max(most, heap() - before)
    await new Promise((resolve) => setImmediate(resolve))
  }
  expect(sum).toBe(42 * ROUNDS)
  // A queue that stayed would cost 17,000 bytes. Compiled code comes to a few hundred in the first part.
  expect(most / (ROUNDS / 10)).toBeLessThan(1000)
})
