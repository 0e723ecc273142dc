import { Either, FastCheck } from "effect"
import { DAGData, Node, QueueState } from "topoqueue"
import { Arbitraries, Operation } from "topoqueue/testing"
import { describe, expect, expectTypeOf, it } from "vitest"

const sample = <A>(arbitrary: FastCheck.Arbitrary<A>, numRuns = 100) =>
  FastCheck.sample(arbitrary, { seed: 1, numRuns })

/** The smallest value that fast-check can find for which `test` is true. */
const smallest = <A>(arbitrary: FastCheck.Arbitrary<A>, test: (value: A) => boolean, seed: number) =>
  FastCheck.check(
    FastCheck.property(arbitrary, (value) => !test(value)),
    { seed, numRuns: 1000 }
  ).counterexample![0]

const play = <P>({ data, rules, operations }: Arbitraries.Scenario<P>) =>
  Operation.applyAll(Either.getOrThrow(QueueState.make(data, rules)), operations)

describe("dagData", () => {
  it("gives valid graphs that between them use every field", () => {
    const resources = { memory: 0.3, threads: Infinity, none: 0 }
    const graphs = sample(Arbitraries.dagData({ resources, payload: FastCheck.constantFrom("p", "q") }))
    for (const data of graphs) expect(Either.isRight(QueueState.make(data, { resources }))).toBe(true)

    const nodes = graphs.flatMap((data) => data.nodes)
    const fields = ["deps", "after", "priority", "maxRetries", "cost", "resources", "fingerprint", "payload"]
    for (const field of fields)
      expect(new Set(nodes.map((node: any) => JSON.stringify(node[field]))).size, field).toBeGreaterThan(1)
    expect(nodes.map((node) => node.id)).toEqual(expect.arrayContaining(["", "😀", "a/b"]))
    expect(graphs.some(({ nodes }) => nodes[0]?.deps.length > 0)).toBe(true)
  })

  it("leaves out what it is told to", () => {
    const nodes = sample(Arbitraries.dagData({ after: false, awkwardIds: false })).flatMap(
      (data) => data.nodes
    )
    expect(nodes.length).toBeGreaterThan(100)
    for (const { id, after, resources, payload } of nodes)
      expect([/^n\d+$/.test(id), after, resources, payload]).toEqual([true, [], {}, undefined])
  })

  it.each([
    ["chain", [1, 1, 1, 1, 1, 1, 1], 6],
    ["diamonds", [1, 2, 1, 2, 1], 8],
    ["fanOut", [1, 6], 6],
    ["fanIn", [6, 1], 6],
    ["dense", [1, 1, 1, 1, 1, 1, 1], 21],
    ["independent", [7], 0],
    ["layered", [3, 3, 1], undefined],
    ["tree", undefined, 6]
  ] as const)("has the shape %s", (shape, widths, edges) => {
    for (const data of sample(Arbitraries.dagData({ shape, minNodes: 7, maxNodes: 7, after: false }), 10)) {
      if (widths) expect(Either.getOrThrow(DAGData.levels(data)).map((level) => level.length)).toEqual(widths)
      if (edges !== undefined) expect(data.nodes.flatMap((node) => node.deps)).toHaveLength(edges)
    }
  })

  it("reaches both ends of its range of sizes", () => {
    const sizes = sample(Arbitraries.dagData({ minNodes: 40, maxNodes: 43 }), 30).map(
      (data) => data.nodes.length
    )
    expect([...new Set(sizes)].sort()).toEqual([40, 41, 42, 43])
  })

  it.each([1, 2, 3])("shrinks to two plain nodes when any dep will do (seed %i)", (seed) => {
    const hasDep = (data: DAGData.DAGData<undefined>) => data.nodes.some((node) => node.deps.length > 0)
    expect(smallest(Arbitraries.dagData({ maxNodes: 50 }), hasDep, seed).nodes).toEqual([
      Node.make("n0"),
      Node.make("n1", { deps: ["n0"] })
    ])
  })

  it("names an option that makes no sense", () => {
    expect(() => Arbitraries.dagData({ minNodes: 5, maxNodes: 2 })).toThrow("minNodes (5) and maxNodes (2)")
    expect(() => Arbitraries.dagData({ shape: "ring" as any })).toThrow('no shape "ring"')
    expect(() => Arbitraries.operations({ maxOperations: NaN })).toThrow("maxOperations (NaN)")
    expect(() => Arbitraries.operations({ weights: { done: 1 } as any })).toThrow('no operation "done"')
  })
})

