import { spawn } from "node:child_process"
import { randomUUID } from "node:crypto"
import { once } from "node:events"
import { type AddressInfo, createServer } from "node:net"
import { fileURLToPath } from "node:url"
import { Queue } from "bullmq"
import { expect, test as base, onTestFinished, vi } from "vitest"
import { connect } from "../src/redis.js"

const ANSWER = "78498 primes below a million"
const ALL_TASKS = [...Array.from({ length: 8 }, (_, i) => `count-${i}`), "total"]
const FOR_EVER = "3600000"

/** Each test has a BullMQ queue of its own, on the Redis at REDIS_URL. */
const test = base.extend<{ jobs: Queue }>({
  // eslint-disable-next-line no-empty-pattern -- vitest reads a fixture's needs from this pattern
  jobs: async ({}, use) => {
    const connection = await connect()
    const jobs = new Queue(`test-${randomUUID()}`, { connection })
    await use(jobs)
    await jobs.obliterate({ force: true })
    await jobs.close()
    connection.disconnect()
  }
})

const start = (file: string, env: Record<string, string>) => {
  const child = spawn(process.execPath, ["--import", "tsx", `src/${file}.ts`], {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    env: { ...process.env, PAUSE_MS: "0", LOCAL_WORKERS: "0", ...env }
  })
  let output = ""
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk))
  const exitCode = once(child, "close").then(([code]) => code)
  onTestFinished(() => void child.kill("SIGKILL"))
  return {
    child,
    exitCode,
    output: () => output,
    tasks: () => Array.from(output.matchAll(/ runs (\S+)\n/g), ([, id]) => id)
  }
}

const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 120_000 })

test("runs each task once, on the workers that it starts", async ({ jobs }) => {
  const main = start("main", { QUEUE_NAME: jobs.name, LOCAL_WORKERS: "2" })
  expect(await main.exitCode, main.output()).toBe(0)
  expect(main.output()).toContain(ANSWER)
  expect(main.tasks().sort()).toEqual(ALL_TASKS)
  expect(await jobs.getJobs()).toEqual([])
})

test("loses nothing when a worker is killed in the middle of a task", async ({ jobs }) => {
  const env = { QUEUE_NAME: jobs.name }
  const victim = start("worker", { ...env, PAUSE_MS: FOR_EVER })
  const main = start("main", env)
  await eventually(() => expect(victim.tasks()).toHaveLength(1))
  const survivors = [start("worker", env), start("worker", env)]
  victim.child.kill("SIGKILL")

  expect(await main.exitCode, main.output()).toBe(0)
  expect(main.output()).toContain(`retrying ${victim.tasks()[0]} after`)
  expect(main.output()).toContain(ANSWER)
  await eventually(() => expect(survivors.flatMap((worker) => worker.tasks()).sort()).toEqual(ALL_TASKS))
})

test("withdraws its waiting jobs on Ctrl-C", async ({ jobs }) => {
  const main = start("main", { QUEUE_NAME: jobs.name })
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

  const run = start(file, { REDIS_URL: `redis://${address}` })
  expect(await run.exitCode).toBe(1)
  expect(run.output().trim().split("\n")).toEqual([
    expect.stringContaining(`Cannot reach Redis at ${address}`)
  ])
})
