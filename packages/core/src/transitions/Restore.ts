/** Replacing a queue's graph and progress with those of a snapshot. */
import * as Vector from "../collections/Vector.js"
import * as Batch from "../graph/Batch.js"
import * as Graph from "../graph/Graph.js"
import * as Node from "../graph/Node.js"
import * as Cell from "../state/Cell.js"
import { withdraw } from "../state/Claims.js"
import { forgetDigests, holdsResult, recordOf } from "../rebuilding/Cutoff.js"
import * as Delays from "../scheduling/Delays.js"
import * as Discovery from "../need/Discovery.js"
import * as Needs from "../need/Needs.js"
import { checkNeeds } from "../scheduling/Pools.js"
import * as Progress from "../state/Progress.js"
import * as Quiet from "../state/Quiet.js"
import { requestRescore } from "../scheduling/Rescores.js"
import {
  cellAt,
  type Draft,
  emit,
  emptyColumns,
  setClaim,
  stagedNodes,
  type State,
  stateAt
} from "../state/State.js"
import * as Targets from "../scheduling/Targets.js"
import { hasDiscoveries, type Snapshot, type SnapshotNode, versionFor } from "../queries/Snapshot.js"
import { isRefusal, Refusal } from "../Refusal.js"
import { quote } from "../Wording.js"
import * as Merge from "./Merge.js"
import { stage } from "./Reshape.js"
import { restoreNeeds } from "./RestoreNeeds.js"

export type RestoreRefusal = Refusal<"DecodeError" | "InvalidGraph">

const refuseNode = (slot: number, node: SnapshotNode, reason: string): Refusal<"DecodeError"> =>
  new Refusal("DecodeError", { path: ["nodes", slot], reason: `node ${quote(node.id)} ${reason}` })

/** What is wrong with a node's progress, taken by itself. */
const faultOf = (node: SnapshotNode): string | undefined => {
  const { state, seen } = node
  if (!Cell.names.includes(state)) return `has the unknown state ${quote(state)}`
  if (![node.attempts, node.readyOrder ?? 0, node.scoredAt ?? 0].every(Node.isCount)) {
    return "has attempts, a ready order or a scored version that is not a whole number from 0 up"
  }
  if (node.superseded && state !== "RUNNING")
    return `is ${state} and superseded, which only a RUNNING node can be`
  if (node.retryAt !== undefined && state !== "PENDING")
    return `is ${state} and waits to retry, which only a PENDING node can`
  if (!Number.isFinite(node.retryAt ?? 0)) return "has a retry time that is not a finite number"
  if ((seen ?? node.digest) !== undefined && state !== "DONE" && state !== "DIRTY") {
    return `is ${state} and has digests, which only a DONE or DIRTY node can`
  }
  if (node.error !== undefined && state !== "FAILED")
    return `is ${state} and has an error, which only a FAILED node can`
  if (seen !== undefined && seen.length !== Node.upstreamIds(node).length + (node.needs?.length ?? 0))
    return "has not one digest for each of its edges"
  return undefined
}

/** No worker survives a restore. */
const codeOf = ({ state, superseded }: SnapshotNode): Cell.Code =>
  state !== "RUNNING" ? (Cell.names.indexOf(state) as Cell.Code) : superseded ? Cell.DIRTY : Cell.READY

const enter = <P>(draft: Draft<P>, slot: number, node: SnapshotNode): void => {
  const { edit } = draft
  const code = codeOf(node)
  Progress.enter(draft, slot, code, Node.upstreamIds(Graph.nodeAt(draft.graph, slot)).length)
  if (node.attempts > 0) draft.attempts = Vector.set(draft.attempts, slot, node.attempts, edit)
  if (node.error !== undefined) draft.errors = Vector.set(draft.errors, slot, { error: node.error }, edit)
  if (node.retryAt !== undefined) Delays.start(draft, slot, node.retryAt)
  if (node.seen !== undefined && draft.earlyCutoff)
    draft.seen = Vector.set(draft.seen, slot, [...node.seen], edit)
  if (node.digest !== undefined && holdsResult(draft, slot))
    draft.digests = Vector.set(draft.digests, slot, node.digest, edit)
  if (code === Cell.READY) {
    const { readyOrder = 0, scoredAt = draft.graphVersion } = node
    draft.readyOrder = Math.max(draft.readyOrder, readyOrder)
    // A ticket that is in no line yet: the end of the step scores it and puts it in one.
    setClaim(draft, slot, { slot, score: [], readyOrder, readyAt: draft.now, scoredAt })
    requestRescore(draft, slot, scoredAt)
  }
}

