import { describe, expect, it } from "@effect/vitest"
import { Clock, Effect } from "effect"
import { DAGQueue, Workers } from "topoqueue"
import { chain, independent, recordingSink } from "../support/queues.js"

type Drain = (
  queue: DAGQueue.DAGQueue<undefined>,
  task: Effect.Effect<unknown>
) => Effect.Effect<unknown, unknown>

const drains: Record<string, Drain> = {
  "Workers.run": (queue, task) => Workers.run(queue, () => task, { concurrency: 8 }),
  withTask: (queue, task) => Effect.flip(Effect.forever(queue.withTask(() => task))),
  "getReady and markDone": (queue, task) =>
    Effect.flip(
      Effect.forever(Effect.flatMap(Effect.zipLeft(queue.getReady, task), (run) => queue.markDone(run)))
    )
}

/** On this clock each task takes a millisecond, however quick the machine. */
const tickingClock = () => {
  let now = 0
  const clock: Clock.Clock = Object.assign(Clock.make(), { unsafeCurrentTimeMillis: () => now })
  return { clock, tick: Effect.sync(() => ++now) }
}

describe.each(Object.entries(drains))("%s", (_, drain) => {
  it.effect("lets the event loop turn during a long run of empty tasks", () => {
    const { clock, tick } = tickingClock()
    let inThisTurn = 0
    let most = 0
    const task = Effect.map(tick, () => {
      if (inThisTurn++ === 0) setImmediate(() => (inThisTurn = 0))
      most = Math.max(most, inThisTurn)
    })
    return Effect.gen(function* () {
      const queue = yield* DAGQueue.make(independent(2000))
      yield* drain(queue, task)
      expect((yield* queue.stats).done).toBe(2000)
      expect(most).toBeLessThan(100)
    }).pipe(Effect.withClock(clock))
  })

  it("drains a big graph under Effect.runSync", () => {
    const { clock, tick } = tickingClock()
    const program = DAGQueue.make(chain(20_000)).pipe(
      Effect.tap((queue) => drain(queue, tick)),
      Effect.flatMap((queue) => queue.join)
    )
    expect(Effect.runSync(Effect.withClock(program, clock)).done).toBe(20_000)
  })
})

it("Effect.runSync also delivers the events", () => {
  const { events, layer } = recordingSink()
  const program = Effect.flatMap(
    DAGQueue.make(chain(2000)),
    Workers.run(() => Effect.void)
  )
  Effect.runSync(Effect.provide(program, layer))
  expect(events).toHaveLength(4000)
})
