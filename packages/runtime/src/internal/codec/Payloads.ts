/** Typed payloads: the one part of a node that goes through the user's Schema. */
import { catchError } from "@topoqueue/compat/Effects"
import * as Parsing from "@topoqueue/compat/Parsing"
import type { GraphData, Node } from "@topoqueue/core/graph/Node"
import { describeCause } from "@topoqueue/core/Messages"
import { Fault, type Path } from "@topoqueue/formats/json/Fault"
import { graphFormat, readGraph } from "@topoqueue/formats/graph/Graph"
import { nodeFormat, withPayload } from "@topoqueue/formats/graph/Node"
import * as Effect from "effect/Effect"
import { attemptRead, type Codec, toCodec } from "./Codec.js"

type PayloadSchema<P, I, RD, RE> = Parsing.Decoder<P, I, RD> & Parsing.Encoder<P, I, RE>

/** Turns one node into another that differs only in its payload. */
type Conversion<A, B, R> = (node: Node<A>) => Effect.Effect<Node<B>, Fault, R>

/** The first thing that a schema found wrong with the value at `within`. */
export const failWithFault = (issue: Parsing.Issue, ...within: Path): Effect.Effect<never, Fault> =>
  Effect.flatMap(Parsing.firstComplaint(issue), (first) => {
    const path = (first?.path ?? []).map((key) => (typeof key === "symbol" ? String(key) : key))
    return Effect.fail(new Fault(describeCause(first), [...within, ...path]))
  })

const converting =
  <A, B, R>(convert: (payload: A) => Effect.Effect<B, Parsing.Issue, R>): Conversion<A, B, R> =>
  (node) =>
    Effect.matchEffect(convert(node.payload), {
      onFailure: (issue) => failWithFault(issue, "payload"),
      onSuccess: (payload) => Effect.succeed(withPayload(node, payload))
    })

/** A missing payload and a null one stand in for each other, if the schema takes only one of them. */
const decodePayload = <P, I, R>(schema: Parsing.Decoder<P, I, R>): Conversion<unknown, P, R> => {
  const decode = Parsing.decodeJsonEffect(schema)
  return converting((payload) =>
    payload !== null && payload !== undefined
      ? decode(payload)
      : catchError(decode(payload), (issue) =>
          Effect.mapError(decode(payload === null ? undefined : null), () => issue)
        )
  )
}

const encodePayload = <P, I, R>(schema: Parsing.Encoder<P, I, R>): Conversion<P, I, R> =>
  converting<P, I, R>(Parsing.encodeEffect(schema))

const convertAll = <A, B, R>(
  nodes: ReadonlyArray<Node<A>>,
  pathTo: (index: number) => Path,
  convert: Conversion<A, B, R>
): Effect.Effect<ReadonlyArray<Node<B>>, Fault, R> =>
  Effect.forEach(nodes, (node, i) => Effect.mapError(convert(node), (fault) => fault.under(...pathTo(i))))

// With no schema, the public signatures make `P` unknown.

export const nodeCodec = <P, I, RD, RE>(
  payload: PayloadSchema<P, I, RD, RE> | undefined
): Codec<Node<P>, RD, RE> => {
  const plain = toCodec(nodeFormat)
  if (payload === undefined) return plain as Codec<Node<P>>
  const [isPayload, decode, encode] = [
    Parsing.is(payload),
    decodePayload<P, I, RD>(payload),
    encodePayload<P, I, RE>(payload)
  ]
  return {
    name: plain.name,
    is: (value): value is Node<P> => plain.is(value) && isPayload(value.payload),
    read: (json, options) => Effect.flatMap(plain.read(json, options), decode),
    write: (node) => Effect.flatMap(encode(node), plain.write)
  }
}

export const graphCodec = <P, I, RD, RE>(
  payload: PayloadSchema<P, I, RD, RE> | undefined
): Codec<GraphData<P>, RD, RE> => {
  const plain = toCodec(graphFormat)
  if (payload === undefined) return plain as Codec<GraphData<P>>
  const isPayload = Parsing.is(payload)
  return {
    name: plain.name,
    is: (value): value is GraphData<P> =>
      plain.is(value) && value.nodes.every((node) => isPayload(node.payload)),
    read: (json, options) =>
      Effect.gen(function* () {
        const { nodes, pathTo, metadata } = yield* attemptRead(readGraph, json, options)
        return { nodes: yield* convertAll(nodes, pathTo, decodePayload<P, I, RD>(payload)), metadata }
      }),
    write: (data) =>
      Effect.flatMap(
        convertAll(data.nodes, (i) => ["nodes", i], encodePayload<P, I, RE>(payload)),
        (nodes) => plain.write({ nodes, metadata: data.metadata })
      )
  }
}
