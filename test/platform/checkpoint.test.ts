import { Cause, Chunk, Deferred, Effect, Exit, Fiber, Scope, TestClock, TestServices } from "effect"
import * as fs from "node:fs"
import { basename, join } from "node:path"
import { DAGData, DAGQueue, Node } from "topoqueue"
import { Checkpoint } from "topoqueue/platform"
import { describe, expect } from "vitest"
import { graph, intercepted, noSpace, onDisk, systemError, using } from "./support.js"

const abc = graph({ a: [], b: ["a"], c: ["b"] })
const finishOne = (queue: DAGQueue.DAGQueue<any>) => queue.withTask(() => Effect.void)
const doneIn = (path: string) =>
  Effect.map(Checkpoint.load(path), ({ nodes }) =>
    nodes.flatMap((node) => (node.state === "DONE" ? [node.id] : []))
  )

describe("Checkpoint.save", () => {
  onDisk("writes what load reads, in a directory that it makes", function* (root) {
    const path = join(root, "new", "folder", "state.json")
    const queue = yield* DAGQueue.make(abc)
    yield* finishOne(queue)
    yield* Checkpoint.save(queue, path)
    expect(yield* Checkpoint.load(path)).toEqual(yield* queue.snapshot)
  })

  onDisk("writes, syncs, renames, and then syncs the directory", function* (root) {
    const steps: Array<string> = []
    const disk = yield* intercepted((step, path) => {
      const name = path.startsWith(join(root, "state.json")) ? basename(path) : "directory"
      if (step !== "open") steps.push(`${step} ${name.replace(/[0-9a-f]{12}/, "*")}`)
    })
    yield* using(disk)(Checkpoint.save(yield* DAGQueue.make(abc), join(root, "state.json")))
    expect(steps).toEqual([
      "write state.json.*.tmp",
      "sync state.json.*.tmp",
      "rename state.json",
      "sync directory"
    ])
  })

  for (const failing of ["open", "write", "sync", "rename"]) {
    onDisk(`keeps the last checkpoint, and leaves no litter, if the ${failing} fails`, function* (root) {
      const path = join(root, "state.json")
      const queue = yield* DAGQueue.make(abc)
      yield* Checkpoint.save(queue, path)
      const before = fs.readFileSync(path, "utf8")
      yield* finishOne(queue)
      const disk = yield* intercepted((step) => (step === failing ? noSpace : undefined))
      expect(yield* Effect.flip(using(disk)(Checkpoint.save(queue, path)))).toBe(noSpace)
      expect(fs.readFileSync(path, "utf8")).toBe(before)
      expect(fs.readdirSync(root)).toEqual(["state.json"])
    })
  }

  onDisk("never lets a slow save of an older state land on a newer one", function* (root) {
    const path = join(root, "state.json")
    const queue = yield* DAGQueue.make(abc)
    const [isHeld, goOn] = [yield* Deferred.make<void>(), yield* Deferred.make<void>()]
    const slow = yield* intercepted((step) =>
      step === "rename"
        ? Effect.zipRight(Deferred.succeed(isHeld, undefined), Deferred.await(goOn))
        : undefined
    )
    const older = yield* Effect.fork(using(slow)(Checkpoint.save(queue, path)))
    yield* Deferred.await(isHeld)
    yield* finishOne(queue)
    const newer = yield* Effect.fork(Checkpoint.save(queue, `${root}/./state.json`))
    // Time enough for the newer to overtake, if it could.
    yield* Checkpoint.save(yield* DAGQueue.make(abc), join(root, "other.json")).pipe(Effect.repeatN(3))
    yield* Deferred.succeed(goOn, undefined)
    yield* Fiber.joinAll([older, newer])
    expect(yield* doneIn(path)).toEqual(["a"])
  })

  onDisk("leaves one whole checkpoint when many queues save to one path", function* (root) {
    const path = join(root, "state.json")
    const queues = yield* Effect.forEach([1, 300, 20, 4000, 5], (size) =>
      DAGQueue.make(DAGData.make(Array.from({ length: size }, (_, i) => Node.make(`${size} ${i}`))))
    )
    yield* Effect.forEach(queues, (queue) => Checkpoint.save(queue, path), { concurrency: "unbounded" })
    expect([1, 300, 20, 4000, 5]).toContain((yield* Checkpoint.load(path)).nodes.length)
    expect(fs.readdirSync(root)).toEqual(["state.json"])
  })

  onDisk("keeps a symbolic link, and the file's permissions", function* (root) {
    const [real, link] = [join(root, "real.json"), join(root, "link.json")]
    fs.writeFileSync(real, "")
    fs.chmodSync(real, 0o660)
    fs.symlinkSync(real, link)
    yield* Checkpoint.save(yield* DAGQueue.make(abc), link)
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true)
    expect(fs.statSync(real).mode & 0o777).toBe(0o660)
    expect((yield* Checkpoint.load(real)).nodes).toHaveLength(3)
  })

  onDisk("keeps links to a file that is yet to be written", function* (root) {
    const [real, link] = [join(root, "volume", "real.json"), join(root, "link.json")]
    fs.symlinkSync(real, join(root, "middle.json"))
    fs.symlinkSync("middle.json", link)
    yield* Checkpoint.save(yield* DAGQueue.make(abc), link)
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true)
    expect((yield* Checkpoint.load(real)).nodes).toHaveLength(3)
  })

  onDisk("refuses a directory, and a graph that JSON cannot hold", function* (root) {
    const toDirectory = Checkpoint.save(yield* DAGQueue.make(abc), root)
    expect(yield* Effect.flip(toDirectory)).toMatchObject(systemError("BadResource"))
    const queue = yield* DAGQueue.make(DAGData.make([], { size: 1n }))
    const error = yield* Effect.flip(Checkpoint.save(queue, join(root, "state.json")))
    expect(error).toMatchObject({ _tag: "EncodeError", path: ["metadata", "size"] })
    expect(fs.readdirSync(root)).toEqual([])
  })
})

