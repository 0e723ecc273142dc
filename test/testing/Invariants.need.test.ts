import * as Vector from "@topoqueue/core/collections/Vector"
import * as Cell from "@topoqueue/core/state/Cell"
import { QueuePolicy } from "topoqueue"
import { expect, it } from "vitest"
import { play } from "../core/Transcript.js"
import { damaging } from "./Damage.js"

/** A state with needs, waits, targets and a resized pool. */
const sound = play(
  {
    joined: { priority: 9 },
    returning: { priority: 8, resources: { gpu: 1 } },
    hog: { priority: 7, resources: { gpu: 1 } },
    parent: { priority: 6, resources: { cpu: 1 } },
    delayed: { priority: 5 },
    failed: { priority: 4 },
    stuck: "failed",
    unwanted: {},
    large: { resources: { cpu: 2 } }
  },
  { resources: { gpu: 1, cpu: 2 }, policy: QueuePolicy.layerInheritedPriority }
)
  .takes("joined")
  .need("joined", { part: "" })
  .runs("part")
  .done("joined")
  .takes("returning")
  .need("returning", { quick: "" })
  .takes("quick hog")
  .done("quick")
  .takes("parent")
  .need("parent", { kept: "" })
  .runs("kept")
  .release("parent")
  .takes("parent delayed failed")
  .release("delayed", { retryAfter: 5 })
  .fail("failed")
  .need("parent", { first: "", second: "first" })
  .resize("cpu", 1)
  .target("parent large stuck").state

const { core, slot, at, setIn, put, putIn, redefine, inState, pool, faultsAfter } = damaging(sound)
const discover = (column: string, id: string, value: unknown) => putIn("discovery", column, id, value)
const found = (id: string, fields: object) =>
  discover("found", id, { ...Vector.get<object>(core.discovery.found, slot(id)), ...fields })
const run = (id: string, fields: object) => put("claims", id, { ...at("claims", id), ...fields })
const edge = (kind: "need" | "keep", from: string, to: string, isThere = true) => ({
  discovery: {
    ...core.discovery,
    [`${kind}s`]: setIn(core.discovery[`${kind}s`], from, isThere ? [slot(to)] : undefined),
    [`${kind}ers`]: setIn(core.discovery[`${kind}ers`], to, isThere ? [slot(from)] : undefined)
  }
})
const { returnTicket } = at("claims", "returning")

it("finds nothing wrong with a sound state", () => {
  expect(faultsAfter({})).toEqual([])
})

it.each<[string, object]>([
  ['"stuck": being over is false', put("cells", "stuck", Cell.withQuietUndone(at("cells", "stuck"), false))],
  ['"stuck": its count of deps that are over is 0', put("quietUndoneDeps", "stuck", undefined)],

  ['"part": its list of needers is []', discover("needers", "part", undefined)],
  ['"kept": its list of keepers is []', discover("keepers", "kept", undefined)],
  ['"hog": its number of needs is 0', discover("needs", "hog", [])],
  ['"hog": it needs a node that was removed', discover("needs", "hog", [99])],
  ['"parent": it is on or behind a cycle', edge("need", "first", "parent")],
  ['"parent": its count of awaited needs is 1, and should be 2', discover("awaited", "parent", 1)],
  ['"unwanted": it has the needs of a run that does not count', edge("need", "unwanted", "failed")],
  ['"parent": it has the needs of a run that does not count', run("parent", { superseded: true })],
  ['"failed": it has ended before what it needed', edge("need", "failed", "large")],
  ['"joined": it has finished, and still keeps nodes', edge("keep", "joined", "quick")],
  ['"part": it has finished, and still keeps nodes', edge("keep", "part", "quick")],
  ['"hog": it keeps "large", which it cannot have found', edge("keep", "hog", "large")],
  ['"second": it is declared, and lists the found node "first"', discover("found", "second", undefined)],

  ['"first": its demand is 1, and should be 2', discover("demand", "first", 1)],
  ['"second": passing demand on is false', found("second", { passesDemand: false })],
  ['"kept": it was found, and should have gone', edge("keep", "parent", "kept", false)],
  ['"part": it was found, and should have gone', inState("part", Cell.READY)],
  ['"first": it was found, and should have gone', found("first", { hasPayload: false })],

  ['"parent": it goes on before its needs have settled', run("parent", { isWaiting: false })],
  ['the use of pool "cpu" is 1, and should be 0', pool("cpu", { used: 1 })],
  [
    '"returning": being in line to take its units back is false',
    run("returning", { returnTicket: undefined })
  ],
  ['"returning": it waits for nothing', run("returning", { node: { id: "returning", resources: {} } })],
  [
    `"returning": it is in line for another's units`,
    run("returning", { returnTicket: { ...returnTicket, slot: 0 } })
  ],
  ['"returning": the list of lines that it is in is []', { poolLines: new Map() }],
  ["the count of returning runs is 0", { discovery: { ...core.discovery, returning: 0 } }],
  ['"returning": its units are free', pool("gpu", { capacity: 2, largest: 2 })],
  ['"large": the list of lines that it is in is [oversize]', pool("cpu", { capacity: 2 })],
  ['pool "cpu" is larger than it has ever been', pool("cpu", { capacity: 3 })],

  [
    '"unwanted": being wanted is true',
    put("cells", "unwanted", Cell.withWanted(at("cells", "unwanted"), true))
  ],
  [
    '"first": its count of reasons to be wanted is 1, and should be 2',
    putIn("targets", "reasons", "first", 1)
  ],
  ["the READY count is 2, and should be 1", { targets: { ...core.targets, ids: new Set(["parent"]) } }],
  [
    '"large": the list of lines that it is in is [oversize], and should be []',
    { targets: { ...core.targets, ids: new Set() } }
  ],
  ["the count of unwanted delays is 0", { targets: { ...core.targets, unwantedDelays: 0 } }],

  ['"first": its inherited priority is 0, and should be 6', put("inheritedPriorities", "first", 0)],
  ['"first": its inherited priority would outlive a change', put("inheritedPriorities", "parent", undefined)],
  ['"first": its score is [-6, -1], and should be [-8, -1]', redefine("parent", { priority: 8 })]
])("catches: %s", (fault, damage) => {
  expect(faultsAfter(damage)).toContainEqual(expect.stringContaining(fault))
})

it("catches found nodes that only hold each other", () => {
  const { core, slot, setIn, faultsAfter } = damaging(
    play({ p: "" }).takes("p").need("p", { a: "", b: "a" }).runs("a b").done("p").state
  )
  const [keeps, keepers] = [setIn(Vector.empty, "a", [slot("b")]), setIn(Vector.empty, "b", [slot("a")])]
  const discovery = { ...core.discovery, needs: Vector.empty, needers: Vector.empty, keeps, keepers }
  expect(faultsAfter({ discovery })).toContain('node "b": it was found, and should have gone')
})

it("catches a node that went ahead of an `after` whose upstream can still run", () => {
  const { inState, faultsAfter } = damaging(play({ a: "", b: "a", c: { after: ["b"] } }).cancel("b").state)
  expect(faultsAfter(inState("c", Cell.READY))).toContain(
    'node "c": it is READY before all that it waits for'
  )
})
