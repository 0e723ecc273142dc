/** A running task asks for other nodes, and adds those that the graph does not have. */
import * as IdIndex from "../collections/IdIndex.js"
import * as Graph from "../graph/Graph.js"
import * as Node from "../graph/Node.js"
import { reach } from "../graph/Walk.js"
import * as Cell from "../state/Cell.js"
import { dropResult } from "../rebuilding/Cutoff.js"
import * as Discovery from "../need/Discovery.js"
import * as Edges from "../state/Edges.js"
import * as Needs from "../need/Needs.js"
import { cellAt, type Draft, type Run, stateAt } from "../state/State.js"
import * as Waits from "../need/Waits.js"
import { invalidGraph, isRefusal, Refusal, unknownNode } from "../Refusal.js"
import * as Merge from "./Merge.js"
import { findWay } from "./NeedCycles.js"
import { runOf, type TaskRef } from "./Runs.js"

/** An id, a node, or several of those. */
export type Wanted<P> = string | Node.Node<P> | Iterable<string | Node.Node<P>>

export type NeedTag = "InvalidGraph" | "UnknownNode" | "InvalidTransition"

/** For a task whose run has ended, or whose outcome will not count. */
export const refuseLate = (
  state: Pick<Draft<unknown>, "graph" | "cells">,
  task: TaskRef
): Refusal<"InvalidTransition"> => {
  const slot = Graph.slotOf(state.graph, task.id)
  const name = Cell.names[slot === undefined ? Cell.CANCELED : stateAt(state as Draft<unknown>, slot)]!
  return new Refusal("InvalidTransition", { id: task.id, state: name, operation: "need" })
}

export const isOne = (what: Wanted<unknown>): boolean =>
  typeof what === "string" || typeof (what as Iterable<unknown>)?.[Symbol.iterator] !== "function"

/** Each id once, in the order asked, and the definitions that were given for any but declared nodes. */
const read = <P>(
  draft: Draft<P>,
  what: Wanted<P>,
  equals: Merge.Equals
): { ids: Array<string>; nodes: Array<Node.Node<P>> } => {
  const given = new Map<string, Node.Node<P> | undefined>()
  const nodes: Array<Node.Node<P>> = []
  for (const item of (isOne(what) ? [what] : what) as Iterable<string | Node.Node<P>>) {
    if (typeof item === "string") {
      if (!given.has(item)) given.set(item, undefined)
      continue
    }
    const node = Node.own(item)
    const earlier = given.get(node.id)
    given.set(node.id, node)
    if (earlier !== undefined && !Merge.differ(earlier, node, equals)) continue
    const slot = Graph.slotOf(draft.graph, node.id)
    if (slot === undefined || Discovery.foundAt(draft, slot) !== undefined) nodes.push(node)
  }
  return { ids: [...given.keys()], nodes }
}

const disagreement = (id: string, detail: string): Refusal<"InvalidGraph"> =>
  invalidGraph([{ _tag: "InvalidField", id, field: "definition", detail }])

/**
 * A new definition invalidates whoever needed the old one, who may then ask for the old one again. So each id may be
 * redefined under another task once, until the graph is changed from outside.
 */
const checkRedefinitions = <P>(
  draft: Draft<P>,
  needer: number,
  slots: ReadonlyArray<number>
): Refusal<"InvalidGraph"> | undefined => {
  const reached = Edges.downstream(draft, slots)
  const discovery = draft.discovery!
  // Marked from the bottom up: whether each node is, or has below it, the needer or another that needed something.
  const [hitsNeeder, hitsOther] = [new Set([needer]), new Set<number>()]
  for (const slot of reached.reverse()) {
    const below = Edges.below(draft, slot)
    if (below.some((next) => hitsNeeder.has(next))) hitsNeeder.add(slot)
    if (Discovery.tableAt(draft, "needers", slot) || below.some((next) => hitsOther.has(next)))
      hitsOther.add(slot)
  }
  const disputed = new Map<string, number>()
  for (const slot of slots) {
    const id = Graph.idAt(draft.graph, slot)
    if (hitsNeeder.has(slot)) return disagreement(id, "the task already rests on another definition of it")
    if (!hitsOther.has(slot)) continue
    if (IdIndex.get(discovery.disputed, id) !== undefined)
      return disagreement(id, "tasks keep asking for it with different deps, after, priority or fingerprint")
    disputed.set(id, 1)
  }
  if (disputed.size > 0) discovery.disputed = IdIndex.addAll(discovery.disputed, disputed)
  return undefined
}

