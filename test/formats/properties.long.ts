import { major } from "../support/major.js"
import { setImmediate } from "node:timers/promises"
import { Effect, Either, FastCheck as fc, Schema } from "effect"
import { DAGData, Node, QueueEvent, Snapshot, VisualizationSnapshot } from "topoqueue"
import { expect, it } from "vitest"
import { fixture, roundTrip, run } from "./support.js"

// Gives way between runs: on a busy machine, a worker that stays blocked times out with the test runner.
const check = (arbitrary, predicate, numRuns = 400) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void predicate(await setImmediate(value))),
    { seed: 20, numRuns }
  )

const key = fc.oneof(
  fc.constantFrom(
    "id",
    "node_id",
    "deps",
    "Deps",
    "dependecies",
    "needs",
    "after",
    "extra",
    "payload",
    "state"
  ),
  fc.constantFrom(
    "nodes",
    "staged",
    "seen",
    "found",
    "keeps",
    "retry_at",
    "superseded",
    "__proto__",
    "constructor",
    "",
    "0",
    "10"
  ),
  fc.string({ unit: "binary", maxLength: 5 })
)

// JSON has no negative zero.
const json = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)))
const recordOf = (value) => fc.array(fc.tuple(key, value), { maxLength: 4 }).map(Object.fromEntries)

const node = fc
  .tuple(
    key,
    fc.record(
      {
        deps: fc.array(key, { maxLength: 3 }),
        after: fc.array(key, { maxLength: 2 }),
        priority: fc.double({ noNaN: true, noDefaultInfinity: true }).map((priority) => priority + 0),
        maxRetries: fc.maxSafeNat(),
        cost: fc.nat(),
        resources: recordOf(fc.nat()),
        fingerprint: key,
        extra: recordOf(json),
        payload: json
      },
      { requiredKeys: [] }
    )
  )
  .map(([id, options]) => Node.make(id, options))

/** Objects as sorted entries, so that `__proto__` and `constructor` are compared like any other key. */
const entries = (value) =>
  typeof value !== "object" || value === null || Array.isArray(value)
    ? Array.isArray(value)
      ? value.map(entries)
      : value
    : {
        entries: Object.keys(value)
          .sort()
          .map((name) => [name, entries(value[name])])
      }

it("any graph comes back from JSON as it was", () =>
  check(fc.tuple(fc.array(node, { maxLength: 4 }), recordOf(json)), ([nodes, metadata]) => {
    const data = DAGData.make(nodes, metadata)
    expect(entries(roundTrip(data))).toEqual(entries(data))
  }))

const token = fc.constantFrom(
  ...`{}[],:"\\-+.019eEu \n\t\0\u001b\u00a0`,
  "true",
  "null",
  "\\u00e9",
  "\\n",
  `""`,
  ""
)

/** The text with a few stretches replaced. */
const damagedText = (texts) =>
  fc
    .tuple(texts, fc.array(fc.tuple(fc.nat(), fc.nat(2), token), { maxLength: 2 }))
    .map(([text, edits]: any) =>
      edits.reduce((text, [where, length, insert]) => {
        const start = where % (text.length + 1)
        return text.slice(0, start) + insert + text.slice(start + length)
      }, text)
    )

const objectsIn = (value) =>
  typeof value === "object" && value !== null ? [value, ...Object.values(value).flatMap(objectsIn)] : []

/** The document with a few values set or removed, anywhere in it. */
const damagedValue = (text) => {
  const value = fc.oneof(
    json,
    fc.constantFrom(undefined, "DONE", "READY", "RUNNING", "DIRTY", "fetch", ["pack"], true, 1)
  )
  return fc
    .array(fc.tuple(fc.nat(), fc.nat(), fc.option(key), value), { minLength: 1, maxLength: 3 })
    .map((edits) => {
      const document = JSON.parse(text)
      for (const [which, index, newKey, value] of edits) {
        const objects = objectsIn(document)
        const target = objects[which % objects.length]
        const keys = Object.keys(target)
        const name = newKey ?? keys[index % keys.length] ?? "0"
        Object.defineProperty(target, name, {
          value: structuredClone(value),
          enumerable: true,
          configurable: true
        })
      }
      return JSON.stringify(document)
    })
}

const anyText = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.json(),
  fc.array(token).map((tokens) => tokens.join(""))
)

