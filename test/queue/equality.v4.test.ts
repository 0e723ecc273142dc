/** Effect 4's `Equal.equals` ignores classes, and keeps its answer after a mutation. A merge must do neither. */
import { describe, expect, it } from "@effect/vitest"
import { Chunk, Data, Duration, Effect, Equal, Hash, HashMap, HashSet, Option, Result, Schema } from "effect4"
import { dag, queueOf } from "../support/queues.js"

const isChange = (before: unknown, after: unknown) =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: { payload: before } })
    const version = yield* queue.graphVersion
    yield* queue.mergeDag(dag({ a: { payload: after } }))
    return (yield* queue.graphVersion) > version
  })

class Build extends Data.Class<{ value: unknown }> {}
class Deploy extends Data.Class<{ value: unknown }> {}
class Job extends Schema.Class<Job>("Job")({ value: Schema.Unknown }) {}
class Chore extends Schema.Class<Chore>("Chore")({ value: Schema.Unknown }) {}

class Secret {
  readonly #value: number
  constructor(value: number) {
    this.#value = value
  }
  reveal() {
    return this.#value
  }
}

class Caseless {
  constructor(readonly text: string) {}
  [Equal.symbol](that: Caseless) {
    return this.text.toLowerCase() === that.text.toLowerCase()
  }
  [Hash.symbol]() {
    return 0
  }
}

const wrappers: Record<string, (value: unknown) => unknown> = {
  "a plain object": (value) => ({ value }),
  "a Data.Class": (value) => new Build({ value }),
  "a Schema.Class": (value) => new Job({ value }),
  "an Option": Option.some,
  "a success": Result.succeed,
  "a failure": Result.fail,
  "a Chunk": Chunk.of,
  "a HashMap": (value) => HashMap.make(["key", value])
}

describe.each(Object.entries(wrappers))("in %s", (_, wrap) => {
  it.effect("the same content is no change", () =>
    Effect.gen(function* () {
      const makers = [
        () => ({ list: [1] }),
        () => new Date(5),
        () => new URL("file:///a"),
        () => Duration.millis(1),
        () => HashSet.make(1),
        Option.none
      ]
      for (const make of makers) expect(yield* isChange(wrap(make()), wrap(make()))).toBe(false)
      expect(yield* isChange(wrap(new Caseless("a")), wrap(new Caseless("A")))).toBe(false)
    })
  )

  it.effect("other content, or another class, is a change", () =>
    Effect.gen(function* () {
      const pairs = [
        [1, 2],
        [new Date(5), new Date(6)],
        [new URL("file:///a"), new URL("file:///b")],
        [Option.some(1), Option.none()],
        [Result.succeed(1), Result.fail(1)],
        [HashMap.make(["a", undefined]), HashMap.make(["b", undefined])],
        [HashMap.make(["a", 1]), HashMap.make(["a", 1], ["b", 2])],
        [new Build({ value: 1 }), new Deploy({ value: 1 })],
        [new Job({ value: 1 }), new Chore({ value: 1 })],
        [new Secret(1), new Secret(2)]
      ]
      for (const [before, after] of pairs) expect(yield* isChange(wrap(before), wrap(after))).toBe(true)
    })
  )

  it.effect("a mutation since the last comparison is a change", () =>
    Effect.gen(function* () {
      const content = { version: 1 }
      const [before, after] = [wrap({ version: 1 }), wrap(content)]
      expect([Equal.equals(before, after), yield* isChange(before, after)]).toEqual([true, false])
      content.version = 2
      expect(yield* isChange(before, after)).toBe(true)
    })
  )
})
