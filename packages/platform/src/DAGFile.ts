/**
 * A graph in a JSON file.
 *
 * @module
 */
import type { FileSystem, PlatformError } from "@topoqueue/compat/Files"
import type { Decoder, Encoder } from "@topoqueue/compat/Parsing"
import * as DAGData from "@topoqueue/runtime/DAGData"
import type { DecodeError, EncodeError } from "@topoqueue/runtime/Errors"
import type { Limits } from "@topoqueue/runtime/Limits"
import * as Effect from "effect/Effect"
import { inFile, readText } from "./internal/ReadText.js"
import { writeAtomically } from "./internal/WriteAtomically.js"

/**
 * Reads a file as `DAGData.fromJson` reads text. It may be UTF-8 or UTF-16, with or without a byte-order mark.
 *
 * @example
 * const data = yield* DAGFile.read("graph.json", { payload: Schema.Struct({ command: Schema.String }) })
 */
export const read = <P = unknown, I = P, R = never>(
  path: string,
  options?: {
    /** The schema that decodes each payload. Default: any JSON value, as it is. */
    readonly payload?: Decoder<P, I, R> | undefined
    /** How much input to take. Default: `Limits.defaults`. */
    readonly limits?: Limits | undefined
  }
): Effect.Effect<DAGData.DAGData<NoInfer<P>>, DecodeError | PlatformError, FileSystem | NoInfer<R>> =>
  Effect.flatMap(readText(path, options?.limits), (text) =>
    Effect.mapError(DAGData.fromJson(text, options), inFile(path))
  )

/**
 * Writes a graph as UTF-8 JSON, and makes the directory if need be. A failure leaves the old file as it was.
 *
 * @example
 * yield* DAGFile.write("graph.json", data)
 */
export const write = <P, I = P, R = never>(
  path: string,
  data: DAGData.DAGData<P>,
  options?: {
    /** The schema that encodes each payload. Default: it must be plain JSON data already. */
    readonly payload?: Encoder<P, I, R> | undefined
  }
): Effect.Effect<void, EncodeError | PlatformError, FileSystem | NoInfer<R>> =>
  Effect.flatMap(DAGData.toJson(data, options), (text) => writeAtomically(path, `${text}\n`))
