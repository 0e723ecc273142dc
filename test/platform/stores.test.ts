import { major } from "../support/major.js"
import { KeyValueStore } from "@effect/platform"
import { NodeContext } from "@effect/platform-node"
import { Context, Effect, Layer, Option, Schema, TestClock } from "effect"
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { DAGQueue, ResultStore } from "topoqueue"
import { FileResultStore, KeyValueResultStore } from "topoqueue/platform"
import { ResultStoreContract } from "topoqueue/testing"
import { describe, expect, test } from "vitest"
import {
  graph,
  intercepted,
  keyOf,
  noSpace,
  onDisk,
  plantOld,
  scratch,
  systemError,
  Texts,
  textsIn,
  using
} from "./support.js"

const Untyped = ResultStore.ResultStore

const inFiles = (directory: string, schema: Schema.Schema<any, any, any>) =>
  FileResultStore.layer(Untyped, { directory, schema })
const inKeyValueFiles = (directory: string, schema: Schema.Schema<any, any, any>) =>
  Layer.provide(
    KeyValueResultStore.layer(Untyped, { schema, prefix: "results/" }),
    KeyValueStore.layerFileSystem(directory)
  )
const build = (layer: Layer.Layer<any, any, any>) => Effect.map(Layer.build(layer), Context.get(Untyped))

describe.each([
  ["ResultStore.layerMemory", false, () => ResultStore.layerMemory(Untyped)],
  ["FileResultStore", true, inFiles],
  ["KeyValueResultStore on files", true, inKeyValueFiles],
  [
    "KeyValueResultStore in memory",
    false,
    (_: string, schema: Schema.Schema<unknown>) =>
      Layer.provide(KeyValueResultStore.layer(Untyped, { schema }), KeyValueStore.layerMemory)
  ]
] as const)("%s keeps the contract", (_, durable, layerIn) => {
  const samples = ["x", undefined, null, 0, "", false, [], { nested: [1, "\ud800 日本語\n"] }]
  const layer = Layer.suspend(() => layerIn(directory, Schema.Unknown)) as Layer.Layer<any, any, any>
  let directory: string
  for (const { name, run } of ResultStoreContract.cases(Untyped, layer, { samples, durable })) {
    test(name, () => {
      directory = scratch()
      return Effect.runPromise(Effect.provide(run, NodeContext.layer) as Effect.Effect<void>)
    })
  }
})

