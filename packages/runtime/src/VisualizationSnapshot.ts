/**
 * A read-only picture of a queue.
 *
 * @module
 */
import type { Codec } from "@topoqueue/compat/Parsing"
import type { Fields } from "@topoqueue/core/graph/Node"
import type { VisualizationSnapshot } from "@topoqueue/core/queries/Query"
import { visualizationFormat } from "@topoqueue/formats/snapshot/Visualization"
import { visualizationStructure } from "@topoqueue/formats/structure/Queues"
import { toCodec } from "./internal/codec/Codec.js"
import { toSchema } from "./internal/codec/Schemas.js"

export type { VisualizationSnapshot }

/** The picture as a JSON object with snake-case keys. */
export const schema: Codec<VisualizationSnapshot, Fields> = /* @__PURE__ */ toSchema(
  /* @__PURE__ */ toCodec(/* @__PURE__ */ visualizationFormat()),
  visualizationStructure
)
