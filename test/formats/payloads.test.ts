import { major } from "../support/major.js"
import { Context, Effect, Option, ParseResult, Schema } from "effect"
import { DAGData, Node, State } from "topoqueue"
import { describe, expect, it } from "vitest"
import { errorOf, graphError, readGraph, roundTrip, run } from "./support.js"

const graphOf = (payload) => DAGData.make([Node.make("a"), Node.make("b", { payload })])
const Job = Schema.Struct({ at: Schema.Date, size: Schema.BigInt })
const job = { at: new Date(0), size: 2n ** 70n }
const encodedJob = { at: "1970-01-01T00:00:00.000Z", size: "1180591620717411303424" }

describe("with no schema", () => {
  it.each([undefined, null, false, 0, "", "\ud800", [[]], { a: { b: [1.5, null] } }])("keeps %j", (payload) =>
    expect(roundTrip(graphOf(payload)).nodes[1].payload).toStrictEqual(payload)
  )

  it("writes a shared part twice, and leaves out an undefined property", () => {
    const part = Object.assign(Object.create(null), { x: 1, y: undefined })
    expect(roundTrip(graphOf([part, part])).nodes[1].payload).toStrictEqual([{ x: 1 }, { x: 1 }])
  })

  const circular: any = {}
  circular.self = circular
  const revoked = Proxy.revocable({}, {})
  revoked.revoke()

  it.each([
    ["a function", () => () => 1, []],
    ["a bigint", () => ({ n: 1n }), ["n"]],
    ["a symbol", () => [Symbol()], [0]],
    ["NaN", () => NaN, []],
    ["-Infinity", () => ({ n: -Infinity }), ["n"]],
    ["undefined", () => [1, undefined], [1]],
    ["undefined", () => new Array(1), [0]],
    [`"Date"`, () => ({ at: new Date() }), ["at"]],
    [`"Map"`, () => new Map([[1, 2]]), []],
    [`"Error"`, () => new Error("x"), []],
    [`"Point"`, () => new (class Point {})(), []],
    ["a function", () => ({ toJSON: () => 1 }), ["toJSON"]],
    ["contains itself", () => circular, ["self"]],
    [
      "threw: no",
      () => Object.defineProperty({}, "x", { enumerable: true, get: () => run(Effect.dieMessage("no")) }),
      ["x"]
    ],
    ["threw", () => revoked.proxy, []]
  ])("refuses to write %s", (words, make, path) => {
    const error = errorOf(DAGData.toJson(graphOf(make())))
    expect(error).toMatchObject({ _tag: "EncodeError", path: ["nodes", 1, "payload", ...path] })
    expect(error.message).toContain(words)
  })

  it("refuses to write other fields that would not read back", () => {
    const pathOf = (options, metadata?) =>
      errorOf(DAGData.toJson(DAGData.make([Node.make("a", options)], metadata))).path
    expect(pathOf({ priority: NaN })).toEqual(["nodes", 0, "priority"])
    expect(pathOf({ deps: [1] })).toEqual(["nodes", 0, "deps"])
    expect(pathOf({ extra: { at: new Date() } })).toEqual(["nodes", 0, "extra", "at"])
    expect(pathOf({}, { tags: new Set() })).toEqual(["metadata", "tags"])
  })

  it("writes as deep as can be read, and no deeper", () => {
    const nest = (depth) => JSON.parse("[".repeat(depth) + "]".repeat(depth))
    expect(roundTrip(graphOf(nest(497))).nodes[1].payload).toEqual(nest(497))
    for (const depth of [498, 100_000])
      expect(errorOf(DAGData.toJson(graphOf(nest(depth)))).reason).toContain("maxDepth")
  })
})

