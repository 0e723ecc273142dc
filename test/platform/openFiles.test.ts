/** A store bounds how many files it has open. openFiles.long.ts tries that against a real limit. */
import { KeyValueStore, FileSystem } from "@effect/platform"
import { Context, Deferred, Effect, Fiber, Layer, Schema } from "effect"
import { KeyValueResultStore } from "topoqueue/platform"
import { describe, expect } from "vitest"
import { eventually } from "./openSupport.js"
import { onDisk, Texts, textsIn, using } from "./support.js"

const BOUND = 32
const ids = Array.from({ length: 3 * BOUND }, (_, i) => `n${i}`)

const inKeyValueFiles = (directory: string) =>
  Layer.provide(
    KeyValueResultStore.layer(Texts, { schema: Schema.String }),
    KeyValueStore.layerFileSystem(directory)
  )

/** A store on a disk where each call that opens a file waits at a gate, and is counted until it returns. */
const gatedStore = (layer: Layer.Layer<Texts, unknown, any>) =>
  Effect.gen(function* () {
    const disk = yield* FileSystem.FileSystem
    const gate = yield* Deferred.make<void>()
    const calls = { now: 0, most: 0 }
    let isBuilt = false
    const gated =
      (name: string) =>
      (...args: Array<unknown>) =>
        Effect.acquireUseRelease(
          Effect.sync(() => (calls.most = Math.max(calls.most, ++calls.now))),
          () => Effect.zipRight(isBuilt ? Deferred.await(gate) : Effect.void, disk[name](...args)),
          () => Effect.sync(() => calls.now--)
        )
    const names = ["open", "readFile", "readFileString", "writeFile", "writeFileString"]
    const gatedDisk = { ...disk, ...Object.fromEntries(names.map((name) => [name, gated(name)])) }
    const store = Context.get(yield* using(gatedDisk)(Layer.build(layer)), Texts)
    isBuilt = true
    const untilFull = eventually(() => calls.now >= BOUND)
    return { store, calls, untilFull, openGate: Deferred.succeed(gate, undefined) }
  })

const forkAll = (call: (id: string) => Effect.Effect<unknown, unknown>) =>
  Effect.fork(Effect.forEach(ids, call, { concurrency: "unbounded" }))

describe.each([
  ["FileResultStore", textsIn],
  ["KeyValueResultStore", inKeyValueFiles]
] as const)("%s", (_, layerIn) => {
  onDisk("has saves and loads share one bound", function* (directory) {
    const { store, calls, untilFull, openGate } = yield* gatedStore(layerIn(directory))
    const fibers = [
      yield* forkAll((id) => store.save(id, id)),
      yield* forkAll((id) => store.load(`no ${id}`))
    ]
    yield* Effect.all([untilFull, openGate, Fiber.joinAll(fibers)])
    expect(calls).toEqual({ now: 0, most: BOUND })
  })

  onDisk("loses no turn to calls that are interrupted, running or waiting", function* (directory) {
    const { store, calls, untilFull, openGate } = yield* gatedStore(layerIn(directory))
    const interrupted = yield* forkAll(store.load)
    yield* Effect.all([untilFull, Fiber.interrupt(interrupted)])
    expect(calls.now).toBe(0)
    const later = yield* forkAll(store.load)
    yield* Effect.all([untilFull, openGate, Fiber.join(later)])
    expect(calls).toEqual({ now: 0, most: BOUND })
  })
})
