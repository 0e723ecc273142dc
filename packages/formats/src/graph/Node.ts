/** A node on the wire. Graphs and snapshots share all of it but the payload and the progress. */
import { sameContent } from "@topoqueue/core/Equality"
import * as Core from "@topoqueue/core/graph/Node"
import { list, quote } from "@topoqueue/core/Wording"
import { at, describe, expected, Fault } from "../json/Fault.js"
import type { Format, ReadOptions } from "../json/Format.js"
import { type Reading, Shape, type Table } from "../json/Shape.js"
import { type Likeness, looksLikeId, mayHideEdges, mayNameNodes, standsInForDeps } from "../json/Spelling.js"
import { storable, storableEncoded } from "../json/Storable.js"
import * as Value from "../json/Values.js"

export type Wire = Record<string, unknown>

/** `extra` is anything here, since a user's own field may have that name. */
export type DefinitionFields = Omit<Core.Definition, "extra"> & { readonly extra: unknown }

/** A node's fields stand inside the document, its list of nodes, and the node. */
const FIELD_DEPTH = 3

const sameIds = (self: ReadonlyArray<string>, that: ReadonlyArray<string>): boolean => {
  const all = new Set([...self, ...that])
  return all.size === new Set(self).size && all.size === new Set(that).size
}

export const definitionTable: Table<DefinitionFields> = {
  id: { wire: "node_id", read: Value.id, aliases: ["id"] },
  deps: {
    wire: "deps",
    read: Value.ids,
    aliases: ["dep", "depends", "dependson", "dependency", "dependencies"],
    agree: sameIds
  },
  after: { wire: "after", read: Value.ids, agree: sameIds },
  priority: { wire: "priority", read: Value.finite },
  maxRetries: { wire: "max_retries", read: Value.count },
  cost: { wire: "cost", read: Value.amount },
  resources: { wire: "resources", read: Value.resources },
  fingerprint: { wire: "fingerprint", read: Value.string },
  extra: { wire: "extra", read: Value.anything }
}

type NodeFields = DefinitionFields & Pick<Core.Node<unknown>, "payload" | "attempts" | "state">

const makeNodeShape = (): Shape<NodeFields> =>
  new Shape<NodeFields>({
    ...definitionTable,
    payload: { wire: "payload", read: Value.anything },
    attempts: { wire: "attempts", read: Value.count },
    state: { wire: "state", read: Value.state }
  })

export const nodeShape = /* @__PURE__ */ makeNodeShape()

/** Adds the keys that are no field to those that were given under `home`, and refuses one that may list edges. */
export const gather = <T>(
  shape: Shape<T>,
  { others, source, equals }: Reading<T>,
  home: { readonly key: string; readonly fields: Core.Fields | undefined },
  hasDeps: boolean
): Core.Fields | undefined => {
  if (others.length === 0) return home.fields
  const all = { ...home.fields }
  for (const key of others) {
    const value = source[key]
    if (mayHideEdges(shape.meaningOf(key) as Likeness, value, hasDeps)) {
      const advice = `list each node's dependencies in its "deps", or move this into ${quote(home.key)}`
      throw new Fault(`${quote(key)} is not a known field, but looks like dependencies: ${advice}`, [key])
    }
    if (Object.hasOwn(all, key) && !sameContent(all[key], value, equals)) {
      throw new Fault(`it disagrees with the ${quote(key)} in ${quote(home.key)}: keep one of them`, [key])
    }
    Value.put(all, key, value)
  }
  return all
}

const refuseMissingId = <T>({ others, source }: Reading<T>): never => {
  const keys = others.filter((key) => looksLikeId(key) && ["string", "number"].includes(typeof source[key]))
  const { wire } = definitionTable.id
  const hint = `, but ${list(keys, quote, " or ", 3)} looks like the id: rename it to ${quote(wire)}`
  throw new Fault(`it is missing${keys.length > 0 ? hint : ""}`, [wire])
}

/** `key` is the node's key, if it stands in an object of nodes. */
export const readDefinition = <T extends DefinitionFields, P>(
  shape: Shape<T>,
  reading: Reading<T>,
  key: string | undefined,
  payload: P
): Core.Node<P> => {
  const fields: Reading<DefinitionFields>["fields"] = reading.fields
  const id = fields.id ?? key ?? refuseMissingId(reading)
  if (key !== undefined && id !== key) {
    throw new Fault(`the key ${quote(key)} and the id ${quote(id)} disagree`, [
      shape.keyOf(reading.source, "id")!
    ])
  }
  const { extra } = fields
  const nested = extra === undefined || Value.isRecord(extra) ? extra : { extra }
  fields.extra = gather(shape, reading, { key: "extra", fields: nested }, fields.deps !== undefined)
  return Core.make(id, fields as Core.Options, payload)
}

