/** What must hold of the tasks that run at one moment, and of a queue's events. Each gives the faults. */
import { type QueueEvent, type Task, Timeline } from "topoqueue"
import { capacities } from "./scenario.js"

export function* overlapsIn(tasks: ReadonlyArray<Task<number>>) {
  if (new Set(tasks.map(({ id }) => id)).size < tasks.length) yield "a node runs twice at once"
  for (const [pool, capacity] of Object.entries(capacities)) {
    const used = tasks.reduce((sum, task) => sum + (task.resources[pool] ?? 0), 0)
    if (used > capacity) yield `${used} units of ${pool} are in use`
  }
}

/** Of all the events of a queue that has finished. */
export function* faultsIn(
  events: ReadonlyArray<QueueEvent.QueueEvent>,
  byRunId: ReadonlyMap<number, Task<number>>
) {
  const running = new Map<string, number>()
  const waiting = new Set<number>()
  for (const [i, event] of events.entries()) {
    if (event.seq !== i + 1) yield `event ${i + 1} has seq ${event.seq}`
    if (event._tag === "NodeStarted") {
      if (running.has(event.id)) yield `${event.id} started while it was running`
      running.set(event.id, event.runId)
      yield* overlapsIn(
        [...running.values()].flatMap((runId) => (!waiting.has(runId) && byRunId.get(runId)) || [])
      )
    } else if ("runId" in event) {
      if (running.get(event.id) !== event.runId) yield `${event._tag} of a run that is over`
      if (event._tag === "NodeWaiting") waiting.add(event.runId)
      else if (event._tag === "NodeResumed") waiting.delete(event.runId)
      else running.delete(event.id)
    } else if (event._tag === "NodeCanceled" || event._tag === "NodeRemoved") {
      running.delete(event.id)
    }
  }
  if (running.size > 0) yield `the sink never heard the end of ${[...running.keys()]}`
}

/** Of events from a queue whose tasks wait in `need`, and return only after that, on so many `workers` in all. */
export function* faultsInWaits(events: ReadonlyArray<QueueEvent.QueueEvent>, workers: number) {
  const waiting = new Set<number>()
  for (const event of events) {
    if (!("runId" in event)) continue
    const wasWaiting = waiting.delete(event.runId)
    if (event._tag === "NodeWaiting") waiting.add(event.runId)
    if (wasWaiting ? ["NodeWaiting", "NodeDone"].includes(event._tag) : event._tag === "NodeResumed")
      yield `${event._tag} of ${event.id} is out of turn`
  }
  const { lanes } = Timeline.fromEvents(events)
  if (lanes > workers) yield `the timeline has ${lanes} lanes for ${workers} workers`
}
