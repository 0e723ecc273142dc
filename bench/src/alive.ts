/** A child process: one figure of the table of jobs that stay alive. Argument: which. It needs `--expose-gc`. */
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { Job } from "topoqueue"
import { inputsOf } from "./cache/graph.js"
import { WORKERS } from "./contenders/contender.js"
import { median, reply } from "./harness.js"

const STEPS = 200
const STEP_BYTES = 20e6
const JOBS = 10_000
const ROUNDS = 30

/** Filled, so that the pages count. */
const step = (before?: Uint8Array): Effect.Effect<Uint8Array> =>
  Effect.sync(() => new Uint8Array(STEP_BYTES).fill((before?.[0] ?? 0) + 1))

const peakMiB = async (chain: Effect.Effect<Uint8Array>): Promise<number> => {
  if ((await Effect.runPromise(chain))[0] !== STEPS) throw new Error("the result is wrong")
  return process.resourceUsage().maxRSS / 1024
}

const chainOfJobs = (): Effect.Effect<Uint8Array> => {
  let last = Job.make("1", step())
  for (let i = 2; i <= STEPS; i++) last = Job.make(`${i}`, [last], ([before]) => step(before))
  return Job.run(last, { freeResults: true })
}

const chainOfEffects = (): Effect.Effect<Uint8Array> => {
  let last = step()
  for (let i = 2; i <= STEPS; i++) last = Effect.flatMap(last, step)
  return last
}

let ran = 0

/** The last 100 jobs, which need all the rest. Nothing depends on the one that changes. */
const targetOf = (size: number, version: number): Array<Job.Job<number>> => {
  const jobs: Array<Job.Job<number>> = []
  for (let i = 0; i < size; i++) {
    const options = { fingerprint: i === size - 1 ? `${version}` : "1" }
    jobs.push(
      Job.make(
        `job${i}`,
        inputsOf(i).map((input) => jobs[input]!),
        () => Effect.sync(() => ran++),
        options
      )
    )
  }
  return jobs.slice(-100)
}

/** Sends each target once the one before has its `Exit`, and calls `onExit` with the milliseconds between the two. */
const watch = async (
  size: number,
  count: number,
  onExit: (millis: number, version: number) => void
): Promise<void> => {
  let [sentAt, version] = [0, 0]
  let onSettled = (): void => {}
  async function* targets(): AsyncGenerator<Array<Job.Job<number>>> {
    for (version = 1; version <= count; version++) {
      const target = targetOf(size, version)
      const settled = new Promise<void>((resolve) => (onSettled = resolve))
      sentAt = performance.now()
      yield target
      await settled
    }
  }
  const exits = Job.watch(Stream.fromAsyncIterable(targets(), String), { concurrency: WORKERS })
  await Effect.runPromise(
    Stream.runForEach(exits, () =>
      Effect.sync(() => (onExit(performance.now() - sentAt, version), onSettled()))
    )
  )
  if (ran !== size + count - 1) throw new Error(`${ran} jobs ran`)
}

const figures = {
  jobChain: () => peakMiB(chainOfJobs()),
  effectChain: () => peakMiB(chainOfEffects()),
  nextExit: async () => {
    const times: Array<number> = []
    await watch(JOBS, ROUNDS, (millis) => times.push(millis))
    return median(times.slice(1))
  },
  wholeRun: async () => {
    const times: Array<number> = []
    for (let round = 0; round < ROUNDS; round++) {
      const run = Job.run(targetOf(JOBS, round), { concurrency: WORKERS })
      const start = performance.now()
      await Effect.runPromise(run)
      times.push(performance.now() - start)
    }
    return median(times.slice(1))
  },
  heapGrowth: async () => {
    const heaps: Array<number> = []
    await watch(200, 10_000, (_, version) => {
      if (version === 100 || version === 10_000) heaps.push((gc!(), process.memoryUsage().heapUsed))
    })
    return heaps[1]! / heaps[0]!
  }
}

export type Figure = keyof typeof figures

await reply(figures[process.argv[2] as Figure])
