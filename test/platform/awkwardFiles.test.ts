import { Error as PlatformError } from "@effect/platform"
import { Effect } from "effect"
import { execFileSync } from "node:child_process"
import * as fs from "node:fs"
import { writeFile } from "node:fs/promises"
import { join } from "node:path"
import { DAGQueue, Workers } from "topoqueue"
import { Checkpoint, NdjsonEventSink } from "topoqueue/platform"
import { expect } from "vitest"
import { doneIn, stateIn } from "./openSupport.js"
import { graph, intercepted, onDisk, systemError, Texts, textsIn, using } from "./support.js"

const data = graph({ a: [], b: ["a"] })

const refusal = (reason: any, description: string) =>
  Effect.fail(new PlatformError.SystemError({ reason, module: "FileSystem", method: "rename", description }))

for (const [code, reason] of [
  ["EPERM", "Unknown"],
  ["EBUSY", "Busy"]
])
  onDisk(`one ${code} from each rename fails no task and no save`, function* (root) {
    let renames = 0
    const disk = yield* intercepted((step) =>
      step === "rename" && renames++ % 2 === 0 ? refusal(reason, `${code}: not now`) : undefined
    )
    yield* Effect.flatMap(Checkpoint.open(data, stateIn(root), { results: Texts }), (queue) =>
      Workers.run(queue, () => Effect.succeed("result"))
    ).pipe(Effect.scoped, Effect.provide(textsIn(join(root, "results"))), using(disk))
    expect([yield* doneIn(stateIn(root)), renames]).toEqual([2, 8])
  })

onDisk("a rename that is always refused fails in the end", function* (root) {
  const disk = yield* intercepted((step) => (step === "rename" ? refusal("Busy", "EBUSY") : undefined))
  const save = Checkpoint.save(yield* DAGQueue.make(data), stateIn(root))
  expect(yield* Effect.flip(using(disk)(save))).toMatchObject(systemError("Busy"))
  expect(fs.readdirSync(root)).toEqual([])
})

onDisk("an event log may have a backslash in its name, and be read from a pipe", function* (root) {
  const [log, pipe] = [join(root, "back\\slash"), join(root, "pipe")]
  const run = Effect.flatMap(DAGQueue.make(data), (queue) => Workers.run(queue, () => Effect.void))
  yield* Effect.provide(run, NdjsonEventSink.layer(log))
  expect(fs.readdirSync(root)).toEqual(["back\\slash"])
  execFileSync("mkfifo", [pipe])
  const sent = writeFile(pipe, fs.readFileSync(log))
  const events = yield* NdjsonEventSink.read(pipe)
  yield* Effect.promise(() => sent)
  expect(events).toHaveLength(4)
  expect(events).toEqual(yield* NdjsonEventSink.read(log))
})
