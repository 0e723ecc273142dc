import * as Cell from "@topoqueue/core/state/Cell"
import { Either } from "effect"
import { DAGData, Node, QueuePolicy, QueueState } from "topoqueue"
import { Invariants } from "topoqueue/testing"
import { expect, it } from "vitest"
import { play } from "../core/Transcript.js"
import { damaging } from "./Damage.js"

/** A state with a node in every condition. */
const sound = play(
  {
    done: { priority: 9 },
    reusable: { deps: ["done"], priority: 9 },
    failed: { priority: 8 },
    blocked: { deps: ["failed"] },
    delayed: { priority: 7, maxRetries: 1 },
    running: { priority: 6, resources: { gpu: 1 } },
    other: { priority: 5 },
    ready: {},
    second: {},
    pooled: { resources: { gpu: 1 } },
    waiting: { deps: ["ready"], after: ["running"] },
    canceled: {}
  },
  { earlyCutoff: true, resources: { gpu: 1 }, policy: QueuePolicy.layerCriticalPath }
)
  .runs("done reusable", { digest: "x" })
  .takes("failed delayed running other")
  .fail("failed")
  .fail("delayed", { retryAfter: 10 })
  .cancel("canceled").state

const { core, at, put, putIn, redefine, inState, pool, faultsAfter } = damaging(sound)
const heapOf = (...items: Array<unknown>) =>
  items.reduceRight((left: any, top) => ({ top, size: (left?.size ?? 0) + 1, left }), undefined)

it("finds nothing wrong with a sound state", () => {
  expect(Invariants.check(sound)).toEqual([])
})

it.each<[string, object]>([
  ["the graph's size is 3, and should be 12", { graph: { ...core.graph, size: 3 } }],
  ["the slots of removed nodes were not given back", { graph: { ...core.graph, nextSlot: 999 } }],
  ['"done": its slot in the index is undefined', { graph: { ...core.graph, index: undefined } }],
  ['"done": its id is used twice', redefine("other", { id: "done" })],
  ['"other": it waits for "ghost", which is missing', redefine("other", { deps: ["ghost"] })],
  ['"blocked": it lists "failed" twice', redefine("blocked", { deps: ["failed", "failed"] })],
  ['"ready": it is on or behind a cycle', redefine("ready", { after: ["waiting"] })],
  ['"ready": its list of dependents is []', putIn("graph", "dependents", "ready", [])],
  ['"ready": its fan-out is 0, and should be 1', putIn("graph", "dependents", "ready", [])],
  ['"running": its list of followers is []', putIn("graph", "followers", "running", undefined)],

  ["the READY count is 0, and should be 3", { counts: core.counts.with(Cell.READY, 0) }],
  ["the blocked count is 0, and should be 1", { blocked: 0 }],
  ['"waiting": its count of unmet edges is 1, and should be 2', put("cells", "waiting", Cell.addUnmet(0, 1))],
  ['"blocked": its count of failed deps is 2', put("failedDeps", "blocked", 2)],
  ['"blocked": its count of canceled deps is 1', put("canceledDeps", "blocked", 1)],
  ['"blocked": being behind a failure is false', put("cells", "blocked", Cell.addUnmet(0, 1))],
  ['"blocked": being behind a cancellation is false', inState("failed", Cell.CANCELED)],
  ['"canceled": it is lost', inState("canceled", Cell.PENDING)],
  ['"waiting": it is DONE before all that it waits for', inState("waiting", Cell.DONE)],
  ['"waiting": it is waiting to retry before all', put("claims", "waiting", { slot: 10, until: 1 })],
  ['"ready": its attempts are not a count', put("attempts", "ready", -1)],
  [
    '"other": it was invalidated, and kept its attempts',
    {
      ...put("attempts", "other", 1),
      ...put("claims", "other", { ...at("claims", "other"), superseded: true })
    }
  ],
  ['"ready": it keeps an error', put("errors", "ready", {})],
  ['"failed": a cascade would stop at it', put("sweptAt", "failed", core.revivals)],

  ['"ready": it keeps a stale digest', put("digests", "ready", "x")],
  ['"ready": it keeps a stale result', put("results", "ready", 1)],
  ['"done": it remembers its inputs, and early cut-off is off', { earlyCutoff: false }],
  ['"ready": it remembers its inputs, and has no result', put("seen", "ready", [])],
  ['"reusable": the number of inputs that it saw is 0', put("seen", "reusable", [])],
  ['"reusable": an input that it saw is =x, and should be =y', put("digests", "done", "y")],

  ['"ready": the list of lines that it is in is []', { line: undefined }],
  ['"pooled": the list of lines that it is in is []', { poolLines: new Map() }],
  ["is out of order", { line: heapOf(at("claims", "second"), at("claims", "ready")) }],
  ["has a stale head", put("claims", "ready", { ...at("claims", "ready") })],
  ["the size of the line for pools [] is 9", { line: { ...core.line, size: 9 } }],
  ['"ready": its score is [0, -2], and should be []', { policy: QueuePolicy.layerFifo }],
  ['"ready": it became READY in a step that is yet to come', { readyOrder: 0 }],
  ['"ready": its critical path is 7, and should be 2', put("criticalPaths", "ready", 7)],
  ['"ready": its critical path would outlive a change', put("criticalPaths", "waiting", undefined)],
  ['"delayed": its retry delay will never end', { delays: undefined }],
  ["the count of delayed nodes is 0, and should be 1", { delayed: 0 }],
  ['"done": it has kept a claim', put("claims", "done", {})],
  ['"other": it is RUNNING, and has no run', put("claims", "other", undefined)],
  [`"other": it has another's run`, put("claims", "other", at("claims", "running"))],
  ['"other": its run id is not its own', { lastRunId: 5 }],

  ['the use of pool "gpu" is 0, and should be 1', pool("gpu", { used: 0 })],
  ['the count of holders of pool "gpu" is 2', pool("gpu", { holders: 2 })],
  ['pool "gpu" is overfull', pool("gpu", { capacity: 0.5, largest: 0.5 })],
  ['"pooled": pool "gpu" can never hold it', { pools: new Map() }]
])("catches: %s", (fault, damage) => {
  expect(faultsAfter(damage)).toContainEqual(expect.stringContaining(fault))
})

it("lists every fault, and leaves the state as it was", () => {
  expect(faultsAfter({ blocked: 0, delayed: 0 })).toHaveLength(2)
  expect(Invariants.check(sound)).toEqual([])
})

it("catches a policy that depends on more than its arguments", () => {
  let calls = 0
  const state = QueueState.make(DAGData.make([Node.make("a")]), { policy: { score: () => [calls++] } })
  expect(Invariants.check(Either.getOrThrow(state))).toEqual([
    'node "a": its score is [0], and should be [1]'
  ])
})
