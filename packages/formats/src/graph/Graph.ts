/** The format of a graph. */
import type { Fields, GraphData, Node } from "@topoqueue/core/graph/Node"
import { list as listOf, quote } from "@topoqueue/core/Wording"
import * as Document from "./Document.js"
import { describe, Fault } from "../json/Fault.js"
import type { Format, ReadOptions } from "../json/Format.js"
import { isNode, readNode, writeNode } from "./Node.js"
import { Shape } from "../json/Shape.js"
import { strayEdges } from "./StrayEdges.js"
import * as Value from "../json/Values.js"

export const makeShape = (): Shape<Document.DocumentFields> =>
  new Shape({ metadata: { wire: "metadata", read: Value.record }, nodes: Document.nodeListField("nodes") })

const shape = /* @__PURE__ */ makeShape()

export const graphLayout = /* @__PURE__ */ Document.layoutOf(shape, "nodes")

const WANTED = `expected a graph, as { "nodes": [{ "id": "a" }, { "id": "b", "deps": ["a"] }] }`

const describeKeys = (json: Fields): string => {
  const keys = Object.keys(json)
  if (keys.length === 0) return "an empty object"
  return `an object with the ${keys.length === 1 ? "key" : "keys"} ${listOf(keys, quote, ", ", 5)}`
}

/** With where each node stood, for a fault that is found later in its payload. */
export const readGraph = (
  json: unknown,
  options: ReadOptions
): GraphData<unknown> & Document.Located<Node<unknown>> => {
  if (!Value.isRecord(json)) throw new Fault(`${WANTED}, found ${describe(json)}`)
  const reading = shape.read(json, options.equals)
  const list = reading.fields.nodes
  if (list === undefined) throw new Fault(`it is missing: ${WANTED}, found ${describeKeys(json)}`, ["nodes"])
  const metadata = Document.readMetadata(shape, reading)
  const graph = { metadata, ...Document.readNodes(list, shape.keyOf(json, "nodes")!, options, readNode) }
  const { warn, order } = options
  // JSON that is fresh from text has no circles.
  const seen = order === undefined ? new Set<object>() : undefined
  if (warn) for (const warning of strayEdges(graph, new Set(reading.others), seen)) warn(warning)
  return graph
}

const writeGraph = ({ metadata, nodes }: GraphData<unknown>): Fields => ({
  metadata: Document.writeMetadata(metadata),
  nodes: Document.writeNodes("nodes", nodes, writeNode)
})

export const graphFormat: Format<GraphData<unknown>> = {
  name: "DAGData",
  is: (value): value is GraphData<unknown> =>
    Value.isRecord(value) &&
    Value.isRecord(value.metadata) &&
    Array.isArray(value.nodes) &&
    value.nodes.every(isNode),
  read: (json, options) => {
    const { nodes, metadata } = readGraph(json, options)
    return { nodes, metadata }
  },
  write: writeGraph
}
