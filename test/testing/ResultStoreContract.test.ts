import { Data, Effect, Layer, Option } from "effect"
import { ResultStore } from "topoqueue"
import { ResultStoreContract } from "topoqueue/testing"
import { describe, expect, it } from "vitest"

class Results extends ResultStore.Tag("Results")<Results, unknown>() {}

type Store = ResultStore.ResultStore<unknown>

const samples = ["a long first result", 0, { list: [1, null] }]

const over = (map: Map<string, unknown>, key = (id: string) => id): Store => ({
  load: (id) => Effect.sync(() => (map.has(key(id)) ? Option.some(map.get(key(id))) : Option.none())),
  save: (id, result) => Effect.sync(() => void map.set(key(id), result)),
  invalidate: (id) => Effect.sync(() => void map.delete(key(id)))
})

/** The messages of the cases that fail. */
const violations = (layer: Layer.Layer<Results>, options = {}) =>
  Effect.forEach(ResultStoreContract.cases(Results, layer, { samples, ...options }), ({ run }) =>
    Effect.match(run, { onFailure: (error) => [error.message], onSuccess: () => [] })
  ).pipe(
    Effect.map((messages) => messages.flat()),
    Effect.runPromise
  )

const flawed = (flaw: (map: Map<string, any>, sound: Store) => Partial<Store>) =>
  Layer.sync(Results, () => {
    const map = new Map<string, unknown>()
    return { ...over(map), ...flaw(map, over(map)) }
  })

describe("ResultStore.layerMemory", () => {
  const cases = ResultStoreContract.cases(Results, ResultStore.layerMemory(Results), {
    samples: [undefined, null, ...samples]
  })
  for (const { name, run } of cases) it(name, () => Effect.runPromise(run))
})

describe("a broken store", () => {
  const keyed = (key: (id: string) => string) => (map: Map<string, unknown>) => over(map, key)
  const APART = "no call touches another id"

  it.each<[string, Parameters<typeof flawed>[0], string]>([
    ["saves nothing", () => ({ save: () => Effect.void }), 'load("saved") gave None, not Some(a long'],
    [
      "takes 0 for nothing",
      (map) => ({ load: (id) => Effect.sync(() => Option.fromNullable(map.get(id) || null)) }),
      "gave None, not Some(0)"
    ],
    [
      "fails on an unknown id",
      (map) => ({ load: (id) => (map.has(id) ? Effect.succeedSome(map.get(id)) : Effect.fail("ENOENT")) }),
      'Could not load the result of node "never saved": ENOENT'
    ],
    ["gives bare values", (map) => ({ load: (id) => Effect.sync(() => map.get(id)) }), "not give an Option"],
    [
      "forgets what it loads",
      (_, sound) => ({ load: (id) => Effect.zipLeft(sound.load(id), sound.invalidate(id)) }),
      "however often"
    ],
    [
      "keeps the first result",
      (map, sound) => ({ save: (id, result) => (map.has(id) ? Effect.void : sound.save(id, result)) }),
      "replaces the result before it"
    ],
    ["never forgets", () => ({ invalidate: () => Effect.void }), "invalidate forgets"],
    [
      "throws on invalidating an unknown id",
      (map) => ({
        invalidate: (id) => {
          if (!map.delete(id)) throw new Error("no such key")
          return Effect.void
        }
      }),
      'Could not invalidate the result of node "absent": no such key'
    ],
    [
      "invalidates by prefix",
      (map) => ({
        invalidate: (id) => Effect.sync(() => map.forEach((_, key) => key.startsWith(id) && map.delete(key)))
      }),
      APART
    ],
    ["ignores case", keyed((id) => id.toLowerCase()), APART],
    ["trims ids", keyed((id) => id.trim()), APART],
    ["clips long ids", keyed((id) => id.slice(0, 255)), APART],
    ["normalises Unicode", keyed((id) => id.normalize()), APART],
    ["keys by UTF-8", keyed((id) => Buffer.from(id).toString("hex")), APART],
    ["replaces slashes", keyed((id) => id.replaceAll("/", ":")), APART],
    [
      "looks in a plain object",
      (map) => ({ load: (id) => Effect.sync(() => Option.fromNullable(Object.fromEntries(map)[id])) }),
      'load("__proto__")'
    ],
    [
      "rewrites everything on each save",
      (map) => ({
        save: (id, result) =>
          Effect.gen(function* () {
            const all = new Map(map).set(id, result)
            yield* Effect.yieldNow()
            map.clear()
            all.forEach((value, key) => map.set(key, value))
          })
      }),
      "may overlap"
    ],
    [
      "turns results into text",
      (_, sound) => ({ save: (id, result) => sound.save(id, String(result)) }),
      "loads as it was saved"
    ]
  ])("that %s is caught", async (_, flaw, message) => {
    expect(await violations(flawed(flaw))).toContainEqual(expect.stringContaining(message))
  })
})

describe("options", () => {
  it("durable holds a store to what an earlier build of it did, and the cases clean up", async () => {
    const disk = new Map<string, unknown>()
    expect(
      await violations(
        Layer.sync(Results, () => over(disk)),
        { durable: true }
      )
    ).toEqual([])
    expect(disk.size).toBe(0)
    expect(await violations(ResultStore.layerMemory(Results), { durable: true })).toEqual([
      expect.stringContaining("outlive the Layer")
    ])
  })

  it.each([
    [new Date(1), new Date(2)],
    [new Uint8Array([1]), new Uint8Array([2])],
    [new Uint8Array([1]).buffer, new Uint8Array([2]).buffer],
    [new Map([["k", { n: 1 }]]), new Map([["k", { n: 2 }]])],
    [{ a: undefined }, { b: undefined }],
    [[], {}]
  ])("results are compared by content: %o", async (...samples) => {
    const copying = flawed((_, sound) => ({ save: (id, result) => sound.save(id, structuredClone(result)) }))
    const constant = flawed((_, sound) => ({ save: (id) => sound.save(id, samples[0]) }))
    expect(await violations(copying, { samples })).toEqual([])
    expect(await violations(constant, { samples })).not.toEqual([])
  })

  it("equals replaces that comparison", async () => {
    const texts = flawed((_, sound) => ({ save: (id, result) => sound.save(id, String(result)) }))
    expect(await violations(texts, { equals: (a: unknown, b: unknown) => String(a) === String(b) })).toEqual(
      []
    )
  })

  it("samples that could not tell two saves apart are refused", () => {
    for (const samples of [[1], [new Data.Class({ n: 1 }), new Data.Class({ n: 1 })]])
      expect(() => violations(ResultStore.layerMemory(Results), { samples })).toThrow("at least two samples")
  })

  it("a Layer that cannot be built fails with its own error", async () => {
    const [{ run }] = ResultStoreContract.cases(Results, Layer.effect(Results, Effect.fail("no database")), {
      samples
    })
    expect(await Effect.runPromise(Effect.flip(run) as any)).toBe("no database")
  })
})
