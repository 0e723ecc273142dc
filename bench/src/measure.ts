/** A child process: times one contender on one graph. Arguments: the contender, and a `Source` as JSON. */
import { contenders, type Name } from "./contenders/index.js"
import { checkOrder, generate, type Graph, read, request } from "./graphs.js"
import { median, reply } from "./harness.js"

export type Source = { readonly shape: string; readonly size: number } | { readonly file: string } | "request"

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
const REQUESTS = 2_000

const contender = await contenders[process.argv[2] as Name].load()
const source = JSON.parse(process.argv[3]!) as Source
const graph =
  source === "request"
    ? request()
    : "file" in source
      ? read(source.file)
      : generate(source.shape, source.size)

const loadedMiB = process.memoryUsage.rss() / 2 ** 20

const time = async (input: Graph): Promise<Measurement> => {
  const order = new Array<string>(input.ids.length)
  let count = 0
  const start = performance.now()
  const check = await contender(input, (id) => void (order[count++] = id))
  const millis = performance.now() - start
  const peakMiB = process.resourceUsage().maxRSS / 1024
  checkOrder(input, order.slice(0, count))
  if (typeof check === "function") check()
  return { millis, peakMiB, addedMiB: peakMiB - loadedMiB }
}

/** Runs the graph at least once, and until it has run so many nodes or the time is up. */
const repeat = async (input: Graph, nodes: number, maxMillis: number): Promise<Array<Measurement>> => {
  const runs: Array<Measurement> = []
  const stop = performance.now() + maxMillis
  do runs.push(await time(input))
  while (runs.length * Math.max(1, input.ids.length) < nodes && performance.now() < stop)
  return runs
}

const timeGraph = async (warmUp: Graph): Promise<Measurement> => {
  await repeat(warmUp, WARM_UP_NODES, MAX_PHASE_MILLIS)
  const runs = await repeat(graph, NODES_TO_TIME, MAX_PHASE_MILLIS)
  return { ...runs.at(-1)!, millis: median(runs.map((run) => run.millis)) }
}

/** A mean, because a median would leave out the few requests that pay for garbage collection. */
const timeRequests = async (): Promise<Measurement> => {
  await repeat(graph, REQUESTS * graph.ids.length, Infinity)
  const runs = await repeat(graph, REQUESTS * graph.ids.length, Infinity)
  return { ...runs.at(-1)!, millis: runs.reduce((sum, run) => sum + run.millis, 0) / runs.length }
}

await reply(() =>
  source === "request"
    ? timeRequests()
    : timeGraph("file" in source ? graph : generate(source.shape, Math.min(1_000, source.size)))
)
