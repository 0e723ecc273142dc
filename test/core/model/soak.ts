/** The model-based test on every core, for as long as asked: `npm run soak -- [steps] [first seed] [cores]`. */
import { fork } from "node:child_process"
import { availableParallelism } from "node:os"
import { fileURLToPath } from "node:url"
import { explore, profiles } from "./profiles.js"
import type { Tally } from "./trial.js"

const round = async (seed: number) => {
  const tally: Tally = {}
  for (const profile of Object.keys(profiles)) {
    await explore(profile, seed, tally, { endOnFailure: true }).catch((error: Error) => {
      // Shrinking a large scenario can take many minutes, so this is said first.
      const difference = error.message.slice(error.message.indexOf("Got error"))
      console.error(`Seed ${seed} differs in "${profile}". ${difference}\nShrinking it...`)
      return explore(profile, seed, {})
    })
  }
  process.send!(tally)
}

const soak = async (steps: number, firstSeed: number, cores: number) => {
  const total: Tally = { steps: 0 }
  const stepsSoFar = () => total.steps.toLocaleString("en")
  let nextSeed = firstSeed
  const workers = Array.from({ length: cores }, () => fork(fileURLToPath(import.meta.url)))
  const exits = workers.map((worker) => {
    worker.send(nextSeed++)
    worker.on("message", (tally: Tally) => {
      for (const [what, count] of Object.entries(tally)) total[what] = (total[what] ?? 0) + count
      console.log(`${stepsSoFar()} steps`)
      if (total.steps < steps) worker.send(nextSeed++)
      else worker.disconnect()
    })
    return new Promise<void>((resolve) =>
      worker.on("exit", (code) => {
        if (code === 0) return resolve()
        for (const other of workers) other.kill()
        process.exit(1)
      })
    )
  })
  await Promise.all(exits)
  console.table(Object.fromEntries(Object.entries(total).sort()))
  console.log(`No difference in ${stepsSoFar()} steps, with seeds ${firstSeed} to ${nextSeed - 1}`)
}

const [steps = 1_000_000, firstSeed = Date.now() % 1_000_000, cores = availableParallelism()] = process.argv
  .slice(2)
  .map(Number)
if (process.send) {
  process.on("message", round)
} else if ([steps, firstSeed, cores].every(Number.isSafeInteger) && steps > 0 && cores > 0) {
  await soak(steps, firstSeed, cores)
} else {
  console.error("Usage: npm run soak -- [steps] [first seed] [cores], all whole numbers")
  process.exitCode = 2
}
