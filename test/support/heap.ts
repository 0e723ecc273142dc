/** What the heap holds, for the tests that look for leaks. */
import { json } from "node:stream/consumers"
import { getHeapSnapshot, setFlagsFromString } from "node:v8"
import { runInNewContext } from "node:vm"
import { Effect } from "effect"

setFlagsFromString("--expose-gc")
export const collectGarbage: () => void = runInNewContext("gc")

/** V8 compiles and drops code on a schedule of its own, which moves `heapUsed` by up to a megabyte. */
const V8_OWN = new Set(["code", "hidden", "object shape"])

/** The size of all reachable objects, arrays, closures and strings. */
export const bytesOfData = Effect.promise(async () => {
  const { edges, nodes, snapshot, strings } = (await json(getHeapSnapshot())) as any
  const { edge_fields, edge_types, node_fields, node_types } = snapshot.meta
  const ofNode = (node: number, field: string) => nodes[node + node_fields.indexOf(field)]
  const ofEdge = (edge: number, field: string) => edges[edge + edge_fields.indexOf(field)]
  const isTable = (edge: number) =>
    edge_types[0][ofEdge(edge, "type")] === "internal" && strings[ofEdge(edge, "name_or_index")] === "table"

  let bytes = 0
  for (let node = 0, edge = 0; node < nodes.length; node += node_fields.length) {
    if (!V8_OWN.has(node_types[0][ofNode(node, "type")])) bytes += ofNode(node, "self_size")
    // A weak table is as large as the garbage between two collections made it. What it keeps alive still counts.
    const isWeak = ["WeakMap", "WeakSet"].includes(strings[ofNode(node, "name")])
    for (let left = ofNode(node, "edge_count"); left > 0; left--, edge += edge_fields.length) {
      if (isWeak && isTable(edge)) bytes -= ofNode(ofEdge(edge, "to_node"), "self_size")
    }
  }
  return bytes
})
