/** The model-based test, for as long as asked: `npm run soak -- [steps] [first seed]`. */
import { explore, profiles } from "./profiles.js"
import type { Tally } from "./trial.js"

const [steps = 1_000_000, firstSeed = Date.now() % 1_000_000] = process.argv.slice(2).map(Number)
if (!Number.isSafeInteger(steps) || !Number.isSafeInteger(firstSeed) || steps < 1) {
  console.error("Usage: npm run soak -- [steps] [first seed], both whole numbers")
  process.exit(2)
}

const tally: Tally = { steps: 0 }
for (let seed = firstSeed; tally.steps < steps; seed++) {
  console.log(`seed ${seed}, after ${tally.steps.toLocaleString("en")} steps`)
  for (const profile of Object.keys(profiles)) await explore(profile, seed, tally)
}
console.table(Object.fromEntries(Object.entries(tally).sort()))
const { user, system } = process.cpuUsage()
console.log(
  `No difference in ${tally.steps.toLocaleString("en")} steps (${Math.round((user + system) / 1e6)} s of CPU)`
)
