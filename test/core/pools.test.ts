import { QueueState } from "topoqueue"
import { describe, expect, it } from "vitest"
import { errorOf, graph, play } from "./Transcript.js"

const needs = (resources: Record<string, number>, priority = 0) => ({ resources, priority })
const gpu = needs({ gpu: 1 })
const oneGpu = { resources: { gpu: 1 } }

describe("a pool", () => {
  it("gets its units back however a run ends", () => {
    play({ a: gpu, b: gpu, c: gpu, d: gpu, e: gpu, f: { ...gpu, maxRetries: 1 }, g: gpu }, oneGpu)
      .takes("a")
      .takesNothing()
      .done("a")
      .takes("b")
      .fail("b")
      .takes("c")
      .cancel("c")
      .takes("d")
      .remove("d")
      .takes("e")
      .release("e")
      .takes("f")
      .fail("f", { retryAfter: 5 })
      .takes("g")
      .invalidate("g")
      .takesNothing()
      .done("g")
      .takes("e")
      .restore()
      .takes("e")
  })

  it("gets back what a run took, though a merge changed what its node needs", () => {
    play({ a: gpu, b: gpu }, oneGpu).takes("a").patch({ a: "" }).takesNothing().done("a").takes("b")
  })

  it("that is full holds up no node that needs none of it", () => {
    const sketch = {
      a: needs({ gpu: 1 }, 5),
      b: needs({ gpu: 1 }, 5),
      free: "",
      zero: needs({ gpu: 0 }),
      disk: needs({ disk: 1 })
    }
    play(sketch, { resources: { gpu: 1, disk: 1 } })
      .takes("a free zero disk")
      .takesNothing()
  })

  it("does not put its nodes ahead of better ones", () => {
    play({ pooled: gpu, free: { priority: 1 }, last: { priority: -1 } }, oneGpu).takes("free pooled last")
  })

  it("follows a READY node that a merge moves in or out of it", () => {
    play({ a: gpu, b: gpu, c: "" }, oneGpu)
      .takes("a")
      .patch({ b: "", c: gpu })
      .takes("b")
      .takesNothing()
      .cancel("c")
  })

  it("adds up fractions", () => {
    const sketch = { a: needs({ m: 0.1 }), b: needs({ m: 0.2 }), c: needs({ m: 0.3 }), d: needs({ m: 1e-9 }) }
    play(sketch, { resources: { m: 0.3 } })
      .takes("a b")
      .takesNothing()
      .done("a")
      .takesNothing()
      .done("b")
      .takes("c")
      .takesNothing()
  })

  it("does not let rounding errors add up", () => {
    const queue = play({ a: needs({ m: 0.1 }), b: needs({ m: 0.2 }) }, { resources: { m: 0.3 } })
    for (let i = 0; i < 20; i++) queue.takes("a b").done("a").done("b").invalidate("a b")
    queue
      .remove("a b")
      .add({ all: needs({ m: 0.3 }) })
      .takes("all")
  })

  it("may be endless or empty", () => {
    play({ a: needs({ any: 9e9, none: 0 }) }, { resources: { any: Infinity, none: 0 } }).runs("a")
  })
})

describe("a heavy node", () => {
  it("is not overtaken in a pool that it is short of", () => {
    const sketch = { first: needs({ m: 1 }, 2), heavy: needs({ m: 2 }, 1), light: needs({ m: 1, disk: 1 }) }
    play(sketch, { resources: { m: 2, disk: 1 } })
      .takes("first")
      .takesNothing()
      .done("first")
      .runs("heavy light")
  })

  const pools = { resources: { x: 1, y: 1 } }
  const both = needs({ y: 1, x: 1 }, 1)

  it("leaves its other pools open while a better node is in its way", () => {
    play({ better: needs({ x: 1 }, 2), both, y: needs({ y: 1 }) }, pools).takes("better y")
  })

  it("leaves them open while a node that started before it was READY is in its way", () => {
    play({ x: needs({ x: 1 }) }, pools)
      .takes("x")
      .add({ both, y: needs({ y: 1 }) })
      .takes("y")
  })

  it("closes them once it is short only because it was overtaken", () => {
    play({ better: needs({ x: 1 }, 2), both, y: needs({ y: 1 }), x: needs({ x: 1 }) }, pools)
      .takes("better y")
      .done("better")
      .takesNothing()
      .says("x", "WaitingForResources", '"x" is ready and waits for room in "x"')
      .says("both", "WaitingForResources", '"both" is ready and waits for room in "y"')
      .done("y")
      .runs("both x")
  })

  it("keeps them open while a better node is in its way as well", () => {
    const sketch = {
      better: needs({ x: 1 }, 2),
      all: needs({ x: 1, y: 1, z: 1 }, 1),
      y: needs({ y: 1 }),
      z: needs({ z: 1 })
    }
    play(sketch, { resources: { x: 1, y: 1, z: 1 } }).takes("better y z")
  })
})

describe("what can never be met is refused", () => {
  const problems = (node: object, resources: Record<string, number>) =>
    errorOf(QueueState.make(graph({ a: node }), { resources })).problems
  const problem = (detail: string) => [{ _tag: "InvalidField", id: "a", field: "resources", detail }]

  it("in a node", () => {
    expect(problems(gpu, {})).toEqual(problem('there is no pool "gpu"'))
    expect(problems(needs({ gpu: 2 }), { gpu: 1 })).toEqual(
      problem('it needs 2 of pool "gpu", which holds 1')
    )
    expect(problems(needs({ gpu: -1 }), {})).toEqual([{ _tag: "InvalidField", id: "a", field: "resources" }])
  })

  it("in a capacity", () => {
    const detail = "the pool's capacity is -1, and must be a number from 0 up"
    expect(problems({}, { gpu: -1 })).toEqual([
      { _tag: "InvalidField", id: "gpu", field: "capacity", detail }
    ])
  })

  it("by every way into the graph", () => {
    const queue = play({}).add({ a: gpu }).isRefused("InvalidGraph")
    queue.merge({ a: gpu }).isRefused("InvalidGraph").patch({ a: gpu }).isRefused("InvalidGraph")
    queue.restore(play({ a: gpu }, oneGpu).snapshot).isRefused("InvalidGraph")
  })
})
