/** Typed payloads: the one part of a node that goes through the user's Schema. */
import * as Core from "@topoqueue/core/graph/Node"
import * as Effect from "effect/Effect"
import * as ParseResult from "effect/ParseResult"
import type { Schema } from "effect/Schema"
import { describeCause } from "../messages.js"
import { Fault, type Path } from "./Fault.js"

/** Turns one node into another that differs only in its payload. */
export type Conversion<A, B, R> = (node: Core.Node<A>) => Effect.Effect<Core.Node<B>, Fault, R>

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

const withPayload = <P>(node: Core.Node<unknown>, payload: P): Core.Node<P> => {
  const made = Core.make(node.id, node, payload)
  return node.state === made.state && node.attempts === 0
    ? made
    : Core.withProgress(made, node.state, node.attempts)
}

/** A missing payload and a null one stand in for each other, if the schema takes only one of them. */
export const decodePayload = <P, I, R>(schema: Schema<P, I, R>): Conversion<unknown, P, R> => {
  const decode = ParseResult.decodeUnknown(schema)
  return converting((payload) =>
    payload !== null && payload !== undefined
      ? decode(payload)
      : Effect.catchAll(decode(payload), (issue) =>
          Effect.mapError(decode(payload === null ? undefined : null), () => issue)
        )
  )
}

export const encodePayload = <P, I, R>(schema: Schema<P, I, R>): Conversion<P, I, R> =>
  converting<P, I, R>(ParseResult.encode(schema))

export const convertAll = <A, B, R>(
  nodes: ReadonlyArray<Core.Node<A>>,
  pathTo: (index: number) => Path,
  convert: Conversion<A, B, R>
): Effect.Effect<ReadonlyArray<Core.Node<B>>, Fault, R> =>
  Effect.forEach(nodes, (node, i) => Effect.mapError(convert(node), (fault) => fault.under(...pathTo(i))))
