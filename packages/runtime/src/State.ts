/**
 * The seven states of a node.
 *
 * @module
 */
import type { Codec } from "@topoqueue/compat/Parsing"
import type { StateName } from "@topoqueue/core/graph/Node"
import { stateSchema } from "./internal/codec/Schemas.js"

/** Where a node is in its life. */
export type State = StateName

/** One of the seven names, in capitals. */
export const schema: Codec<State> = /* @__PURE__ */ stateSchema()
