/** A journal of version 1 must open in every later release. Add samples; never rewrite these. */
import { fileURLToPath } from "node:url"
import { Checkpoint } from "topoqueue/platform"
import { expect } from "vitest"
import { imageOf, layOut, stateIn } from "./openSupport.js"
import { onDisk } from "./support.js"

const sample = (name: string) => fileURLToPath(new URL(`../fixtures/platform/${name}`, import.meta.url))

onDisk(
  "a version 1 journal, with every kind of change, gives the snapshot that it was folded into",
  function* () {
    const text = Object.values(imageOf(sample("journal-v1"))).join()
    for (const op of ["clear", "define", "set", "remove", "needs", "keeps", "stage", "unstage"])
      expect(text).toContain(`"op":"${op}"`)
    expect(yield* Checkpoint.load(stateIn(sample("journal-v1")))).toEqual(
      yield* Checkpoint.load(stateIn(sample("snapshot-with-error")))
    )
  }
)

for (const name of ["journal-v1", "snapshot-with-error"])
  onDisk(`${name} opens, with its error`, function* (root) {
    const queue = yield* Checkpoint.open(undefined, layOut(root, imageOf(sample(name))))
    expect(yield* queue.ids("DONE")).toEqual(["fetch", "日本語", "part1", "part2"])
    expect((yield* queue.explain("lint")).message).toBe('"lint" failed after 1 attempt: "no ink"')
  })
