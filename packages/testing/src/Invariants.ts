/**
 * What must be true of every state, checked by working out from scratch all that a state keeps cached.
 *
 * @module
 */
import { unbox } from "@topoqueue/runtime/internal/Toolkit"
import type { QueueState } from "@topoqueue/runtime/QueueState"
import { checkClaims } from "./internal/invariants/Claims.js"
import { checkDiscoveries } from "./internal/invariants/Discoveries.js"
import { Findings } from "./internal/invariants/Findings.js"
import { checkProgress } from "./internal/invariants/Progress.js"
import { checkRuns } from "./internal/invariants/Runs.js"
import { standingsOf } from "./internal/invariants/Standings.js"
import { checkStructure } from "./internal/invariants/Structure.js"

/**
 * Lists what is wrong with a state, a line for each fault. It scores the READY nodes again, so it also finds a
 * policy that depends on more than its arguments. It takes time in proportion to the graph.
 *
 * @example
 * for (const fault of Invariants.check(state)) yield* Effect.logError(fault)
 */
export const check = <P>(self: QueueState<P>): ReadonlyArray<string> => {
  const state = unbox(self)
  const findings = new Findings()
  const nodes = checkStructure(state, findings)
  // The rest is worked out by walking the graph, which must be sound for that.
  if (findings.lines.length === 0) {
    const standings = standingsOf(state, nodes)
    checkProgress(state, nodes, standings, findings)
    checkDiscoveries(state, nodes, standings, findings)
    checkClaims(state, nodes, standings, findings)
    checkRuns(state, nodes, standings, findings)
  }
  return findings.lines
}
