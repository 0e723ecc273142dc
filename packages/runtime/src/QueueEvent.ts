/**
 * What a queue tells its sink and its `events` stream.
 *
 * @module
 */
import type { Codec } from "@topoqueue/compat/Parsing"
import type { Event } from "@topoqueue/core/Event"
import type { Fields } from "@topoqueue/core/graph/Node"
import { eventFormat } from "@topoqueue/formats/Event"
import { eventStructure } from "@topoqueue/formats/structure/Events"
import { toCodec } from "./internal/codec/Codec.js"
import { toSchema } from "./internal/codec/Schemas.js"

/** One change to a queue. Each has `seq` and `time`, and those of a node have `id`. */
export type QueueEvent = Event

/** An event as a JSON object. Any `error` encodes: what JSON cannot hold is described, and decodes as plain data. */
export const schema: Codec<QueueEvent, Fields> = /* @__PURE__ */ toSchema(
  /* @__PURE__ */ toCodec(/* @__PURE__ */ eventFormat()),
  eventStructure
)
