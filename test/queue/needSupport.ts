import { it } from "@effect/vitest"
import { Effect, Option } from "effect"
import { type DAGQueue, Node, type Task, Workers } from "topoqueue"
import { withVirtualTime } from "../support/virtualTime.js"

export type Body = (task: Task<any>) => Effect.Effect<unknown, unknown>

/** Runs each node by its entry, or else gives its payload. Gives the ids in the order that they started. */
export const run = (queue: DAGQueue.DAGQueue<any, any>, bodies: Record<string, Body>, options = {}) => {
  const ran: Array<string> = []
  const handler = (task: Task<any>) => (
    ran.push(task.id),
    bodies[task.id]?.(task) ?? Effect.succeed(task.payload)
  )
  return Effect.as(Effect.either(Workers.run(queue, handler, options)), ran)
}

export const shards = (...values: Array<number>) =>
  values.map((payload) => Node.make(`s${payload}`, { payload }))

export const total =
  (queue: DAGQueue.DAGQueue<any, any>, what: () => any): Body =>
  (task) =>
    Effect.map(queue.need(task, what()), (results) => [...results.values()].reduce((a, b) => a + b, 0))

export const resultOf = (queue: DAGQueue.DAGQueue<any, any>, id: string) =>
  Effect.map(queue.result(id), Option.getOrUndefined)

/** A log, and effects that write to it. */
export const diary = () => {
  const lines: Array<string> = []
  const say = (line: string) => Effect.sync(() => void lines.push(line))
  /** Takes so long, and so long again to clean up. */
  const work = (name: string, millis: number, cleanUp = 0) =>
    Effect.acquireUseRelease(
      say(`${name} starts`),
      () => Effect.sleep(millis),
      () => Effect.zipRight(cleanUp > 0 ? Effect.sleep(cleanUp) : Effect.void, say(`${name} ends`))
    )
  return { lines, say, work }
}

/** `it.effect` on a clock that moves whenever every fiber waits. A deadlock fails it at once. */
export const timed = (name: string, body: () => Generator<any, void, any>) =>
  it.effect(name, () => withVirtualTime(Effect.gen(body) as Effect.Effect<void>))
