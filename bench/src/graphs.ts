/** The graphs to run, in a form that favours no contender. */
import { readFileSync } from "node:fs"

export interface Graph {
  readonly ids: ReadonlyArray<string>
  /** The deps of each node, by its position in `ids`. */
  readonly deps: ReadonlyArray<ReadonlyArray<string>>
}

const LAYER_WIDTH = 500
const LAYER_DEPS = 4

const layered = (): ((node: number) => Array<number>) => {
  let seed = 1
  return (node) => {
    const layerAbove = (Math.floor(node / LAYER_WIDTH) - 1) * LAYER_WIDTH
    const deps = new Set<number>()
    while (layerAbove >= 0 && deps.size < LAYER_DEPS)
      deps.add(layerAbove + ((seed = (seed * 48271) % 2147483647) % LAYER_WIDTH))
    return [...deps]
  }
}

const shapes: Record<string, (size: number) => (node: number) => Array<number>> = {
  layered,
  chain: () => (node) => (node === 0 ? [] : [node - 1]),
  "one root": () => (node) => (node === 0 ? [] : [0]),
  "one sink": (size) => (node) => (node === size - 1 ? Array.from({ length: node }, (_, dep) => dep) : []),
  diamonds: () => (node) => (node === 0 ? [] : node % 3 === 0 ? [node - 1, node - 2] : [node - (node % 3)])
}

export const shapeNames = Object.keys(shapes)

export const generate = (shape: string, size: number): Graph => {
  const ids = Array.from({ length: size }, (_, node) => `n${node}`)
  const depsOf = shapes[shape]!(size)
  return { ids, deps: ids.map((_, node) => depsOf(node).map((dep) => ids[dep]!)) }
}

interface WireNode {
  readonly node_id: string
  readonly deps?: ReadonlyArray<string>
}

/** Reads the JSON that the library writes, without loading the library into a peer's process. */
export const read = (file: string): Graph => {
  const nodes = Object.values((JSON.parse(readFileSync(file, "utf8")) as { nodes: Array<WireNode> }).nodes)
  return { ids: nodes.map((node) => node.node_id), deps: nodes.map((node) => node.deps ?? []) }
}

/** Throws unless `order` has each node once, after its deps. */
export const checkOrder = ({ ids, deps }: Graph, order: ReadonlyArray<string>): void => {
  const positions = new Map(order.map((id, position) => [id, position]))
  if (order.length !== ids.length || !ids.every((id) => positions.has(id)))
    throw new Error("did not run each node once")
  ids.forEach((id, node) => {
    if (deps[node]!.some((dep) => positions.get(dep)! > positions.get(id)!))
      throw new Error("ran a node too early")
  })
}
