import * as fs from "node:fs"
import { join } from "node:path"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as NodePath from "@effect/platform-node/NodePath"
import { Effect, Layer } from "effect"
import { EventSink, type QueueEvent, QueuePolicy, ResultStore } from "topoqueue/v4"
import { ResultStoreContract } from "topoqueue/v4/testing"
import { describe, expect, test } from "vitest"
import { DiskUsage, Usage, Usages } from "../src/DiskUsage.js"
import * as Sqlite from "../src/Sqlite.js"
import * as SqlResultStore from "../src/SqlResultStore.js"
import { sampleTree } from "./sampleTree.js"

const { scratch, root } = sampleTree()

describe("the service, on test Layers", () => {
  const run = async <A, E>(use: (service: DiskUsage["Service"]) => Effect.Effect<A, E>) => {
    const events: Array<QueueEvent.QueueEvent> = []
    const service = Layer.provide(DiskUsage.layer, [
      ResultStore.layerMemory(Usages),
      QueuePolicy.layerFifo,
      EventSink.layer((event) => Effect.sync(() => events.push(event))),
      NodeFileSystem.layer,
      NodePath.layer
    ])
    const value = await DiskUsage.pipe(
      Effect.flatMap((service) => Effect.tap(use(service), service.idle)),
      Effect.provide(service),
      Effect.runPromise
    )
    const log = events.flatMap((event) =>
      "id" in event ? `${event._tag} ${event.id.replace(root, ".").replaceAll("\\", "/")}` : []
    )
    return { value, log }
  }

  test("adds up a tree, and follows no link", async () => {
    const { value } = await run((service) => service.measure(root))
    expect(value).toEqual({ files: 4, bytes: 1111 })
  })

  test("a folder's task finds those of its subfolders, and waits for them", async () => {
    const { log } = await run((service) => service.measure(root))
    const inOrder = [
      "NodeStarted ./a",
      "NodeAdded ./a/deep",
      "NodeWaiting ./a",
      "NodeDone ./a/deep",
      "NodeResumed ./a",
      "NodeDone ./a"
    ]
    expect(log.filter((line) => inOrder.includes(line))).toEqual(inOrder)
  })

  test.each([1, "unbounded"] as const)("shares work between requests, %s at a time", async (concurrency) => {
    const folders = [join(root, "a"), root, join(root, "a/deep"), root]
    const { value, log } = await run((service) => Effect.forEach(folders, service.measure, { concurrency }))
    expect(value.map((usage) => usage.bytes)).toEqual([1110, 1111, 1100, 1111])
    expect(log.filter((line) => line.startsWith("NodeStarted"))).toHaveLength(4)
  })

  test("measures a tree that is deeper than it has workers", async () => {
    const bottom = join(scratch, "tall", ...Array(20).fill("d"))
    fs.mkdirSync(bottom, { recursive: true })
    fs.writeFileSync(join(bottom, "file"), "12345")
    const { value } = await run((service) => service.measure(join(scratch, "tall")))
    expect(value).toEqual({ files: 1, bytes: 5 })
  })

  test("says why a request failed, and goes on serving", async () => {
    const { value } = await run((service) =>
      Effect.all([Effect.flip(service.measure(join(root, "missing"))), service.measure(join(root, "empty"))])
    )
    expect(value[0]).toMatchObject({ _tag: "MeasureError", message: expect.stringContaining("ENOENT") })
    expect(value[1]).toEqual({ files: 0, bytes: 0 })
  })
})

describe("the SQLite store", () => {
  const store = SqlResultStore.layer(Usages, { table: "usages", schema: Usage }).pipe(
    Layer.provide(Sqlite.layer(join(scratch, "contract.sqlite")))
  )
  const samples = [
    { files: 0, bytes: 0 },
    { files: 3, bytes: Number.MAX_SAFE_INTEGER }
  ]
  for (const { name, run } of ResultStoreContract.cases(Usages, store, { samples, durable: true }))
    test(name, () => Effect.runPromise(run))
})
