import { execFile } from "node:child_process"
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { promisify } from "node:util"
import { Limits } from "topoqueue"
import { afterAll, describe, expect, it } from "vitest"
import { major } from "../support/major.js"
import { bundled } from "../support/bundle.js"

const script = bundled(new URL("readFiles.ts", import.meta.url), major)

const directory = mkdtempSync(join(tmpdir(), "topoqueue-formats-"))
afterAll(() => rmSync(directory, { recursive: true }))

let files = 0
const save = (content) => {
  const path = join(directory, `${++files}.json`)
  writeFileSync(path, content)
  return path
}

const refusals = async (heapMB, kind, limits, paths) => {
  const args = [`--max-old-space-size=${heapMB}`, script, kind, JSON.stringify(limits), ...paths]
  const { stdout } = await promisify(execFile)(process.execPath, args)
  for (const path of paths) rmSync(path)
  return stdout
}

it("refuses files past the default limits in a heap too small to parse them", async () => {
  const { maxBytes, maxNodes } = Limits.defaults
  const sparse = save("")
  truncateSync(sparse, maxBytes + 1)
  const paths = [sparse, save(`{"nodes":[${"{},".repeat(maxNodes)}{}]}`), save("[".repeat(20_000_000))]
  expect((await refusals(200, "graph", {}, paths)).match(/max[A-Z]\w+/g)).toEqual([
    "maxBytes",
    "maxNodes",
    "maxDepth"
  ])
})

it("refuses JSON past maxNodes, with one letter that is not ASCII, in a heap of 512 MB", async () => {
  const nodes = `{"node_id":"task-1000000","deps":[]},`.repeat(Limits.defaults.maxNodes)
  const path = save(`{"metadata":{"by":"名"},"nodes":[${nodes}{}]}`)
  expect(await refusals(512, "graph", {}, [path])).toContain("the limit maxNodes")
})

describe.each(["graph", "checkpoint"])("a %s whose text is larger than the heap", (kind) => {
  const text = (letter) => `{"nodes":[{"id":"${letter}","deps":["a","b"]},\n${" ".repeat(100_000_000)}{}]}`

  it.each([
    ["maxNodes", () => text("a")],
    ["maxEdges", () => text("é")],
    ["maxValues", () => text("名")],
    ["maxDepth", () => Buffer.from(text("名"), "utf16le")],
    ["maxNodes", () => Buffer.from(text("a"), "utf16le").swap16()]
  ])("is refused by %s (%#)", async (name, content) =>
    expect(await refusals(64, kind, { [name]: 1 }, [save(content())])).toContain(`the limit ${name}`)
  )

  it("is refused for a bad byte", async () =>
    expect(await refusals(64, kind, {}, [save(Buffer.from(text("é"), "latin1"))])).toContain(
      "line 1 is not valid UTF-8"
    ))
})

it("refuses a file whose limit comes after an object of millions of keys", async () => {
  const keys = Array.from({ length: 2_000_000 }, (_, i) => `"k${i}":0`)
  const path = save(`{"metadata":{${keys}},"nodes":[{},{}]}`)
  expect(await refusals(128, "graph", { maxNodes: 1 }, [path])).toContain("the limit maxNodes")
})
