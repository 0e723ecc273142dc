import { Deferred, Effect, Fiber, Option } from "effect"
import * as fs from "node:fs"
import { join } from "node:path"
import { DAGData, Node, Workers } from "topoqueue"
import { Checkpoint } from "topoqueue/platform"
import { describe, expect } from "vitest"
import {
  doneIn,
  eventually,
  finishOne,
  imageOf,
  independent,
  layOut,
  opened,
  sleep,
  stateIn,
  statesIn,
  untilDone
} from "./openSupport.js"
import { graph, intercepted, noSpace, onDisk, type Step, Texts, textsIn, using } from "./support.js"

const data = graph({ a: [], b: ["a"] })

/** A disk on which, after `hold`, the steps that `matches` picks wait for `letGo`. */
const gated = (matches: (step: Step, path: string) => boolean) =>
  Effect.gen(function* () {
    const [reached, gate] = [yield* Deferred.make<void>(), yield* Deferred.make<void>()]
    let isHeld = false
    const disk = yield* intercepted((step, path) =>
      isHeld && matches(step, path)
        ? Effect.zipRight(Deferred.succeed(reached, undefined), Deferred.await(gate))
        : undefined
    )
    return {
      disk,
      hold: () => (isHeld = true),
      reached: Deferred.await(reached),
      letGo: Deferred.succeed(gate, undefined)
    }
  })

/** Opens a copy of what a kill would leave once the files hold this many DONE nodes. */
const afterKill = (root: string, done: number, from: any, options = {}) =>
  Effect.flatMap(untilDone(stateIn(root), done), () =>
    Checkpoint.open(from, layOut(join(root, "copy"), imageOf(root)), options)
  )

