/** A run of a graph through the real transitions, on a virtual clock on which each node takes its `cost`. */
import * as Heap from "./collections/Heap.js"
import type { GraphData, Node, Task } from "./graph/Node.js"
import type { Draft } from "./state/State.js"
import * as Step from "./state/Step.js"
import { criticalPath } from "./queries/Analysis.js"
import { isRefusal, type Refusal } from "./Refusal.js"
import { load } from "./transitions/Reshape.js"
import { getReady, markDone } from "./transitions/Runs.js"

/** One node's time on one worker. */
export interface SimulatedRun {
  readonly id: string
  /** Counted from 0. */
  readonly worker: number
  readonly start: number
  readonly end: number
}

/** How a run of a graph would go, in the unit of its nodes' `cost`. */
export interface Simulation {
  /** When the last node ends. */
  readonly makespan: number
  /** No order of the nodes ends sooner: the critical path, or the work for each worker or unit of a pool. */
  readonly lowerBound: number
  /** In the order that they start. */
  readonly timeline: ReadonlyArray<SimulatedRun>
}

interface Busy<P> {
  readonly task: Task<P>
  readonly run: SimulatedRun
}

const endsFirst = <P>(a: Busy<P>, b: Busy<P>): number => a.run.end - b.run.end || a.task.runId - b.task.runId

const lowestFirst = (a: number, b: number): number => a - b

const play = <P>(draft: Draft<P>, concurrency: number): Array<SimulatedRun> => {
  const timeline: Array<SimulatedRun> = []
  let busy: Heap.Heap<Busy<P>> = undefined
  let idle: Heap.Heap<number> = undefined
  let now = 0
  for (;;) {
    Step.settle(draft)
    const task: Task<P> | undefined = Heap.size(busy) < concurrency ? getReady(draft) : undefined
    if (task !== undefined) {
      const run: SimulatedRun = {
        id: task.id,
        worker: idle?.top ?? Heap.size(busy),
        start: now,
        end: now + task.cost
      }
      timeline.push(run)
      idle = Heap.pop(idle, lowestFirst)
      busy = Heap.pushAll(busy, [{ task, run }], endsFirst)
    } else if (busy !== undefined) {
      // One at a time, as real workers report, even if several end at once.
      const ended: Busy<P> = busy.top
      now = ended.run.end
      markDone(draft, ended.task)
      idle = Heap.pushAll(idle, [ended.run.worker], lowestFirst)
      busy = Heap.pop(busy, endsFirst)
    } else {
      return timeline
    }
  }
}

const lowerBound = <P>(draft: Draft<P>, nodes: ReadonlyArray<Node<P>>, concurrency: number): number => {
  const poolTimes = new Map<string, number>()
  let work = 0
  for (const { cost, resources } of nodes) {
    work += cost
    for (const [name, units] of Object.entries(resources ?? {})) {
      if (units > 0)
        poolTimes.set(name, (poolTimes.get(name) ?? 0) + (cost * units) / draft.pools.get(name)!.capacity)
    }
  }
  return [...poolTimes.values()].reduce(
    (a, b) => Math.max(a, b),
    Math.max(criticalPath(draft.graph).cost, work / concurrency)
  )
}

export const run = <P>(
  data: GraphData<P>,
  concurrency: number,
  options: Step.Options<P>
): Simulation | Refusal<"InvalidGraph"> => {
  const empty = Step.initial(options)
  if (isRefusal(empty)) return empty
  const step = Step.run<P, Simulation, "InvalidGraph">(empty, 0, (draft) => {
    const refusal = load(draft, data)
    if (refusal !== undefined) return refusal
    const timeline = play(draft, concurrency)
    const makespan = timeline.reduce((latest, { end }) => Math.max(latest, end), 0)
    // The two are summed in different orders, so rounding could put the bound a hair above.
    return { makespan, lowerBound: Math.min(makespan, lowerBound(draft, data.nodes, concurrency)), timeline }
  })
  return isRefusal(step) ? step : step.value
}
