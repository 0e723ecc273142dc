/** A cached run for the crash test to kill: `child DIRECTORY [ALLOWANCE]`. Past its allowance of jobs it hangs. */
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { Effect, Layer, Schema } from "effect"
import { writeSync } from "node:fs"
import { Job, ResultStore } from "topoqueue"
import { FileResultStore } from "topoqueue/platform"

class Cached extends ResultStore.Tag("Cached")<Cached, unknown>() {}

const directory = process.argv[2]!
let allowance = Number(process.argv[3] ?? Infinity)

/** Unbuffered, so that a kill loses none of it. */
const say = (message: unknown) => void writeSync(1, `${JSON.stringify(message)}\n`)

/** A binary tree, which sums the numbers from `n` down. Half of it is declared, and half is found. */
const sum = (n: number): Job.Job<number> => {
  const body = (below) => {
    say({ ran: `sum ${n}` })
    return allowance-- > 0
      ? Effect.succeed(below.reduce((a, b) => a + b, n))
      : Effect.as(Effect.sleep("1 hour"), 0)
  }
  const inputs = n < 64 ? [sum(2 * n), sum(2 * n + 1)] : []
  return Job.make(`sum ${n}`, inputs, body, { schema: Schema.Number, fingerprint: "1" })
}

const store = FileResultStore.layer(Cached, { directory, schema: Schema.Unknown })

await Job.run([sum(2), Job.make("needer", Job.need(sum(3)))], { cache: Cached, concurrency: 4 }).pipe(
  Effect.map(([declared, found]) => say({ total: declared + found })),
  Effect.provide(Layer.provide(store, NodeFileSystem.layer)),
  Effect.runPromise
)
