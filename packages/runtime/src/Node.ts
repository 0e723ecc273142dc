/**
 * A unit of work, and what it waits for.
 *
 * @module
 */
import type { Codec } from "@topoqueue/compat/Parsing"
import * as Core from "@topoqueue/core/graph/Node"
import { nodeStructure } from "@topoqueue/formats/structure/Graphs"
import { nodeCodec } from "./internal/codec/Payloads.js"
import { toSchema } from "./internal/codec/Schemas.js"

export type { Node, Task } from "@topoqueue/core/graph/Node"

/** A node's fields. Each has a default: no edges, priority 0, no retries, cost 1, no resources. */
export type Options = Core.Options

/**
 * Makes a PENDING node. It copies the arrays that it is given, and an id listed twice counts once.
 * The fields are checked when the node enters a graph.
 *
 * @example
 * const test = Node.make("test", { deps: ["compile"], maxRetries: 2, payload: { command: "npm test" } })
 */
export const make: {
  <P>(
    id: string,
    options: Options & {
      /** What a worker needs to run it. A handler reads it as `task.payload`. */
      readonly payload: P
    }
  ): Core.Node<P>
  (id: string, options?: Options): Core.Node<undefined>
} = <P>(id: string, options: Options & { readonly payload?: P } = {}) =>
  Core.make(id, options, options.payload as P)

/**
 * A node as a JSON object with snake-case keys. With no `payload` schema, the payload is any JSON value.
 *
 * @example
 * const Steps = Schema.Array(Node.schema(Schema.String))
 */
export const schema = <P = unknown, I = P, R = never, RE = R>(
  payload?: Codec<P, I, R, RE>
): Codec<Core.Node<NoInfer<P>>, Core.Fields, NoInfer<R>, NoInfer<RE>> =>
  toSchema(nodeCodec(payload), nodeStructure<P>, payload)
