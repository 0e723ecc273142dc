/** Workers reuse their fibers, and no handler may be able to tell. */
import { expect, it } from "@effect/vitest"
import { Effect, FiberId, FiberRef } from "effect"
import { DAGQueue, Workers } from "topoqueue"
import { major } from "../support/major.js"
import { chain, independent, settle } from "../support/queues.js"

const fibersUsed = (body: Effect.Effect<unknown>) =>
  Effect.gen(function* () {
    const fibers = new Set<string>()
    const handler = () =>
      Effect.map(Effect.zipRight(body, Effect.fiberId), (id) => fibers.add(FiberId.threadName(id)))
    yield* Workers.run(yield* DAGQueue.make(chain(50)), handler)
    return fibers.size
  })

it.effect("plain handlers all run on one fiber", () =>
  Effect.gen(function* () {
    expect(yield* fibersUsed(Effect.void)).toBe(1)
    expect(yield* fibersUsed(Effect.yieldNow())).toBe(1)
    expect(yield* fibersUsed(Effect.annotateLogs(Effect.scoped(Effect.void), "k", 1))).toBe(1)
    expect(yield* fibersUsed(Effect.withSpan(Effect.void, "span"))).toBe(1)
  })
)

if (major === 3) {
  it.effect("a handler sees the caller's FiberRefs, and its changes reach nobody", () =>
    Effect.gen(function* () {
      const ref = FiberRef.unsafeMake("default")
      yield* FiberRef.set(ref, "caller")
      const seen: Array<string> = []
      yield* Workers.run(yield* DAGQueue.make(chain(3)), ({ id }) =>
        Effect.map(FiberRef.getAndSet(ref, id), (value) => seen.push(value))
      )
      expect([...seen, yield* FiberRef.get(ref)]).toEqual(Array(4).fill("caller"))
    })
  )

  it.effect("a FiberRef that only a handler sets does not reach the next task", () =>
    Effect.gen(function* () {
      const ref = FiberRef.unsafeMake("default")
      const seen: Array<string> = []
      yield* Workers.run(yield* DAGQueue.make(chain(3)), ({ id }) =>
        Effect.map(FiberRef.getAndSet(ref, id), (value) => seen.push(value))
      )
      expect(seen).toEqual(Array(3).fill("default"))
    })
  )
}

it.effect("a handler's children have ended before its worker starts another task", () =>
  Effect.gen(function* () {
    const log: Array<string> = []
    const say = (line: string) => Effect.sync(() => log.push(line))
    yield* Workers.run(yield* DAGQueue.make(independent(2)), ({ id }) => {
      const child = Effect.ensuring(Effect.never, Effect.zipRight(settle, say(`child of ${id} ends`)))
      return Effect.all([say(id), Effect.fork(child), settle])
    })
    expect(log).toEqual(["n0", "child of n0 ends", "n1", "child of n1 ends"])
  })
)

it.effect("a handler can be interrupted even if the run cannot", () =>
  Effect.gen(function* () {
    const queue = yield* DAGQueue.make(chain(1))
    const run = Workers.run(queue, ({ id }) => Effect.zipRight(queue.cancel(id), Effect.never))
    expect((yield* Effect.uninterruptible(run)).canceled).toBe(1)
  })
)
