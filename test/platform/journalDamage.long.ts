import { readSegment } from "@topoqueue/formats/journal/Entries"
import { writeLine } from "@topoqueue/formats/journal/Lines"
import { Deferred, Effect, Exit, Fiber, Option } from "effect"
import * as fs from "node:fs"
import { join } from "node:path"
import { DAGQueue } from "topoqueue"
import { Checkpoint } from "topoqueue/platform"
import { expect } from "vitest"
import {
  doneIn,
  eventually,
  finishOne,
  type Image,
  imageOf,
  independent,
  layOut,
  opened,
  sleep,
  stateIn,
  statesIn,
  untilDone
} from "./openSupport.js"
import { graph, intercepted, noSpace, onDisk, systemError, using } from "./support.js"

const data = graph({ a: [], 節: ["a"], c: ["節"] })
const [first, second] = ["state.json.1.journal", "state.json.2.journal"]

/** Two nodes done, each in an entry. `isSplit` has a fold fail between them, so the journal has two files. */
const killedRun = (root: string, isSplit = false) =>
  Effect.gen(function* () {
    const path = stateIn(join(root, "run"))
    let isFull = false
    const disk = yield* intercepted((_, file) =>
      isFull && file.endsWith(".tmp") ? Effect.fail(noSpace) : undefined
    )
    const { queue, close } = yield* using(disk)(opened(data, path))
    yield* Effect.zipRight(finishOne(queue), untilDone(path, 1))
    isFull = isSplit
    if (isSplit) yield* Effect.flip(Checkpoint.save(queue, path))
    isFull = false
    yield* Effect.zipRight(finishOne(queue), untilDone(path, 2))
    const image = imageOf(join(root, "run"))
    yield* close
    return image
  })

onDisk("a journal cut at any byte gives an earlier state", function* (root) {
  const image = yield* killedRun(root)
  const path = layOut(join(root, "cut"), image)
  const counts: Array<number> = []
  for (let end = image[first].length; end >= 0; end--) {
    fs.truncateSync(join(root, "cut", first), end)
    counts.push(yield* doneIn(path))
  }
  expect(counts).toEqual([...counts].sort().reverse())
  expect([...new Set(counts)]).toEqual([2, 1, 0])

  layOut(join(root, "cut"), { ...image, [first]: `${image[first]}0123\0\0\0\0}\n\0\0` })
  expect(yield* (yield* opened(data, path)).queue.stats).toMatchObject({ done: 2 })
})

/** An open checkpoint in the middle of a fold, which goes on when `finish` is run. */
const folding = (path: string) =>
  Effect.gen(function* () {
    const [hasBegun, mayGoOn] = [yield* Deferred.make<void>(), yield* Deferred.make<void>()]
    let isOpen = false
    const disk = yield* intercepted((step, file) =>
      isOpen && step === "write" && file.endsWith(".tmp")
        ? Effect.zipRight(Deferred.succeed(hasBegun, undefined), Deferred.await(mayGoOn))
        : undefined
    )
    const { queue } = yield* using(disk)(opened(data, path))
    isOpen = true
    yield* finishOne(queue)
    const fold = yield* Effect.fork(Checkpoint.save(queue, path))
    yield* Deferred.await(hasBegun)
    return { queue, finish: Effect.zipRight(Deferred.succeed(mayGoOn, undefined), Fiber.join(fold)) }
  })

onDisk("so does one whose first entry came before the end of its fold", function* (root) {
  const running = stateIn(join(root, "run"))
  const { queue, finish } = yield* folding(running)
  yield* Effect.all([finishOne(queue), untilDone(running, 2), finish])
  const image = imageOf(join(root, "run"))
  expect(Object.keys(image).sort()).toEqual(["state.json", second])
  const path = layOut(join(root, "cut"), image)
  const counts = new Set<number>()
  for (let end = image[second].length; end >= 0; end--) {
    fs.truncateSync(join(root, "cut", second), end)
    counts.add(yield* doneIn(path))
  }
  expect([...counts]).toEqual([2, 1])
})

onDisk("a run that fills the journal during a fold waits for that to end", function* (root) {
  const { queue, finish } = yield* folding(stateIn(root))
  yield* queue.addNodes(independent(2_000).nodes)
  yield* eventually(Effect.map(Checkpoint.load(stateIn(root)), ({ nodes }) => nodes.length > 2_000))
  // The next append begins only once that one has been counted.
  yield* Effect.zipRight(
    queue.markDone(Option.getOrThrow(yield* queue.pollReady)),
    untilDone(stateIn(root), 2)
  )
  const taker = yield* Effect.fork(queue.getReady)
  yield* sleep(50)
  const early = yield* Fiber.poll(taker)
  yield* Effect.zipRight(finish, Fiber.join(taker))
  expect(Option.isNone(early)).toBe(true)
})

