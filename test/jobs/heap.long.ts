/** Cache entries that are large for the heap. */
import { execFile } from "node:child_process"
import { readdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { promisify } from "node:util"
import { expect, test } from "vitest"
import { major } from "../support/major.js"
import { bundled } from "../support/bundle.js"
import { keyOf, scratch } from "../platform/support.js"

const child = bundled(new URL("heapChild.ts", import.meta.url), major)

const runIn512MB = async (directory: string, count: number) => {
  const args = ["--max-old-space-size=512", child, directory, String(count)]
  return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout)
}

const tooLarge = [expect.stringMatching(/too large .* --max-old-space-size/)]

const repeated = (count: number, item: (i: number) => string) =>
  `[${Array.from({ length: count }, (_, i) => item(i)).join()}]`

test.each([
  ["empty objects", () => `[${"{},".repeat(20_000_000)}{}]`],
  ["empty objects, cut short", () => `[${"{},".repeat(20_000_000)}`],
  ["nested arrays", () => `[${"[[]],".repeat(12_000_000)}0]`],
  ["objects whose keys all differ", () => repeated(6_000_000, (i) => `{"k${i}":0}`)]
])("an entry of %s that the heap cannot hold means one rerun", async (_, result) => {
  const directory = scratch()
  writeFileSync(join(directory, `${keyOf("big")}.json`), `{"version":1,"id":"big","result":${result()}}`)
  expect(await runIn512MB(directory, 1)).toEqual({ hasRun: true, length: 1, logs: tooLarge })
  expect(await runIn512MB(directory, 1)).toEqual({ hasRun: false, length: 1, logs: [] })
})

test("a result that could not be read back is given, and not saved", async () => {
  const [directory, length] = [scratch(), 20_000_000]
  expect(await runIn512MB(directory, length)).toEqual({ hasRun: true, length, logs: tooLarge })
  expect(readdirSync(directory)).toEqual([])
})

test.each([900_000, 6_000_000])(
  "an entry of %i objects, which the heap can hold, is a hit",
  async (length) => {
    const directory = scratch()
    expect(await runIn512MB(directory, length)).toEqual({ hasRun: true, length, logs: [] })
    expect(await runIn512MB(directory, length)).toEqual({ hasRun: false, length, logs: [] })
  }
)
