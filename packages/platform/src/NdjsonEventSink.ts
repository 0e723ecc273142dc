/** An event log: one JSON object on each line of a file. */
import type { PlatformError } from "@effect/platform/Error"
import type { FileSystem } from "@effect/platform/FileSystem"
import { DecodeError } from "@topoqueue/effect/Errors"
import { EventSink } from "@topoqueue/effect/EventSink"
import * as QueueEvent from "@topoqueue/effect/QueueEvent"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { decodeErrorOf, parseJson } from "./internal/Decoding.js"
import { openLog, readLines } from "./internal/LineLog.js"

/**
 * Provides a sink that appends each event to the file, which is made if it is missing. A last line that
 * a crash or a full disk tore is cut off before the next is written.
 */
export const layer = (path: string): Layer.Layer<EventSink, PlatformError, FileSystem> =>
  Layer.scoped(
    EventSink,
    Effect.map(openLog(path), (append) => {
      const encode = Schema.encode(QueueEvent.schema)
      return { emit: (event) => Effect.flatMap(encode(event), (json) => append(JSON.stringify(json))) }
    })
  )

/** The events in a log. A torn last line is left out; any other bad line is a `DecodeError` that numbers it. */
export const read = (
  path: string
): Effect.Effect<ReadonlyArray<QueueEvent.QueueEvent>, PlatformError | DecodeError, FileSystem> =>
  Effect.suspend(() => {
    const decode = Schema.decodeUnknownEither(QueueEvent.schema)
    const events: Array<QueueEvent.QueueEvent> = []
    const add = ([line, index]: [string, number]): Either.Either<unknown, DecodeError> =>
      parseJson(line, path).pipe(
        Either.flatMap((json) => Either.mapLeft(decode(json), (error) => decodeErrorOf(error, path))),
        Either.mapBoth({
          onLeft: (error) =>
            new DecodeError({ path: error.path, reason: `line ${index + 1}: ${error.reason}`, file: path }),
          onRight: (event) => events.push(event)
        })
      )
    return Stream.zipWithIndex(readLines(path)).pipe(
      Stream.filter(([line]) => line.trim() !== ""),
      Stream.runForEach(add),
      Effect.as(events)
    )
  })