it.each([
  ["graph.json", DAGData],
  ["snapshot-v1.json", Snapshot],
  ["snapshot-v2.json", Snapshot]
])(
  "any damage to %s gives a value that can be written, or a DecodeError that says where",
  async (name, format: any) => {
    const text = fixture(name)
    const outcomes = new Set()
    await check(
      fc.oneof(damagedText(fc.constant(text)), damagedValue(text)),
      (input) => {
        const outcome: any = run(Effect.either(format.fromJson(input)))
        outcomes.add(outcome._tag)
        if (Either.isRight(outcome)) {
          const again = run(Effect.flatMap(format.toJson(Either.getOrThrow(outcome)), format.fromJson))
          return expect(entries(again)).toEqual(entries(Either.getOrThrow(outcome)))
        }
        const { _tag, path, message } = Either.merge(outcome)
        expect(_tag).toBe("DecodeError")
        expect(path.length > 0 || /line \d+, column \d+/.test(message), message).toBe(true)
        expect(message).toMatch(/^\P{Cc}{1,2000}$/u)
      },
      800
    )
    expect(outcomes.size).toBe(2)
  }
)

it("any text at all gives a DecodeError", () =>
  check(anyText, (text) => {
    expect(run(Effect.flip(DAGData.fromJson(text)))._tag).toBe("DecodeError")
    expect(run(Effect.flip(Snapshot.fromJson(text)))._tag).toBe("DecodeError")
  }))

it("takes for JSON just what JSON.parse does, but for what that would lose", () =>
  check(
    fc.oneof(anyText, damagedText(fc.json({ maxDepth: 2 }))),
    (payload) => {
      const text = `{"nodes":[{"id":"a","payload":[${payload}]}]}`
      const theirs = Either.try(() => JSON.parse(text).nodes[0].payload)
      const ours = run(Effect.either(DAGData.fromJson(text)))
      if (Either.isRight(ours))
        expect(entries(Either.getOrThrow(ours).nodes[0].payload)).toEqual(entries(Either.getOrThrow(theirs)))
      else if (Either.isRight(theirs)) expect(Either.merge(ours).reason).toMatch(/given twice|too large/)
    },
    2500
  ))

const anything = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
  withBoxedValues: true,
  key,
  maxDepth: 2
})

it.each([
  ["Node", Node.schema(), JSON.stringify(JSON.parse(fixture("graph.json")).nodes[0])],
  ["DAGData", DAGData.schema(), fixture("graph.json")],
  ["Snapshot", Snapshot.schema, fixture("snapshot-v1.json")],
  ["VisualizationSnapshot", VisualizationSnapshot.schema, fixture("visualization.json")],
  ["QueueEvent", QueueEvent.schema, fixture("events.ndjson").split("\n")[3]]
])("%s.schema gives one of its values or a Schema's error for any input", (_, schema: any, sample) =>
  check(
    fc.oneof(
      anything,
      damagedValue(sample).map((text) => JSON.parse(text))
    ),
    (input) => {
      const outcome: any = run(Effect.either(Schema.decodeUnknown(schema)(input)))
      if (Either.isRight(outcome)) expect(Schema.is(schema)(Either.getOrThrow(outcome))).toBe(true)
      else expect(Either.merge(outcome)._tag).toBe(major === 3 ? "ParseError" : "SchemaError")
    }
  )
)

it("any payload is written faithfully or refused, and any error is written", () =>
  check(anything, (value) => {
    const text = run(Effect.either(DAGData.toJson(DAGData.make([Node.make("a", { payload: value })]))))
    if (Either.isLeft(text)) expect(Either.merge(text)._tag).toBe("EncodeError")
    else expect(isSame(run(DAGData.fromJson(Either.getOrThrow(text))).nodes[0].payload, value)).toBe(true)

    const event = {
      _tag: "NodeFailed",
      seq: 1,
      time: 0,
      id: "a",
      runId: 1,
      willRetry: false,
      attempts: 1
    } as const
    const encoded = Schema.encodeSync(QueueEvent.schema)({ ...event, error: value })
    expect(isSame(JSON.parse(JSON.stringify(encoded)), encoded)).toBe(true)
  }))

/** Equal, but for the sign of zero and for properties that are undefined. */
const isSame = (read, written) => {
  if (typeof written !== "object" || written === null) return read === written
  const own = (value, name) => Object.getOwnPropertyDescriptor(value, name)?.value
  const tag = (value) => Object.prototype.toString.call(value)
  return (
    tag(read) === tag(written) &&
    Object.keys({ ...read, ...written }).every((name) => isSame(own(read, name), own(written, name)))
  )
}
