// These take gigabytes of memory.
import { constants } from "node:buffer"
import { setImmediate } from "node:timers/promises"
import { DAGData, Limits, Node } from "topoqueue"
import { expect, it } from "vitest"
import { errorOf, readGraph, run } from "./support.js"

it("round-trips 5,000,000 nodes within the default limits", async () => {
  const chain = Array.from({ length: 5_000_000 }, (_, i) =>
    Node.make(`n${i}`, { deps: i ? [`n${i - 1}`] : [] })
  )
  const text = run(DAGData.toJson(DAGData.make(await setImmediate(chain))))
  const { nodes } = readGraph(await setImmediate(text))
  expect(nodes.length).toBe(chain.length)
  expect(nodes.at(-1)).toEqual(chain.at(-1))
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