describe("Checkpoint.load", () => {
  onDisk("fails on a missing file, and past a limit", function* (root) {
    const path = join(root, "state.json")
    expect(yield* Effect.flip(Checkpoint.load(path))).toMatchObject(systemError("NotFound"))
    yield* Checkpoint.save(yield* DAGQueue.make(abc), path)
    for (const limits of [{ maxNodes: 2 }, { maxBytes: 10 }]) {
      const error = yield* Effect.flip(Checkpoint.load(path, { limits }))
      expect(error.message).toContain(Object.keys(limits)[0])
    }
  })
})

describe("Checkpoint.auto", () => {
  /** Waits, on the real clock, until the periodic fiber is back in its pause. */
  const paused = Effect.repeat(
    Effect.zipRight(TestServices.provideLive(Effect.sleep(1)), TestClock.sleeps()),
    {
      until: Chunk.isNonEmpty
    }
  )
  const tick = Effect.all([paused, TestClock.adjust("5 seconds"), paused])

  const start = (root: string) =>
    Effect.gen(function* () {
      const path = join(root, "state.json")
      const disk = { isFull: false, saves: 0 }
      const watched = yield* intercepted((step) => {
        if (step === "rename") disk.saves++
        return disk.isFull && step === "write" ? noSpace : undefined
      })
      const queue = yield* DAGQueue.make(abc)
      const scope = yield* Scope.make()
      // As in the acquire of a resource, where the fiber that it forks must still be able to stop.
      yield* Checkpoint.auto(queue, path, { every: "5 seconds" }).pipe(
        using(watched),
        Scope.extend(scope),
        Effect.uninterruptible
      )
      return { path, disk, queue, close: Scope.close(scope, Exit.void) }
    })

  onDisk("saves at once, after each pause and when its scope closes, and then no more", function* (root) {
    const { path, queue, close } = yield* start(root)
    yield* finishOne(queue)
    expect(yield* doneIn(path)).toEqual([])
    yield* tick
    expect(yield* doneIn(path)).toEqual(["a"])
    yield* finishOne(queue)
    yield* close
    expect(yield* doneIn(path)).toEqual(["a", "b"])
    yield* finishOne(queue)
    yield* TestClock.adjust("1 minute")
    expect(yield* doneIn(path)).toEqual(["a", "b"])
  })

  onDisk("writes nothing while nothing changes, unless the file has gone", function* (root) {
    const { path, disk, close } = yield* start(root)
    yield* Effect.repeatN(tick, 2)
    expect(disk.saves).toBe(1)
    fs.rmSync(path)
    yield* tick
    yield* close
    expect([disk.saves, fs.existsSync(path)]).toEqual([2, true])
  })

  onDisk("logs each periodic failure, and tries until it succeeds", function* (root, logs) {
    const { path, disk, queue, close } = yield* start(root)
    yield* finishOne(queue)
    disk.isFull = true
    yield* Effect.repeatN(tick, 2)
    expect(logs).toEqual(Array(3).fill(expect.stringMatching(/level=ERROR.*state\.json.*ENOSPC/s)))
    expect(yield* doneIn(path)).toEqual([])
    disk.isFull = false
    yield* tick
    expect(yield* doneIn(path)).toEqual(["a"])
    yield* close
  })

  onDisk("logs and dies if the final save fails", function* (root, logs) {
    const { path, disk, queue, close } = yield* start(root)
    yield* finishOne(queue)
    disk.isFull = true
    const cause = yield* Effect.flip(Effect.sandbox(close))
    expect([...Cause.defects(cause)]).toMatchObject([{ message: noSpace.message }])
    expect(logs).toEqual([expect.stringMatching(/level=ERROR.*ENOSPC/s)])
    expect(yield* doneIn(path)).toEqual([])
  })

  onDisk("fails at once, and typed, if it cannot save at all", function* (root) {
    fs.writeFileSync(join(root, "file"), "")
    const auto = Checkpoint.auto(yield* DAGQueue.make(abc), join(root, "file", "state.json"), { every: 1000 })
    expect(yield* Effect.flip(auto)).toMatchObject(systemError("BadResource"))
  })

  onDisk("saves when its fiber is interrupted", function* (root) {
    const path = join(root, "state.json")
    const queue = yield* DAGQueue.make(abc)
    const work = Effect.all([
      Checkpoint.auto(queue, path, { every: "1 hour" }),
      finishOne(queue),
      Effect.never
    ])
    const fiber = yield* Effect.fork(Effect.scoped(work))
    yield* queue.awaitNode("a")
    yield* Fiber.interrupt(fiber)
    expect(yield* doneIn(path)).toEqual(["a"])
  })
})
