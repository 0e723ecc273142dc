import { Effect, FastCheck } from "effect"
import { spawn } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { join } from "node:path"
import { setTimeout } from "node:timers/promises"
import { expect, onTestFinished } from "vitest"
import { bundled } from "../support/bundle.js"
import { major } from "../support/major.js"
import { foundIn } from "./logSupport.js"
import { onDisk } from "./support.js"

/** On each major. */
const KILLS = 50

const script = bundled(new URL("logChild.ts", import.meta.url), major)
const ids = Array.from({ length: 12 }, (_, i) => `job${i}`)

/** Loads a process. The effect sets it going, and waits until it is well under way. */
const prepare = (root: string, seed: number | "stream") => {
  const child = spawn(process.execPath, [script, root, String(seed)], { stdio: ["pipe", "pipe", "inherit"] })
  onTestFinished(() => void child.kill("SIGKILL"))
  const closed = once(child, "close")
  return Effect.promise(async () => {
    child.stdin.write("go")
    await Promise.race([once(child.stdout, "data"), closed])
    return { pid: child.pid, kill: async () => (child.kill("SIGKILL"), (await closed)[1]) }
  })
}

const isCompacting = (root: string) => fs.readdirSync(root).some((name) => name.endsWith(".tmp"))

onDisk(`${KILLS} kills leave no stale hit, and bring nothing back`, function* (root) {
  /** The run whose files each job has now. There is none while a body is under way. */
  const latest = new Map<string, string | undefined>()
  let next = prepare(root, 1)
  let [hits, whileCompacting] = [0, 0]
  for (const [i, delay] of FastCheck.sample(FastCheck.nat(40), {
    seed: 1,
    numRuns: KILLS,
    unbiased: true
  }).entries()) {
    const start = next
    next = prepare(root, i + 2)
    const child = yield* start
    if (i === 0)
      expect(yield* Effect.flip(foundIn(join(root, "log"), []))).toMatchObject({
        _tag: "StoreInUse",
        pid: child.pid
      })
    if (i % 2 === 0) yield* Effect.promise(() => setTimeout(delay))
    else for (const end = Date.now() + 2000; !isCompacting(root) && Date.now() < end;);
    expect(yield* Effect.promise(child.kill)).toBe("SIGKILL")
    if (isCompacting(root)) whileCompacting++

    const diary = fs
      .readFileSync(join(root, "diary"), "utf8")
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line))
    for (const { event, id, detail } of diary) {
      expect(event).not.toBe("stale")
      if (event === "hit") expect([id, detail]).toEqual([id, latest.get(id)])
      else latest.set(id, detail)
    }

    hits += diary.filter(({ event }) => event === "hit").length

    // A copy, so that the next child meets what the kill left.
    fs.copyFileSync(join(root, "log"), join(root, "copy"))
    const found: any = yield* foundIn(join(root, "copy"), ids)
    for (const id of ids) {
      const result = found[id]?.result
      if (result === undefined) continue
      expect(fs.readFileSync(join(root, id), "utf8")).toBe(`v${result.version}`)
      // The kill may have come between the save and its report.
      if (latest.get(id) !== undefined) expect(result.run).toBe(latest.get(id))
      latest.set(id, result.run)
    }
  }
  expect(hits).toBeGreaterThan(KILLS)
  expect(whileCompacting).toBeGreaterThan(0)
  yield* foundIn(join(root, "log"), [])
  expect(fs.readdirSync(root).filter((name) => name.startsWith("log"))).toEqual(["log"])
})

onDisk("a kill loses only the last 100 ms of a stream of saves", function* (root) {
  for (const delay of [70, 150, 250]) {
    const child = yield* prepare(root, "stream")
    yield* Effect.promise(() => setTimeout(delay).then(child.kill))
    const times = fs
      .readFileSync(join(root, "diary"), "utf8")
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line).time)
    const old = times.flatMap((time, i) => (time < times.at(-1) - 100 ? [String(i)] : []))
    expect(Object.keys(yield* foundIn(join(root, "log"), old))).toEqual(old)
    fs.rmSync(join(root, "log"))
  }
})
