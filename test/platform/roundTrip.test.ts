/** What saves also loads, though JSON has no `undefined`. */
import { KeyValueStore } from "@effect/platform"
import { Context, Effect, Layer, Option, Schema } from "effect"
import { DAGData, Job, Node, ResultStore } from "topoqueue"
import { FileResultStore, KeyValueResultStore } from "topoqueue/platform"
import { describe, expect } from "vitest"
import { Cached, recorder } from "../jobs/support.js"
import { major } from "../support/major.js"
import { onDisk } from "./support.js"

const union = (...members) => (major === 3 ? Schema.Union(...members) : Schema.Union(members as never))

const nick = Schema.UndefinedOr(Schema.String)
const User = Schema.Struct({ nick })
class Account extends Schema.Class<Account>("Account")({ nick }) {}
const Tree = Schema.Struct({ nick, below: Schema.Array(Schema.suspend((): any => Tree)) })

const nobody = { nick: undefined }

const withUndefined: Array<[string, any, unknown]> = [
  ["a field", User, nobody],
  ["a void field", Schema.Struct({ done: Schema.Void }), { done: undefined }],
  ["an unknown field", Schema.Struct({ any: Schema.Unknown }), { any: undefined }],
  ["an option", Schema.Struct({ n: Schema.OptionFromUndefinedOr(Schema.Number) }), { n: Option.none() }],
  ["a class", Account, new Account(nobody)],
  ["many items", Schema.Array(User), Array(5000).fill(nobody)],
  ["a recursive schema", Tree, { ...nobody, below: [{ nick: "a", below: [{ ...nobody, below: [] }] }] }],
  [
    "a union's later member",
    union(Schema.Struct({ id: Schema.Number }), Schema.Struct({ user: Schema.NullOr(User) })),
    { user: nobody }
  ]
]

const storeOf = (layer) => Effect.map(Layer.build(layer), Context.get(Cached)) as Effect.Effect<any>

describe.each([
  ["FileResultStore", (directory, schema) => FileResultStore.layer(Cached, { directory, schema })],
  [
    "KeyValueResultStore",
    (_, schema) => Layer.provide(KeyValueResultStore.layer(Cached, { schema }), KeyValueStore.layerMemory)
  ]
] as const)("%s", (_, layerIn) => {
  for (const [name, schema, value] of withUndefined)
    onDisk(`loads undefined in ${name}`, function* (directory) {
      const store = yield* storeOf(layerIn(directory, schema))
      yield* store.save("a", value)
      expect(Option.getOrThrow(yield* store.load("a"))).toStrictEqual(value)
    })

  onDisk("refuses what would not load, names the mend, and keeps the result before", function* (directory) {
    const decodingBy = (decode) =>
      Schema.transformOrFail(Schema.String, Schema.Unknown, { decode, encode: Effect.succeed })
    const good = yield* storeOf(layerIn(directory, Schema.String))
    yield* good.save("a", "good")
    for (const [schema, value, reason] of [
      [Schema.Array(nick), [undefined], "JSON cannot hold undefined"],
      [Schema.Number, NaN, "JSON cannot hold NaN"],
      [decodingBy((text) => Effect.succeed(JSON.parse(text))), "{", "it would not load again"],
      [Schema.Number.pipe(isNegativeZero), -0, "it would not load again"]
    ] as const) {
      const error: any = yield* Effect.flip((yield* storeOf(layerIn(directory, schema))).save("a", value))
      expect(error).toMatchObject({ _tag: "EncodeError", reason: expect.stringContaining(reason) })
      expect(error.message).toContain("use a schema that")
    }
    expect(yield* good.load("a")).toEqual(Option.some("good"))
  })
})

const isNegativeZero: any =
  major === 3
    ? Schema.filter((n) => Object.is(n, -0))
    : (Schema as any).check((Schema as any).makeFilter((n) => Object.is(n, -0)))

for (const [name, schema, value] of withUndefined) {
  onDisk(`a graph's payload keeps undefined in ${name}`, function* () {
    const text = yield* DAGData.toJson(DAGData.make([Node.make("a", { payload: value })]), {
      payload: schema
    })
    const { nodes } = yield* DAGData.fromJson(text, { payload: schema })
    expect(nodes[0].payload).toStrictEqual(value)
  })

  onDisk(`a job is skipped with undefined in ${name}`, function* (directory, logs) {
    const { ran, job } = recorder()
    const run = Job.run(job("a", [], Effect.succeed(value), { schema, fingerprint: "1" }), { cache: Cached })
    const stores = [
      FileResultStore.layer(Cached, { directory, schema: Schema.Unknown }),
      ResultStore.layerMemory(Cached)
    ]
    for (const store of stores)
      expect(yield* Effect.provide(Effect.all([run, run]), store)).toStrictEqual([value, value])
    expect([ran, logs]).toEqual([["a", "a"], []])
  })
}

onDisk("a key that cannot be undefined is still missed, and the input is left as it was", function* () {
  const payload = Schema.Struct({ nick, age: Schema.Number })
  const json = { nodes: [{ node_id: "a", payload: {} }] }
  const error: any = yield* Effect.flip(DAGData.fromJson(JSON.stringify(json), { payload }))
  expect(error.path).toEqual(["nodes", 0, "payload", "age"])
  yield* Schema.decodeUnknown(DAGData.schema(User))(json)
  expect(json.nodes[0]!.payload).toStrictEqual({})
})
