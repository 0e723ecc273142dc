// Run by hugeFiles.long.ts under a small heap: prints why each file is refused.
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { Effect } from "effect"
import { Checkpoint, DAGFile } from "topoqueue/platform"

const [kind, limits, ...paths] = process.argv.slice(2)
const read: any = kind === "graph" ? DAGFile.read : Checkpoint.load

for (const path of paths) {
  const refusal = Effect.flip(read(path, { limits: JSON.parse(limits!) }))
  console.log(
    (await Effect.runPromise<any, any>(Effect.provide(refusal, NodeFileSystem.layer) as any)).message
  )
}
