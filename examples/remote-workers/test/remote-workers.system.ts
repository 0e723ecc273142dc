import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, rmSync } from "node:fs"
import { type AddressInfo, createServer } from "node:net"
import { tmpdir } from "node:os"
import { fileURLToPath } from "node:url"
import { Worker } from "bullmq"
import { Effect } from "effect"
import { afterAll, expect, onTestFinished, vi } from "vitest"
import { countPrimes } from "../src/primes.js"
import runBody from "../src/bodies.js"
import { layerBullMQ } from "../src/transport.js"
import { eventually, test } from "./support.js"

const ANSWER = "78498 primes below a million"
const FOR_EVER = "3600000"

const folder = mkdtempSync(`${tmpdir()}/remote-workers-`)
const children = []
vi.stubEnv("PAUSE_MS", "0")
afterAll(() => {
  for (const child of children) child.kill("SIGKILL")
  rmSync(folder, { recursive: true })
  vi.unstubAllEnvs()
})

const start = (file: string, { name }: { name: string }, env: Record<string, string> = {}) => {
  const defaults = { QUEUE_NAME: name, CACHE_FILE: `${folder}/${name}`, LOCAL_WORKERS: "0" }
  const child = spawn(process.execPath, ["--import", "tsx", `src/${file}.ts`], {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    env: { ...process.env, ...defaults, ...env }
  })
  let output = ""
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk))
  const exitCode = once(child, "close").then(([code]) => code)
  children.push(child)
  const calls = (verb: string) =>
    Array.from(output.matchAll(RegExp(` ${verb} (.+)\n`, "g")), ([, call]) => call)
  return {
    child,
    exitCode,
    output: () => output,
    took: () => calls("took"),
    finished: () => calls("finished")
  }
}

const expectEachOnce = (calls: Array<string>) => {
  expect(calls).toHaveLength(9)
  expect(new Set(calls).size).toBe(9)
}

/** With no retry, so a lost attempt fails it. */
const countBelow100 = (jobs) =>
  Effect.runPromise(Effect.provide(countPrimes({ from: 0, to: 100 }), layerBullMQ(jobs.name)))

test("runs each job once, on the workers that it starts", async ({ jobs }) => {
  const main = start("main", jobs, { LOCAL_WORKERS: "2" })
  expect(await main.exitCode, main.output()).toBe(0)
  expect(main.output()).toContain(ANSWER)
  expectEachOnce(main.took())
  expect(await jobs.getJobs()).toEqual([])
})

// These mostly wait, so they run together.
test.concurrent(
  "runs no finished job again when a worker and the coordinator are killed",
  async ({ jobs }) => {
    const victim = start("worker", jobs, { PAUSE_MS: FOR_EVER })
    const first = start("main", jobs)
    await eventually(() => expect(victim.took()).toHaveLength(1))
    const survivor = start("worker", jobs, { PAUSE_MS: "200" })
    await eventually(() => expect(survivor.finished().length).toBeGreaterThanOrEqual(4))
    for (const { child } of [victim, first]) child.kill("SIGKILL")
    await first.exitCode

    const second = start("main", jobs)
    expect(await second.exitCode, second.output()).toBe(0)
    expect(second.output()).toContain("is cached")
    expect(second.output().match(/retrying .*/g)).toEqual(["retrying count-0"])
    expect(second.output()).toContain(ANSWER)
    await eventually(() => expectEachOnce(survivor.finished()))
    expect(await jobs.getJobs()).toEqual([])
  }
)

test.concurrent(
  "a restarted coordinator picks up the running job, and leaves nothing behind",
  async ({ jobs, redis }) => {
    const took = []
    let finishFirst
    const held = new Promise((resolve) => (finishFirst = resolve))
    const work = async (job) => {
      if (took.push(`${job.name} ${job.data.input}`) === 1) await held
      return runBody(job)
    }
    const worker = new Worker(jobs.name, work, { connection: redis, concurrency: 2 })
    try {
      const first = start("main", jobs)
      await eventually(() => expect(took).not.toEqual([]))
      first.child.kill("SIGKILL")
      await first.exitCode

      const second = start("main", jobs)
      await eventually(() => expect(second.output().match(/ is (done|cached)/g)).toHaveLength(7))
      finishFirst()
      expect(await second.exitCode, second.output()).toBe(0)
      expect(second.output()).toContain(ANSWER)
      expect(second.output()).not.toContain("retrying")
      expectEachOnce(took)
      expect(await jobs.getJobs()).toEqual([])
    } finally {
      await worker.close(true)
    }
  }
)

test.concurrent("a body that blocks for 9 seconds finishes once", async ({ jobs }) => {
  const workers = [1, 2].map(() => start("worker", jobs, { PAUSE_MS: "9000" }))
  expect(await countBelow100(jobs)).toBe(25)
  expect(workers.flatMap((worker) => worker.took())).toHaveLength(1)
})

test.concurrent("a worker that gets SIGTERM finishes its job first", async ({ jobs }) => {
  const worker = start("worker", jobs, { PAUSE_MS: "500" })
  const count = countBelow100(jobs)
  await eventually(() => expect(worker.took()).toHaveLength(1))
  worker.child.kill("SIGTERM")
  expect(await worker.exitCode, worker.output()).toBe(0)
  expect(await count).toBe(25)
})

test("withdraws its waiting jobs on Ctrl-C", async ({ jobs }) => {
  const main = start("main", jobs)
  await eventually(async () => expect(await jobs.getWaitingCount()).toBe(4))
  main.child.kill("SIGINT")
  await main.exitCode
  expect(await jobs.getWaitingCount()).toBe(0)
})

test.for(["main", "worker"])("%s says in one line that Redis is not there", async (file) => {
  const notRedis = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1")
  onTestFinished(() => void notRedis.close())
  await once(notRedis, "listening")
  const address = `127.0.0.1:${(notRedis.address() as AddressInfo).port}`

  const run = start(file, { name: "unused" }, { REDIS_URL: `redis://${address}` })
  expect(await run.exitCode).toBe(1)
  expect(run.output().trim().split("\n")).toEqual([
    expect.stringContaining(`Cannot reach Redis at ${address}`)
  ])
})
