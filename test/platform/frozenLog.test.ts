/** A result log of version 1, and its job cache entries, must give hits in every later release. Never rewrite the sample. */
import { Effect, Schema } from "effect"
import * as fs from "node:fs"
import { join } from "node:path"
import { Job } from "topoqueue"
import { FileDigest } from "topoqueue/platform"
import { expect } from "vitest"
import { foundIn, logAt } from "./logSupport.js"
import { onDisk } from "./support.js"

const sample = new URL("../fixtures/platform/result-log-v1", import.meta.url)

onDisk("a version 1 log gives hits, but for its struck-out line", function* (root, logs) {
  const [path, source, ran] = [join(root, "log"), join(root, "src"), [] as Array<string>]
  fs.mkdirSync(source)
  fs.writeFileSync(join(source, "a.txt"), "a\n")
  const body = <A>(id: string, result: A) => Effect.sync(() => (ran.push(id), result))
  const lib = Job.make("lib", body("lib", undefined), {
    schema: Schema.Void,
    fingerprint: FileDigest.of([source]),
    outputs: Effect.succeed("lib.js")
  })
  const count = Job.make("日本語", body("日本語", 3), { schema: Schema.NumberFromString, fingerprint: "1" })
  const app = Job.make("app", { lib, count }, () => body("app", ["app.js"]), {
    schema: Schema.Array(Schema.String),
    fingerprint: "1"
  })
  const gone = Job.make("gone", body("gone", 1), { schema: Schema.Number, fingerprint: "1" })
  const run = Effect.provide(Job.run([app, count, gone], { cache: Job.Cache, learnCosts: true }), logAt(path))
  fs.copyFileSync(sample, path)

  expect(fs.readFileSync(path, "utf8")).toContain('-------- {"version":1,"id":"gone"')
  expect((yield* foundIn(path, ["lib"])).lib).toMatchObject({
    marks: [expect.any(String)],
    outputs: expect.any(String),
    millis: expect.any(Number)
  })
  expect([yield* run, ran, logs]).toEqual([[["app.js"], 3, 1], ["gone"], []])
})
