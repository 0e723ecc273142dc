/** A seed that someone has noted must go on giving the same case. The digests are of what release 99ef518 generates. */
import { createHash } from "node:crypto"
import { FastCheck } from "effect"
import { Arbitraries } from "topoqueue/testing"
import { expect, it } from "vitest"

const withOptions = { payload: FastCheck.nat(9), resources: { gpu: 2 }, weights: { cancel: 0, release: 20 } }

it.each<[string, FastCheck.Arbitrary<unknown>, string]>([
  ["dagData", Arbitraries.dagData(), "5e17be537beefff9"],
  ["operations", Arbitraries.operations(), "3188d193b774711e"],
  ["scenario", Arbitraries.scenario(), "7f62a80732c0645c"],
  ["scenario, with options,", Arbitraries.scenario(withOptions), "4924ecbbd56c83d8"]
])("%s gives the released values for a seed", (_, arbitrary, digest) => {
  const values = JSON.stringify(FastCheck.sample(arbitrary, { seed: 7, numRuns: 30 }))
  expect(createHash("sha256").update(values).digest("hex").slice(0, 16)).toBe(digest)
})
