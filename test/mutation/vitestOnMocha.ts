/** As much of vitest as the tests of core use: its own matchers, on Mocha's `describe` and `it`. */
import { format } from "node:util"
import { GLOBAL_EXPECT, JestAsymmetricMatchers, JestChaiExpect, JestExtend, setState } from "@vitest/expect"
import * as chai from "chai"

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin)
Object.assign(globalThis, { [GLOBAL_EXPECT]: chai.expect })
setState({ assertionCalls: 0 }, chai.expect as any)

export const expect = chai.expect

const withEach = (define: (name: string, body: () => unknown) => void) =>
  Object.assign((name: string, body: () => unknown) => define(name, body), {
    each: (rows: Array<unknown>) => (name: string, body: (...args: Array<any>) => unknown) =>
      rows.forEach((row, i) => {
        const args = rows.every(Array.isArray) ? (row as Array<unknown>) : [row]
        // Stryker tells tests apart by name.
        define(`${format(name, args[0])} (${i + 1})`, () => body(...args))
      })
  })

export const describe = withEach((globalThis as any).describe)
export const it = withEach((globalThis as any).it)
