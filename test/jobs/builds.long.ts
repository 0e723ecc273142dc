/** Random edits, deletions, failures and interrupts, between builds that write real files. */
import { Effect, Exit, Schema } from "effect"
import * as fs from "node:fs"
import { join } from "node:path"
import { Job } from "topoqueue"
import { FileDigest, LogResultStore } from "topoqueue/platform"
import { expect } from "vitest"
import { onDisk } from "../platform/support.js"
import { dice as makeDice } from "../support/queues.js"
import { ways } from "./support.js"

const SIZE = 6

function* trial(root: string, seed: number, way, seen: Set<string>) {
  const dice = makeDice(seed)
  fs.mkdirSync(root)
  const [source, output] = ["src", "out"].map((kind) => (i: number) => join(root, `${kind}${i}`))
  const read = (path: string) => (fs.existsSync(path) ? fs.readFileSync(path, "utf8") : "")
  const all = [...Array(SIZE).keys()]
  const inputs = all.map((i) => all.filter((j) => j < i && dice.chance(35)))
  /** Such a job is known by its key, so nothing sees an edit to what it wrote. */
  const isBare = all.map(() => dice.chance(25))
  /** Only a source's first letter counts, so an edit may change no output. */
  const compile = (i: number, textOf: (j: number) => string) =>
    `${i}${read(source(i)).slice(0, 1)}(${inputs[i].map(textOf)})`
  const fromScratch = (i: number) => compile(i, fromScratch)
  const madeFrom = (i: number) =>
    JSON.stringify([read(source(i)), inputs[i].map((j) => (isBare[j] ? madeFrom(j) : fromScratch(j)))])
  /** Of the last run of each job, if that finished. */
  const built = new Map<number, string>()

  for (let round = 0; round < 8; round++) {
    for (let edits = dice.below(3); edits > 0; edits--) {
      const i = dice.below(SIZE)
      const path = isBare[i] || dice.chance(65) ? source(i) : output(i)
      if (dice.chance(25)) fs.rmSync(path, { force: true })
      else fs.writeFileSync(path, dice.pick(["a1", "a2", "b1"]))
    }
    const due = all.filter((i) => built.get(i) !== madeFrom(i) || read(output(i)) !== fromScratch(i))
    const [victim, mishap] = [dice.chance(35) ? dice.below(SIZE) : -1, dice.pick(["fails", "is interrupted"])]
    let interrupt = () => {}
    const ran: Array<number> = []
    const jobs: Array<any> = []
    for (const i of all) {
      const body = Effect.gen(function* () {
        ran.push(i)
        built.delete(i)
        fs.writeFileSync(output(i), "half")
        yield* Effect.yieldNow()
        if (i === victim) yield* mishap === "fails" ? Effect.fail("no") : (interrupt(), Effect.never)
        fs.writeFileSync(
          output(i),
          compile(i, (j) => read(output(j)))
        )
      })
      const fingerprint = i % 2 === 0 ? FileDigest.of([source(i)]) : read(source(i))
      const outputs = isBare[i] ? undefined : FileDigest.of([output(i)])
      jobs.push(
        Job.make(
          `${i}`,
          inputs[i].map((j) => jobs[j]),
          () => body,
          { schema: Schema.Void, fingerprint, outputs }
        )
      )
    }
    const ended: Array<string> = []
    const onProgress = (event) =>
      Effect.sync(() => {
        seen.add(event.reason?._tag ?? event._tag)
        if (event._tag !== "Started") ended.push(event.id)
        if (event._tag === "Done") built.set(Number(event.id), madeFrom(Number(event.id)))
      })
    const store = Effect.provide(LogResultStore.layer(Job.Cache, { path: join(root, "cache") }))
    const plan = yield* store(Job.plan(jobs, { cache: Job.Cache }))
    const run = way(jobs, { cache: Job.Cache, concurrency: 3, keepGoing: dice.chance(50), onProgress })
    const interrupted = new Promise<void>((resolve) => (interrupt = resolve))
    const exit = yield* Effect.exit(
      store(
        Effect.raceFirst(
          run,
          Effect.promise(() => interrupted)
        )
      )
    )

    const where = `seed ${seed}, round ${round}`
    expect(ended.sort(), where).toEqual(all.map(String))
    expect(
      ran.filter((i) => !due.includes(i)),
      where
    ).toEqual([])
    const planned = (tag) => plan.flatMap(({ id, _tag }) => (_tag === tag ? (seen.add(tag), Number(id)) : []))
    expect(
      planned("Cached").filter((i) => ran.includes(i)),
      where
    ).toEqual([])
    expect(
      planned("MayRun").filter((i) => inputs[i].every((j) => planned("Cached").includes(j))),
      where
    ).toEqual([])
    if (ran.includes(victim)) continue
    expect(Exit.isSuccess(exit), where).toBe(true)
    expect(
      planned("WillRun").filter((i) => !ran.includes(i)),
      where
    ).toEqual([])
    expect(
      all.map((i) => read(output(i))),
      where
    ).toEqual(all.map(fromScratch))
  }
}

for (const [name, way] of Object.entries(ways))
  onDisk(
    `under ${name}, each build equals one from scratch, runs nothing without need, and agrees with its plan`,
    function* (root, logs) {
      const seen = new Set<string>()
      for (let seed = 0; seed < Number(process.env.SEEDS ?? 6); seed++)
        yield* trial(join(root, `${seed}`), seed, way, seen)
      expect([...seen]).toEqual(
        expect.arrayContaining([
          "Cached",
          "MayRun",
          "FingerprintChanged",
          "InputsChanged",
          "OutputsChanged",
          "Failed",
          "Stopped",
          "Skipped"
        ])
      )
      expect(logs).toEqual([])
    }
  )
