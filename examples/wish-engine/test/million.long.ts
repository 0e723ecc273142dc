import { execFile } from "node:child_process"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { expect, it } from "vitest"
import { folder } from "./harness.js"

const root = fileURLToPath(new URL("../../..", import.meta.url))
const engine = ["--max-old-space-size=512", "--import", "tsx", "examples/wish-engine/src/main.ts"]

it("loads a CSV file of 1,000,000 rows in a heap of 512 MB", async () => {
  const rows = Array.from({ length: 1_000_000 }, (_, i) => `${i},${i === 0 ? "" : i >> 1}\n`)
  const file = folder({ "g.csv": `id,deps\n${rows.join("")}` }).path("g.csv")
  const { stdout } = await promisify(execFile)(process.execPath, [...engine, file, "--target", "999999"], {
    cwd: root
  })
  // The last row, and each half of its id down to 0.
  expect(stdout).toContain("Running 21 nodes")
})

const hundred = Array.from({ length: 100 }, (_, i) => i)

it.each([
  ["maxEdges", "g.csv", () => `id,deps\r\n名,\r\n${`n,${hundred.join(";")}\r\n`.repeat(500_001)}`],
  ["maxEdges", "cell.csv", () => `id,deps\na,\nb,${"a;".repeat(50_000_001)}\n`],
  [
    "maxNodes",
    "g.txt",
    () => `{"by":"名","nodes":[${`{"node_id":"task-100","deps":[]},`.repeat(8_000_000)}{}]}`
  ]
])("refuses what is past %s in %s, in a heap of 512 MB", async (limit, name, content) => {
  const file = folder({ [name]: content() }).path(name)
  await expect(promisify(execFile)(process.execPath, [...engine, file], { cwd: root })).rejects.toMatchObject(
    {
      code: 2,
      stderr: expect.stringContaining(`the limit ${limit}`)
    }
  )
})
