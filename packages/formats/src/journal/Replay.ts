/** A snapshot, with the entries that a journal has for it applied. */
import type { Definition } from "@topoqueue/core/graph/Node"
import { type Change, noProgress } from "@topoqueue/core/queries/Changes"
import {
  definitionOf,
  isPastVersion1,
  type Progress,
  type Snapshot,
  type SnapshotNode,
  storedLinks,
  toRecord
} from "@topoqueue/core/queries/Snapshot"
import { quote } from "@topoqueue/core/Wording"
import { Fault } from "../json/Fault.js"
import { checkRestorable } from "../snapshot/Snapshot.js"
import { type Entry, type Segment, type Stamp, stampText } from "./Entries.js"

/** The entries that come after this snapshot. `segments` are in the order that they were started. */
export const entriesAfter = (stamp: Stamp, segments: ReadonlyArray<Segment>): Array<Entry> => {
  const first = segments.map(({ bases }) => bases.includes(stampText(stamp))).lastIndexOf(true)
  if (first < 0) {
    // A writer that dies before its snapshot is in place leaves a base with no entries. A file that was cut before
    // its base has neither that nor the snapshot that it was started over.
    const isHarmless = ({ entries, bases, over }: Segment): boolean =>
      entries.length === 0 || (bases.length === 0 && over !== undefined && over !== stampText(stamp))
    if (segments.every(isHarmless)) return []
    throw new Fault(
      "it is not the snapshot that its journal was written for: delete the journal to use it by itself"
    )
  }
  const chain = [segments[first]!]
  for (const segment of segments.slice(first + 1)) {
    if (segment.follows === chain.at(-1)!.ending) chain.push(segment)
    else if (segment.entries.length > 0)
      throw new Fault("its journal has a gap: a file of it is missing, or has lost its end")
  }
  return chain.flatMap(({ entries }) => entries)
}

interface Row {
  node: Definition
  progress: Progress
  needs: Set<string> | undefined
  keeps: Set<string> | undefined
  /** Rises in the order that nodes were added. */
  readonly place: number
}

class Table {
  private readonly rows = new Map<string, Row>()
  private staged: Array<Definition>
  private places = 0

  constructor({ nodes, staged = [], graphVersion }: Snapshot) {
    this.staged = [...staged]
    for (const node of nodes) {
      const {
        id,
        deps,
        after,
        priority,
        maxRetries,
        cost,
        resources,
        fingerprint,
        extra,
        needs,
        keeps,
        ...rest
      } = node
      const progress = rest.readyOrder === undefined ? rest : { scoredAt: graphVersion, ...rest }
      const place = this.places++
      this.rows.set(id, {
        node,
        progress,
        needs: needs && new Set(needs),
        keeps: keeps && new Set(keeps),
        place
      })
    }
  }

  apply(change: Change): void {
    switch (change._tag) {
      case "Clear":
        return this.rows.clear()
      case "Remove":
        return void this.rows.delete(change.id)
      case "Define":
        return this.define(change.node)
      case "Progress":
        return change.ids.forEach((id) => (this.rowOf(id).progress = change.progress))
      case "Link": {
        const ids = (this.rowOf(change.id)[change.link] ??= new Set())
        for (const id of change.drop) ids.delete(id)
        return change.add.forEach((id) => ids.add(id))
      }
      case "Unstage":
        return void (this.staged = [])
      case "Stage":
        return void this.staged.push(change.node)
    }
  }

  contents(graphVersion: number): Pick<Snapshot, "nodes" | "staged"> {
    const nodes = Array.from(this.rows.values(), (row): SnapshotNode => {
      const record = toRecord(row.node, row.progress, graphVersion)
      for (const link of storedLinks) {
        if (row[link]?.size)
          record[link] = [...row[link]].sort((a, b) => this.rowOf(a).place - this.rowOf(b).place)
      }
      return record
    })
    return { nodes, ...(this.staged.length > 0 && { staged: this.staged.map(definitionOf) }) }
  }

  private define(node: Definition): void {
    const row = this.rows.get(node.id)
    if (row !== undefined) row.node = node
    else
      this.rows.set(node.id, {
        node,
        progress: noProgress,
        needs: undefined,
        keeps: undefined,
        place: this.places++
      })
  }

  private rowOf(id: string): Row {
    const row = this.rows.get(id)
    if (row === undefined) throw new Fault(`its journal speaks of ${quote(id)}, which is not a node`)
    return row
  }
}

const checked = (snapshot: Snapshot): Snapshot => {
  checkRestorable(snapshot, (index) => ["nodes", index])
  return snapshot
}

export const replay = (base: Snapshot, entries: ReadonlyArray<Entry>): Snapshot => {
  if (entries.length === 0) return base
  const table = new Table(base)
  let { metadata } = base
  for (const entry of entries) {
    for (const change of entry.changes) table.apply(change)
    metadata = entry.metadata ?? metadata
  }
  const { graphVersion, readyOrder } = entries.at(-1)!
  const contents = { metadata, graphVersion, readyOrder, ...table.contents(graphVersion) }
  try {
    if (!contents.nodes.some(isPastVersion1)) return checked({ version: 1, ...contents })
  } catch {
    // Only a restore can tell whether a node was forced ahead of its `after`, which takes version 2.
  }
  return checked({ version: 2, ...contents })
}