describe.each([
  ["FileResultStore", inFiles],
  ["KeyValueResultStore", inKeyValueFiles]
] as const)("%s", (_, layerIn) => {
  onDisk("gives each id a name of its own inside the directory, even on a case-blind disk", function* (root) {
    const ids = [
      ...["", ".", "..", "../x", join(root, "x"), "a/b", "a\\b", "CON", "a\0b", "日".repeat(1000)],
      ...["a", "A", "\u00e9", "e\u0301", "\ud800", "\ud801", "\ufffd", "\\ud800"],
      // These two collide under the usual 31-based string hash.
      ...["Aa", "BB"]
    ]
    const store = yield* build(layerIn(join(root, "store"), Schema.Number))
    for (const [i, id] of ids.entries()) yield* store.save(id, i)
    for (const [i, id] of ids.entries()) expect(yield* store.load(id)).toEqual(Option.some(i))
    const names = readdirSync(join(root, "store"))
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(ids.length)
    expect(readdirSync(root)).toEqual(["store"])
  })

  onDisk("goes through the schema both ways, with what that requires", function* (directory) {
    class Unit extends Context.Tag("Unit")<Unit, string>() {}
    const Length = Schema.transformOrFail(Schema.String, Schema.Number, {
      decode: (text) => Effect.map(Unit, (unit) => Number(text.slice(0, -unit.length))),
      encode: (length) => Effect.map(Unit, (unit) => `${length}${unit}`)
    })
    const schema = Schema.Struct({ at: Schema.Date, size: Schema.BigInt, length: Length })
    const store = yield* build(Layer.provide(layerIn(directory, schema), Layer.succeed(Unit, "cm")))
    const result = { at: new Date(5), size: 2n ** 70n, length: 3 }
    yield* store.save("a", result)
    expect(readFileSync(join(directory, readdirSync(directory)[0]!), "utf8")).toContain('"length":"3cm"')
    expect(yield* store.load("a")).toEqual(Option.some(result))
    expect(yield* Effect.flip(store.save("a", { at: 1 }))).toMatchObject({
      _tag: major === 3 ? "ParseError" : "SchemaError"
    })
  })

  onDisk("tells a result of Schema.Void from none", function* (directory) {
    const store = yield* build(layerIn(directory, Schema.Void))
    yield* store.save("a", undefined)
    expect([yield* store.load("a"), yield* store.load("b")]).toEqual([Option.some(undefined), Option.none()])
  })

  onDisk("refuses what JSON would change, and keeps the result before", function* (directory) {
    const store = yield* build(layerIn(directory, Schema.Unknown))
    const loop: Array<unknown> = []
    loop.push(loop)
    yield* store.save("a", "good")
    for (const bad of [NaN, Infinity, 1n, new Date(0), new Map(), [undefined], () => 1, loop]) {
      const error: any = yield* Effect.flip(store.save("a", { bad }))
      expect(error.message).toMatch(/^Cannot write result\.bad.* as JSON: JSON cannot hold/)
    }
    expect(yield* store.load("a")).toEqual(Option.some("good"))
  })

  onDisk("names a damaged entry and what is wrong with it", function* (directory) {
    const store = yield* build(layerIn(directory, Schema.Struct({ n: Schema.Number })))
    yield* store.save("a", { n: 1 })
    const file = join(directory, readdirSync(directory)[0]!)
    for (const [text, fault] of [
      ["", "not JSON"],
      ['{"version":1,"id":"a","resu', "not JSON"],
      ["null", "not a saved result"],
      ['{"version":2,"id":"a"}', 'unknown version "2"'],
      ['{"version":1,"id":"b","result":{"n":1}}', 'not the result of node "a"'],
      ['{"version":1,"id":"a","result":{"n":"1"}}', "at result.n: Expected number"]
    ] as const) {
      writeFileSync(file, text)
      const error: any = yield* Effect.flip(store.load("a"))
      expect(error).toMatchObject({ _tag: "DecodeError", file: expect.stringContaining(keyOf("a")) })
      expect(error.message).toContain(fault)
    }
  })
})