describe("Checkpoint.open", () => {
  onDisk("keeps up by itself, and after a clean close the path alone holds all", function* (root, logs) {
    const path = join(root, "new", "state.json")
    const { queue, close } = yield* opened(data, path)
    yield* Effect.zipRight(finishOne(queue), untilDone(path, 1))
    expect(fs.readFileSync(path, "utf8")).not.toContain("DONE")
    expect(yield* (yield* Checkpoint.resume(data, path)).stats).toMatchObject({ done: 1 })
    yield* Effect.zipRight(finishOne(queue), close)
    expect(fs.readdirSync(join(root, "new"))).toEqual(["state.json"])
    expect(yield* Checkpoint.load(path)).toEqual(yield* queue.snapshot)
    expect(logs).toEqual([])
  })

  onDisk("folds by itself, and goes on appending and being read meanwhile", function* (root) {
    const path = stateIn(root)
    const { disk, hold, reached, letGo } = yield* gated((step) => step === "rename")
    const { queue } = yield* using(disk)(opened(data, path))
    hold()
    yield* queue.addNodes(independent(2000).nodes)
    yield* reached
    yield* Effect.zipRight(finishOne(queue), untilDone(path, 1))
    yield* letGo
    yield* eventually(() => !fs.existsSync(`${path}.1.journal`))
    expect(fs.readFileSync(path, "utf8")).toContain("n1999")
    expect(yield* Checkpoint.load(path)).toEqual(yield* queue.snapshot)
  })

  onDisk("is read whole, however many folds come in the middle of the read", function* (root) {
    const path = stateIn(root)
    const { queue } = yield* opened(independent(12), path)
    const real = yield* intercepted(() => {})
    let folds = 0
    const disk = yield* intercepted((step, file) =>
      step === "readFile" && file.endsWith(".journal") && folds++ < 12
        ? Effect.orDie(using(real)(Effect.zipRight(finishOne(queue), Checkpoint.save(queue, path))))
        : undefined
    )
    expect(yield* using(disk)(doneIn(path))).toBe(12)
  })

  onDisk("stays with its journal when a link on the way is changed", function* (root) {
    const [one, two, link] = ["one", "two", "link"].map((name) => join(root, name))
    for (const directory of [one, two]) fs.mkdirSync(directory)
    fs.symlinkSync(one, link)
    const { queue, close } = yield* opened(data, stateIn(link))
    fs.rmSync(link)
    fs.symlinkSync(two, link)
    yield* Effect.zipRight(finishOne(queue), close)
    expect([yield* doneIn(stateIn(one)), fs.readdirSync(two)]).toEqual([1, []])
  })

  onDisk("takes a save that comes while it closes", function* (root) {
    const { disk, hold, reached, letGo } = yield* gated((step) => step === "rename")
    const { queue, close } = yield* using(disk)(opened(data, stateIn(root)))
    hold()
    const closing = yield* Effect.fork(Effect.zipRight(finishOne(queue), close))
    yield* Effect.zipRight(reached, finishOne(queue))
    const saving = yield* Effect.fork(Checkpoint.save(queue, stateIn(root)))
    yield* Effect.all([sleep(30), letGo, Fiber.join(closing), Fiber.join(saving)])
    expect([yield* doneIn(stateIn(root)), fs.readdirSync(root)]).toEqual([2, ["state.json"]])
  })

  onDisk("holds tasks back while the disk is slow, and then lets them go", function* (root) {
    const { disk, hold, reached, letGo } = yield* gated((step) => step === "sync")
    const { queue } = yield* using(disk)(opened(independent(3), stateIn(root)))
    hold()
    yield* Effect.all([finishOne(queue), reached, sleep(60)])
    const run = yield* Effect.fork(Workers.run(queue, () => Effect.void))
    yield* sleep(20)
    const during = yield* queue.stats
    yield* letGo
    expect([during.done, during.running, (yield* Fiber.join(run)).done]).toEqual([1, 0, 3])
  })

  onDisk("goes on appending and handing out tasks during a save to another path", function* (root) {
    const backup = join(root, "backup.json")
    const { disk, hold, reached, letGo } = yield* gated((step) => step === "rename")
    const { queue } = yield* opened(data, stateIn(root))
    hold()
    const saving = yield* Effect.fork(using(disk)(Checkpoint.save(queue, backup)))
    yield* reached
    for (const done of [1, 2]) yield* Effect.zipRight(finishOne(queue), untilDone(stateIn(root), done))
    yield* Effect.zipRight(letGo, Fiber.join(saving))
    expect(yield* doneIn(backup)).toBe(0)
  })

  onDisk("keeps the text of an error, through the journal and through the snapshot", function* (root) {
    const { queue } = yield* opened(graph({ a: [], b: ["a"], c: [] }), stateIn(root))
    yield* Effect.flip(
      Workers.run(queue, ({ id }) => (id === "a" ? Effect.fail(new Error("no ink")) : Effect.void))
    )
    yield* eventually(Effect.map(statesIn(stateIn(root)), (states) => states.startsWith("FAILED")))
    const copy = layOut(join(root, "copy"), imageOf(root))
    for (let time = 0; time < 2; time++) {
      const { queue, close } = yield* opened(undefined, copy)
      expect((yield* queue.explain("a")).message).toContain("no ink")
      expect(yield* Effect.flip(Workers.run(queue, () => Effect.void))).toMatchObject({
        _tag: "RunFailed",
        message: expect.stringContaining("no ink")
      })
      yield* close
    }
  })

  onDisk(
    "keeps found nodes and what targets leave out, and warns of nodes added by hand",
    function* (root, logs) {
      const from = graph({ a: [], other: [] })
      const { queue } = yield* opened(from, stateIn(root), { targets: ["a"] })
      yield* queue.addNode(Node.make("byHand"))
      yield* Workers.run(queue, (task) =>
        task.id === "a" ? queue.need(task, Node.make("found")) : Effect.void
      )
      const { nodes } = yield* (yield* afterKill(root, 2, from)).snapshot
      expect(nodes.map(({ id, state }) => `${id} ${state}`)).toEqual(["a DONE", "other READY", "found DONE"])
      expect(logs).toEqual([expect.stringMatching(/not in the data: \W*byHand\W*\. Nodes/)])
    }
  )

  onDisk("keeps what early cut-off needs", function* (root) {
    const { queue } = yield* opened(data, stateIn(root), { earlyCutoff: true })
    const ran: Array<string> = []
    const run = (queue) =>
      Workers.run(queue, ({ id }) => Effect.sync(() => void ran.push(id)), { digest: () => "same" })
    yield* run(queue)
    yield* run(yield* afterKill(root, 2, graph({ a: [], b: ["a"] }, { a: "2" }), { earlyCutoff: true }))
    expect(ran).toEqual(["a", "b", "a"])
  })

  const odd = { at: new Date(0), kept: 1 }
  const oddities = {
    "nodes.odd.extra.at": {
      add: (queue) => queue.addNodes(["odd", "other"].map((id) => Node.make(id, { extra: odd }))),
      saved: ({ nodes }) => nodes.at(-1).extra
    },
    "staged.odd.priority": {
      add: (queue) =>
        queue.addNodes([Node.make("odd", { priority: NaN }), Node.make("other", { extra: odd })], {
          validate: false
        }),
      saved: ({ staged }) => staged[0].extra
    },
    "metadata.at": {
      add: (queue) => queue.mergeDag(DAGData.make(data.nodes, odd)),
      saved: ({ metadata }) => metadata
    }
  }
  for (const [where, { add, saved }] of Object.entries(oddities))
    onDisk(`warns once that it cannot write ${where}, and keeps all else`, function* (root, logs) {
      const path = stateIn(root)
      const { queue, close } = yield* opened(data, path)
      yield* Effect.all([finishOne(queue), add(queue)])
      for (const write of [
        Effect.zipRight(queue.forceDone("b"), untilDone(path, 2)),
        Checkpoint.save(queue, path),
        Effect.zipRight(queue.invalidate("b"), close)
      ]) {
        yield* write
        expect(saved(yield* Checkpoint.load(path))).toEqual({ kept: 1 })
      }
      expect(logs).toEqual([expect.stringMatching(new RegExp(`level=WARN.*such as ${where}: `, "i"))])
      expect(yield* (yield* opened(data, path)).queue.stats).toMatchObject({ done: 1 })
    })

  onDisk("refuses at the start a graph that it cannot write", function* (root) {
    const open = Checkpoint.open(DAGData.make([Node.make("odd", { extra: odd })]), stateIn(root))
    expect(yield* Effect.flip(open)).toMatchObject({ _tag: "EncodeError" })
    expect(fs.readdirSync(root)).toEqual([])
  })

  onDisk("takes any name, and never one file's journal for another's", function* (root) {
    const names = ["x".repeat(240), `${"x".repeat(239)}y`, "節".repeat(80), "back\\slash"]
    const all = yield* Effect.forEach(names, (name, i) => opened(independent(i + 1), join(root, name)))
    for (const [i, { queue, close }] of all.entries()) {
      yield* Workers.run(queue, () => Effect.void)
      yield* Effect.all([
        untilDone(join(root, names[i]), i + 1),
        close,
        Checkpoint.save(queue, join(root, names[i]))
      ])
    }
    expect(fs.readdirSync(root).sort()).toEqual(names.sort())
  })
})

