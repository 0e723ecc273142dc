/** A read-only picture of a queue. */
import type { Fields } from "@topoqueue/core/graph/Node"
import type { VisualizationSnapshot } from "@topoqueue/core/queries/Query"
import type { Schema } from "effect/Schema"
import { toSchema } from "./internal/codec/schema.js"
import { visualizationCodec } from "./internal/codec/visualization.js"

export type { VisualizationSnapshot }

/** The picture as a JSON object with snake-case keys. */
export const schema: Schema<VisualizationSnapshot, Fields> = /* @__PURE__ */ toSchema(
  /* @__PURE__ */ visualizationCodec()
)