/** Refuses a node that has got further than one which it waits for allows. */
const checkOrder = <P>(
  state: State<P>,
  slot: number,
  { nodes, version }: Snapshot
): Refusal<"DecodeError"> | undefined => {
  const node = nodes[slot]!
  const cell = cellAt(state, slot)
  const mayWait = Cell.state(cell) === Cell.CANCELED || (Cell.isUnready(cell) && node.retryAt === undefined)
  if (mayWait || Cell.unmet(cell) === 0) return undefined
  // A node may have been forced ahead of its `after`, or have started before all upstream of those had stopped.
  const isTooFar = (other: number): boolean =>
    node.deps.includes(nodes[other]!.id) ||
    !((node.state === "DONE" && version === 2) || Cell.isSettled(cellAt(state, other)))
  const other = nodes[Progress.unmetOf(state, slot).find(isTooFar) ?? -1]
  if (other === undefined) return undefined
  const progress = node.retryAt === undefined ? node.state : "waiting to retry"
  return refuseNode(
    slot,
    node,
    `cannot be ${progress} while ${quote(other.id)}, which it waits for, is ${other.state}`
  )
}

/** A node that was about to run waits until its `after` nodes are quiet. */
const holdBack = <P>(draft: Draft<P>, slot: number): void => {
  withdraw(draft, slot)
  if (stateAt(draft, slot) === Cell.READY) Progress.setUnready(draft, slot, Cell.PENDING)
}

const clear = <P>(draft: Draft<P>): void => {
  for (const slot of Graph.slots(draft.graph)) withdraw(draft, slot)
  Object.assign(draft, emptyColumns, {
    graph: Graph.empty,
    staged: undefined,
    discovery: undefined,
    targets: undefined,
    line: undefined,
    poolLines: new Map(),
    delays: undefined,
    blocked: 0,
    counts: Cell.names.map(() => 0)
  })
}

const replaceAll = <P>(
  draft: Draft<P>,
  snapshot: Snapshot,
  toNode: (definition: Node.Definition) => Node.Node<P>,
  check: Batch.Surroundings["check"]
): void | RestoreRefusal => {
  const { version, graphVersion, readyOrder = 0, nodes } = snapshot
  if (version !== 1 && version !== 2) {
    return new Refusal("DecodeError", {
      path: ["version"],
      reason: `unknown snapshot version ${quote(version)}: this release reads versions 1 and 2`
    })
  }
  if (!Node.isCount(graphVersion) || !Node.isCount(readyOrder)) {
    return new Refusal("DecodeError", {
      path: [],
      reason: "the graph version and the ready order must be whole numbers from 0 up"
    })
  }
  const found = new Set(nodes.flatMap((node) => (node.found ? node.id : [])))
  // A found node is checked against the pools, and given its payload, when a task asks for it again.
  const batch = Batch.make(
    nodes.map((node) => (node.found ? Node.make(node.id, node, undefined as P) : toNode(node))),
    { ...Batch.alone, check: check && ((node, problems) => found.has(node.id) || check(node, problems)) }
  )
  if (isRefusal(batch)) return batch

  const targets = draft.targets?.ids
  clear(draft)
  draft.graph = Graph.append(draft.graph, batch, draft.edit)
  Object.assign(draft, { graphVersion, readyOrder, metadata: { ...snapshot.metadata } })
  for (const [slot, node] of nodes.entries()) {
    const fault = faultOf(node)
    if (fault !== undefined) return refuseNode(slot, node, fault)
    enter(draft, slot, node)
  }
  Progress.recount(draft, Graph.slots(draft.graph))
  Quiet.update(draft, draft.notes.mayBeQuiet ?? [])
  for (const slot of nodes.keys()) {
    const refusal = checkOrder(draft, slot, snapshot)
    if (refusal !== undefined) return refusal
    if (Cell.unmet(cellAt(draft, slot)) > 0) holdBack(draft, slot)
  }
  if (version !== versionFor(draft, nodes)) {
    const reason = `it says version ${version}, but holds ${version === 1 ? "found nodes, needs or errors" : "what is written as version 1"}`
    return new Refusal("DecodeError", { path: ["version"], reason })
  }
  const fault = nodes.some(hasDiscoveries) ? restoreNeeds(draft, nodes) : undefined
  if (fault !== undefined) return refuseNode(fault[0], nodes[fault[0]]!, fault[1])
  Targets.set(draft, targets)
  emit(draft, { _tag: "QueueRestored", graphVersion })
}

