/** The graphs to run, in a form that favours no contender. */
import { readFileSync } from "node:fs"

export interface Graph {
  readonly ids: ReadonlyArray<string>
  /** The deps of each node, by its position in `ids`. */
  readonly deps: ReadonlyArray<ReadonlyArray<string>>
}

const layers = (width: number, depsEach: number): ((node: number) => Array<number>) => {
  let seed = 1
  return (node) => {
    const layerAbove = (Math.floor(node / width) - 1) * width
    const deps = new Set<number>()
    while (layerAbove >= 0 && deps.size < depsEach)
      deps.add(layerAbove + ((seed = (seed * 48271) % 2147483647) % width))
    return [...deps]
  }
}

/** About as wide as it is deep, at any size. The last node joins all that no other node needs. */
const square = (size: number): ((node: number) => Array<number>) => {
  const width = Math.round(Math.sqrt(size))
  const layered = layers(width, Math.min(4, width))
  const unused = new Set<number>()
  return (node) => {
    if (node === size - 1) return [...unused]
    const deps = layered(node)
    for (const dep of deps) unused.delete(dep)
    unused.add(node)
    return deps
  }
}

const shapes: Record<string, (size: number) => (node: number) => Array<number>> = {
  layered: () => layers(500, 4),
  chain: () => (node) => (node === 0 ? [] : [node - 1]),
  "one root": () => (node) => (node === 0 ? [] : [0]),
  "one sink": (size) => (node) => (node === size - 1 ? Array.from({ length: node }, (_, dep) => dep) : []),
  diamonds: () => (node) => (node === 0 ? [] : node % 3 === 0 ? [node - 1, node - 2] : [node - (node % 3)])
}

export const shapeNames = Object.keys(shapes)

const build = (size: number, depsOf: (node: number) => Array<number>): Graph => {
  const ids = Array.from({ length: size }, (_, node) => `n${node}`)
  return { ids, deps: ids.map((_, node) => depsOf(node).map((dep) => ids[dep]!)) }
}

export const generate = (shape: string, size: number): Graph =>
  build(size, (shape === "square" ? square : shapes[shape]!)(size))

/** What a service might make for each request: 20 nodes in 4 layers. */
export const request = (): Graph => build(20, layers(5, 2))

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

/** Throws unless each node has the result that its id and the results of its deps call for. */
export const checkResults = (
  { ids, deps }: Graph,
  results: ReadonlyMap<string, number>,
  expected: (id: string, inputs: ReadonlyArray<number>) => number
): void =>
  ids.forEach((id, node) => {
    const inputs = [...new Set(deps[node])].map((dep) => results.get(dep)!)
    if (results.get(id) !== expected(id, inputs)) throw new Error("a stored result is missing or wrong")
  })
