/** Effect's private fields, and the reuse of fibers that rests on them. These fail if Effect changes one. */
import { describe, expect, it } from "@effect/vitest"
import * as Internals from "@topoqueue/compat/FiberInternals"
import { Effect, Fiber, FiberRef, RuntimeFlags } from "effect"
import { DAGQueue, Workers } from "topoqueue"
import { chain } from "../support/queues.js"

const self = Effect.withFiberRuntime((fiber) => Effect.succeed(fiber))

describe("a fiber's private fields tell", () => {
  it.effect("whether it has children", () =>
    Effect.gen(function* () {
      const fiber = yield* Effect.flatten(Effect.fork(self))
      expect(Internals.mayHaveChildren(fiber)).toBe(false)
      const child = yield* Effect.fork(Effect.never)
      expect(Internals.mayHaveChildren(yield* self)).toBe(true)
      yield* Fiber.interrupt(child)
    })
  )

  it.effect("whether a FiberRef was written", () =>
    Effect.gen(function* () {
      const before = Internals.fiberRefsOf(yield* self)
      expect(Internals.fiberRefsOf(yield* self)).toBe(before)
      yield* FiberRef.set(FiberRef.unsafeMake(0), 1)
      expect(Internals.fiberRefsOf(yield* self)).not.toBe(before)
    })
  )

  it.effect("its runtime flags", () =>
    Effect.gen(function* () {
      expect(Internals.runtimeFlagsOf(yield* self)).toBe(yield* Effect.getRuntimeFlags)
    })
  )

  it.effect("whether a fork would change a FiberRef", () =>
    Effect.gen(function* () {
      expect(Internals.survivesFork(yield* Effect.getFiberRefs)).toBe(true)
      yield* FiberRef.set(FiberRef.unsafeMake([0], { fork: () => [] }), [1])
      expect(Internals.survivesFork(yield* Effect.getFiberRefs)).toBe(false)
    })
  )
})

it("an effect's private fields give the function of Effect.sync, and of nothing else", () => {
  const body = () => 1
  expect(Internals.syncBodyOf(Effect.sync(body))).toBe(body)
  for (const other of [
    Effect.succeed(body),
    Effect.suspend(() => Effect.void),
    Effect.asVoid(Effect.sync(body))
  ])
    expect(Internals.syncBodyOf<unknown>(other)).toBeUndefined()
})

describe("each task starts as on a new fiber", () => {
  const seenBy = (handler: Effect.Effect<unknown>) =>
    Effect.gen(function* () {
      const seen: Array<unknown> = []
      yield* Workers.run(yield* DAGQueue.make(chain(3)), () =>
        Effect.map(handler, (value) => seen.push(value))
      )
      return seen
    })

  it.effect("with the fresh value that a FiberRef's fork makes", () =>
    Effect.gen(function* () {
      const ref = FiberRef.unsafeMake<Array<string>>([], { fork: () => [] })
      yield* FiberRef.set(ref, ["caller"])
      expect(yield* seenBy(Effect.map(FiberRef.get(ref), (lines) => lines.push("mine")))).toEqual([1, 1, 1])
    })
  )

  it.effect("with the caller's runtime flags", () =>
    Effect.gen(function* () {
      const handler = Effect.zipLeft(
        Effect.map(Effect.getRuntimeFlags, RuntimeFlags.cooperativeYielding),
        Effect.patchRuntimeFlags(
          RuntimeFlags.diff(RuntimeFlags.make(RuntimeFlags.CooperativeYielding), RuntimeFlags.none)
        )
      )
      expect(yield* seenBy(handler)).toEqual([true, true, true])
    })
  )
})
