/** A worker thread of lock.test.ts: opens a checkpoint, says so, and blocks for good. */
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as Effect from "effect/Effect"
import { parentPort, workerData } from "node:worker_threads"
import { DAGData } from "topoqueue"
import { Checkpoint } from "topoqueue/platform"

await Checkpoint.open(DAGData.make([]), workerData).pipe(
  Effect.map(() => {
    parentPort!.postMessage("open")
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)
  }),
  Effect.scoped,
  Effect.provide(NodeFileSystem.layer),
  Effect.runPromise
)
