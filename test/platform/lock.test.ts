import { FileSystem } from "@effect/platform"
import { Effect, Either, Exit } from "effect"
import { spawn } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { join, relative } from "node:path"
import { Worker } from "node:worker_threads"
import { DAGQueue } from "topoqueue"
import { Checkpoint } from "topoqueue/platform"
import { expect, onTestFinished } from "vitest"
import { major } from "../support/major.js"
import { bundled } from "../support/bundle.js"
import { eventually, finishOne, imageOf, opened, stateIn } from "./openSupport.js"
import { backdate, graph, noSpace, onDisk, systemError, using } from "./support.js"

const data = graph({ a: [], b: ["a"] })
const holderScript = bundled(new URL("holderThread.ts", import.meta.url), major)
const locksIn = (root: string) => fs.readdirSync(root).filter((name) => name.endsWith(".lock"))
const inUseBy = (pid: number) => ({ _tag: "CheckpointInUse", pid })

const plant = (root: string, pid: number, start: string, space: string) => {
  const file = `${stateIn(root)}.${pid}-${start}-${space}-0123456789ab.lock`
  fs.writeFileSync(file, "")
  return file
}

const ourSpace = (root: string) =>
  Effect.scoped(Effect.map(Checkpoint.open(data, stateIn(root)), () => locksIn(root)[0].split("-")[2]))

onDisk("a second open is refused, however the path is spelt, until the first has closed", function* (root) {
  const path = stateIn(root)
  fs.symlinkSync(path, join(root, "link"))
  fs.symlinkSync(root, join(root, "folder"))
  const { close } = yield* opened(data, join(root, "link"))
  for (const other of [
    path,
    `${root}/.//state.json`,
    relative(".", path),
    join(root, "link"),
    stateIn(join(root, "folder"))
  ])
    expect(yield* Effect.flip(Checkpoint.open(data, other))).toMatchObject({
      ...inUseBy(process.pid),
      path: other
    })
  expect(locksIn(root)).toHaveLength(1)
  yield* close
  yield* Effect.scoped(Checkpoint.open(data, path))
  expect([locksIn(root), fs.lstatSync(join(root, "link")).isSymbolicLink()]).toEqual([[], true])
})

onDisk("of those that open at once, exactly one wins", function* (root) {
  for (const count of [2, 2, 3, 30]) {
    const tries = Array.from({ length: count }, () => Effect.either(Checkpoint.open(data, stateIn(root))))
    const winners = Effect.map(Effect.all(tries, { concurrency: "unbounded" }), (all) => [
      all.filter(Either.isRight).length,
      locksIn(root).length
    ])
    expect(yield* Effect.scoped(winners)).toEqual([1, 1])
  }
})

onDisk("a save to a path that another queue has open is refused, and writes nothing", function* (root) {
  yield* opened(data, stateIn(root))
  const before = imageOf(root)
  const save = Checkpoint.save(yield* DAGQueue.make(data), stateIn(root))
  expect(yield* Effect.flip(save)).toMatchObject(systemError("Busy"))
  expect(imageOf(root)).toEqual(before)
})

onDisk("a holder whose lock has gone replaces no snapshot", function* (root) {
  const { queue, close } = yield* opened(data, stateIn(root))
  fs.rmSync(join(root, locksIn(root)[0]))
  yield* finishOne(queue)
  expect(yield* Effect.flip(Checkpoint.save(queue, stateIn(root)))).toMatchObject(systemError("Busy"))
  expect(Exit.isFailure(yield* Effect.exit(close))).toBe(true)
  expect(fs.readFileSync(stateIn(root), "utf8")).not.toContain("DONE")
})

