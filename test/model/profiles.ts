/** The kinds of scenario. Each leans on one part of the machine, with all other features still in play. */
import { setImmediate } from "node:timers/promises"
import { FastCheck } from "effect"
import { Arbitraries } from "topoqueue/testing"
import { policies } from "./policies.js"
import { runTrial, type Tally } from "./trial.js"

type Options = Parameters<typeof Arbitraries.scenario<number>>[0]

/** `runs` is its share of one round. */
export const profiles: Record<string, { runs: number; options: Options }> = {
  "anything, on small graphs": { runs: 60, options: {} },
  "rebuilds with early cut-off": {
    runs: 25,
    options: {
      earlyCutoff: true,
      minNodes: 3,
      maxNodes: 8,
      minOperations: 60,
      weights: {
        getReady: 10,
        markDone: 90,
        invalidate: 16,
        markFailed: 4,
        cancel: 1,
        addNodes: 1,
        removeNodes: 1
      }
    }
  },
  "merges around failures": {
    runs: 15,
    options: {
      minNodes: 5,
      minOperations: 40,
      weights: { mergeDag: 150, markFailed: 30, cancel: 10, markDone: 10 }
    }
  },
  "crowded pools": {
    runs: 15,
    options: {
      resources: { cpu: 4, disk: 0.3, gpu: 1 },
      shape: "fanIn",
      minNodes: 10,
      maxNodes: 20,
      minOperations: 40,
      weights: { getReady: 50, markDone: 12, markFailed: 12, release: 12, cancel: 1 }
    }
  },
  "nodes that come and go": {
    runs: 10,
    options: {
      minNodes: 20,
      maxNodes: 40,
      minOperations: 100,
      weights: { addNodes: 15, removeNodes: 30, mergeDag: 12, markFailed: 12, restore: 1, advance: 1 }
    }
  },
  "graphs past 32 nodes": { runs: 4, options: { minNodes: 28, maxNodes: 80, minOperations: 40 } },
  "graphs past 1,024 nodes": {
    runs: 1,
    options: {
      minNodes: 1023,
      maxNodes: 1060,
      minOperations: 30,
      maxOperations: 60,
      weights: { addNodes: 15 }
    }
  }
}

export const explore = async (profile: string, seed: number, tally: Tally, parameters = {}) => {
  const { runs, options } = profiles[profile]
  await FastCheck.assert(
    FastCheck.asyncProperty(
      Arbitraries.scenario({ ...options, payload: FastCheck.nat(2) }),
      FastCheck.constantFrom(...Object.keys(policies)),
      // vitest gives up on a worker that does not get back to its event loop for a minute.
      (scenario, policy) => setImmediate().then(() => runTrial(scenario, policy, tally))
    ),
    { seed, numRuns: runs, unbiased: true, ...parameters }
  )
}
