import { Effect, Option } from "effect"
import { join } from "node:path"
import { Job } from "topoqueue"
import { LogResultStore } from "topoqueue/platform"
import { ResultStoreContract } from "topoqueue/testing"
import { expect } from "vitest"
import { onDisk } from "./support.js"

const logAt = (root: string) => LogResultStore.layer(Job.Cache, { path: join(root, "cache/jobs") })

onDisk("it keeps the store contract", function* (root, logs) {
  const samples = [0, "", null, undefined, { a: ["日本語\n"] }, "x".repeat(3_000_000)]
  for (const { run } of ResultStoreContract.cases(Job.Cache, logAt(root), { samples, durable: true }))
    yield* run
  const load = Effect.flatMap(Job.Cache, (store) => store.load("kept"))
  expect([yield* Effect.provide(load, logAt(root)), logs]).toEqual([Option.none(), []])
})
