/** Needs Linux: `/dev/full`, and `mkfifo`. */
import { Effect } from "effect"
import { execFileSync } from "node:child_process"
import { statSync } from "node:fs"
import { readFile } from "node:fs/promises"
import { join } from "node:path"
import { DAGQueue, Snapshot, Workers } from "topoqueue"
import { Checkpoint, NdjsonEventSink } from "topoqueue/platform"
import { expect } from "vitest"
import { graph, onDisk } from "./support.js"

const data = graph({ a: [], b: ["a"] })

onDisk("an event log on a full device logs each loss and stops nothing", function* (_, logs) {
  const run = Effect.flatMap(DAGQueue.make(data), (queue) => Workers.run(queue, () => Effect.void))
  expect(yield* Effect.provide(run, NdjsonEventSink.layer("/dev/full"))).toMatchObject({ done: 2 })
  expect(logs).toEqual(Array(4).fill(expect.stringContaining("ENOSPC")))
})

onDisk("a checkpoint goes into a pipe, and does not replace it", function* (root) {
  const pipe = join(root, "pipe")
  execFileSync("mkfifo", [pipe])
  const text = readFile(pipe, "utf8")
  const queue = yield* DAGQueue.make(data)
  yield* Checkpoint.save(queue, pipe)
  expect(statSync(pipe).isFIFO()).toBe(true)
  expect(yield* Snapshot.fromJson(yield* Effect.promise(() => text))).toEqual(yield* queue.snapshot)
})
