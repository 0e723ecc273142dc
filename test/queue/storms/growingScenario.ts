/** Graphs whose tasks find what they need from the values of their inputs, and what those must evaluate to. */
import { Node } from "topoqueue"
import { type Dice, type Job, randomJob, rankOf } from "./scenario.js"

/** The first eight are always there, so that a task may need them by id. */
const [FIXED, MAX_NODES] = [8, 10]

export type Call = ReadonlyArray<string | Job>

/** Yields calls to make at once, and is given all of their results. */
export type Program = Generator<ReadonlyArray<Call>, string, ReadonlyArray<unknown>>

/** A node that always fails, with its id. Those that need it catch that, and take the id for its result. */
export const BAD = "bad"

/** A found node that needs nothing. */
export const leaf = (k: number): Job =>
  Node.make(`leaf${k}`, { payload: k, maxRetries: k % 2, resources: k % 2 ? { gpu: 1 } : {} })

/** Its id says all that there is to it, so that tasks share it. It rests on declared nodes below `bound`. */
const branch = (bound: number, depth: number, k: number): Call => {
  const base = leaf(k)
  const deps = k === 0 ? [base.id] : k === 1 && bound > 0 ? [`n${bound - 1}`] : []
  const options = { payload: k, deps, maxRetries: 1, resources: { memory: 1 + k } }
  return [Node.make(`branch:${bound}:${depth}:${k}`, options), ...(k === 0 ? [base] : [])]
}

const hash = (...values: Array<unknown>) =>
  [...JSON.stringify(values)].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 1_000_003, 7)

/** Results have few values, so that early cut-off has work to do. */
export function* programOf(job: Job, inputs: ReadonlyArray<unknown>): Program {
  if (job.id.startsWith("leaf")) return job.id
  const isDeclared = job.id.startsWith("n")
  const [, foundBound, foundDepth] = job.id.split(":").map(Number)
  const bound = isDeclared ? 4 * Math.floor(rankOf(job.id) / 4) : foundBound
  const depth = isDeclared ? 2 : foundDepth

  const callFor = (choice: number): Call => {
    const k = Math.floor(choice / 6) % 3
    if (choice % 6 === 0 && bound > 0) return [`n${Math.floor(choice / 6) % bound}`]
    if (choice % 6 === 1) return [leaf(k), leaf(k + 1)]
    return choice % 6 < 5 && depth > 0 ? branch(bound, depth - 1, k) : [leaf(k)]
  }

  let value = hash(job.id, job.payload, inputs)
  if (isDeclared && value % 3 === 0) {
    // One id whose definition follows the inputs.
    const payload = value % 4
    const own = Node.make(`own:${bound}:1:${job.id}`, { payload, fingerprint: String(payload) })
    value = hash(value, yield [[own]])
  }
  if (value % 11 === 0) value = hash(value, yield [[Node.make(BAD, { payload: 0 })]])
  for (let calls = value % 3; calls > 0; calls--)
    value = hash(value, yield value % 4 === 0 ? [callFor(value), callFor(hash(value))] : [callFor(value)])
  return `${job.id}=${value % 3}`
}

/** Keeps most of the jobs, and drops, adds and changes a few. From no jobs, it makes a graph. */
export const nextJobs = (dice: Dice, jobs: ReadonlyArray<Job>): Array<Job> => {
  const ids = Array.from({ length: FIXED + dice.below(MAX_NODES - FIXED + 1) }, (_, i) => `n${i}`)
  return ids.map((id, i) => (i < jobs.length && dice.chance(85) ? jobs[i] : randomJob(dice, id, ids)))
}

/** The result of every node that there must be in the end, declared or found. */
export const fromScratch = (jobs: ReadonlyArray<Job>): Map<string, string> => {
  const definitions = new Map(jobs.map((job) => [job.id, job]))
  const results = new Map<string, string>()
  const answer = (call: Call) => {
    for (const item of call) if (typeof item !== "string") definitions.set(item.id, item)
    return call.map((item) => evaluate(typeof item === "string" ? item : item.id))
  }
  const evaluate = (id: string): string => {
    if (id === BAD) results.set(id, BAD)
    if (results.has(id)) return results.get(id)!
    const job = definitions.get(id)!
    const program = programOf(job, [...job.deps].sort().map(evaluate))
    let step = program.next()
    while (!step.done) step = program.next(step.value.flatMap(answer))
    results.set(id, step.value)
    return step.value
  }
  for (const { id } of jobs) evaluate(id)
  return results
}
