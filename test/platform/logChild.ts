/** A process for logKills.long.ts to kill: `child DIRECTORY SEED`, or `child DIRECTORY stream`. */
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { Effect, Schema } from "effect"
import { once } from "node:events"
import * as fs from "node:fs"
import { Job } from "topoqueue"
import { FileDigest } from "topoqueue/platform"
import { logAt } from "./logSupport.js"

// It loads while the one before it is still at work.
await once(process.stdin, "data")

const [directory, seed] = process.argv.slice(2)

/** To a file, since a pipe can fill. */
const diary = fs.openSync(`${directory}/diary`, "w")
const say = (event: string, id: string, detail?: unknown) =>
  void fs.writeSync(diary, `${JSON.stringify({ event, id, detail, time: performance.now() })}\n`)

let state = Number(seed)
const random = (below: number) => (state = (state * 48_271) % 0x7fffffff) % below

/** Its result names the one run of the body that made it. */
const job = (i: number, version: number, round: number) => {
  const [id, file] = [`job${i}`, `${directory}/job${i}`]
  const body = Effect.gen(function* () {
    say("started", id)
    fs.writeFileSync(file, "half-written")
    yield* Effect.yieldNow()
    fs.writeFileSync(file, `v${version}`)
    // Large results make waste quickly, so compactions are frequent.
    return { run: `${seed}/${round}`, version, padding: "x".repeat(i % 3 === 0 ? 20_000 : 10) }
  })
  return Job.make(id, body, {
    schema: Schema.Struct({ run: Schema.String, version: Schema.Number, padding: Schema.String }),
    fingerprint: `v${version}`,
    ...(i % 2 === 0 && { outputs: FileDigest.of([file]) })
  })
}

const build = Effect.gen(function* () {
  for (let round = 0; ; round++) {
    const versions = Array.from({ length: 12 }, () => random(2))
    const onProgress = (event: Job.Progress) =>
      Effect.sync(() => {
        if (event._tag !== "Done") return
        const isRight =
          fs.readFileSync(`${directory}/${event.id}`, "utf8") === `v${versions[Number(event.id.slice(3))]}`
        say(!isRight ? "stale" : event.cached ? "hit" : "saved", event.id, (event.result as any).run)
      })
    const jobs = versions.map((version, i) => job(i, version, round))
    yield* Job.run(jobs, { cache: Job.Cache, concurrency: 4, onProgress })
    if (round === 0) console.log("building")
  }
})

/** Never yields to the event loop of its own accord. */
const stream = Effect.gen(function* () {
  const store = yield* Job.Cache
  console.log("saving")
  for (let i = 0; ; i++) {
    yield* store.save(String(i), i)
    say("saved", String(i))
  }
})

const program: Effect.Effect<void, unknown, any> = seed === "stream" ? stream : build
await Effect.runPromise(
  program.pipe(Effect.provide(logAt(`${directory}/log`)), Effect.provide(NodeFileSystem.layer))
)
