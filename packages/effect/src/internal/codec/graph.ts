/** The formats of a node and of a graph. */
import type { Fields, GraphData, Node } from "@topoqueue/core/graph/Node"
import * as Effect from "effect/Effect"
import * as ParseResult from "effect/ParseResult"
import type { Schema } from "effect/Schema"
import type { Codec } from "./Codec.js"
import * as Document from "./document.js"
import { attempt, expected } from "./Fault.js"
import { hasProgress, isDefinition, readNode, writeNode } from "./node.js"
import { convertAll, decodePayload, encodePayload } from "./payload.js"
import type { KeyOrder } from "./scan.js"
import { Shape } from "./Shape.js"
import * as Value from "./values.js"

const makeShape = (): Shape<Document.DocumentFields> =>
  new Shape({ metadata: { wire: "metadata", read: Value.record }, nodes: Document.nodeListField("nodes") })

const shape = /* @__PURE__ */ makeShape()

export const graphLayout = /* @__PURE__ */ Document.layoutOf(shape, "nodes")

const readGraph = (
  json: unknown,
  order: KeyOrder | undefined
): GraphData<unknown> & Document.Located<Node<unknown>> => {
  if (!Value.isRecord(json)) throw expected(`a graph, as { "nodes": [...] }`, json)
  const reading = shape.read(json)
  const list = shape.required(reading, "nodes")
  const metadata = Document.readMetadata(shape, reading)
  return { metadata, ...Document.readNodes(list, shape.keyOf(json, "nodes")!, order, readNode) }
}

const writeGraph = ({ metadata, nodes }: GraphData<unknown>): Fields => ({
  metadata: Document.writeMetadata(metadata),
  nodes: Document.writeNodes("nodes", nodes, writeNode)
})

const isNodeOf = <P, I, R>(payload: Schema<P, I, R> | undefined): ((value: unknown) => value is Node<P>) => {
  const isPayload = payload === undefined ? () => true : ParseResult.is(payload)
  return (value): value is Node<P> =>
    isDefinition(value) && hasProgress(value) && isPayload((value as Node<unknown>).payload)
}

// With no schema, the public signatures make `P` unknown.

export const nodeCodec = <P, I, R>(payload: Schema<P, I, R> | undefined): Codec<Node<P>, R> => {
  const plain = {
    name: "Node",
    is: isNodeOf(payload),
    read: (json: unknown) => attempt(() => readNode(json) as Node<P>),
    write: (node: Node<unknown>) => attempt(() => writeNode(node))
  }
  if (payload === undefined) return plain
  const [decode, encode] = [decodePayload(payload), encodePayload(payload)]
  return {
    ...plain,
    read: (json) => Effect.flatMap(plain.read(json), decode),
    write: (node) => Effect.flatMap(encode(node), plain.write)
  }
}

export const graphCodec = <P, I, R>(payload: Schema<P, I, R> | undefined): Codec<GraphData<P>, R> => {
  const isNode = isNodeOf(payload)
  const write = (data: GraphData<unknown>) => attempt(() => writeGraph(data))
  return {
    name: "DAGData",
    is: (value): value is GraphData<P> =>
      Value.isRecord(value) &&
      Value.isRecord(value.metadata) &&
      Array.isArray(value.nodes) &&
      value.nodes.every(isNode),
    read: (json, order) =>
      Effect.gen(function* () {
        const { nodes, pathTo, metadata } = yield* attempt(() => readGraph(json, order))
        if (payload === undefined) return { nodes: nodes as ReadonlyArray<Node<P>>, metadata }
        return { nodes: yield* convertAll(nodes, pathTo, decodePayload(payload)), metadata }
      }),
    write: (data) =>
      payload === undefined
        ? write(data)
        : Effect.flatMap(
            convertAll(data.nodes, (i) => ["nodes", i], encodePayload(payload)),
            (nodes) => write({ nodes, metadata: data.metadata })
          )
  }
}
