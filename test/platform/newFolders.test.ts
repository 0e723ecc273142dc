import { Effect, Layer } from "effect"
import { join, relative } from "node:path"
import { DAGQueue } from "topoqueue"
import { Checkpoint, NdjsonEventSink } from "topoqueue/platform"
import { describe, expect } from "vitest"
import { graph, intercepted, onDisk, textsIn, using } from "./support.js"

const data = graph({ a: [] })

/** Each starts on a folder. All but the store put a file in it straight away. */
const starts: Record<string, (folder: string) => Effect.Effect<unknown, unknown, any>> = {
  "Checkpoint.open": (folder) => Checkpoint.open(data, `${folder}/state.json`),
  "Checkpoint.save": (folder) =>
    Effect.flatMap(DAGQueue.make(data), (queue) => Checkpoint.save(queue, `${folder}/state.json`)),
  NdjsonEventSink: (folder) => Layer.build(NdjsonEventSink.layer(`${folder}/events.ndjson`)),
  FileResultStore: (folder) => Layer.build(textsIn(folder))
}

describe.each(Object.entries(starts))("%s", (name, start) => {
  const foldersSyncedBy = (root: string, folder: string) =>
    Effect.gen(function* () {
      const synced = new Set<string>()
      const disk = yield* intercepted(
        (step, path) => void (step === "sync" && synced.add(relative(root, path)))
      )
      yield* Effect.scoped(using(disk)(start(folder)))
      return [...synced].filter((path) => !/\.(tmp|journal|ndjson)$/.test(path)).sort()
    })

  onDisk("syncs each folder that it makes in its parent, and only the first time", function* (root) {
    const own = join("a", "b")
    const folder = `${relative(".", root)}/a//b/`
    expect(yield* foldersSyncedBy(root, folder)).toEqual([
      "",
      "a",
      ...(name === "FileResultStore" ? [] : [own])
    ])
    expect((yield* foldersSyncedBy(root, folder)).filter((path) => path !== own)).toEqual([])
  })
})
