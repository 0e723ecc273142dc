/**
 * The service that is told of every change to a queue.
 *
 * @module
 */
import { captureServices } from "@topoqueue/compat/Effects"
import { makeKey, type Service } from "@topoqueue/compat/Services"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { bind } from "./internal/Services.js"
import type { QueueEvent } from "./QueueEvent.js"

/**
 * Gets each event once, in commit order, and all of them before `join` or `Workers.run` returns. It may
 * call the queue. If it fails, that is logged. If it falls 1,024 events behind, producers wait for it.
 */
export interface EventSink {
  /** Handles one event. Its result is ignored. */
  readonly emit: (event: QueueEvent) => Effect.Effect<unknown, unknown>
}

/** The tag under which a queue looks for a sink when it is made. */
export const EventSink: Service<EventSink, EventSink> = makeKey("topoqueue/EventSink")

/**
 * Provides a sink. What `emit` requires, the Layer requires.
 *
 * @example
 * const logging = EventSink.layer((event) => Effect.log(event._tag))
 * const queue = yield* DAGQueue.make(data).pipe(Effect.provide(logging))
 */
export const layer = <R = never>(
  emit: (event: QueueEvent) => Effect.Effect<unknown, unknown, R>
): Layer.Layer<EventSink, never, R> =>
  Layer.effect(
    EventSink,
    Effect.map(captureServices<R>(), (context) => ({ emit: bind(emit, context) }))
  )
