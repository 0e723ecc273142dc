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
  "anything, with needs and control": ["NodeWaiting", "NodeResumed", "NodeForced", "steps undone", "drained"],
  "nested needs that fail": [
    ...["nested needs", "finished work passed on", "kept work left to a root", "needers invalidated"],
    ...["needs refused: Cycle", "needs refused: definition", "refusals undone"]
  ],
  "needs with early cut-off": ["waits for old needs", "needers reused"],
  "needs in crowded pools": ["waits to take units back", "units taken back", "steps with oversize nodes"],
  "waits beside needs, in crowded pools": [
    "waits beside needs",
    "waits of superseded runs",
    "units taken back",
    "drained"
  ],
  "needs amid merges and restores": [
    ...["found nodes restored", "found nodes beside a restored queue", "found nodes declared"],
    ...["needs cut by rewiring", "redefinitions under another task"]
  ],
  "found nodes that come and go": ["kept work used", "compactions with found nodes"],
  "changing targets": ["steps with unwanted READY nodes", "NodeWaiting"],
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
