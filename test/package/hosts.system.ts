/** The installed package where its host matters: under Jest, on Deno, loaded twice, and as a whole process. */
import { spawnSync } from "node:child_process"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { makeProject, pinned, SETUP_MILLIS } from "./support.js"
import { packed } from "./tarball.js"

const JEST = ["jest@30.5.2", "jest-environment-jsdom@30.5.2"]
const DENO = "deno@2.9.6"
/** Only to catch a hang. */
const HANG_MILLIS = 150_000

const scratch = mkdtempSync(join(tmpdir(), "topoqueue-"))
const project = join(scratch, "hosts")

beforeAll(async () => {
  const effect = pinned("effect", "@effect/platform", "@effect/platform-node")
  await makeProject(project, await packed(), ...effect, ...JEST, DENO)
}, SETUP_MILLIS)

afterAll(() => rmSync(scratch, { recursive: true, force: true }))

const node = (file: string, source: string, ...runner: Array<string>) => {
  writeFileSync(join(project, file), source)
  const options = { cwd: project, encoding: "utf8", timeout: HANG_MILLIS } as const
  const { status, stdout, stderr } = spawnSync(process.execPath, [...runner, file], options)
  return { status, stdout, stderr }
}

describe("under Jest", () => {
  const passing = { status: 0, stderr: expect.stringMatching(/Tests: +1 passed, 1 total/) }

  const jest = (environment: string, beforeImport: string, body: string) =>
    node(
      "queue.test.js",
      `${beforeImport}
      // jsdom has none, and Effect itself does not load without them.
      globalThis.TextEncoder ??= require("node:util").TextEncoder
      globalThis.TextDecoder ??= require("node:util").TextDecoder
      const Effect = require("effect/Effect")
      const { DAGData, DAGQueue, Node, Workers } = require("topoqueue")
      const runChain = (length, handler) => {
        const nodes = Array.from({ length }, (_, i) => Node.make("n" + i, { deps: i ? ["n" + (i - 1)] : [] }))
        return Effect.runPromise(
          Effect.flatMap(DAGQueue.make(DAGData.make(nodes)), (queue) => Workers.run(queue, () => Effect.sync(handler)))
        )
      }
      test("the queue", async () => { ${body} }, ${HANG_MILLIS / 3})`,
      "node_modules/jest/bin/jest.js",
      ...["--runInBand", "--no-cache", "--no-watchman", "--no-colors", `--env=${environment}`]
    )

  describe("with jsdom", () => {
    it("runs with no setImmediate and no MessageChannel", () => {
      const body = `
        expect([typeof setImmediate, typeof MessageChannel]).toEqual(["undefined", "undefined"])
        expect((await runChain(3, () => {})).done).toBe(3)`
      expect(jest("jsdom", "", body)).toMatchObject(passing)
    })

    it("pauses a long run for the page's timers, and carries on", () => {
      const body = `
        let ticks = 0
        let ticksSeen = 0
        const timer = setInterval(() => ticks++, 1)
        const stats = await runChain(100, () => {
          for (const start = Date.now(); Date.now() - start < 2; );
          ticksSeen = ticks
        }).finally(() => clearInterval(timer))
        expect(stats.done).toBe(100)
        expect(ticksSeen).toBeGreaterThan(0)`
      expect(jest("jsdom", "", body)).toMatchObject(passing)
    })
  })

  describe.each(["node", "jsdom"])("with fake timers, in %s, 100 tasks finish", (environment) => {
    it("if the timers were installed before the import", () => {
      const body = "expect((await runChain(100, () => jest.setSystemTime(Date.now() + 10))).done).toBe(100)"
      expect(jest(environment, "jest.useFakeTimers()", body)).toMatchObject(passing)
    })

    it("if they are advanced synchronously, with no turn of the event loop", () => {
      const body = `
        jest.useFakeTimers()
        let stats
        runChain(100, () => jest.advanceTimersByTime(10)).then((result) => (stats = result))
        for (let i = 0; i < 10000 && stats === undefined; i++) {
          jest.advanceTimersByTime(1)
          await Promise.resolve()
        }
        expect(stats?.done).toBe(100)`
      expect(jest(environment, "", body)).toMatchObject(passing)
    })
  })
})

describe("on Deno", () => {
  it("keeps a locked checkpoint, a store and a log with no --allow-sys", () => {
    const outcome = node(
      "deno.mjs",
      `import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
      import { Effect, Schema } from "effect"
      import { DAGData, Node, ResultStore, Workers } from "topoqueue"
      import { Checkpoint, FileResultStore, NdjsonEventSink } from "topoqueue/platform"
      const open = Checkpoint.open(DAGData.make([Node.make("a")]), "deno-state/checkpoint.json")
      const program = Effect.gen(function* () {
        const { done } = yield* Workers.run(yield* open, () => Effect.void)
        console.log(done + " " + (yield* Effect.flip(open))._tag)
      })
      const store = FileResultStore.layer(ResultStore.ResultStore, { directory: "deno-results", schema: Schema.Void })
      const files = Effect.provide([store, NdjsonEventSink.layer("deno-log/events.ndjson")])
      await program.pipe(Effect.scoped, files, Effect.provide(NodeFileSystem.layer), Effect.runPromise)`,
      ...["node_modules/deno/bin.cjs", "run", "--no-prompt", "--allow-read", "--allow-write", "--allow-env"]
    )
    expect(outcome).toEqual({ status: 0, stdout: "1 CheckpointInUse\n", stderr: "" })
  })
})

