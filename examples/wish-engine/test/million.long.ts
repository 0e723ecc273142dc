import { execFile } from "node:child_process"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { expect, it } from "vitest"
import { folder } from "./harness.js"

const root = fileURLToPath(new URL("../../..", import.meta.url))

it("loads a CSV file of 1,000,000 rows in a heap of 512 MB", async () => {
  const rows = Array.from({ length: 1_000_000 }, (_, i) => `${i},${i === 0 ? "" : i >> 1}\n`)
  const file = folder({ "g.csv": `id,deps\n${rows.join("")}` }).path("g.csv")
  const engine = ["--max-old-space-size=512", "--import", "tsx", "examples/wish-engine/src/main.ts"]
  const { stdout } = await promisify(execFile)(process.execPath, [...engine, file, "--target", "999999"], {
    cwd: root
  })
  // The last row, and each half of its id down to 0.
  expect(stdout).toContain("Running 21 nodes")
})
