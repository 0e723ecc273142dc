/** Making a node, as plain JavaScript may, and printing one. */
import { inspect } from "node:util"
import { Node, QueueState } from "topoqueue"
import { describe, expect, it } from "vitest"
import { errorOf, play } from "./Transcript.js"

const refusalOf = (options: object, id: unknown = "b") =>
  errorOf(QueueState.make({ nodes: [Node.make("a"), Node.make(id as string, options)], metadata: {} }))
    .message

const depsOf = (options: object) => play({ a: "", b: options }).node("b").deps

describe("deps under another name", () => {
  it.each([
    ...[
      "dep",
      "depend",
      "depends",
      "dependsOn",
      "depends_on",
      "dependency",
      "dependencies",
      "depIds",
      "dep_ids"
    ],
    ...["needs", "require", "requires", "prereq", "prerequisites", "parents", "predecessor", "predecessors"],
    ...[
      "upstream",
      "upstreams",
      "blockedBy",
      "blocked_by",
      "waitFor",
      "waits_on",
      "runAfter",
      "run_after",
      "Deps"
    ]
  ])("are refused, and %s is named", (key) => {
    expect(refusalOf({ [key]: ["a"] })).toContain(`there is no option "${key}": list the ids in "deps"`)
  })

  it("are refused as a string or a set, and in a copy of the node", () => {
    for (const needs of ["a", new Set(["a"])]) expect(refusalOf({ needs })).toContain('no option "needs"')
    expect(refusalOf({ deps: null, needs: ["a"] })).toContain('no option "needs"')
    expect(refusalOf({ ...Node.make("b", { needs: ["a"] } as object) })).toContain('no option "needs"')
  })

  it("are ignored if they hold no ids, or stand beside deps, and so are other words", () => {
    for (const needs of [[], "", 3]) expect(depsOf({ needs })).toEqual([])
    expect(depsOf({ deps: [], needs: ["a"] })).toEqual([])
    expect(depsOf({ needsCare: ["a"], noDeps: ["a"] })).toEqual([])
  })
})

describe("a graph that is not valid", () => {
  it.each([
    [{ deps: 1 }, "it must be an array of ids"],
    [{ after: 1 }, "it must be an array of ids"],
    [{ priority: NaN }, "it must be a finite number"],
    [{ maxRetries: -1 }, "it must be a whole number from 0 up"],
    [{ resources: { cpu: -1 } }, "it must give each pool a finite number from 0 up"],
    [{ fingerprint: 1 }, "it must be a string"],
    [{ extra: 1 }, "it must be an object"]
  ])("says what %j must be", (options, words) => {
    expect(refusalOf(options)).toContain(words)
  })

  it("says so if it is no graph at all", () => {
    const errorFor = (data: unknown) => errorOf(QueueState.make(data as never))
    const advice = "make a graph with DAGData.make(nodes)"
    expect(errorFor([]).message).toBe(`Invalid graph: it is an array: ${advice}`)
    expect(errorFor({}).problems).toEqual([
      { _tag: "InvalidField", id: "", field: "nodes", detail: `it has no nodes: ${advice}` }
    ])
  })
})

it("a node and a task print by name, with the id first and no field at its default", () => {
  const queue = play({ a: { payload: 1, cost: 2 } }).takes("a")
  expect(inspect(Node.make("b", { deps: ["a"] }))).toBe("Node { id: 'b', state: 'PENDING', deps: [ 'a' ] }")
  expect(inspect(queue.tasks.a)).toBe("Task { id: 'a', payload: 1, cost: 2 }")
})
