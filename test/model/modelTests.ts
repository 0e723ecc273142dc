import { describe, expect, it } from "vitest"
import { explore } from "./profiles.js"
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

/** Declares a test for each profile that is named, with that number of scenarios. */
export const modelTests = (title: string, runs: Record<string, number>) =>
  describe(title, () => {
    it.each(Object.keys(runs))("%s", async (profile) => {
      const tally: Tally = {}
      await explore(profile, SEED, tally, { numRuns: runs[profile] })
      expect(Object.keys(tally)).toEqual(expect.arrayContaining(mustReach[profile]))
    })
  })
