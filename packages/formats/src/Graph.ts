/** The format of a graph. */
import type { Fields, GraphData, Node } from "@topoqueue/core/graph/Node"
import * as Document from "./Document.js"
import { expected } from "./Fault.js"
import type { Format, ReadOptions } from "./Format.js"
import { isNode, readNode, writeNode } from "./Node.js"
import { Shape } from "./Shape.js"
import * as Value from "./Values.js"

export const makeShape = (): Shape<Document.DocumentFields> =>
  new Shape({ metadata: { wire: "metadata", read: Value.record }, nodes: Document.nodeListField("nodes") })

const shape = /* @__PURE__ */ makeShape()

export const graphLayout = /* @__PURE__ */ Document.layoutOf(shape, "nodes")

/** With where each node stood, for a fault that is found later in its payload. */
export const readGraph = (
  json: unknown,
  options: ReadOptions
): GraphData<unknown> & Document.Located<Node<unknown>> => {
  if (!Value.isRecord(json)) throw expected(`a graph, as { "nodes": [...] }`, json)
  const reading = shape.read(json, options.equals)
  const list = shape.required(reading, "nodes")
  const metadata = Document.readMetadata(shape, reading)
  return { metadata, ...Document.readNodes(list, shape.keyOf(json, "nodes")!, options, readNode) }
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