/** A restore rolls no result back. One from another run than the snapshot's stays, but nothing is reused on it. */
const carryResult = <P>(draft: Draft<P>, before: State<P>, from: number): void => {
  const id = Graph.idAt(before.graph, from)
  const to = Graph.slotOf(draft.graph, id)
  if (to !== undefined && recordOf(before, from) !== recordOf(draft, to)) {
    forgetDigests(draft, to)
    if (stateAt(draft, to) === Cell.DIRTY) Needs.unlinkAll(draft, to)
  }
  if (to === undefined || !holdsResult(draft, to)) (draft.notes.staleResults ??= []).push(id)
  else draft.results = Vector.set(draft.results, to, Vector.get(before.results, from), draft.edit)
}

/** Payloads come from the queue's own node of the same id, else from `payloadOf`. */
export const restore = <P>(
  draft: Draft<P>,
  snapshot: Snapshot,
  payloadOf: (id: string) => P
): void | RestoreRefusal => {
  const before: State<P> = { ...draft, discovery: draft.discovery && Discovery.copy(draft.discovery) }
  const { graph } = before
  const staged = new Map(stagedNodes(draft).map((node) => [node.id, node]))
  const toNode = (definition: Node.Definition): Node.Node<P> => {
    const slot = Graph.slotOf(graph, definition.id)
    const own =
      slot === undefined || Discovery.foundAt(before, slot)?.hasPayload === false
        ? staged.get(definition.id)
        : Graph.nodeAt(graph, slot)
    return Node.make(definition.id, definition, own === undefined ? payloadOf(definition.id) : own.payload)
  }
  const refusal = replaceAll(draft, snapshot, toNode, checkNeeds(draft.pools))
  if (refusal !== undefined) return refusal
  stage(draft, (snapshot.staged ?? []).map(toNode))
  for (const slot of Graph.slots(graph)) if (holdsResult(before, slot)) carryResult(draft, before, slot)
}

/**
 * A restore and then a merge, as one step, on an empty queue. Only what the merge leaves is scored or
 * checked against the pools: a node that `data` no longer has is without a payload, and may name an old pool.
 */
export const resume = <P>(
  draft: Draft<P>,
  snapshot: Snapshot,
  data: Node.GraphData<P>,
  equals: Merge.Options["equals"]
): void | RestoreRefusal => {
  const misshapen = Batch.checkData(data)
  if (misshapen !== undefined) return misshapen
  const payloads = new Map(data.nodes.map((node) => [node.id, node.payload]))
  const toNode = (definition: Node.Definition): Node.Node<P> =>
    Node.make(definition.id, definition, payloads.get(definition.id) as P)
  const outcome =
    replaceAll(draft, snapshot, toNode, undefined) ?? Merge.mergeDag(draft, data, { prune: true, equals })
  return isRefusal(outcome) ? outcome : undefined
}

/** Refuses a snapshot that no queue could restore, whatever its pools. */
export const check = (draft: Draft<undefined>, snapshot: Snapshot): void | RestoreRefusal =>
  replaceAll(draft, snapshot, (definition) => Node.make(definition.id, definition, undefined), undefined)
