import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { growingStorm } from "./growingStorm.js"
import { type Setup, storm } from "./storm.js"

const reachedByAll = [
  "NodeDone",
  "NodeReleased",
  "NodeCanceled",
  "NodeInvalidated",
  "NodeRemoved",
  "DagMerged",
  "retry",
  "sink failed",
  "taker interrupted",
  "idle takers checked"
]

const declared = {
  storm,
  mustReach: ({ takers, store }: Setup) => [
    ...reachedByAll,
    ...(takers === "by hand" ? ["late report"] : []),
    ...(store === "default" ? [] : ["save failed"])
  ]
}

export const growing: typeof declared = {
  storm: growingStorm,
  mustReach: ({ takers, store }) => [
    ...[
      "NodeWaiting",
      "NodeResumed",
      "NodeRemoved",
      "call timed out",
      "failure caught",
      "taker interrupted",
      "finalizer called"
    ],
    ...(takers === "workers" ? ["drained"] : []),
    ...(store === "default" ? [] : ["resumed from version 2"])
  ]
}

/** 2,048 is Effect's default. The others make fibers yield in the middle of almost any operation. */
const YIELD_INTERVALS = [2048, 100, 37, 11]

/**
 * Declares a test for each kind of taker and store, with so many `seeds` at each yield interval. Each must
 * also reach what is `rare`, which takes more seeds.
 */
export const stormTests = (
  title: string,
  seeds: number,
  rare: Array<string> = [],
  { storm, mustReach } = declared
) => {
  let seed = 0

  for (const takers of ["workers", "by hand"] as const) {
    for (const store of ["default", "slow and failing"] as const) {
      const setups = YIELD_INTERVALS.flatMap((maxOps) =>
        Array.from({ length: seeds }, () => ({ seed: seed++, takers, store, maxOps }))
      )
      it.effect(`${title} (takers: ${takers}; store: ${store})`, () =>
        Effect.gen(function* () {
          const reached = new Set<string>()
          for (const setup of setups) {
            const { faults, seen } = yield* storm(setup)
            expect(faults, JSON.stringify(setup)).toEqual([])
            for (const what of seen) reached.add(what)
          }
          expect([...mustReach(setups[0]), ...rare].filter((what) => !reached.has(what))).toEqual([])
        })
      )
    }
  }
}
