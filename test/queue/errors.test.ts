import { inspect } from "node:util"
import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import * as Errors from "@topoqueue/runtime/Errors"
import { Workers } from "topoqueue"
import { queueOf } from "../support/queues.js"

it.effect("a printed RunFailed shows its message, and the stack of the first failure", () =>
  Effect.gen(function* () {
    const error = new Error("boom")
    const run = Workers.run(yield* queueOf({ a: [] }), () => Effect.fail(error))
    const printed = inspect(yield* Effect.flip(run))
    expect(printed).toContain('RunFailed: 1 of 1 nodes failed: "a" (boom)')
    expect(printed).toContain(error.stack!.split("\n")[1].trim())
  })
)

it.each(Object.entries<any>(Errors))("a printed %s shows its message", (name, Kind) => {
  const fields = { id: "a", state: "DONE", operation: "save", reason: "no", path: [], problems: [] }
  const error = new Kind({ ...fields, failures: [], stats: { total: 0 } })
  expect(inspect(error)).toContain(`${name}: ${error.message}`)
})
