/** Pairs the events that start runs with those that end them, and gives each run a lane. */
import * as Heap from "@topoqueue/core/collections/Heap"
import type { Event } from "@topoqueue/core/Event"
import type { Run } from "./Timeline.js"

type OpenRun = { -readonly [K in keyof Run]: Run[K] }

const lowestFirst = (a: number, b: number): number => a - b

export const replay = (events: Iterable<Event>): Array<Run> => {
  const runs: Array<Run> = []
  // By id alone: a node has one run at a time, and a late report makes no event.
  const open = new Map<string, OpenRun>()
  let freeLanes: Heap.Heap<number> = undefined
  let previous: Event | undefined
  let origin: number | undefined
  let now = 0

  const end = (id: string, outcome: Run["outcome"]): void => {
    const run = open.get(id)
    if (run === undefined) return
    open.delete(id)
    run.end = now
    run.outcome = outcome
    freeLanes = Heap.pushAll(freeLanes, [run.lane], lowestFirst)
  }

  const endAll = (outcome: Run["outcome"]): void => {
    for (const id of open.keys()) end(id, outcome)
  }

  const start = (id: string): void => {
    end(id, "lost")
    const run: OpenRun = { id, lane: freeLanes?.top ?? open.size, start: now, end: now, outcome: "running" }
    freeLanes = Heap.pop(freeLanes, lowestFirst)
    open.set(id, run)
    runs.push(run)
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
        end(event.id, "canceled")
        break
      case "QueueRestored":
        endAll("lost")
    }
  }
  endAll("running")
  return runs
}
