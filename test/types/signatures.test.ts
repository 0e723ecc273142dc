import { describe, expect, it } from "vitest"
import { declarations, forms, namedTypes, released, wrongHandlers, wrongStores } from "./cases.js"
import { compile } from "./compiler.js"

const wrongCalls = Object.entries(forms).flatMap(([form, call]) =>
  Object.entries(wrongHandlers).map(([mistake, [handler, says]]) => ({
    form,
    mistake,
    handler,
    says,
    code: call(handler)
  }))
)
const wrongMakes = Object.entries(wrongStores).map(([mistake, [code, says]]) => ({ mistake, code, says }))
const wrongType = `typeOf(queue).is<DAGQueue.DAGQueue<string, any>>()`

const snippets = [
  ...[...wrongCalls, ...wrongMakes].map(({ code }) => code),
  ...released,
  ...namedTypes,
  wrongType
]
const { errorsIn } = compile(snippets, declarations)
const errorsOf = (code: string) => errorsIn(snippets.indexOf(code))

describe("a wrong handler for Workers.run", () => {
  it.each(wrongCalls)("is one error that names $mistake, $form", ({ code, says }) => {
    expect(errorsOf(code).map(({ message }) => message)).toEqual([expect.stringMatching(says)])
    expect(errorsOf(code)[0]!.message).not.toMatch(/must have a '\[Symbol.iterator\]|type 'never'/i)
  })

  it.each([
    ["a wrong result", "Effect.succeed(task.id)"],
    ["no Effect", "task.id.length"],
    ["an async function", "task.id.length"]
  ] as const)("is underlined where it has %s", (mistake, at) => {
    expect(errorsOf(forms["data-first"](wrongHandlers[mistake][0]))).toEqual([
      { at, message: expect.not.stringContaining("overload") }
    ])
  })
})

describe("a queue whose payload and result types are named", () => {
  it.each(namedTypes)("compiles: %s", (code) => expect(errorsOf(code)).toEqual([]))

  it.each(wrongMakes)("does not compile with $mistake", ({ code, says }) => {
    expect(errorsOf(code).map(({ message }) => message)).toEqual([expect.stringMatching(says)])
  })
})

describe("a program of the first release", () => {
  it.each(released)("keeps its types: %s", (code) => expect(errorsOf(code)).toEqual([]))

  it("would not pass with another type", () => expect(errorsOf(wrongType)).toHaveLength(1))
})
