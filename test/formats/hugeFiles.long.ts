import { execFile } from "node:child_process"
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { promisify } from "node:util"
import { Limits } from "topoqueue"
import { afterAll, expect, it } from "vitest"
import { major } from "../major.js"
import { bundled } from "../platform/bundle.js"

const script = bundled(new URL("readFiles.ts", import.meta.url), major)

const directory = mkdtempSync(join(tmpdir(), "topoqueue-formats-"))
afterAll(() => rmSync(directory, { recursive: true }))

let files = 0
const save = (content) => {
  const path = join(directory, `${++files}.json`)
  writeFileSync(path, content)
  return path
}

it("refuses files past the default limits in a heap too small to parse them", async () => {
  const { maxBytes, maxNodes } = Limits.defaults
  const sparse = save("")
  truncateSync(sparse, maxBytes + 1)
  const paths = [sparse, save(`{"nodes":[${"{},".repeat(maxNodes)}{}]}`), save("[".repeat(20_000_000))]
  const options = ["--max-old-space-size=200"]
  const { stdout } = await promisify(execFile)(process.execPath, [...options, script, ...paths])
  expect(stdout.match(/max[A-Z]\w+/g)).toEqual(["maxBytes", "maxNodes", "maxDepth"])
})
