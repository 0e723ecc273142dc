import { describeCause, describeCauseWith, describePath, describeProblems } from "@topoqueue/core/Messages"
import { describe, expect, it } from "vitest"

describe("a cause", () => {
  const circular = { name: "loop", parts: [null, null] }
  Object.assign(circular, { self: circular })

  it.each([
    [new Error("one\n\ttwo"), "one\\n\\ttwo"],
    [{ message: "" }, '{"message":""}'],
    [{ message: 7 }, '{"message":7}'],
    ["plain", "plain"],
    [null, "null"],
    [undefined, "undefined"],
    [circular, '{"name":"loop","parts":[null,null]}'],
    [{ size: 1n }, "[object Object]"],
    ["x".repeat(300), "x".repeat(300)],
    ["x".repeat(301), `${"x".repeat(300)}…`]
  ])("is one short line (%#)", (cause, text) => expect(describeCause(cause)).toBe(text))

  it("is described even if looking at it throws", () => {
    const sly = Object.defineProperty({}, "message", { get: () => JSON.parse("{") })
    const bare = Object.assign(Object.create(null), { size: 1n })
    for (const cause of [sly, bare]) expect(describeCause(cause)).toBe("an error that cannot be shown")
  })

  it("is shown in the caller's way only if it has no message", () => {
    expect(describeCauseWith({}, () => "hidden")).toBe("hidden")
    expect(describeCauseWith(new Error("said"), () => "hidden")).toBe("said")
  })
})

it("writes a path as code would", () =>
  expect(describePath(["nodes", 3, "deps", "a b", "1st"])).toBe('nodes[3].deps["a b"]["1st"]'))

describe("problems", () => {
  it("are each put in words", () =>
    expect(
      describeProblems([
        { _tag: "DuplicateId", id: "a" },
        { _tag: "MissingDependency", id: "a", dependency: "b" },
        { _tag: "Cycle", path: ["a", "a"] },
        { _tag: "InvalidField", id: "a", field: "cost" },
        { _tag: "InvalidField", id: "a", field: "resources", detail: "no such pool" }
      ]).split("; ")
    ).toEqual([
      'the id "a" is used more than once',
      '"a" depends on "b", which is missing',
      'cycle "a" needs "a"',
      '"a" has invalid cost (it must be a finite number from 0 up)',
      '"a" has invalid resources (no such pool)'
    ]))

  it("are counted past the first few, and sooner if they are long", () => {
    expect(describeProblems(Array(20).fill({ _tag: "DuplicateId", id: "a" }))).toMatch(/; … 12 more$/)
    const long = { _tag: "Cycle", path: Array(13).fill("x".repeat(120)) }
    expect(describeProblems(Array(20).fill(long))).toMatch(/; … 19 more$/)
  })
})