describe("FileResultStore", () => {
  const open = (directory: string) => Effect.map(Layer.build(textsIn(directory)), Context.get(Texts))

  for (const failing of ["open", "write", "sync", "rename"]) {
    onDisk(`keeps the old result, and leaves no litter, if the ${failing} fails`, function* (directory) {
      yield* (yield* open(directory)).save("a", "old")
      const fs = yield* intercepted((step) => (step === failing ? noSpace : undefined))
      const store = yield* using(fs)(open(directory))
      expect(yield* Effect.flip(store.save("a", "new"))).toBe(noSpace)
      expect(yield* store.load("a")).toEqual(Option.some("old"))
      expect(readdirSync(directory)).toEqual([`${keyOf("a")}.json`])
    })
  }

  onDisk(
    "fails markDone on a full disk, and the node stays RUNNING until there is room",
    function* (directory) {
      let isFull = true
      const fs = yield* intercepted((step) => (isFull && step === "write" ? noSpace : undefined))
      const queue = yield* DAGQueue.make(graph({ a: [] }), { results: Texts }).pipe(
        Effect.provide(textsIn(directory)),
        using(fs)
      )
      const task = yield* queue.getReady
      const error = yield* Effect.flip(queue.markDone(task, "x"))
      expect(error).toMatchObject({ _tag: "ResultStoreError", id: "a", operation: "save", cause: noSpace })
      expect((yield* queue.node("a")).state).toBe("RUNNING")
      isFull = false
      expect(yield* queue.markDone(task, "x")).toBe(true)
    }
  )

  onDisk("clears away the temporary files of a killed process, and nothing else", function* (directory) {
    const others = [`${keyOf("a")}.json`, "notes.tmp", "other.json.0123456789ab.tmp"]
    for (const name of [...others, `${keyOf("a")}.json.0123456789ab.tmp`]) plantOld(join(directory, name))
    yield* open(directory)
    expect(readdirSync(directory).sort()).toEqual(others.sort())
  })

  onDisk("finishes a save however often other stores open the directory meanwhile", function* (directory) {
    const reopen = Effect.provide(Effect.scoped(open(directory)), NodeContext.layer)
    const fs = yield* intercepted((step) => (step === "rename" ? reopen : undefined))
    const store = yield* using(fs)(open(directory))
    // A file's age is not by this clock.
    yield* TestClock.setTime(2 * Date.now())
    yield* store.save("a", "x")
    expect(yield* store.load("a")).toEqual(Option.some("x"))
  })

  onDisk("finishes a save during which another store opens the directory", function* (directory) {
    const reopen = yield* Effect.once(Effect.provide(Effect.scoped(open(directory)), NodeContext.layer))
    const fs = yield* intercepted((step) => (step === "rename" ? reopen : undefined))
    const store = yield* using(fs)(open(directory))
    yield* store.save("a", "x")
    expect(yield* store.load("a")).toEqual(Option.some("x"))
  })

  onDisk("goes on when its directory is deleted", function* (root) {
    const store = yield* open(join(root, "deep", "store"))
    rmSync(join(root, "deep"), { recursive: true })
    expect(yield* store.load("a")).toEqual(Option.none())
    yield* store.invalidate("a")
    yield* store.save("a", "x")
    expect(yield* store.load("a")).toEqual(Option.some("x"))
  })

  onDisk("does not write through a link that leads out of the directory", function* (root) {
    mkdirSync(join(root, "store"))
    writeFileSync(join(root, "outside"), "mine")
    symlinkSync(join(root, "outside"), join(root, "store", `${keyOf("a")}.json`))
    yield* (yield* open(join(root, "store"))).save("a", "x")
    expect(readFileSync(join(root, "outside"), "utf8")).toBe("mine")
  })

  onDisk("refuses bytes that are not UTF-8, and does not guess at them", function* (directory) {
    const bytes = Buffer.from('{"version":1,"id":"a","result":"caf\xe9"}', "latin1")
    writeFileSync(join(directory, `${keyOf("a")}.json`), bytes)
    const error = yield* Effect.flip((yield* open(directory)).load("a"))
    expect(error).toMatchObject({ _tag: "DecodeError", reason: "it is not UTF-8 text" })
  })

  onDisk("cannot be built on a file, or on an empty path", function* (root) {
    writeFileSync(join(root, "file"), "")
    for (const directory of [join(root, "file"), ""])
      expect(yield* Effect.flip(open(directory))).toMatchObject(systemError())
  })
})

describe("KeyValueResultStore", () => {
  const open = (prefix: string) =>
    build(KeyValueResultStore.layer(Untyped, { schema: Schema.Unknown, prefix }))

  onDisk("keeps apart stores whose prefixes run into their ids, and leaves other keys alone", function* () {
    const context = yield* Layer.build(KeyValueStore.layerMemory)
    const shared = Context.get(context, KeyValueStore.KeyValueStore)
    const [short, long] = yield* Effect.provide(Effect.all([open("a"), open("ab")]), context)
    yield* shared.set("abc", "mine")
    yield* short.save("bc", 1)
    yield* long.save("c", 2)
    yield* long.invalidate("bc")
    expect([yield* short.load("bc"), yield* long.load("c")]).toEqual([Option.some(1), Option.some(2)])
    expect(yield* shared.get("abc")).toEqual(major === 3 ? Option.some("mine") : "mine")
  })

  onDisk("passes on a failure to remove a key that may be there", function* (directory) {
    const fs = yield* intercepted((step) => (step === "remove" ? noSpace : undefined))
    const store = yield* using(fs)(build(inKeyValueFiles(directory, Schema.Unknown)))
    const error: any = yield* Effect.flip(store.invalidate("a"))
    expect(major === 3 ? error : error.cause).toBe(noSpace)
  })
})
