/** Text that a terminal would act on is spelt out, wherever the library shows it. */
import { describe, expect, it } from "@effect/vitest"
import { Cause, Data, Effect, Logger } from "effect"
import {
  DAGQueue,
  DecodeError,
  EncodeError,
  EventSink,
  NodeNotDone,
  ResultStore,
  ResultStoreError,
  Workers
} from "topoqueue"
import { dag, queueOf, settle, start } from "../support/queues.js"

const raw = "a\x1b[2J\nb\u202ec\x9b"
const spelt = String.raw`a\u001b[2J\nb\u202ec\u009b`
const unprintable = /[^\P{Cc}\n]|\u202e/u

class Refused extends Data.TaggedError("Refused")<{ readonly message: string; readonly code: number }> {}

const thrownHere = (message: string) => new Error(message)

/** What a logger is given while `effect` runs. */
const logsOf = (effect) =>
  Effect.suspend(() => {
    const logs: Array<any> = []
    const logger = Logger.make(({ cause }) => {
      const text = Cause.pretty(cause, { renderErrorCause: true })
      logs.push({ cause, text })
    })
    return Effect.as(Effect.provide(effect, Logger.replace(Logger.defaultLogger, logger)), logs)
  })

const keptOpen = (handler) =>
  logsOf(
    Effect.gen(function* () {
      const queue = yield* queueOf({ a: [] }, { keepOpen: true })
      yield* start(Workers.run(queue, handler))
      yield* queue.join
      yield* settle
    })
  )

describe("the log of a keepOpen queue", () => {
  it.effect.each([
    ["a string", Effect.fail(raw)],
    ["an error", Effect.fail(new Error(raw))],
    ["a defect", Effect.die(new Error(raw))],
    ["a tagged error", Effect.fail(new Refused({ message: raw, code: 1 }))],
    ["a renamed error", Effect.fail(Object.assign(new Error(raw), { name: "Renamed" }))],
    ["an error's name", Effect.fail(Object.assign(new Error("plain"), { name: raw }))],
    ["an error's cause", Effect.fail(new Error("outer", { cause: new Error(raw) }))],
    ["a plain object", Effect.fail({ text: raw })],
    ["a second failure", Effect.ensuring(Effect.fail("first"), Effect.die(raw))]
  ] as const)("spells out %s", ([, failure]) =>
    Effect.gen(function* () {
      const [{ text }] = yield* keptOpen(() => failure)
      expect(text).toContain(spelt)
      expect(text).not.toMatch(unprintable)
      expect(text).not.toMatch(/^\s*b/m)
    })
  )

  it.effect("keeps the error's stack, span and fields", () =>
    Effect.gen(function* () {
      const failure = Effect.fail(Object.assign(thrownHere(raw), { code: 7 }))
      const [{ text, cause }] = yield* keptOpen(() => Effect.withSpan(failure, "the-span"))
      expect(text).toMatch(/\n +at thrownHere /)
      expect(text.match(/at the-span/g)).toHaveLength(1)
      expect(Cause.squash(cause)).toMatchObject({ code: 7, message: spelt })
    })
  )

  it.effect("has the error itself, if that is safe to print", () =>
    Effect.gen(function* () {
      const error = new Refused({ message: "plain", code: 1 })
      const [{ cause }] = yield* keptOpen(() => Effect.fail(error))
      expect(Cause.squash(cause)).toBe(error)
    })
  )
})

it.effect("so do the logs of a sink, of a store, and of a task that has reported", () =>
  Effect.gen(function* () {
    const store = {
      load: () => Effect.succeedNone,
      save: () => Effect.void,
      invalidate: () => Effect.fail(raw)
    }
    const logs = yield* logsOf(
      Effect.gen(function* () {
        const queue = yield* DAGQueue.make(dag({ a: [] }))
        yield* Workers.run(queue, (task) => Effect.zipRight(queue.markDone(task), Effect.fail(raw)))
        yield* queue.invalidate(["a"])
        yield* settle
      }).pipe(
        Effect.provide(EventSink.layer(({ seq }) => (seq === 1 ? Effect.fail(raw) : Effect.void))),
        Effect.provideService(ResultStore.ResultStore, store)
      )
    )
    expect(logs.map(({ text }) => text)).toEqual(Array(3).fill(expect.stringContaining(spelt)))
    for (const { text } of logs) expect(text).not.toMatch(unprintable)
  })
)

it.effect("an id is spelt out in log annotations, and is as it was in the span", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ [raw]: [] })
    const seen: Array<unknown> = []
    const handler = () =>
      Effect.flatMap(Effect.currentSpan, (span) => Effect.log(seen.push(span.attributes.get("task.id"))))
    const logger = Logger.map(Logger.logfmtLogger, (line) => void seen.push(line))
    const run = Workers.run(queue, handler, { telemetry: true })
    yield* Effect.provide(run, Logger.replace(Logger.defaultLogger, logger))
    expect(seen).toEqual([raw, expect.stringContaining(`task.id=${spelt}`)])
  })
)

it.effect("messages spell out an error's text", () =>
  Effect.gen(function* () {
    const queue = yield* queueOf({ a: [] })
    const cause = new Error(raw)
    const told = [
      yield* Effect.flip(Workers.run(queue, () => Effect.fail(cause))),
      yield* queue.explain("a"),
      new NodeNotDone({ id: "a", state: "FAILED", cause }),
      new ResultStoreError({ id: "a", operation: "save", cause }),
      new DecodeError({ path: [], reason: raw }),
      new EncodeError({ path: [], reason: raw }),
      yield* Effect.flip(queueOf({}, { resources: { pool: raw as never } }))
    ]
    for (const { message } of told) expect(message).toContain(spelt)
  })
)
