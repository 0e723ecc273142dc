import { describe, expect, it } from "vitest"
import { compile } from "./compiler.js"
import { calls, declarations, mistakes, types } from "./jobCases.js"

const wrongType = `typeOf(Job.make("x", body, { outputs: files })).is<Job.Job<string, "body", Net>>()`
const snippets = [...mistakes.map(([code]) => code), ...calls, ...types, wrongType]
const { errorsIn } = compile(snippets, declarations)
const errorsOf = (code: string) => errorsIn(snippets.indexOf(code))

describe("Job.make", () => {
  it.each(mistakes)("names the mistake in its error's first line: %s", (code, at, says) => {
    const errors = errorsOf(code)
    expect(errors.map(({ at, message }) => [at, message.split("\n")[0]])).toEqual([
      [at, expect.stringMatching(says)]
    ])
    expect(errors[0]!.message).not.toMatch(/overload|Probe/i)
  })

  it.each(calls)("accepts %s", (code) => expect(errorsOf(code)).toEqual([]))
})

describe("results, errors and services", () => {
  it.each(types)("are exact: %s", (code) => expect(errorsOf(code)).toEqual([]))

  it("would not pass with an error left out", () => expect(errorsOf(wrongType)).toHaveLength(1))
})
