/** Checks the policy on fresh random cases, and then shows how a slip in it is caught. */
import * as FastCheck from "fast-check"
import { earliestDeadline, withSlip } from "./policy.js"
import { keepsTheQueueSound, takesTheMostUrgent } from "./properties.js"

const options = { numRuns: 200, seed: Number(process.env.SEED ?? Date.now()) }

for (const [name, property] of Object.entries({ takesTheMostUrgent, keepsTheQueueSound })) {
  FastCheck.assert(property(earliestDeadline), options)
  console.log(`earliestDeadline: ${name} holds in ${options.numRuns} scenarios`)
}

const slip = FastCheck.check(takesTheMostUrgent(withSlip), options)
if (slip.counterexample === null) throw new Error("The slip was not found")
const [{ data, operations }] = slip.counterexample
console.log(
  `withSlip: takesTheMostUrgent fails, as it should, in scenario ${slip.numRuns} of seed ${slip.seed}`
)
console.log(`  shrunk to ${data.nodes.length} node(s) and ${operations.length} operation(s)`)
console.log(`  ${(slip.errorInstance as Error).message}`)
