import { NodeContext } from "@effect/platform-node"
import { Effect, FastCheck } from "effect"
import { spawn } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { join } from "node:path"
import { createInterface } from "node:readline"
import { setTimeout } from "node:timers/promises"
import { DAGQueue } from "topoqueue"
import { Checkpoint, NdjsonEventSink } from "topoqueue/platform"
import { expect, test } from "vitest"
import { major } from "../support/major.js"
import { bundled } from "../support/bundle.js"
import { backdate, graph, scratch, systemError } from "./support.js"
import { compute, nodes, SIZE } from "./workload.js"

const KILLS = 50

const child = bundled(new URL("child.ts", import.meta.url), major)

const run = <A>(effect: Effect.Effect<A, unknown, NodeContext.NodeContext>) =>
  Effect.runPromise(Effect.provide(effect, NodeContext.layer))

/** Runs a process to its end, or kills it `delay` ms after it has said so many `lines` and `isTime` holds. */
const watch = async (
  [command, ...args]: Array<string>,
  kill?: { lines: number; delay: number },
  isTime = async () => true
) => {
  const running = spawn(command!, args, { stdio: ["ignore", "pipe", "inherit"] })
  const said: Array<any> = []
  createInterface(running.stdout).on("line", async (line) => {
    if (said.push(JSON.parse(line)) !== kill?.lines) return
    while (!(await isTime())) await setTimeout(1)
    await setTimeout(kill.delay)
    running.kill("SIGKILL")
  })
  const [code, signal] = await once(running, "close")
  return { said, ending: signal ?? code }
}

const doneIn = async (path: string) => {
  const saved = fs.existsSync(path) ? (await run(Checkpoint.load(path))).nodes : []
  return new Set(saved.filter((node) => node.state === "DONE").map((node) => node.id))
}

test(`a process killed ${KILLS} times ends with the right results, and reruns nothing that was saved as done`, async () => {
  const directory = scratch()
  const [checkpoint, log] = [join(directory, "state.json"), join(directory, "events.ndjson")]
  const work = [process.execPath, child, "work", directory]
  // However late the kills come, there is work left for the last.
  const allowance = SIZE / KILLS - 1
  // The first line comes before the resume, and each of the others as a task starts.
  const lines = FastCheck.integer({ min: 1, max: 1 + allowance })
  const moment = FastCheck.record({ lines, delay: FastCheck.nat(12) })

  let done = new Set<string>()
  const hasGrown = async () => (await doneIn(checkpoint)).size > done.size
  for (const [i, kill] of FastCheck.sample(moment, { seed: 1, numRuns: KILLS, unbiased: true }).entries()) {
    // A save may take longer than any of the delays, so every other kill first waits for one.
    const { said, ending } = await watch([...work, String(allowance)], kill, i % 2 ? hasGrown : undefined)
    expect(ending).toBe("SIGKILL")
    expect(said.filter(({ ran }) => done.has(ran))).toEqual([])
    const before = done
    done = await doneIn(checkpoint)
    expect([...before].filter((id) => !done.has(id))).toEqual([])
  }
  expect(done.size).toBeGreaterThanOrEqual(KILLS / 2)

  // The store clears away only old temporary files.
  for (const name of fs.readdirSync(join(directory, "results"))) backdate(join(directory, "results", name))
  const { said, ending } = await watch(work)
  expect(ending).toBe(0)
  const expected = new Map<string, string>()
  for (const { id, deps } of nodes)
    expected.set(
      id,
      compute(
        id,
        deps.map((dep) => expected.get(dep)!)
      )
    )
  expect(said.at(-1).results).toEqual([...expected.values()])
  expect(said.flatMap(({ ran }) => ran ?? []).sort()).toEqual(
    [...expected.keys()].filter((id) => !done.has(id)).sort()
  )
  expect((await doneIn(checkpoint)).size).toBe(SIZE)
  expect((await run(NdjsonEventSink.read(log))).at(-1)?._tag).toBe("NodeDone")
  expect(fs.readdirSync(directory).sort()).toEqual(["events.ndjson", "results", "state.json"])
  expect(fs.readdirSync(join(directory, "results"))).toHaveLength(SIZE)
}, 600_000)

test.each([
  // The kernel ends a write part of the way through and then refuses, as it does on a full disk.
  ["there is no room", 0o777, ["sh", "-c", 'ulimit -f 2 && exec "$@"', "sh"], "EFBIG"],
  ["the folder is unwritable", 0o555, [], "EACCES"]
])("when %s, each write has a typed error and the last checkpoint stays", async (_, mode, wrapper, code) => {
  const directory = scratch()
  const [checkpoint, results] = [join(directory, "state.json"), join(directory, "results")]
  await run(Effect.flatMap(DAGQueue.make(graph({ a: [] })), (queue) => Checkpoint.save(queue, checkpoint)))
  const before = fs.readFileSync(checkpoint, "utf8")
  fs.mkdirSync(results)

  for (const folder of [results, directory]) fs.chmodSync(folder, mode)
  const { said, ending } = await watch([...wrapper, process.execPath, child, "write", directory])
  for (const folder of [results, directory]) fs.chmodSync(folder, 0o700)

  const message = expect.stringContaining(code)
  expect(said).toEqual([
    { write: "save", _tag: systemError()._tag, message },
    { write: "auto", _tag: systemError()._tag, message },
    { write: "markDone", _tag: "ResultStoreError", message }
  ])
  expect(ending).toBe(0)
  expect(fs.readFileSync(checkpoint, "utf8")).toBe(before)
  expect(fs.readdirSync(directory, { recursive: true }).sort()).toEqual(["results", "state.json"])
})
