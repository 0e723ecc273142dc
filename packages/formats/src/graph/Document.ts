/** What graphs and snapshots have in common: metadata, and lists of nodes. */
import type { Fields } from "@topoqueue/core/graph/Node"
import { at, expected, type Path, under } from "../json/Fault.js"
import type { ReadOptions } from "../json/Format.js"
import { gather, isStandIn, nodeShape, type Wire } from "./Node.js"
import type { Layout } from "../json/Scan.js"
import type { Field, Reading, Shape } from "../json/Shape.js"
import { storable } from "../json/Storable.js"
import * as Value from "../json/Values.js"

/** An array of nodes, or an object of them by id. */
export type NodeList = ReadonlyArray<unknown> | Fields

export interface DocumentFields {
  readonly metadata: Fields
  readonly nodes: NodeList
}

export const nodeListField = (wire: string): Field<NodeList> => ({
  wire,
  read: (value) => {
    if (Array.isArray(value) || Value.isRecord(value)) return value
    throw expected("an array of nodes, or an object of them by id", value)
  }
})

/** Tells the scanner which values count as nodes and as edges. */
export const layoutOf =
  <T>(shape: Shape<T>, ...lists: ReadonlyArray<keyof T>): Layout =>
  (parent, key) => {
    if (parent === "document") return lists.includes(shape.nameOf(key)!) ? "nodes" : "other"
    const name = nodeShape.nameOf(key)
    if (name === undefined) return isStandIn(key) ? "standIn" : "other"
    return name === "deps" ? "deps" : name === "after" ? "edges" : "other"
  }

export interface Located<A> {
  readonly nodes: ReadonlyArray<A>
  /** Where the node of this index stood in the input. */
  readonly pathTo: (index: number) => Path
}

/** `order` is needed since an object lists its integer keys first, whatever order the text had. */
export const readNodes = <A>(
  list: NodeList,
  listKey: string,
  options: ReadOptions,
  readNode: (value: unknown, options: ReadOptions, key?: string) => A
): Located<A> => {
  const keys = Array.isArray(list) ? undefined : (options.order?.get(listKey) ?? Object.keys(list))
  const pathTo = (index: number): Path => [listKey, keys?.[index] ?? index]
  const length = (keys ?? (list as ReadonlyArray<unknown>)).length
  const nodes: Array<A> = []
  try {
    for (let i = 0; i < length; i++)
      nodes.push(readNode((list as Fields)[keys?.[i] ?? i], options, keys?.[i]))
  } catch (error) {
    throw under(error, ...pathTo(nodes.length))
  }
  return { nodes, pathTo }
}

export const writeNodes = <A>(
  listKey: string,
  nodes: ReadonlyArray<A>,
  write: (node: A) => Wire
): Array<Wire> => {
  if (!Array.isArray(nodes)) throw expected("an array of nodes", nodes).under(listKey)
  const wires: Array<Wire> = []
  try {
    for (const node of nodes) wires.push(write(node))
  } catch (error) {
    throw under(error, listKey, wires.length)
  }
  return wires
}

/** The document's unknown keys join its metadata, so that they are not lost. */
export const readMetadata = <T extends DocumentFields>(shape: Shape<T>, reading: Reading<T>): Fields =>
  gather(shape, reading, { key: "metadata", fields: reading.fields.metadata }, false) ?? {}

export const writeMetadata = (metadata: Fields): Fields =>
  at("metadata", metadata, (value) => storable(Value.record(value), 1))
