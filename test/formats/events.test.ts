import { Data, Effect, Schema } from "effect"
import { DAGData, DAGQueue, EventSink, Node, QueueEvent, Workers } from "topoqueue"
import { expect, it } from "vitest"
import { errorOf } from "./support.js"

const Line = Schema.parseJson(QueueEvent.schema)
const failed = {
  _tag: "NodeFailed",
  seq: 1,
  time: 0,
  id: "a",
  runId: 1,
  willRetry: false,
  attempts: 1
} as const
const write = (error) => Schema.encodeSync(Line)({ ...failed, error })

class HttpError extends Data.TaggedError("HttpError")<{ status: number }> {}

const circular: any = new Error("loop")
circular.cause = circular
const revoked = Proxy.revocable({}, {})
revoked.revoke()
const throws = () => {
  throw new Error("no")
}

it.each([
  ["nothing", () => undefined, undefined],
  ["JSON", () => ({ a: [1, null, "x"] }), { a: [1, null, "x"] }],
  [
    "an Error",
    () => Object.assign(new TypeError("bad", { cause: new Error("root") }), { code: "E1" }),
    { name: "TypeError", message: "bad", code: "E1", cause: { name: "Error", message: "root" } }
  ],
  [
    "a tagged error",
    () => new HttpError({ status: 503 }),
    expect.objectContaining({ _tag: "HttpError", status: 503 })
  ],
  ["a circular error", () => circular, { name: "Error", message: "loop", cause: "[Circular]" }],
  [
    "what JSON has not",
    () => [1n, NaN, Symbol("s"), throws, undefined],
    ["1", "NaN", "Symbol(s)", "[Function throws]", null]
  ],
  [
    "built-in objects",
    () => [new Map([[1, new Set([2])]]), new Date(0), /x/g],
    [[[1, [2]]], "1970-01-01T00:00:00.000Z", "/x/g"]
  ],
  [
    "a getter that throws",
    () => Object.defineProperty({ a: 1 }, "b", { enumerable: true, get: throws }),
    { a: 1, b: "[Unreadable]" }
  ],
  ["a toJSON that throws", () => ({ toJSON: throws }), "[Unreadable]"],
  ["a revoked proxy", () => revoked.proxy, "[Unreadable]"]
])("encodes a failure with %s", (_, make, error) =>
  expect(Schema.decodeSync(Line)(write(make()))).toEqual({ ...failed, error })
)

it("cuts short an error that is huge, deep or endless", () => {
  let doubling: any = []
  for (let i = 0; i < 100_000; i++) doubling = [doubling, doubling]
  const endless = () => ({ toJSON: endless })
  for (const error of [doubling, endless(), new Array(1e9), "x".repeat(5e6)]) {
    const line = write(error)
    expect(line).toContain("[Truncated]")
    expect(line.length).toBeLessThan(1_100_000)
  }
})

it.each([
  [{ type: "node_exploded", seq: 1, time: 0 }, "node_exploded"],
  [{ type: "constructor", seq: 1, time: 0 }, "a type of event"],
  [{ type: "node_done", seq: 1, time: 0, node_id: "a" }, "run_id"]
])("refuses %j", (json, words) =>
  expect(errorOf(Schema.decode(QueueEvent.schema)(json)).message).toContain(words)
)

it("round-trips the events of a real run", async () => {
  const events = []
  await Effect.gen(function* () {
    const queue = yield* DAGQueue.make(DAGData.make([Node.make("a", { maxRetries: 1 })]))
    yield* queue.mergeDag(DAGData.make([Node.make("b", { deps: ["a"] })]), { prune: false })
    yield* Workers.run(queue, (task) =>
      task.id === "a" && task.attempts === 0 ? Effect.fail("once") : Effect.void
    )
  }).pipe(
    Effect.provide(EventSink.layer((event) => Effect.sync(() => events.push(event)))),
    Effect.runPromise
  )
  expect(events.map((event) => event._tag)).toEqual(
    expect.arrayContaining(["DagMerged", "NodeFailed", "NodeDone"])
  )
  expect(events.map((event) => Schema.decodeSync(Line)(Schema.encodeSync(Line)(event)))).toEqual(events)
})