onDisk("a holder in another container counts for as long as it touches its file", function* (root) {
  const file = plant(root, 1, "5", "00000000")
  const beat = setInterval(() => fs.utimesSync(file, new Date(), new Date()), 20)
  const refusal = yield* Effect.ensuring(
    Effect.flip(Checkpoint.open(data, stateIn(root))),
    Effect.sync(() => clearInterval(beat))
  )
  expect(refusal).toMatchObject(inUseBy(1))
  const silentSince = new Date(Date.now() - 29_800)
  fs.utimesSync(file, silentSince, silentSince)
  yield* Checkpoint.open(data, stateIn(root))
  expect(fs.existsSync(file)).toBe(false)
})

/** A thread that has the checkpoint open, and is too busy to touch its lock. */
const busyHolder = (root: string) =>
  Effect.promise(async () => {
    const worker = new Worker(holderScript, { workerData: stateIn(root) })
    onTestFinished(async () => void (await worker.terminate()))
    await once(worker, "message")
    return worker
  })

onDisk(
  "a worker thread's lock holds while it lives, and is taken over once it is terminated",
  function* (root) {
    const worker = yield* busyHolder(root)
    const lock = join(root, locksIn(root)[0])
    const open = Effect.scoped(Checkpoint.open(data, stateIn(root)))
    // Only `/proc` can tell a silent thread from one that has ended.
    if (process.platform === "linux") backdate(lock)
    expect(yield* Effect.flip(open)).toMatchObject(inUseBy(process.pid))
    yield* Effect.promise(() => worker.terminate())
    backdate(lock)
    // The kernel lists a thread for a moment after it has been joined.
    yield* eventually(Effect.isSuccess(open))
    expect(locksIn(root)).toEqual([])
  }
)

onDisk("a lock of this process that names no thread is taken over once it is stale", function* (root) {
  const open = Effect.scoped(Effect.map(Checkpoint.open(data, stateIn(root)), () => locksIn(root)[0]))
  const lock = join(root, yield* open)
  fs.writeFileSync(lock, "")
  expect(yield* Effect.flip(open)).toMatchObject(inUseBy(process.pid))
  backdate(lock)
  yield* open
  expect(locksIn(root)).toEqual([])
})

onDisk("a stale lock that this very thread holds is not taken over, even with no /proc", function* (root) {
  const disk = yield* FileSystem.FileSystem
  const readFileString = (path: string) => disk.readFileString(path.replace(/^\/proc/, root))
  const open = using({ ...disk, readFileString })(Checkpoint.open(data, stateIn(root)))
  yield* open
  backdate(join(root, locksIn(root)[0]))
  expect(yield* Effect.flip(open)).toMatchObject(inUseBy(process.pid))
})

onDisk("a lock whose text does not fit on the disk is removed", function* (root) {
  const disk = yield* FileSystem.FileSystem
  const writeFile = (path: string) => Effect.zipRight(disk.writeFileString(path, ""), Effect.fail(noSpace))
  expect(yield* Effect.flip(using({ ...disk, writeFile })(Checkpoint.open(data, stateIn(root))))).toBe(
    noSpace
  )
  expect(locksIn(root)).toEqual([])
})

if (process.platform === "linux")
  onDisk("another process's lock holds until it is a zombie, or its number is reused", function* (root) {
    const space = yield* ourSpace(root)
    // The inner process ends with its input, and its parent never reaps it.
    const parent = spawn("sh", ["-c", "exec 3<&0; cat <&3 & echo $!; exec sleep 600"])
    onTestFinished(() => void parent.kill())
    const pid = Number(yield* Effect.promise(() => once(parent.stdout, "data")))
    const stat = () => fs.readFileSync(`/proc/${pid}/stat`, "utf8").split(" ")
    const open = Effect.scoped(Checkpoint.open(data, stateIn(root)))

    plant(root, pid, "1", space)
    yield* open
    plant(root, pid, stat()[21], space)
    expect(yield* Effect.flip(open)).toMatchObject(inUseBy(pid))
    yield* eventually(() => fs.readFileSync(`/proc/${parent.pid}/comm`, "utf8") === "sleep\n")
    parent.stdin.end()
    yield* eventually(() => stat()[2] === "Z")
    yield* open
    expect(locksIn(root)).toEqual([])
  })
