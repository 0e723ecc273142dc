/** Typed payloads: the one part of a node that goes through the user's Schema. */
import type { GraphData, Node } from "@topoqueue/core/graph/Node"
import { describeCause } from "@topoqueue/core/Messages"
import { Fault, type Path } from "@topoqueue/formats/Fault"
import { graphFormat, readGraph } from "@topoqueue/formats/Graph"
import { nodeFormat, withPayload } from "@topoqueue/formats/Node"
import * as Effect from "effect/Effect"
import * as ParseResult from "effect/ParseResult"
import type { Schema } from "effect/Schema"
import { attempt, type Codec, toCodec } from "./Codec.js"

/** Turns one node into another that differs only in its payload. */
type Conversion<A, B, R> = (node: Node<A>) => Effect.Effect<Node<B>, Fault, R>

const toFault = (issue: ParseResult.ParseIssue): Effect.Effect<never, Fault> =>
  Effect.flatMap(ParseResult.ArrayFormatter.formatIssue(issue), ([first]) => {
    const path = (first?.path ?? []).map((key) => (typeof key === "symbol" ? String(key) : key))
    return Effect.fail(new Fault(describeCause(first), ["payload", ...path]))
  })

const converting =
  <A, B, R>(convert: (payload: A) => Effect.Effect<B, ParseResult.ParseIssue, R>): Conversion<A, B, R> =>
  (node) =>
    Effect.matchEffect(convert(node.payload), {
      onFailure: toFault,
      onSuccess: (payload) => Effect.succeed(withPayload(node, payload))
    })

/** A missing payload and a null one stand in for each other, if the schema takes only one of them. */
const decodePayload = <P, I, R>(schema: Schema<P, I, R>): Conversion<unknown, P, R> => {
  const decode = ParseResult.decodeUnknown(schema)
  return converting((payload) =>
    payload !== null && payload !== undefined
      ? decode(payload)
      : Effect.catchAll(decode(payload), (issue) =>
          Effect.mapError(decode(payload === null ? undefined : null), () => issue)
        )
  )
}

const encodePayload = <P, I, R>(schema: Schema<P, I, R>): Conversion<P, I, R> =>
  converting<P, I, R>(ParseResult.encode(schema))

const convertAll = <A, B, R>(
  nodes: ReadonlyArray<Node<A>>,
  pathTo: (index: number) => Path,
  convert: Conversion<A, B, R>
): Effect.Effect<ReadonlyArray<Node<B>>, Fault, R> =>
  Effect.forEach(nodes, (node, i) => Effect.mapError(convert(node), (fault) => fault.under(...pathTo(i))))

// With no schema, the public signatures make `P` unknown.

export const nodeCodec = <P, I, R>(payload: Schema<P, I, R> | undefined): Codec<Node<P>, R> => {
  const plain = toCodec(nodeFormat)
  if (payload === undefined) return plain as Codec<Node<P>>
  const [isPayload, decode, encode] = [
    ParseResult.is(payload),
    decodePayload(payload),
    encodePayload(payload)
  ]
  return {
    name: plain.name,
    is: (value): value is Node<P> => plain.is(value) && isPayload(value.payload),
    read: (json, options) => Effect.flatMap(plain.read(json, options), decode),
    write: (node) => Effect.flatMap(encode(node), plain.write)
  }
}

export const graphCodec = <P, I, R>(payload: Schema<P, I, R> | undefined): Codec<GraphData<P>, R> => {
  const plain = toCodec(graphFormat)
  if (payload === undefined) return plain as Codec<GraphData<P>>
  const isPayload = ParseResult.is(payload)
  return {
    name: plain.name,
    is: (value): value is GraphData<P> =>
      plain.is(value) && value.nodes.every((node) => isPayload(node.payload)),
    read: (json, options) =>
      Effect.gen(function* () {
        const { nodes, pathTo, metadata } = yield* attempt(() => readGraph(json, options))
        return { nodes: yield* convertAll(nodes, pathTo, decodePayload(payload)), metadata }
      }),
    write: (data) =>
      Effect.flatMap(
        convertAll(data.nodes, (i) => ["nodes", i], encodePayload(payload)),
        (nodes) => plain.write({ nodes, metadata: data.metadata })
      )
  }
}
