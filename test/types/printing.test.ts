import { inspect } from "node:util"
import { Effect } from "effect"
import { DAGData, DAGQueue, Node } from "topoqueue"
import { describe, expect, it } from "vitest"

const take = <P>(node: Node.Node<P>) =>
  Effect.runSync(Effect.flatMap(DAGQueue.make(DAGData.make([node])), (queue) => queue.getReady))

const print = (value: unknown) => inspect(value, { breakLength: Infinity, depth: null, compact: true })

describe("a task", () => {
  it("prints as a Task, with its id first and no field that has its default", () => {
    expect(print(take(Node.make("a")))).toBe("Task { id: 'a' }")
    expect(print([take(Node.make("a", { payload: { file: "a.c" }, maxRetries: 2, cost: 0 }))])).toBe(
      "[ Task { id: 'a', payload: { file: 'a.c' }, maxRetries: 2, cost: 0 } ]"
    )
  })

  it("prints its deps and its failed attempts", () => {
    const data = DAGData.make([Node.make("a"), Node.make("b", { deps: ["a"], maxRetries: 1 })])
    const retry = Effect.gen(function* () {
      const queue = yield* DAGQueue.make(data)
      yield* queue.markDone(yield* queue.getReady)
      yield* queue.markFailed(yield* queue.getReady)
      return yield* queue.getReady
    })
    expect(print(Effect.runSync(retry))).toBe("Task { id: 'b', deps: [ 'a' ], maxRetries: 1, attempts: 1 }")
  })

  it("prints when its payload leads back to it", () => {
    const payload: { task?: unknown } = {}
    payload.task = take(Node.make("a", { payload }))
    expect(print(payload)).toBe("<ref *1> { task: Task { id: 'a', payload: [Circular *1] } }")
  })

  it("has all of its fields, and no others, for a program that reads it", () => {
    const task = take(Node.make("a", { payload: 1 }))
    const fields = {
      payload: 1,
      attempts: 0,
      state: "RUNNING",
      id: "a",
      deps: [],
      after: [],
      priority: 0,
      maxRetries: 0,
      cost: 1,
      resources: {},
      fingerprint: undefined,
      extra: {},
      runId: task.runId
    }
    expect(task).toEqual(fields)
    expect(Reflect.ownKeys({ ...task })).toEqual(Object.keys(fields))
  })
})

it("a node prints as a Node, with its state", () => {
  const node = Node.make("b", {
    after: ["a"],
    priority: 3,
    resources: { cpu: 1 },
    fingerprint: "f",
    extra: { team: "x" }
  })
  expect(print(node)).toBe(
    "Node { id: 'b', state: 'PENDING', after: [ 'a' ], priority: 3, resources: { cpu: 1 }, fingerprint: 'f', extra: { team: 'x' } }"
  )
})
