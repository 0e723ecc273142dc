/** The structure of a node and of a graph. With no `payload` outline, a payload is any JSON value, or none. */
import * as Core from "@topoqueue/core/graph/Node"
import { makeShape } from "../graph/Graph.js"
import { nodeShape, readNode, withPayload } from "../graph/Node.js"
import { anything, arrayOf, asParsed, count, ofTable, type Outline } from "./Outline.js"
import { recordOf, struct, type Structure } from "./Outline.js"

interface NodeSeed {
  readonly fields: unknown
  /** From the user's schema. */
  readonly payload?: unknown
}

interface GraphSeed {
  readonly metadata: unknown
  /** Each number picks one of the nodes before this one. */
  readonly nodes: ReadonlyArray<{ node: NodeSeed; deps: Array<number>; after: Array<number> }>
}

export const nodeStructure = <P>(payload: Outline | undefined): Structure<Core.Node<P>> => {
  const extra = recordOf(anything)
  const fields = ofTable(nodeShape.table, ["id"], { extra, payload: payload ? null : anything })
  return {
    written: ofTable(nodeShape.table, payload ? ["id", "payload"] : ["id"], {
      extra,
      payload: payload ?? anything
    }),
    seed: struct({ fields, ...(payload && { payload }) }),
    grow: (seed) => {
      const node = readNode(asParsed((seed as NodeSeed).fields), {})
      return withPayload(node, (payload ? (seed as NodeSeed).payload : node.payload) as P)
    }
  }
}

export const unusedId = (wanted: string, isUsed: (id: string) => boolean): string => {
  let id = wanted
  while (isUsed(id)) id += "'"
  return id
}

/** A grown graph has no cycle, no progress and no `resources`, so any queue takes it. */
export const graphStructure = <P>(payload: Outline | undefined): Structure<Core.GraphData<P>> => {
  const node = nodeStructure<P>(payload)
  const picks = arrayOf(count)
  return {
    written: ofTable(makeShape().table, ["nodes"], { nodes: arrayOf(node.written) }),
    seed: struct({
      metadata: recordOf(anything),
      nodes: arrayOf(struct({ node: node.seed, deps: picks, after: picks }))
    }),
    grow: (seed) => {
      const ids: Array<string> = []
      const earlier = (picks: Array<number>): Array<string> =>
        ids.length === 0 ? [] : picks.slice(0, 2).map((pick) => ids[pick % ids.length]!)
      const nodes = (seed as GraphSeed).nodes.map((each) => {
        const loose = node.grow(each.node)
        const deps = earlier(each.deps)
        const after = earlier(each.after).filter((id) => !deps.includes(id))
        const id = unusedId(loose.id, (id) => ids.includes(id))
        ids.push(id)
        return Core.make(id, { ...loose, deps, after, resources: undefined }, loose.payload)
      })
      return { nodes, metadata: asParsed((seed as GraphSeed).metadata) as Core.Fields }
    }
  }
}