/** Adds the nodes that are absent, and brings the found ones up to date, as a merge would. */
const define = <P>(
  draft: Draft<P>,
  run: Run,
  nodes: ReadonlyArray<Node.Node<P>>,
  equals: Merge.Equals
): Refusal<"InvalidGraph"> | undefined => {
  const needer = run.ticket.slot
  const plan = Merge.planPatch(draft, nodes, equals)
  if (isRefusal(plan)) return plan
  const refusal = plan.rerun.length === 0 ? undefined : checkRedefinitions(draft, needer, plan.rerun)
  if (refusal !== undefined) return refusal
  const firstNew = draft.graph.nextSlot
  Merge.carryOut(draft, plan)
  const root = Discovery.foundAt(draft, needer)?.root ?? run.node.id
  const fresh: Discovery.Found = { root, hasPayload: true, passesDemand: false }
  for (let slot = firstNew; slot < draft.graph.nextSlot; slot++) Discovery.setFound(draft, slot, fresh)
  for (const { slot } of plan.matches) {
    Discovery.setFound(draft, slot, { ...fresh, passesDemand: Discovery.foundAt(draft, slot)!.passesDemand })
  }
  return undefined
}

/** The DIRTY nodes whose old needs are on some way from `needed` to the needer. */
const staleBetween = <P>(draft: Draft<P>, needer: number, needed: ReadonlyArray<number>): Array<number> => {
  const waiters = reach([needer], (slot) => Edges.below(draft, slot))
  const isWaiter = (slot: number): boolean => waiters.has(slot)
  return [...reach(needed.filter(isWaiter), (slot) => Edges.above(draft, slot).filter(isWaiter))].filter(
    (slot) => stateAt(draft, slot) === Cell.DIRTY && Discovery.linked(draft, "needs", slot).some(isWaiter)
  )
}

/** What a DIRTY node needed last time is no reason to refuse. It only has to run again, and find its own. */
const checkCycles = <P>(
  draft: Draft<P>,
  needer: number,
  needed: ReadonlyArray<number>
): Refusal<"InvalidGraph"> | undefined => {
  if (findWay(draft, needer, needed) === undefined) return undefined
  for (const slot of staleBetween(draft, needer, needed)) dropResult(draft, slot)
  const way = findWay(draft, needer, needed)
  return (
    way &&
    invalidGraph([{ _tag: "Cycle", path: [needer, ...way].map((slot) => Graph.idAt(draft.graph, slot)) }])
  )
}

/**
 * Gives the ids that were asked for, each once. The run waits until they have all settled, and if it `hasWorker` to
 * give up, until `regainWorker` too.
 */
export const need = <P>(
  draft: Draft<P>,
  task: TaskRef,
  what: Wanted<P>,
  equals: Merge.Equals,
  hasWorker = false
): Array<string> | Refusal<NeedTag> => {
  const run = runOf(draft, task)
  if (run === undefined || run.superseded) return refuseLate(draft, task)
  const needer = run.ticket.slot
  const { ids, nodes } = read(draft, what, equals)
  if (ids.length === 0) return ids
  draft.discovery ??= Discovery.make()
  const invalid = nodes.length === 0 ? undefined : define(draft, run, nodes, equals)
  if (invalid !== undefined) return invalid

  const needed: Array<number> = []
  for (const id of ids) {
    const slot = Graph.slotOf(draft.graph, id)
    if (slot === undefined) return unknownNode(id)
    needed.push(slot)
  }
  const cycle = checkCycles(draft, needer, needed)
  if (cycle !== undefined) return cycle
  for (const slot of needed) Needs.link(draft, needer, slot)
  Waits.update(draft, needer, hasWorker)
  return ids
}

/** A task that has all else that it waited for has a worker again. */
export const regainWorker = <P>(draft: Draft<P>, task: TaskRef): void => {
  const run = runOf(draft, task)
  if (run !== undefined) Waits.regainWorker(draft, run)
}

/** The task no longer waits for those of these nodes that have yet to settle, as after a time-out. */
export const abandon = <P>(draft: Draft<P>, task: TaskRef, ids: Iterable<string>): void => {
  const needer = runOf(draft, task)?.ticket.slot
  if (needer === undefined) return
  for (const id of ids) {
    const slot = Graph.slotOf(draft.graph, id)
    if (slot !== undefined && Needs.has(draft, needer, slot) && !Cell.isSettled(cellAt(draft, slot)))
      Needs.unlink(draft, needer, slot)
  }
}
