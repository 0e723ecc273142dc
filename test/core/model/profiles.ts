/** The kinds of scenario. Each leans on one part of the machine, with all other features still in play. */
import { setImmediate } from "node:timers/promises"
import { FastCheck } from "effect"
import type { QueueState } from "topoqueue"
import { Arbitraries } from "topoqueue/testing"
import { policies } from "./policies.js"
import { runTrial, type Tally } from "./trial.js"

type Options = Arbitraries.GraphOptions<number> &
  Arbitraries.OperationOptions<number, Record<string, number>> &
  QueueState.Rules

const control = { releaseLater: 2, forceDone: 3, setTargets: 2, resize: 2 }

/** Little gets in the way, so that needs nest and finish. */
const calm = {
  cancel: 1,
  invalidate: 3,
  addNodes: 1,
  validate: 0,
  removeNodes: 1,
  mergeDag: 1,
  restore: 1,
  close: 0
}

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
  "anything, with needs and control": {
    runs: 30,
    options: { minNodes: 1, minOperations: 40, weights: { ...control, need: 25 } }
  },
  "nested needs that fail": {
    runs: 20,
    options: {
      minNodes: 1,
      maxNodes: 4,
      minOperations: 80,
      weights: { ...calm, need: 35, markFailed: 12, cancel: 4, forceDone: 3, release: 4 }
    }
  },
  "needs with early cut-off": {
    runs: 25,
    options: {
      earlyCutoff: true,
      resources: {},
      shape: "independent",
      minNodes: 3,
      maxNodes: 6,
      minOperations: 100,
      weights: { ...calm, need: 35, getReady: 10, markDone: 80, markFailed: 2, invalidate: 14, forceDone: 1 }
    }
  },
  "needs in crowded pools": {
    runs: 15,
    options: {
      resources: { cpu: 2, disk: 0.3 },
      shape: "independent",
      after: false,
      minNodes: 6,
      minOperations: 80,
      weights: { ...calm, need: 30, getReady: 50, markDone: 30, resize: 5 }
    }
  },
  "waits beside needs, in crowded pools": {
    runs: 15,
    options: {
      resources: { cpu: 2, disk: 0.3 },
      minNodes: 6,
      minOperations: 80,
      weights: { ...calm, ...control, invalidate: 8, need: 12, beginWait: 20, endWait: 20, getReady: 50 }
    }
  },
  "needs amid merges and restores": {
    runs: 20,
    options: {
      minNodes: 2,
      maxNodes: 6,
      minOperations: 80,
      weights: { need: 35, markDone: 50, mergeDag: 16, restore: 8, invalidate: 4 }
    }
  },
  "found nodes that come and go": {
    runs: 8,
    options: {
      minNodes: 2,
      maxNodes: 4,
      minOperations: 250,
      weights: {
        ...calm,
        need: 80,
        release: 10,
        markFailed: 2,
        cancel: 0,
        removeNodes: 0,
        restore: 0,
        setTargets: 1
      }
    }
  },
  "changing targets": {
    runs: 15,
    options: {
      minNodes: 5,
      minOperations: 60,
      weights: { ...control, setTargets: 14, need: 15, releaseLater: 8, advance: 2 }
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
      Arbitraries.scenario({
        ...options,
        payload: FastCheck.nat(2),
        weights: { need: 0, ...options.weights }
      }),
      FastCheck.constantFrom(...Object.keys(policies)),
      // vitest gives up on a worker that does not get back to its event loop for a minute.
      (scenario, policy) => setImmediate().then(() => runTrial(scenario, policy, tally))
    ),
    { seed, numRuns: runs, unbiased: true, ...parameters }
  )
}
