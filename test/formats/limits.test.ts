import { DAGData, Limits, Snapshot } from "topoqueue"
import { expect, it } from "vitest"
import { errorOf, fixture, graphError, readGraph, run } from "./support.js"

const asArray = `{"nodes":[{"id":"a","payload":{"deps":[1,2,3],"nodes":[4]}},{"id":"b","Depends On":["a"],"after":["a"]}]}`
const byId = `{"N\\u004fDES":{"a":{"payload":{"deps":[1,2,3],"nodes":[4]}},"b":{"dep":["a"],"after":["a"]}}}`

it.each([
  ["maxBytes", asArray.length, asArray],
  ["maxNodes", 2, asArray],
  ["maxNodes", 2, byId],
  ["maxEdges", 2, asArray],
  ["maxEdges", 2, byId],
  ["maxDepth", 5, asArray],
  ["maxValues", 17, asArray]
])("reads up to %s, and names it one further", (name, limit, text) => {
  expect(readGraph(text, { limits: { [name]: limit } }).nodes).toHaveLength(2)
  expect(graphError(text, { limits: { [name]: limit - 1 } }).reason).toMatch(
    new RegExp(`more than ${limit - 1} .*${name}`)
  )
})

it("counts a snapshot's staged nodes", () => {
  const read = (maxNodes) => Snapshot.fromJson(fixture("snapshot-v1.json"), { limits: { maxNodes } })
  expect(run(read(10)).staged).toHaveLength(1)
  expect(errorOf(read(9))).toMatchObject({ path: ["staged", 0], reason: expect.stringContaining("maxNodes") })
})

it("stops at a limit, before the rest of the text", () =>
  expect(graphError(`{"nodes":[{},{} this is never reached`, { limits: { maxNodes: 1 } }).reason).toContain(
    "maxNodes"
  ))

it("refuses deep nesting unless the limit is lifted", () => {
  const text = `{"nodes":[{"id":"a","payload":${"[".repeat(200_000)}${"]".repeat(200_000)}}]}`
  expect(graphError(text).reason).toBe(
    `it has more than ${Limits.defaults.maxDepth} levels of nesting (the limit maxDepth)`
  )
  expect(
    run(DAGData.fromJson(text, { limits: { maxDepth: Infinity, maxNodes: undefined } })).nodes[0].id
  ).toBe("a")
})

it.each([NaN, -1, "5"])("refuses the limit %j", (maxNodes) =>
  expect(graphError({ nodes: [] }, { limits: { maxNodes } }).reason).toContain("maxNodes must be a number")
)

it("compares the keys of a large object after the limits", () => {
  const keys = Array.from({ length: 100_001 }, (_, i) => `"k${i}":0`)
  const text = `{"metadata":{${keys},"k7":0},"nodes":[{"id":"a"}]}`
  expect(graphError(text, { limits: { maxNodes: 0 } }).reason).toContain("maxNodes")
  expect(graphError(text)).toMatchObject({
    path: ["metadata"],
    reason: expect.stringContaining(`"k7" is given twice`)
  })
})
