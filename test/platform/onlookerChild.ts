/** Run by onlooker.long.ts: resumes the checkpoint in a directory with a new fingerprint for `north`, and prints `stats`. */
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as Effect from "effect/Effect"
import { Checkpoint } from "topoqueue/platform"
import { regions, Totals, totalsIn } from "./regions.js"

const root = process.argv[2]!

const stats = await Checkpoint.resume(regions("new"), `${root}/state.json`, { results: Totals }).pipe(
  Effect.flatMap((queue) => queue.stats),
  Effect.provide(totalsIn(root)),
  Effect.provide(NodeFileSystem.layer),
  Effect.runPromise
)
console.log(JSON.stringify(stats))
