/** A dependent gets the value that its input's digest stands for. */
import { Effect, Layer, Schema } from "effect"
import { Job, ResultStore } from "topoqueue"
import { FileResultStore } from "topoqueue/platform"
import { describe, expect } from "vitest"
import { onDisk } from "../platform/support.js"
import { Cached, recorder } from "./support.js"

const cached = (fingerprint = "1", schema: any = Schema.Unknown) => ({ schema, fingerprint })

describe.each([
  ["in memory", () => ResultStore.layerMemory(Cached)],
  ["in files", (directory) => FileResultStore.layer(Cached, { directory, schema: Schema.Unknown })]
] as const)("with a cache %s", (_, layerIn) => {
  const test = (title, body) =>
    onDisk(title, function* (directory, logs) {
      const context = yield* Layer.build(layerIn(directory))
      const run = (target) => Effect.provide(Job.run(target, { cache: Cached }), context)
      yield* body({ run, logs, ...recorder() })
    })

  for (const [name, result, expected] of [
    ["-0", -0, 0],
    ["a nested -0", { list: [-0] }, { list: [0] }],
    ["an undefined field", { x: 1, y: undefined }, { x: 1 }],
    ["an object with no prototype", Object.assign(Object.create(null), { x: 1 }), { x: 1 }],
    ["an array with a field", Object.assign([1], { extra: 2 }), [1]]
  ] as const)
    test(`${name} comes as JSON has it, whether the job runs or not`, function* ({ run, job, ran }) {
      const seen: Array<unknown> = []
      const input = job("input", [], Effect.succeed(result), cached())
      const reader = job("reader", [input], ([value]) => Effect.succeed(seen.push(value)))
      yield* run(reader)
      yield* run(reader)
      yield* run(
        job(
          "needer",
          [],
          Effect.map(Job.need(input), (value) => seen.push(value))
        )
      )
      expect(ran).toEqual(["input", "reader", "reader", "needer"])
      expect(seen).toStrictEqual([expected, expected, expected])
      for (const value of seen) expect(Object.getPrototypeOf(value)).toBe(Object.getPrototypeOf(expected))
    })

  test("the order of keys is kept, and counts", function* ({ run, job }) {
    const keys = (result, fingerprint) => {
      const input = job("input", [], Effect.succeed(result), cached(fingerprint))
      return run(job("keys", [input], ([value]) => Effect.succeed(Object.keys(value).join()), cached()))
    }
    expect([yield* keys({ b: 1, a: 1 }, "1"), yield* keys({ a: 1, b: 1 }, "2")]).toEqual(["b,a", "a,b"])
  })

  test("changing a result changes nothing in the cache", function* ({ run, job, ran, logs }) {
    const own = [1]
    const input = job("input", [], Effect.succeed(own), cached())
    const target = job("push", [input], ([list]) => Effect.succeed(list.push(0)))
    for (let i = 0; i < 3; i++) {
      expect(yield* run(target)).toBe(2)
      own.push(0)
    }
    expect([ran, logs]).toEqual([["input", "push", "push", "push"], []])
  })

  test("a result that does not decode has no digest", function* ({ run, job, logs }) {
    const schema = Schema.transformOrFail(Schema.String, Schema.Unknown, {
      decode: (text) => Effect.succeed(JSON.parse(text)),
      encode: () => Effect.succeed("{")
    })
    const copy = (result) => {
      const input = job("input", [], Effect.succeed(result), cached(result, schema))
      return run(job("copy", [input], ([value]) => Effect.succeed(value), cached()))
    }
    expect([yield* copy("old"), yield* copy("new")]).toEqual(["old", "new"])
    expect(logs).toEqual(Array(2).fill(expect.stringMatching(/is not cached: .*use a schema that/)))
  })
})
