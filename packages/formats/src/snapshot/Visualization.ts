/** The format of a visualization snapshot. */
import type { VisualizationSnapshot } from "@topoqueue/core/queries/Query"
import { expected } from "../json/Fault.js"
import { hasFields, readFields, writeFields } from "../json/Flat.js"
import type { Format } from "../json/Format.js"
import { Shape } from "../json/Shape.js"
import * as Value from "../json/Values.js"

const readEdge = (value: unknown): readonly [string, string] => {
  if (!Array.isArray(value) || value.length !== 2) throw expected("an edge, as [from, to]", value)
  return Value.ids(value) as readonly [string, string]
}

export const makeShape = (): Shape<VisualizationSnapshot> =>
  new Shape<VisualizationSnapshot>({
    nodeIds: { wire: "node_ids", read: Value.ids },
    edges: { wire: "edges", read: Value.arrayOf(readEdge, "edges") },
    nodeStates: { wire: "node_states", read: Value.recordOf(Value.state) },
    readyIds: { wire: "ready_ids", read: Value.ids },
    runningIds: { wire: "running_ids", read: Value.ids },
    dirtyOrPendingIds: { wire: "dirty_or_pending_ids", read: Value.ids },
    graphVersion: { wire: "graph_version", read: Value.count }
  })

export const visualizationFormat = (): Format<VisualizationSnapshot> => {
  const shape = makeShape()
  const names = Object.keys(shape.table) as ReadonlyArray<keyof VisualizationSnapshot>
  return {
    name: "VisualizationSnapshot",
    is: (value): value is VisualizationSnapshot => Value.isRecord(value) && hasFields(shape, names, value),
    read: (json) => {
      const picture = readFields(shape, names, json)
      Object.setPrototypeOf(picture.nodeStates, null)
      return picture
    },
    write: (picture) => writeFields(shape, names, picture)
  }
}
