/** A child process: one run of a layered graph, with `Checkpoint.open` or with no checkpoint. */
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as Effect from "effect/Effect"
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { DAGQueue } from "topoqueue"
import { Checkpoint } from "topoqueue/platform"
import type { Sample } from "./checkpoint.js"
import { reply } from "./harness.js"
import { dataOf, drain } from "./probes/operations.js"

const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0

const SIZE_MILLIS = 10

/** Opening and closing are in the time. The stall leaves out building and invalidating, which do not yield. */
const measure = async (isJournaled: boolean, size: number, passes: number): Promise<Sample> => {
  const directory = mkdtempSync(join(tmpdir(), "topoqueue-bench-"))
  const path = join(directory, "checkpoint.json")
  const data = dataOf("layered", size)
  let [stall, peakBytes, last] = [0, 0, Infinity]
  const tick = (): void => {
    stall = Math.max(stall, performance.now() - last)
    if (last !== Infinity) last = performance.now()
  }
  const weigh = (): void => {
    const bytes = readdirSync(directory).reduce((sum, name) => sum + sizeOf(join(directory, name)), 0)
    peakBytes = Math.max(peakBytes, bytes)
  }
  globalThis.gc!()
  const timers = [setInterval(tick, 1), setInterval(weigh, SIZE_MILLIS)]
  const start = performance.now()
  await Effect.gen(function* () {
    const queue = yield* isJournaled ? Checkpoint.open(data, path) : DAGQueue.make(data)
    for (let pass = 0; pass < passes; pass++) {
      if (pass > 0) yield* queue.invalidate(data.nodes.map(({ id }) => id))
      last = performance.now()
      yield* drain(queue)
    }
  }).pipe(Effect.scoped, Effect.provide(NodeFileSystem.layer), Effect.runPromise)
  const micros = ((performance.now() - start) * 1000) / (size * passes)
  tick()
  timers.forEach(clearInterval)
  const files = peakBytes / sizeOf(path)
  rmSync(directory, { recursive: true })
  return { micros, stall, files }
}

const [mode, size, passes] = process.argv.slice(2)

await reply(async () => {
  await measure(mode === "open", 10_000, 1)
  return measure(mode === "open", Number(size), Number(passes))
})
