/**
 * Runs the tests of core under Stryker's Mocha runner, with vitest's own matchers. Its vitest runner would
 * load Effect again for each mutant, which takes ten times as long as the tests.
 */
import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { format } from "node:util"
import { compileFunction } from "node:vm"
import { GLOBAL_EXPECT, JestAsymmetricMatchers, JestChaiExpect, JestExtend, setState } from "@vitest/expect"
import * as chai from "chai"

const { before, it } = globalThis
const require = createRequire(import.meta.url)
const script = compileFunction(readFileSync(require.resolve("./dist/core.cjs"), "utf8"), ["require"])

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin)
globalThis[GLOBAL_EXPECT] = chai.expect
setState({ assertionCalls: 0 }, chai.expect)

const withEach = (define) =>
  Object.assign(define, {
    each: (rows) => (name, body) => {
      for (const row of rows) {
        const args = rows.every(Array.isArray) ? row : [row]
        define(format(name, args[0]), () => body(...args))
      }
    }
  })

const load = () => {
  const tests = []
  const vitest = {
    expect: chai.expect,
    describe: withEach((_, body) => body()),
    it: withEach((name, body) => tests.push({ name, body }))
  }
  script((name) => (name === "vitest" ? vitest : require(name)))
  return tests
}

let tests = load()

// A mutant can damage a constant that all states share. Left in place, that would fail the tests of every later
// mutant, and they would count as killed.
before(() => {
  tests = load()
})

// Stryker tells tests apart by name.
tests.forEach(({ name }, i) => it(`${i + 1}. ${name}`, () => tests[i].body()))
