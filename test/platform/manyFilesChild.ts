/** Run by openFiles.long.ts: `manyFilesChild DIRECTORY` saves 3,000 results at once, loads them so, and prints their sum. */
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as Effect from "effect/Effect"
import { DAGData, DAGQueue, Node, Workers } from "topoqueue"
import { Totals, totalsIn } from "./regions.js"

const ids = Array.from({ length: 3000 }, (_, i) => `n${i}`)
const atOnce = { concurrency: "unbounded" } as const

await Effect.gen(function* () {
  const queue = yield* DAGQueue.make(DAGData.make(ids.map((id) => Node.make(id))), { results: Totals })
  yield* Workers.run(queue, () => Effect.succeed(1), atOnce)
  const results = yield* Effect.forEach(ids, (id) => queue.awaitResult(id), atOnce)
  console.log(results.reduce((a, b) => a + b))
}).pipe(Effect.provide(totalsIn(process.argv[2]!)), Effect.provide(NodeFileSystem.layer), Effect.runPromise)
