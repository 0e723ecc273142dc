/** What has to be done to the snapshot of one state to get that of a later one. It costs the size of what changed. */
import * as SlotTable from "../collections/SlotTable.js"
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import type { Definition } from "../graph/Node.js"
import * as Discovery from "../need/Discovery.js"
import type { Staged, State } from "../state/State.js"
import { type DescribeError, type Progress, progressAt, storedLinks } from "./Snapshot.js"

export type Change =
  /** All nodes go. */
  | { readonly _tag: "Clear" }
  | { readonly _tag: "Remove"; readonly id: string }
  /** A new node goes last. One that is there keeps its place, its progress and its links. */
  | { readonly _tag: "Define"; readonly node: Definition }
  | { readonly _tag: "Progress"; readonly ids: Array<string>; readonly progress: Progress }
  | {
      readonly _tag: "Link"
      readonly id: string
      readonly link: (typeof storedLinks)[number]
      readonly add: ReadonlyArray<string>
      readonly drop: ReadonlyArray<string>
    }
  /** All staged nodes go. */
  | { readonly _tag: "Unstage" }
  | { readonly _tag: "Stage"; readonly node: Definition }

/** That of a node which has just been defined. */
export const noProgress: Progress = { state: "PENDING", attempts: 0 }

const isSameProgress = (self: Progress, that: Progress): boolean =>
  self.state === that.state &&
  self.attempts === that.attempts &&
  self.readyOrder === that.readyOrder &&
  self.scoredAt === that.scoredAt &&
  self.superseded === that.superseded &&
  self.retryAt === that.retryAt &&
  self.digest === that.digest &&
  self.seen === that.seen &&
  self.found === that.found &&
  self.error === that.error

const columnsOf = <P>(state: State<P> | undefined): Array<Vector.Vector<unknown>> =>
  [
    state?.graph.nodes,
    state?.cells,
    state?.claims,
    state?.attempts,
    state?.errors,
    state?.digests,
    state?.seen,
    state?.discovery?.found,
    state?.discovery?.needs,
    state?.discovery?.keeps
  ].map((column) => column ?? Vector.empty)

/** A compaction or a restore gives slots to other ids. */
const isRenumbered = <P>(before: Graph.Graph<P>, after: Graph.Graph<P>): boolean => {
  if (after.nextSlot < before.nextSlot) return true
  for (const slot of Vector.differences([[before.nodes, after.nodes]])) {
    if (slot >= before.nextSlot) break
    const id = Vector.get(after.nodes, slot)?.id
    if (id !== undefined && id !== Vector.get(before.nodes, slot)?.id) return true
  }
  return false
}

const addLinks = <P>(
  changes: Array<Change>,
  before: State<P> | undefined,
  after: State<P>,
  slot: number
): void => {
  for (const link of storedLinks) {
    const [old, table] = [
      before && Discovery.tableAt(before, link, slot),
      Discovery.tableAt(after, link, slot)
    ]
    if (old === table) continue
    const [add, drop]: [Array<string>, Array<string>] = [[], []]
    for (const other of SlotTable.differences(old, table)) {
      if (SlotTable.has(table, other)) add.push(Graph.idAt(after.graph, other))
      else drop.push(Graph.idAt(before!.graph, other))
    }
    if (add.length + drop.length > 0)
      changes.push({ _tag: "Link", id: Graph.idAt(after.graph, slot), link, add, drop })
  }
}

const addNode = <P>(
  changes: Array<Change>,
  before: State<P> | undefined,
  after: State<P>,
  slot: number,
  describe: DescribeError
): void => {
  const old = before && Vector.get(before.graph.nodes, slot)
  const node = Vector.get(after.graph.nodes, slot)
  if (node === undefined) return void (old && changes.push({ _tag: "Remove", id: old.id }))
  if (node !== old) changes.push({ _tag: "Define", node })
  const progress = progressAt(after, slot, describe)
  if (!isSameProgress(progress, old ? progressAt(before, slot, describe) : noProgress)) {
    const last = changes.at(-1)
    if (last?._tag === "Progress" && isSameProgress(last.progress, progress)) last.ids.push(node.id)
    else changes.push({ _tag: "Progress", ids: [node.id], progress })
  }
  if ((after.discovery ?? before?.discovery) !== undefined) addLinks(changes, before, after, slot)
}

function* stagingBetween<P>(
  before: Staged<P> | undefined,
  after: Staged<P> | undefined
): Generator<Change, void> {
  const batches: Array<Staged<P>> = []
  let staged = after
  for (; staged !== undefined && staged !== before; staged = staged.earlier) batches.push(staged)
  if (staged !== before) yield { _tag: "Unstage" }
  for (const { nodes } of batches.reverse()) for (const node of nodes) yield { _tag: "Stage", node }
}

/** A batch ends once it has this many changes, or has looked at eight times as many nodes. */
const BATCH = 1024

/** In batches that are each quick to work out, and that may be empty. */
export function* changesBetween<P>(
  earlier: State<P>,
  after: State<P>,
  describe: DescribeError
): Generator<Array<Change>, void> {
  const before = isRenumbered(earlier.graph, after.graph) ? undefined : earlier
  let changes: Array<Change> = before === undefined ? [{ _tag: "Clear" }] : []
  let looks = 0
  const olds = columnsOf(before)
  for (const slot of Vector.differences(columnsOf(after).map((column, i) => [olds[i]!, column]))) {
    addNode(changes, before, after, slot, describe)
    if (changes.length < BATCH && ++looks < 8 * BATCH) continue
    yield changes
    changes = []
    looks = 0
  }
  for (const change of stagingBetween(earlier.staged, after.staged)) {
    if (changes.push(change) >= BATCH) yield changes.splice(0)
  }
  yield changes
}
