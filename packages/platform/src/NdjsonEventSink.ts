/**
 * An event log: one JSON object on each line of a file.
 *
 * @module
 */
import { scopedLayer } from "@topoqueue/compat/Effects"
import type { FileSystem, PlatformError } from "@topoqueue/compat/Files"
import { encodeEffect } from "@topoqueue/compat/Schemas"
import { DecodeError } from "@topoqueue/runtime/Errors"
import { EventSink } from "@topoqueue/runtime/EventSink"
import * as QueueEvent from "@topoqueue/runtime/QueueEvent"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import * as Stream from "effect/Stream"
import { decoderOf, parseJson } from "./internal/Decoding.js"
import { openLog, readLines } from "./internal/LineLog.js"

/**
 * Provides a sink that appends each event to the file, which is made if it is missing. A last line that
 * a crash or a full disk tore is cut off before the next is written.
 *
 * @example
 * const build = Effect.flatMap(DAGQueue.make(data), Workers.run((task) => Effect.log(task.id)))
 * yield* Effect.provide(build, NdjsonEventSink.layer("events.ndjson"))
 */
export const layer = (path: string): Layer.Layer<EventSink, PlatformError, FileSystem> =>
  scopedLayer(
    EventSink,
    Effect.map(openLog(path), (append) => {
      const encode = encodeEffect(QueueEvent.schema)
      return { emit: (event) => Effect.flatMap(encode(event), (json) => append(JSON.stringify(json))) }
    })
  )

/**
 * The events in a log. A torn last line is left out; any other bad line is a `DecodeError` that numbers it.
 *
 * @example
 * const events = yield* NdjsonEventSink.read("events.ndjson")
 */
export const read = (
  path: string
): Effect.Effect<ReadonlyArray<QueueEvent.QueueEvent>, PlatformError | DecodeError, FileSystem> =>
  Effect.suspend(() => {
    const decode = decoderOf(QueueEvent.schema)
    const events: Array<QueueEvent.QueueEvent> = []
    const add = ([line, index]: [string, number]): Effect.Effect<unknown, DecodeError> =>
      parseJson(line, path).pipe(
        Effect.flatMap((json) => decode(json, path)),
        Effect.mapBoth({
          onFailure: (error) =>
            new DecodeError({ path: error.path, reason: `line ${index + 1}: ${error.reason}`, file: path }),
          onSuccess: (event) => events.push(event)
        })
      )
    return Stream.zipWithIndex(readLines(path)).pipe(
      Stream.filter(([line]) => line.trim() !== ""),
      Stream.runForEach(add),
      Effect.as(events)
    )
  })
