/** What the policy promises, on any graph and after any retries, cancels, merges and restores. */
import assert from "node:assert/strict"
import { Result } from "effect"
import * as FastCheck from "fast-check"
import { type Node, type QueuePolicy, QueueState } from "topoqueue/v4"
import { Arbitraries, Invariants, Operation } from "topoqueue/v4/testing"
import type { Job } from "./policy.js"

type Scenario = Arbitraries.Scenario<Job>
type Property = (policy: QueuePolicy.QueuePolicy<Job>) => FastCheck.IProperty<[Scenario]>

// Few distinct deadlines, so that ties are common.
const payload = FastCheck.record({ deadline: FastCheck.option(FastCheck.nat(5), { nil: undefined }) })

const play = (policy: QueuePolicy.QueuePolicy<Job>, { data, rules, operations }: Scenario) =>
  Operation.applyAll(Result.getOrThrow(QueueState.make(data, { ...rules, policy })), operations)

const readyIn = (state: QueueState.QueueState<Job>): Array<Node.Node<Job>> =>
  QueueState.visualizationSnapshot(state).readyIds.map((id) => Result.getOrThrow(QueueState.node(state, id)))

/** The promise in other terms than the score's, so that the two are unlikely to share a mistake. */
const isMoreUrgent = (a: Node.Node<Job>, b: Node.Node<Job>): boolean => {
  const [first, second] = [a.payload.deadline, b.payload.deadline]
  if (first === second) return a.priority > b.priority
  return first !== undefined && (second === undefined || first < second)
}

const describe = ({ id, payload, priority }: Node.Node<Job>): string =>
  `${JSON.stringify(id)} (deadline ${payload.deadline ?? "none"}, priority ${priority})`

/** With no pools: a job that waits for room in one may rightly be passed. */
export const takesTheMostUrgent: Property = (policy) =>
  FastCheck.property(Arbitraries.scenario({ payload, resources: {} }), (scenario) => {
    for (const { before, task } of play(policy, scenario)) {
      if (task === undefined) continue
      const passed = readyIn(before).find((other) => isMoreUrgent(other, task))
      if (passed) assert.fail(`${describe(task)} was taken before ${describe(passed)}`)
    }
  })

/** For any policy. It catches a score that throws, is NaN, or reads a clock or a counter. */
export const keepsTheQueueSound: Property = (policy) =>
  FastCheck.property(Arbitraries.scenario({ payload }), (scenario) => {
    for (const { state } of play(policy, scenario)) assert.deepEqual(Invariants.check(state), [])
  })