describe("a result never gets ahead of an open checkpoint", () => {
  const replacers = {
    "a rerun": (queue) =>
      Effect.zipRight(
        queue.invalidate("a"),
        Effect.flatMap(queue.getReady, (task) => queue.markDone(task, "second"))
      ),
    forceDone: (queue) => queue.forceDone("a", "second")
  }
  const setUp = (root: string, disk: any, onSave: Effect.Effect<unknown, unknown, any>) =>
    Effect.gen(function* () {
      const files = yield* Effect.provide(Texts, textsIn(join(root, "results")))
      const save = (id, result) =>
        Effect.zipRight(result === "second" ? onSave : Effect.void, files.save(id, result))
      // Slow, so that an append comes between a commit and the end of its call.
      const invalidate = (id) => Effect.zipRight(sleep(60), files.invalidate(id))
      const open = opened(data, stateIn(root), { results: Texts })
      const both = yield* using(disk)(
        Effect.provideService(open, Texts, { ...files, save, invalidate } as any)
      )
      yield* Effect.all([finishOne(both.queue), finishOne(both.queue), untilDone(stateIn(root), 2)])
      return { ...both, files }
    })

  for (const [name, replace] of Object.entries(replacers)) {
    onDisk(`with ${name}`, function* (root) {
      const seen: Array<number> = []
      const look = Effect.map(doneIn(stateIn(root)), (done) => seen.push(done))
      const { queue } = yield* setUp(root, yield* intercepted(() => {}), look)
      yield* replace(queue)
      expect(seen).toEqual([0])
      yield* untilDone(stateIn(root), (yield* queue.stats).done)
    })

    onDisk(`with ${name} on a full disk`, function* (root) {
      let isFull = false
      const disk = yield* intercepted((step) =>
        isFull && step === "write" ? Effect.fail(noSpace) : undefined
      )
      const { queue, files } = yield* setUp(root, disk, Effect.void)
      isFull = true
      expect(yield* Effect.flip(replace(queue))).toMatchObject({ _tag: "ResultStoreError" })
      isFull = false
      expect(yield* files.load("a")).not.toEqual(Option.some("second"))
    })
  }

  onDisk("with a rerun while it closes", function* (root) {
    const { disk, hold, reached, letGo } = yield* gated(
      (step, path) => step === "sync" && path.endsWith(".tmp")
    )
    const { queue, close } = yield* setUp(root, disk, Effect.void)
    hold()
    const closing = yield* Effect.fork(close)
    yield* reached
    const rerun = yield* Effect.fork(replacers["a rerun"](queue))
    yield* Effect.all([sleep(30), letGo, Fiber.join(closing), Fiber.join(rerun)])
    expect(yield* doneIn(stateIn(root))).toBe(0)
  })
})
