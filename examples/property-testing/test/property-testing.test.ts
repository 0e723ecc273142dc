import * as FastCheck from "fast-check"
import { expect, test } from "vitest"
import { earliestDeadline, withSlip } from "../src/policy.js"
import { keepsTheQueueSound, takesTheMostUrgent } from "../src/properties.js"

const options = { seed: 1, numRuns: 100 }

/** Shrinking is slow, and only the first failure matters here. */
const failureOf = (property: FastCheck.IProperty<any>) =>
  String(FastCheck.check(property, { ...options, endOnFailure: true }).errorInstance)

test("the policy takes the most urgent job", () => {
  FastCheck.assert(takesTheMostUrgent(earliestDeadline), options)
})

test("the policy keeps the queue sound", () => {
  FastCheck.assert(keepsTheQueueSound(earliestDeadline), options)
})

test("a policy that takes deadline 0 for none is caught", () => {
  expect(failureOf(takesTheMostUrgent(withSlip))).toMatch(/taken before .*\(deadline 0,/)
})

test("a policy that ignores priority is caught", () => {
  const policy = { score: ({ payload }: any) => [payload.deadline ?? Infinity] }
  expect(failureOf(takesTheMostUrgent(policy))).toMatch(/taken before/)
})

test("a policy that depends on more than its arguments is caught", () => {
  let now = 0
  const policy = { score: ({ payload }: any) => [(payload.deadline ?? 100) - now++] }
  expect(failureOf(keepsTheQueueSound(policy))).toMatch(/score/)
})
