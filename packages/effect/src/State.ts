/** The seven states of a node. */
import type { StateName } from "@topoqueue/core/graph/Node"

/** Where a node is in its life. */
export type State = StateName
