import { describe, expect, it } from "vitest"
import { explore, profiles } from "./profiles.js"
import type { Tally } from "./trial.js"

const SEED = 1

/** What each profile is there to reach. A run that does not get there proves nothing about it. */
const mustReach: Record<string, Array<string>> = {
  "anything, on small graphs": [
    ...["NodeStarted", "NodeDone", "NodeFailed", "NodeReleased", "NodeCanceled", "NodeInvalidated"],
    ...["NodeAdded", "NodeRemoved", "DagMerged", "QueueRestored"],
    ...["UnknownNode", "InvalidTransition", "DuplicateId", "MissingDependency", "Cycle", "InvalidField"],
    ...["late reports", "superseded reports", "steps beside a restored queue", "drained"]
  ],
  "rebuilds with early cut-off": ["NodeReused", "drained"],
  "merges around failures": ["DagMerged", "NodeFailed", "NodeCanceled"],
  "crowded pools": ["waits for a pool", "restored delays"],
  "nodes that come and go": ["compactions"],
  "graphs past 32 nodes": ["steps past 32 nodes"],
  "graphs past 1,024 nodes": ["steps past 1,024 nodes"]
}

describe("the library does what the naive model does", () => {
  it.each(Object.keys(profiles))("%s", async (profile) => {
    const tally: Tally = {}
    await explore(profile, SEED, tally)
    expect(Object.keys(tally)).toEqual(expect.arrayContaining(mustReach[profile]))
  })
})