onDisk("a change to any byte of a journal but the last is noticed", function* (root) {
  const bytes = Buffer.from((yield* killedRun(root))[first], "latin1")
  for (let i = 0; i < bytes.length - 1; i++)
    expect(() => readSegment(bytes.map((byte, at) => (at === i ? byte ^ 1 : byte)))).toThrow()
})

onDisk("other damage is a DecodeError, and the files stay as they are", function* (root) {
  const image = yield* killedRun(root, true)
  const lines = image[first].split(/(?<=\n)/)
  const { [first]: _, ...withoutFirst } = image
  const future = Buffer.from(writeLine('{"journal":2}', 0).bytes).toString()
  const cases: Array<[Image, string]> = [
    [{ ...image, [first]: image[first].replace("DONE", "DONF") }, "checksum does not match"],
    [{ ...image, [first]: [lines[0], ...lines.slice(2)].join("") }, "line 2 is damaged"],
    [{ ...image, [first]: lines.slice(0, -1).join("") }, "has a gap"],
    [withoutFirst, "not the snapshot that its journal was written for"],
    [{ ...image, [second]: future }, "unknown journal version 2"],
    [
      { ...image, "state.json": `${image["state.json"]} ` },
      "not the snapshot that its journal was written for"
    ]
  ]
  const directory = join(root, "damaged")
  expect(yield* doneIn(layOut(directory, image))).toBe(2)
  for (const [damaged, words] of cases) {
    const path = layOut(directory, damaged)
    for (const read of [Checkpoint.load(path), Checkpoint.resume(data, path), Checkpoint.open(data, path)])
      expect(yield* Effect.flip(read)).toMatchObject({
        _tag: "DecodeError",
        message: expect.stringContaining(words)
      })
    expect(imageOf(directory)).toEqual(damaged)
    expect(fs.readdirSync(directory).sort()).toEqual(Object.keys(damaged).sort())
  }
})

onDisk("a crash at any step of open, append, fold or close loses nothing that was written", function* (root) {
  const directory = join(root, "again")
  const path = layOut(directory, yield* killedRun(root, true))
  const more = graph({ a: [], 節: ["a"], c: ["節"], d: ["c"], e: ["d"] })
  const images = new Map<string, number>()
  let written = 2
  const disk = yield* intercepted(() => void images.set(JSON.stringify(imageOf(directory)), written))
  const { queue, close } = yield* using(disk)(opened(more, path))
  for (const write of [untilDone(path, 3), Checkpoint.save(queue, path), close]) {
    yield* Effect.zipRight(finishOne(queue), write)
    written++
  }
  expect(fs.readdirSync(directory)).toEqual(["state.json"])
  expect(yield* doneIn(path)).toBe(5)

  expect(images.size).toBeGreaterThan(20)
  for (const [image, least] of images) {
    const copy = layOut(join(root, "copy"), JSON.parse(image))
    const { done } = yield* Effect.scoped(Effect.flatMap(Checkpoint.open(more, copy), (queue) => queue.stats))
    expect(done - least, image).toBeOneOf([0, 1])
    expect(fs.readdirSync(join(root, "copy"))).toEqual(["state.json"])
  }
})

onDisk(
  "a crash at any step of a save over a leftover journal gives the old state or the new",
  function* (root) {
    const directory = join(root, "again")
    const path = layOut(directory, yield* killedRun(root, true))
    const images: Array<Image> = []
    const disk = yield* intercepted(() => void images.push(imageOf(directory)))
    yield* using(disk)(Checkpoint.save(yield* DAGQueue.make(independent(1)), path))
    const states = yield* Effect.forEach(images, (image) => statesIn(layOut(join(root, "copy"), image)))
    expect(states.filter((state, i) => state !== states[i - 1])).toEqual(["DONE DONE READY", "READY"])
    expect(fs.readdirSync(directory)).toEqual(["state.json"])
  }
)

onDisk("a full disk gives a typed error, keeps what was written, and is got over", function* (root, logs) {
  const path = stateIn(root)
  let isFull = false
  const disk = yield* intercepted((step) => (isFull && step === "write" ? Effect.fail(noSpace) : undefined))
  const { queue, close } = yield* using(disk)(opened(data, path))
  yield* Effect.zipRight(finishOne(queue), untilDone(path, 1))
  isFull = true
  yield* finishOne(queue)
  yield* eventually(() => logs.length > 0)
  expect(logs).toEqual([expect.stringContaining("ENOSPC")])
  expect(yield* Effect.flip(Checkpoint.save(queue, path))).toMatchObject(systemError())
  expect(yield* doneIn(path)).toBe(1)
  isFull = false
  yield* untilDone(path, 2)

  isFull = true
  yield* finishOne(queue)
  expect(Exit.isFailure(yield* Effect.exit(close))).toBe(true)
  const left = imageOf(root)
  expect(yield* Effect.flip(using(disk)(Checkpoint.open(data, path)))).toMatchObject(systemError())
  expect(imageOf(root)).toEqual(left)
  expect(yield* (yield* opened(data, path)).queue.stats).toMatchObject({ done: 2 })
})
