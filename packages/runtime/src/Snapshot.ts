/**
 * A queue's graph and progress, to store and restore.
 *
 * @module
 */
import type { Codec } from "@topoqueue/compat/Parsing"
import type { Fields } from "@topoqueue/core/graph/Node"
import type { Snapshot } from "@topoqueue/core/queries/Snapshot"
import { snapshotFormat, snapshotLayout } from "@topoqueue/formats/snapshot/Snapshot"
import { snapshotStructure } from "@topoqueue/formats/structure/Queues"
import type { Effect } from "effect/Effect"
import type { DecodeError, EncodeError } from "./Errors.js"
import { toCodec } from "./internal/codec/Codec.js"
import { toSchema } from "./internal/codec/Schemas.js"
import { fromText, toText } from "./internal/codec/Text.js"
import type { Limits } from "./Limits.js"

export type { Snapshot }

const codec = /* @__PURE__ */ toCodec(snapshotFormat)

/** A snapshot as a JSON object. For text, prefer `fromJson`, which also has limits and sees repeated keys. */
export const schema: Codec<Snapshot, Fields> = /* @__PURE__ */ toSchema(codec, snapshotStructure)

/**
 * Writes a snapshot as JSON. Its metadata and each node's `extra` must be plain JSON data.
 *
 * @example
 * const text = yield* Snapshot.toJson(yield* queue.snapshot)
 */
export const toJson = (self: Snapshot): Effect<string, EncodeError> => toText(codec, self)

/**
 * Reads a snapshot from JSON. It refuses an unknown version, a broken graph and states that cannot occur together.
 *
 * @example
 * const resumeFrom = (text: string) =>
 *   Effect.flatMap(Snapshot.fromJson(text), (resume) => DAGQueue.make(data, { resume }))
 */
export const fromJson = (
  text: string,
  options?: {
    /** How much input to take. Default: `Limits.defaults`. */
    readonly limits?: Limits | undefined
  }
): Effect<Snapshot, DecodeError> => fromText(codec, snapshotLayout, text, options?.limits)
