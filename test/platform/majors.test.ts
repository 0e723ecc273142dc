/** A child process writes on the other major of Effect, and this one reads. So the two projects try both ways. */
import { Effect, Option } from "effect"
import { execFileSync } from "node:child_process"
import { readdirSync, readFileSync, statSync } from "node:fs"
import { join } from "node:path"
import { Workers } from "topoqueue"
import { Checkpoint, DAGFile, NdjsonEventSink } from "topoqueue/platform"
import { expect } from "vitest"
import { major } from "../support/major.js"
import { bundled } from "../support/bundle.js"
import { onDisk } from "./support.js"
import { awkward, data, report, Reports, schema, storesIn, writeAll } from "./writeAll.js"

const other = major === 3 ? 4 : 3
const writer = bundled(new URL("writer.ts", import.meta.url), other)

const writeOnOther = (root: string) =>
  expect(execFileSync(process.execPath, [writer, root], { encoding: "utf8" })).toBe(`${other}\n`)

const textsUnder = (root: string) =>
  (readdirSync(root, { recursive: true }) as Array<string>)
    .filter((name) => statSync(join(root, name)).isFile())
    .sort()
    .map((name) => [name, readFileSync(join(root, name), "utf8")])

onDisk(`writes the same files as Effect ${other}`, function* (root) {
  writeOnOther(join(root, "theirs"))
  yield* writeAll(join(root, "ours"))
  expect(textsUnder(join(root, "ours"))).toHaveLength(9)
  expect(textsUnder(join(root, "ours"))).toEqual(textsUnder(join(root, "theirs")))
})

onDisk(`carries on from the graph, checkpoints, results and logs of Effect ${other}`, function* (root, logs) {
  writeOnOther(root)
  const graph = yield* DAGFile.read(join(root, "graph.json"), { payload: schema })
  expect(graph).toEqual(data)

  for (const [name, store] of Object.entries(storesIn(root))) {
    const events = yield* NdjsonEventSink.read(join(root, `${name}.ndjson`))
    expect(events.filter(({ _tag }) => _tag !== "NodeStarted")).toMatchObject([
      { _tag: "NodeDone", id: "fetch" },
      { _tag: "NodeDone", id: awkward },
      { _tag: "NodeFailed", willRetry: true, error: { name: "TypeError", message: "no route" } },
      { _tag: "NodeFailed", willRetry: false }
    ])

    const resume = Checkpoint.resume(graph, join(root, `${name}.json`), { results: Reports })
    const queue = yield* Effect.provide(resume, store)
    expect(yield* queue.result("fetch")).toEqual(Option.some(report))
    expect(yield* queue.result(awkward)).toEqual(Option.some(undefined))
    expect(yield* queue.node("flaky")).toMatchObject({ state: "FAILED", attempts: 2 })
    const ran: Array<string> = []
    yield* queue.invalidate("flaky")
    yield* Workers.run(queue, (task) => Effect.sync(() => void ran.push(task.id)))
    expect(ran).toEqual(["flaky", "last"])
  }
  expect(logs).toEqual([])
})