describe("with a schema", () => {
  const data = DAGData.make([
    { ...Node.make("a", { payload: job, cost: 2 }), state: "FAILED", attempts: 1 } as const
  ])

  it("encodes and decodes each payload", () => {
    expect(JSON.parse(run(DAGData.toJson(data, { payload: Job }))).nodes[0].payload).toEqual(encodedJob)
    expect(roundTrip(data, { payload: Job })).toEqual(data)
  })

  it("says where a payload is wrong", () => {
    const nodes = { a: { payload: encodedJob }, b: { payload: { ...encodedJob, size: 1 } } }
    expect(graphError({ nodes }, { payload: Job }).message).toBe(
      `Cannot read the input at nodes.b.payload.size: Expected string${major === 3 ? ", actual 1" : ""}`
    )
    expect(graphError({ nodes: [{ id: "a" }] }, { payload: Job }).path).toEqual(["nodes", 0, "payload"])
    expect(errorOf(DAGData.toJson(graphOf(job), { payload: Job }))).toMatchObject({
      _tag: "EncodeError",
      path: ["nodes", 0, "payload"]
    })
  })

  it("refuses a schema whose encoded side is not JSON", () =>
    expect(errorOf(DAGData.toJson(data, { payload: Schema.typeSchema(Job) })).path).toEqual([
      "nodes",
      0,
      "payload",
      "at"
    ]))

  it("lets a missing payload and a null one stand in for each other", () => {
    const payloads = (payload) =>
      readGraph({ nodes: { a: {}, b: { payload: null } } }, { payload }).nodes.map((node) => node.payload)
    expect(payloads(Schema.UndefinedOr(Job))).toEqual([undefined, undefined])
    expect(payloads(Schema.OptionFromNullOr(Job))).toEqual([Option.none(), Option.none()])
  })

  it("runs one that waits and needs a service", async () => {
    const Prefix = Context.GenericTag<string>("Prefix")
    const payload = Schema.transformOrFail(Schema.String, Schema.String, {
      decode: (text) => Effect.map(Effect.delay(Prefix, 1), (prefix) => prefix + text),
      encode: ParseResult.succeed
    })
    const read = DAGData.fromJson(`{"nodes":{"a":{"payload":"x"}}}`, { payload })
    expect((await Effect.runPromise(Effect.provideService(read, Prefix, "/"))).nodes[0].payload).toBe("/x")
  })
})

describe("as Schemas", () => {
  const node = Node.make("a", { deps: ["b"], maxRetries: 1, payload: job })
  const encoded = { node_id: "a", deps: ["b"], max_retries: 1, payload: encodedJob }

  it("compose with others", () => {
    const Plan = Schema.Struct({ first: Node.schema(Job), graph: DAGData.schema(Job), state: State.schema })
    const plan = { first: node, graph: DAGData.make([node]), state: "DONE" as const }
    const json = { first: encoded, graph: { metadata: {}, nodes: [encoded] }, state: "DONE" as const }
    expect(Schema.encodeSync(Plan)(plan)).toEqual(json)
    expect(Schema.decodeSync(Plan)(json)).toEqual(plan)
  })

  it("fail with the path", () => {
    const error = errorOf(Schema.decodeUnknown(DAGData.schema())({ nodes: [{ id: "a", deps: [true] }] }))
    expect(ParseResult.ArrayFormatter.formatErrorSync(error)).toMatchObject([
      { path: ["nodes", 0, "deps", 0] }
    ])
  })

  it("do not take a Map for an object with no nodes", () =>
    expect(
      errorOf(Schema.decodeUnknown(DAGData.schema())({ nodes: new Map([["a", {}]]) })).message
    ).toContain("Map"))

  it("tell their values from others", () => {
    expect(
      [node, encoded, Node.make("a"), { ...node, priority: NaN }, null].map((value) =>
        Schema.is(Node.schema(Job))(value)
      )
    ).toEqual([true, false, false, false, false])
    expect(["DIRTY", "dirty"].map((value) => Schema.is(State.schema)(value))).toEqual([true, false])
  })
})

it("compares two spellings of a payload that is not JSON with Equal", () => {
  const decode = (time) =>
    Schema.decodeUnknownSync(DAGData.schema(Schema.DateFromSelf))({
      nodes: [{ id: "a", payload: new Date(1), Payload: new Date(time) }]
    })
  expect(decode(1).nodes[0].payload).toEqual(new Date(1))
  expect(() => decode(2)).toThrow("disagree")
})
