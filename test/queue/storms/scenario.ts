/** The graphs of a scenario, and what they must evaluate to. Shares no code with the library. */
import { Hash } from "effect"
import { Node } from "topoqueue"
import type { dice } from "../../support/queues.js"

export type Dice = ReturnType<typeof dice>

/** The payload is what the node is made from, and its fingerprint stands for it. */
export type Job = Node.Node<number>

export const capacities: Record<string, number> = { gpu: 1, memory: 4 }

const MAX_NODES = 14

/** Edges go from lower numbers to higher ones, so no change can close a cycle. */
export const rankOf = (id: string) => Number(id.slice(1))

export const randomJob = (dice: Dice, id: string, present: ReadonlyArray<string>): Job => {
  const earlier = present.filter((other) => rankOf(other) < rankOf(id))
  const source = dice.below(3)
  return Node.make(id, {
    deps: earlier.filter(() => dice.chance(20)),
    after: earlier.filter(() => dice.chance(6)),
    priority: dice.below(3),
    maxRetries: dice.below(3),
    cost: 1 + dice.below(5),
    resources: dice.pick([{}, {}, { gpu: 1 }, { memory: 1 + dice.below(4) }, { gpu: 1, memory: 2 }]),
    fingerprint: String(source),
    payload: source
  })
}

/** Keeps most of the jobs, and drops, adds and changes a few. From no jobs, it makes a graph. */
export const nextJobs = (dice: Dice, jobs: ReadonlyArray<Job>): Array<Job> => {
  const before = new Map(jobs.map((job) => [job.id, job]))
  const ids = Array.from({ length: MAX_NODES }, (_, i) => `n${i}`).filter((id) =>
    dice.chance(before.has(id) ? 95 : 70)
  )
  return ids.map((id) => {
    const job = before.get(id)
    const fresh = randomJob(dice, id, ids)
    if (job === undefined || dice.chance(5)) return fresh
    if (![...job.deps, ...job.after].every((other) => ids.includes(other))) return fresh
    if (dice.chance(8)) return Node.make(id, { ...job, resources: fresh.resources })
    return dice.chance(8)
      ? Node.make(id, { ...job, fingerprint: fresh.fingerprint, payload: fresh.payload })
      : job
  })
}

/** It has few values, so a changed input often leaves it the same and early cut-off has work to do. */
export const compute = (job: Job, inputs: ReadonlyMap<string, unknown>): string => {
  const values = [...job.deps].sort().map((id) => inputs.get(id))
  return `${job.id}=${Math.abs(Hash.string(JSON.stringify([job.payload, values]))) % 5}`
}

export const fromScratch = (jobs: ReadonlyArray<Job>): Map<string, string> => {
  const results = new Map<string, string>()
  for (const job of [...jobs].sort((a, b) => rankOf(a.id) - rankOf(b.id)))
    results.set(job.id, compute(job, results))
  return results
}
