/** `Job.make`, `Job.run`, `Job.need` and `Job.graph`. */
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { Job } from "topoqueue"

describe("Job.run", () => {
  it.effect("passes results, in the shape that inputs and targets were given in", () =>
    Effect.gen(function* () {
      const a = Job.make("a", Effect.succeed(20))
      const b = Job.make("b", [a], ([a]) => Effect.succeed(`${a}`))
      const c = Job.make("c", { a, b }, ({ a, b }) => Effect.succeed([a, b]))
      expect(yield* Job.run(c)).toEqual([20, "20"])
      expect(yield* Job.run({ x: a, y: b })).toEqual({ x: 20, y: "20" })
      expect(yield* Job.run([b, a, b])).toEqual(["20", 20, "20"])
    })
  )

  it.effect("runs what a job needs, at a concurrency of 1, alone or on a runner", () =>
    Effect.gen(function* () {
      const fib = (n: number): Job.Job<number> =>
        Job.make(
          `fib ${n}`,
          n < 2
            ? Effect.succeed(n)
            : Effect.suspend(() => Effect.map(Job.need([fib(n - 1), fib(n - 2)]), ([a, b]) => a + b))
        )
      expect(yield* Job.run(fib(30))).toBe(832_040)
      const runner = yield* Job.makeRunner()
      expect(yield* runner.run(Job.make("outer", runner.run(fib(10))))).toBe(55)
    }).pipe(Effect.scoped)
  )

  it.effect("fails as the job did", () =>
    Effect.gen(function* () {
      const bad = Job.make("bad", Effect.fail("boom"))
      expect(yield* Effect.flip(Job.run(Job.make("b", [bad], () => Effect.void)))).toBe("boom")
    })
  )
})
