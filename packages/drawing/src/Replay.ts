/** Pairs the events that start runs with those that end them, and gives each run a lane. */
import * as Heap from "@topoqueue/core/collections/Heap"
import type { Event } from "@topoqueue/core/Event"
import type { Run } from "./Timeline.js"

type Mutable<A> = { -readonly [K in keyof A]: A[K] }
type OpenWait = Mutable<NonNullable<Run["waits"]>[number]>
type OpenRun = Mutable<Omit<Run, "waits">> & { waits?: Array<OpenWait> }

/** `undefined` while it waits. */
const laneOf = ({ lane, waits }: OpenRun): number | undefined =>
  waits === undefined ? lane : waits.at(-1)!.nextLane

const lowestFirst = (a: number, b: number): number => a - b

export const replay = (events: Iterable<Event>): Array<Run> => {
  const runs: Array<Run> = []
  // By id alone: a node has one run at a time, and a late report makes no event.
  const open = new Map<string, OpenRun>()
  let freeLanes: Heap.Heap<number> = undefined
  let lanes = 0
  let previous: Event | undefined
  let origin: number | undefined
  let now = 0

  const takeLane = (): number => {
    const lane = freeLanes?.top ?? lanes++
    freeLanes = Heap.pop(freeLanes, lowestFirst)
    return lane
  }

  const freeLane = (lane: number): void => {
    freeLanes = Heap.pushAll(freeLanes, [lane], lowestFirst)
  }

  const end = (id: string, outcome: Run["outcome"]): void => {
    const run = open.get(id)
    if (run === undefined) return
    open.delete(id)
    run.end = now
    run.outcome = outcome
    const lane = laneOf(run)
    if (lane === undefined) run.waits!.at(-1)!.end = now
    else freeLane(lane)
  }

  const endAll = (outcome: Run["outcome"]): void => {
    for (const id of open.keys()) end(id, outcome)
  }

  const start = (id: string): void => {
    end(id, "lost")
    const run: OpenRun = { id, lane: takeLane(), start: now, end: now, outcome: "running" }
    open.set(id, run)
    runs.push(run)
  }

  const wait = (run: OpenRun | undefined): void => {
    const lane = run && laneOf(run)
    if (run === undefined || lane === undefined) return
    freeLane(lane)
    ;(run.waits ??= []).push({ start: now, end: now })
  }

  const resume = (run: OpenRun | undefined): void => {
    if (run !== undefined && laneOf(run) === undefined)
      Object.assign(run.waits!.at(-1)!, { end: now, nextLane: takeLane() })
  }

  for (const event of events) {
    // Counting starts again with a new queue. What the old one was running ended when it was last heard of.
    if (previous !== undefined && event.seq <= previous.seq) endAll("lost")
    previous = event
    if (event._tag === "NodeStarted") origin ??= event.time
    if (origin === undefined) continue
    // A clock that is set back takes the origin with it, so that no run ends before it starts.
    if (event.time - origin < now) origin = event.time - now
    else now = event.time - origin

    switch (event._tag) {
      case "NodeStarted":
        start(event.id)
        break
      case "NodeWaiting":
        wait(open.get(event.id))
        break
      case "NodeResumed":
        resume(open.get(event.id))
        break
      case "NodeDone":
        end(event.id, "done")
        break
      case "NodeFailed":
        end(event.id, event.willRetry ? "retried" : "failed")
        break
      case "NodeReleased":
        end(event.id, "released")
        break
      case "NodeCanceled":
      case "NodeRemoved":
      case "NodeForced":
        end(event.id, "canceled")
        break
      case "QueueRestored":
        endAll("lost")
    }
  }
  endAll("running")
  return runs
}
