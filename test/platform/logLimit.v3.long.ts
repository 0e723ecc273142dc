import { Effect } from "effect"
import { join } from "node:path"
import { expect } from "vitest"
import { foundIn, lineOf, saveAll } from "./logSupport.js"
import { onDisk } from "./support.js"

onDisk("an entry of 64 MiB is kept, and one byte more is refused", function* (root) {
  const path = join(root, "log")
  const most = "x".repeat(64 * 2 ** 20 - lineOf("a", "").length)
  yield* saveAll(path, { before: 1, a: most, after: 2 })
  const message = expect.stringContaining("over the 64 MiB")
  expect(yield* Effect.flip(saveAll(path, { b: `é${most.slice(1)}` }))).toMatchObject({
    _tag: "EncodeError",
    message
  })
  const { a, ...rest } = yield* foundIn(path, ["before", "a", "after", "b"])
  expect([a === most, rest]).toEqual([true, { before: 1, after: 2 }])
})
