// These take gigabytes of memory.
import { constants } from "node:buffer"
import { execFile } from "node:child_process"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { DAGData, Limits, Node } from "topoqueue"
import { expect, it } from "vitest"
import { errorOf } from "./support.js"

// In a process of its own, since a worker that stays blocked times out with the test runner.
it("round-trips 5,000,000 nodes within the default limits", { timeout: 900_000 }, async () => {
  const script = fileURLToPath(new URL("roundTripChain.ts", import.meta.url))
  const options = ["--max-old-space-size=4096", "--import", "tsx"]
  const { stdout } = await promisify(execFile)(process.execPath, [...options, script, "5000000"])
  expect(JSON.parse(stdout)).toMatchObject({ count: 5_000_000, last: { id: "n4999999", deps: ["n4999998"] } })
})

it("gives a typed error for a graph whose text no string can hold", () => {
  expect(Limits.defaults.maxBytes).toBeLessThan(constants.MAX_STRING_LENGTH)
  const payload = "x".repeat(2 ** 24)
  const data = DAGData.make(Array.from({ length: 33 }, (_, i) => Node.make(`n${i}`, { payload })))
  expect(errorOf(DAGData.toJson(data))).toMatchObject({
    _tag: "EncodeError",
    reason: expect.stringContaining("longer than")
  })
})
