/** What the lines of a journal say. An _entry_ is the changes from one state to the next, on one line or several. */
import type { Fields } from "@topoqueue/core/graph/Node"
import type { State } from "@topoqueue/core/state/State"
import { type Change, changesBetween } from "@topoqueue/core/queries/Changes"
import { type DescribeError, storedLinks } from "@topoqueue/core/queries/Snapshot"
import { toHex } from "./Checksum.js"
import { describe, expected, Fault } from "../json/Fault.js"
import type { Salvage } from "../snapshot/Salvage.js"
import { readDefinition, readProgress, writeDefinition, writeProgress } from "../snapshot/Snapshot.js"
import type { Slices } from "../snapshot/SnapshotSlices.js"
import { stringify } from "../json/Text.js"
import * as Value from "../json/Values.js"
import { readLines } from "./Lines.js"

/** A snapshot file, as a journal knows it. */
export interface Stamp {
  readonly bytes: number
  readonly checksum: number
}

/** What a file carries on from: the last checksum of the file before it, and the snapshot of that moment. */
export interface Sequel {
  readonly follows: number
  readonly over: Stamp
}

export const writeHeader = (sequel: Sequel | undefined): string =>
  JSON.stringify({
    journal: 1,
    ...(sequel && { follows: toHex(sequel.follows), over: stampText(sequel.over) })
  })

export const stampText = ({ bytes, checksum }: Stamp): string => `${bytes}:${toHex(checksum)}`

/** Says that this snapshot holds the state that the file's first entry starts from. */
export const writeBase = (stamp: Stamp): string => JSON.stringify({ base: stampText(stamp) })

const writeChange = (change: Change, salvage: Salvage): Fields | undefined => {
  switch (change._tag) {
    case "Clear":
      return { op: "clear" }
    case "Unstage":
      return { op: "unstage" }
    case "Remove":
      return { op: "remove", id: change.id }
    case "Progress":
      return { op: "set", ids: change.ids, to: writeProgress(change.progress, {}) }
    case "Link":
      return { op: change.link, id: change.id, add: change.add, drop: change.drop }
    case "Define":
      return { op: "define", node: writeDefinition(salvage.node(change.node)) }
    case "Stage": {
      const node = salvage.staged(change.node)
      return node && { op: "stage", node: writeDefinition(node) }
    }
  }
}

const readChange = (value: unknown): Change => {
  const { op, id, ids, to, node, add, drop } = Value.record(value)
  const link = storedLinks.find((name) => name === op)
  if (link)
    return { _tag: "Link", link, id: Value.string(id), add: Value.strings(add), drop: Value.strings(drop) }
  switch (op) {
    case "clear":
      return { _tag: "Clear" }
    case "unstage":
      return { _tag: "Unstage" }
    case "remove":
      return { _tag: "Remove", id: Value.string(id) }
    case "set":
      return { _tag: "Progress", ids: [...Value.strings(ids)], progress: readProgress(to) }
    case "define":
    case "stage":
      return { _tag: op === "define" ? "Define" : "Stage", node: readDefinition(node, {}) }
    default:
      throw expected("a kind of change", op)
  }
}

/** The lines of one entry. There are none if the two states have the same snapshot. */
export function* writeEntry<P>(
  before: State<P>,
  after: State<P>,
  describeError: DescribeError,
  salvage: Salvage
): Slices {
  const metadata = after.metadata === before.metadata ? undefined : salvage.metadata(after.metadata)
  // Each batch waits for the next, so that the last can carry the end.
  let held: Array<Fields> | undefined
  let isEmpty = true
  for (const batch of changesBetween(before, after, describeError)) {
    if (held !== undefined) yield held.length === 0 ? "" : stringify({ changes: held })
    held = batch.map((change) => writeChange(change, salvage)).filter((wire) => wire !== undefined)
    isEmpty &&= held.length === 0
  }
  const { graphVersion, readyOrder } = after
  if (isEmpty && !metadata && graphVersion === before.graphVersion && readyOrder === before.readyOrder) return
  yield stringify({ changes: held, end: { graph_version: graphVersion, ready_order: readyOrder, metadata } })
}

export interface Entry {
  readonly changes: ReadonlyArray<Change>
  readonly graphVersion: number
  readonly readyOrder: number
  /** If it has changed. */
  readonly metadata: Fields | undefined
}

/** One file of a journal, without its torn tail. */
export interface Segment {
  readonly follows: unknown
  readonly over: unknown
  readonly bases: ReadonlyArray<string>
  readonly entries: ReadonlyArray<Entry>
  /** The checksum of its last whole line. */
  readonly ending: string
}

const readHeader = (header: Fields): Fields => {
  const { journal } = header
  if (journal !== 1)
    throw new Fault(`unknown journal version ${describe(journal)}: this release reads version 1`)
  return header
}

export const readSegment = (bytes: Uint8Array): Segment => {
  const lines = readLines(bytes)
  const bases: Array<string> = []
  const entries: Array<Entry> = []
  let header: Fields = {}
  let changes: Array<Change> = []
  const readLine = (line: Fields, index: number): void => {
    if (index === 0) return void (header = readHeader(line))
    if (line.base !== undefined) return void bases.push(Value.string(line.base))
    if (!Array.isArray(line.changes)) throw expected("an array of changes", line.changes)
    for (const change of line.changes) changes.push(readChange(change))
    if (line.end === undefined) return
    const { graph_version, ready_order, metadata } = Value.record(line.end)
    entries.push({
      changes,
      graphVersion: Value.count(graph_version),
      readyOrder: Value.count(ready_order),
      metadata: metadata === undefined ? undefined : Value.record(metadata)
    })
    changes = []
  }
  lines.forEach(({ json }, index) => {
    try {
      readLine(Value.record(JSON.parse(json)), index)
    } catch (error) {
      throw new Fault(`line ${index + 1}: ${error instanceof Fault ? error.reason : "it is not JSON"}`)
    }
  })
  return {
    follows: header.follows,
    over: header.over,
    bases,
    entries,
    ending: toHex(lines.at(-1)?.checksum ?? 0)
  }
}