/** Takes `needs` or the like for the missing `deps`. One that is empty stays a field of the user's. */
const withStandIn = (reading: Reading<NodeFields>): Reading<NodeFields> => {
  const { fields, others, source } = reading
  if (fields.deps !== undefined || others.length === 0) return reading
  const standIns = others.filter(isStandIn)
  if (standIns.length === 0) return reading
  const given = standIns.filter((key) => mayNameNodes(source[key]))
  for (const key of given) {
    const deps = at(key, source[key], Value.ids)
    if (!sameIds((fields.deps ??= deps), deps))
      throw new Fault(`${quote(given[0])} and ${quote(key)} disagree: keep one of them`, [key])
  }
  if (standIns.some((key) => Array.isArray(source[key]))) fields.deps ??= []
  return { ...reading, others: others.filter((key) => !isStandIn(key) || !mayNameNodes(source[key])) }
}

export const isStandIn = (key: string): boolean =>
  nodeShape.meaningOf(key) === "synonym" && standsInForDeps(key)

export const readNode = (value: unknown, { equals }: ReadOptions, key?: string): Core.Node<unknown> => {
  const reading = withStandIn(nodeShape.read(value, equals))
  const { state = "PENDING", attempts = 0, payload = nullPayloadOf(reading.source) } = reading.fields
  const node = readDefinition(nodeShape, reading, key, payload)
  return state === "PENDING" && attempts === 0 ? node : Core.withProgress(node, state, attempts)
}

/** Null is a payload like any other, where for other fields it means the default. */
const nullPayloadOf = (source: Core.Fields): null | undefined => {
  for (const key in source) if (source[key] === null && nodeShape.nameOf(key) === "payload") return null
  return undefined
}

const refuseField = (node: Core.Definition, field: keyof Core.Definition): never => {
  const { wire, read } = definitionTable[field]
  // The reader has the words for most faults. What it would have put right is not written either.
  at(wire, node[field], read)
  throw new Fault(`a node cannot have ${describe(node[field])} here`, [wire])
}

const isEmpty = (fields: Core.Fields): boolean => {
  for (const _ in fields) return false
  return true
}

/** All but `extra`. A field at its default is left out, which lets far more nodes fit in a string. */
export const writeDefinition = (node: Core.Definition): Wire => {
  if (!Value.isRecord(node)) throw expected("a node", node)
  Core.checkFields(node, refuseField)
  const wire: Wire = { node_id: node.id, deps: node.deps }
  if (node.after.length > 0) wire.after = node.after
  if (node.priority !== 0) wire.priority = node.priority
  if (node.maxRetries !== 0) wire.max_retries = node.maxRetries
  if (node.cost !== 1) wire.cost = node.cost
  if (!isEmpty(node.resources)) wire.resources = { ...node.resources }
  if (node.fingerprint !== undefined) wire.fingerprint = node.fingerprint
  return wire
}

const storableField = <A>(value: A): A => storable(value, FIELD_DEPTH)

const storablePayload = (payload: unknown): unknown => storableEncoded(payload, FIELD_DEPTH)

/** The node's `extra`, if it has any. */
export const extraOf = ({ extra }: Core.Definition): Core.Fields | undefined =>
  isEmpty(extra) ? undefined : at("extra", extra, storableField)

/** Each stands beside the node's own fields, unless it would be taken for one: then it goes under `extra`. */
const writeExtra = (wire: Wire, extra: Core.Fields): void => {
  let nested: Wire | undefined
  for (const [key, value] of Object.entries(extra)) {
    if (value === undefined) continue
    const meaning = nodeShape.meaningOf(key)
    const isClear = typeof meaning === "string" && !mayHideEdges(meaning, value, true)
    Value.put(isClear ? wire : (nested ??= {}), key, value)
  }
  if (nested !== undefined) wire.extra = nested
}

export const writeNode = (node: Core.Node<unknown>): Wire => {
  const wire = writeDefinition(node)
  if (node.payload !== undefined) wire.payload = at("payload", node.payload, storablePayload)
  if (node.attempts !== 0) wire.attempts = at("attempts", node.attempts, Value.count)
  if (node.state !== "PENDING") wire.state = at("state", node.state, Value.state)
  const extra = extraOf(node)
  if (extra !== undefined) writeExtra(wire, extra)
  return wire
}

const isDefinition = (value: unknown): value is Core.Definition => {
  let isSound = Value.isRecord(value)
  if (isSound) Core.checkFields(value as Core.Definition, () => (isSound = false))
  return isSound
}

const hasProgress = (node: Core.Definition): boolean => {
  const { state, attempts } = node as Core.Node<unknown>
  return Value.isState(state) && Core.isCount(attempts)
}

export const isNode = (value: unknown): value is Core.Node<unknown> =>
  isDefinition(value) && hasProgress(value)

export const withPayload = <P>(node: Core.Node<unknown>, payload: P): Core.Node<P> => {
  const made = Core.make(node.id, node, payload)
  return node.state === made.state && node.attempts === 0
    ? made
    : Core.withProgress(made, node.state, node.attempts)
}

export const nodeFormat: Format<Core.Node<unknown>> = {
  name: "Node",
  is: isNode,
  read: readNode,
  write: writeNode
}