describe.each([
  ["esm", "cjs"],
  ["cjs", "esm"]
])("a queue of the %s copy, also used through the %s one", (maker, other) => {
  /** Runs the body of a generator, and gives what that returns. */
  const withBothCopies = (body: string) => {
    const { stdout, ...rest } = node(
      "copies.mjs",
      `import assert from "node:assert"
      import { createRequire } from "node:module"
      import { FileSystem } from "@effect/platform"
      import { NodeFileSystem } from "@effect/platform-node"
      import { Deferred, Effect, Fiber } from "effect"
      const require = createRequire(import.meta.url)
      const esm = { ...(await import("topoqueue")), ...(await import("topoqueue/platform")) }
      const cjs = { ...require("topoqueue"), ...require("topoqueue/platform") }
      const [maker, other] = [${maker}, ${other}]
      assert.notEqual(maker.Workers.run, other.Workers.run)
      const graph = maker.DAGData.make([maker.Node.make("a"), maker.Node.make("b", { deps: ["a"] })])
      const program = Effect.gen(function* () { ${body} })
      console.log(JSON.stringify(await Effect.runPromise(Effect.provide(program, NodeFileSystem.layer))))`
    )
    expect(rest).toEqual({ status: 0, stderr: "" })
    return JSON.parse(stdout)
  }

  it("never has two handlers of one id at once", () => {
    const log = withBothCopies(`
      const queue = yield* maker.DAGQueue.make(graph, { keepOpen: true })
      const log = []
      const note = (line) => Effect.sync(() => log.push(line))
      const started = yield* Deferred.make()
      const slowToStop = () =>
        Deferred.succeed(started, undefined).pipe(
          Effect.zipRight(Effect.never),
          Effect.ensuring(Effect.delay(note("the first a stopped"), "200 millis"))
        )
      const first = yield* Effect.fork(maker.Workers.run(queue, (task) => log.length ? note(task.id) : slowToStop()))
      yield* started
      const second = yield* Effect.fork(other.Workers.run(queue, (task) => note(task.id)))
      yield* queue.cancel("a")
      yield* queue.invalidate("a")
      yield* queue.close
      yield* Fiber.joinAll([first, second])
      return log`)
    expect(log).toEqual(["the first a stopped", "a", "b"])
  })

  it.each(["maker.DAGQueue.make(graph)", "Effect.provide(maker.DAGQueue.make(graph), store)"])(
    "keeps the other copy's results, made by %s",
    (make) => {
      const results = withBothCopies(`
        const store = other.ResultStore.layerMemory(other.ResultStore.ResultStore)
        const queue = yield* ${make}
        yield* other.Workers.run(queue, (task) =>
          Effect.map(queue.inputs(task), (inputs) => task.id === "a" ? undefined : [inputs.size, typeof inputs.get("a")])
        )
        return [(yield* queue.result("a"))._tag, yield* Effect.flatten(queue.result("b"))]`)
      expect(results).toEqual(["Some", [1, "undefined"]])
    }
  )

  it("never has an older checkpoint land on a newer", () => {
    const states = withBothCopies(`
      const fs = yield* FileSystem.FileSystem
      const queue = yield* maker.DAGQueue.make(graph)
      const written = yield* Deferred.make()
      const rename = (from, to) =>
        Effect.zipRight(Deferred.succeed(written, undefined), Effect.delay(fs.rename(from, to), "500 millis"))
      const older = yield* maker.Checkpoint.save(queue, "${maker}.json").pipe(
        Effect.provideService(FileSystem.FileSystem, { ...fs, rename }),
        Effect.fork
      )
      yield* written
      yield* other.Workers.run(queue, () => Effect.void)
      yield* other.Checkpoint.save(queue, "${maker}.json")
      yield* Fiber.join(older)
      return (yield* maker.Checkpoint.load("${maker}.json")).nodes.map((node) => node.state)`)
    expect(states).toEqual(["DONE", "DONE"])
  })
})

describe("a process", () => {
  const main = (body: string) =>
    node(
      "main.mjs",
      `import { NodeRuntime } from "@effect/platform-node"
      import { Effect, STM } from "effect"
      import { DAGData, DAGQueue, Node, QueueState, Workers } from "topoqueue"
      const makeQueue = DAGQueue.make(DAGData.make([Node.make("a", { maxRetries: 1 })]))
      ${body}`
    )

  it("prints the stack of a handler's TypeError under runMain", () => {
    const { status, stdout, stderr } = main(`
      const readTitle = (task) => task.payload.title
      NodeRuntime.runMain(Effect.flatMap(makeQueue, (queue) => Workers.run(queue, (task) => Effect.succeed(readTitle(task)))))`)
    expect(status).toBe(1)
    expect(stdout + stderr).toMatch(/TypeError: .*'title'.*\n\s+at readTitle \(.*main\.mjs:\d+/)
  })

  // Not under runMain, which may end the process itself.
  it.each([
    ["its state was read", "Effect.map(queue.state, (state) => QueueState.stats(state).ready)", "0"],
    [
      "a transaction that waited on its state timed out",
      `STM.retryUntil(queue.state, (state) => QueueState.stats(state).ready > 0).pipe(
        STM.commit, Effect.timeout("350 millis"), Effect.flip, Effect.map((error) => error._tag))`,
      "TimeoutException"
    ]
  ])("exits in the middle of an hour's retry delay, after %s", (_, look, seen) => {
    const outcome = main(`
      const queue = await Effect.runPromise(makeQueue)
      await Effect.runPromise(Effect.flatMap(queue.getReady, (task) => queue.markFailed(task, { retryAfter: "1 hour" })))
      console.log(String(await Effect.runPromise(${look})))`)
    expect(outcome).toEqual({ status: 0, stdout: `${seen}\n`, stderr: "" })
  })
})