describe("operations and scenario", () => {
  it("make every call, with every kind of refusal and late reports", () => {
    const steps = sample(Arbitraries.scenario()).flatMap(play)
    expect(new Set(steps.map((step) => step.call.name)).size).toBe(13)
    expect(new Set(steps.map((step) => step.error?._tag))).toEqual(
      new Set([undefined, "InvalidGraph", "InvalidTransition", "UnknownNode"])
    )
    expect(steps.some((step) => step.call.name === "markDone" && step.value === false)).toBe(true)
  })

  it("vary the rules, but for those that are given", () => {
    const rulesOf = (options = {}) =>
      new Set(
        sample(Arbitraries.scenario({ maxOperations: 0, ...options })).map(({ rules }) =>
          JSON.stringify(rules)
        )
      )
    const fixed = { resources: { gpu: 2 }, earlyCutoff: true, keepOpen: false }
    expect(rulesOf().size).toBe(8)
    expect([...rulesOf(fixed)]).toEqual([JSON.stringify(fixed)])
  })

  it("leave out a kind whose weight is 0", () => {
    const kinds = new Set(
      sample(Arbitraries.operations({ weights: { cancel: 0 } })).flatMap((all) => all.map(({ _tag }) => _tag))
    )
    expect([kinds.size, kinds.has("cancel")]).toEqual([12, false])
  })

  it.each([1, 2, 3])("shrink to the few steps that matter (seed %i)", (seed) => {
    const dirties = (scenario: Arbitraries.Scenario<undefined>) =>
      play(scenario).some((step) => QueueState.stats(step.state).dirty > 0)
    const { data, operations } = smallest(Arbitraries.scenario(), dirties, seed)
    expect(data.nodes.length).toBeLessThanOrEqual(3)
    expect(operations.length).toBeLessThanOrEqual(7)
  })
})

describe("the kinds that come only with a weight", () => {
  const weights = { need: 30, releaseLater: 3, forceDone: 3, setTargets: 3, resize: 3 }

  it("make their calls, and reach each of their events and refusals", () => {
    const steps = sample(Arbitraries.scenario({ weights, minOperations: 40 }), 60).flatMap(
      ({ data, rules, operations }) =>
        Operation.applyAll(Either.getOrThrow(QueueState.make(data, rules)), operations)
    )
    const outcomes = steps.flatMap(({ call, error, events }) =>
      (error ? [error] : [{ _tag: "accepted" }, ...events]).map(({ _tag }) => `${call.name} ${_tag}`)
    )
    expect([...new Set(outcomes)]).toEqual(
      expect.arrayContaining([
        ...["need NodeAdded", "need NodeWaiting", "need NodeInvalidated", "markDone NodeResumed"],
        ...["need InvalidGraph", "need UnknownNode", "need InvalidTransition"],
        ...["forceDone NodeForced", "forceDone InvalidTransition", "forceDone UnknownNode"],
        ...["setTargets accepted", "setTargets UnknownNode", "resize accepted", "resize InvalidGraph"]
      ])
    )
    expect(steps.some(({ call }) => call.name === "release" && call.args.length === 2)).toBe(true)
  })

  it("are in the types only when they are asked for", () => {
    const start = Either.getOrThrow(QueueState.make(DAGData.make([Node.make("a")])))
    const [plain] = sample(Arbitraries.operations({ weights: { cancel: 0 } }), 1)
    const [all] = sample(Arbitraries.operations({ weights }), 1)
    const [plainSteps, allSteps] = [Operation.applyAll(start, plain), Operation.applyAll(start, all)]
    expectTypeOf<Extract<(typeof plain)[number]["_tag"], keyof typeof weights>>().toBeNever()
    expectTypeOf<Extract<(typeof plainSteps)[number]["call"]["name"], keyof typeof weights>>().toBeNever()
    expectTypeOf<Extract<(typeof allSteps)[number]["call"]["name"], "need">>().toEqualTypeOf<"need">()
    expect([plainSteps.length, allSteps.length]).toEqual([plain.length, all.length])
  })
})

describe("Operation.apply", () => {
  const start = Either.getOrThrow(QueueState.make(DAGData.make([Node.make("a")])))
  const done = (by: "task" | "earlierTask" | "anyId") =>
    ({ _tag: "markDone", run: { by, position: 0 }, digest: "x" }) as const

  it("needs nothing but the state to report a run", () => {
    const taken = Operation.apply(start, { _tag: "getReady" })
    const step = Operation.apply(taken.state, done("task"))
    expect(step.call).toEqual({ name: "markDone", args: [taken.task, { digest: "x" }] })
    expect([step.before, step.value, step.events[0]._tag]).toEqual([taken.state, true, "NodeDone"])
  })

  it("gives the error and the same state when the call is refused", () => {
    const step = Operation.apply(start, done("anyId"))
    expect([step.error?._tag, step.events]).toEqual(["InvalidTransition", []])
    expect(step.state).toBe(start)
  })

  it("takes a task when there is none to report, and finds late ones among the earlier steps", () => {
    const steps = Operation.applyAll(start, [done("task"), done("task"), done("earlierTask")])
    expect(steps.map(({ call, value }) => [call.name, value])).toEqual([
      ["getReady", steps[0].task],
      ["markDone", true],
      ["markDone", false]
    ])
  })
})
