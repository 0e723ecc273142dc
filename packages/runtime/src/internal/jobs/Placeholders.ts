/**
 * A job that calls its own runner must hold no worker meanwhile, so it needs a node that never finishes. It cannot
 * need the new nodes themselves, since removing those would invalidate it. No sink or policy is shown such a node.
 */
import { forkChild } from "@topoqueue/compat/Effects"
import * as Node from "@topoqueue/core/graph/Node"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import { EventSink } from "../../EventSink.js"
import type { JobEntry } from "./Execution.js"
import type { WorkerOptions } from "./Running.js"

/** The id of any other node on a runner starts with a digit. */
const PREFIX = "waiting for "

export const isPlaceholder = ({ id }: { readonly id: string }): boolean => id.startsWith(PREFIX)

export const whileAside = <A, E, R>(
  task: Node.Task<JobEntry>,
  name: string,
  effect: Effect.Effect<A, E, R>
): Effect.Effect<A, E, R> => {
  const wait = task.payload.owner.queue.need(task, Node.make(PREFIX + name, {}, undefined as never))
  return Effect.acquireUseRelease(
    forkChild(Effect.interruptible(Effect.ignore(wait))),
    () => effect,
    Fiber.interrupt
  )
}

export const hidePlaceholders = (options: WorkerOptions): Effect.Effect<WorkerOptions> =>
  Effect.map(Effect.serviceOption(EventSink), (provided) => {
    const { policy, sink: given = Option.getOrUndefined(provided) } = options
    const sink = typeof given === "function" ? { emit: given } : given
    return {
      ...options,
      policy: policy && {
        score: (node, context) => (isPlaceholder(node) ? [] : policy.score(node, context))
      },
      sink: sink && ((event) => ("id" in event && isPlaceholder(event) ? Effect.void : sink.emit(event)))
    }
  })
