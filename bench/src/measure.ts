/** A child process: times one contender on one graph. Arguments: the contender, then a shape and size or a file. */
import { contenders } from "./contenders/index.js"
import { checkOrder, generate, type Graph, read } from "./graphs.js"
import { median, reply } from "./harness.js"

export interface Measurement {
  readonly millis: number
  /** The process's peak resident size: Node, the contender's code and the input included. */
  readonly peakMiB: number
  /** The peak, less the size of the process once it had loaded the code and the input. */
  readonly addedMiB: number
}

/** A large graph is timed once. A small one is timed often, since one run of it is mostly noise. */
const NODES_TO_TIME = 25_000
const WARM_UP_NODES = 25_000
const MAX_PHASE_MILLIS = 700

const [name, source, size] = process.argv.slice(2) as [string, string, string?]
const contender = await contenders[name]!()
const graph = size === undefined ? read(source) : generate(source, Number(size))

const loadedMiB = process.memoryUsage.rss() / 2 ** 20

const time = async (input: Graph): Promise<Measurement> => {
  const order = new Array<string>(input.ids.length)
  let count = 0
  const start = performance.now()
  await contender(input, (id) => void (order[count++] = id))
  const millis = performance.now() - start
  const peakMiB = process.resourceUsage().maxRSS / 1024
  checkOrder(input, order.slice(0, count))
  return { millis, peakMiB, addedMiB: peakMiB - loadedMiB }
}

await reply(async (): Promise<Measurement> => {
  const small = size === undefined ? graph : generate(source, Math.min(1_000, graph.ids.length))
  const deadline = performance.now() + MAX_PHASE_MILLIS
  for (let nodes = 0; nodes < WARM_UP_NODES && performance.now() < deadline; nodes += small.ids.length + 1)
    await time(small)

  const runs: Array<Measurement> = []
  const stop = performance.now() + MAX_PHASE_MILLIS
  do runs.push(await time(graph))
  while (runs.length * (graph.ids.length + 1) < NODES_TO_TIME && performance.now() < stop)
  return { ...runs.at(-1)!, millis: median(runs.map((run) => run.millis)) }
})
