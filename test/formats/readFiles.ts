// Run by files.test.ts under a small heap: prints why each file is refused.
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { Effect } from "effect"
import { DAGFile } from "topoqueue/platform"

for (const path of process.argv.slice(2)) {
  const error = await Effect.runPromise(Effect.provide(Effect.flip(DAGFile.read(path)), NodeFileSystem.layer))
  console.log(error.message)
}
