/** Works out the call that an operation stands for in one particular state. */
import * as Graph from "@topoqueue/core/graph/Graph"
import { toTask } from "@topoqueue/core/graph/Node"
import { downstream } from "@topoqueue/core/graph/Walk"
import { foundAt } from "@topoqueue/core/need/Discovery"
import { attemptsAt, runAt, stagedNodes } from "@topoqueue/core/state/State"
import { runOf } from "@topoqueue/core/transitions/Runs"
import * as DAGData from "@topoqueue/runtime/DAGData"
import { unbox } from "@topoqueue/runtime/internal/Toolkit"
import type { Node, Task } from "@topoqueue/runtime/Node"
import * as QueueState from "@topoqueue/runtime/QueueState"
import type { RunRef } from "@topoqueue/runtime/Transition"
import { toWanted } from "./Asks.js"
import { batchOf, edited, withFlaw } from "./Changes.js"
import type { AnyOperation, Operation, RunChoice, Targets } from "./Operations.js"
import { pick, pickAll } from "./Sketches.js"
import type { AnyCall, AnyStep } from "./Step.js"

type State<P> = QueueState.QueueState<P>

const graphNodes = <P>(state: State<P>): Array<Node<P>> => {
  const { graph } = unbox(state)
  return Graph.slots(graph).map((slot) => Graph.nodeAt(graph, slot))
}

const declaredNodes = <P>(state: State<P>): Array<Node<P>> => {
  const core = unbox(state)
  return graphNodes(state).filter(({ id }) => foundAt(core, Graph.slotOf(core.graph, id)!) === undefined)
}

const allNodes = <P>(state: State<P>): Array<Node<P>> => [...graphNodes(state), ...stagedNodes(unbox(state))]

const idsOf = (nodes: ReadonlyArray<{ readonly id: string }>): Array<string> => nodes.map((node) => node.id)

const targetIds = <P>(state: State<P>, targets: Targets): Array<string> => {
  const nodes = allNodes(state)
  return targets.map((target) =>
    typeof target === "string" ? target : nodes.length === 0 ? "unknown" : pick(nodes, target).id
  )
}

const runningTasks = <P>(state: State<P>, includesWaiting: boolean): Array<Task<P>> => {
  const core = unbox(state)
  return Graph.slots(core.graph).flatMap((slot) => {
    const run = runAt(core, slot)
    return run === undefined || (run.isWaiting && !run.superseded && !includesWaiting)
      ? []
      : [toTask(Graph.nodeAt(core.graph, slot), attemptsAt(core, slot), run.runId, slot)]
  })
}

const chooseRun = <P>(
  state: State<P>,
  { by, position }: RunChoice,
  earlier: ReadonlyArray<AnyStep<P>>
): RunRef | undefined => {
  if (by === "anyId") return targetIds(state, [position])[0]
  if (by === "earlierTask") {
    const taken = earlier.flatMap((step) => step.task ?? [])
    return pickAll(taken, [position])[0]
  }
  // A task that waits in `need` seldom does anything else meanwhile.
  const tasks = runningTasks(state, by === "id")
  if (tasks.length === 0) return undefined
  return by === "id" ? pick(tasks, position).id : pick(tasks, position)
}

/** `need` takes no bare id, so a choice by id is one among all runs, the waiting ones too. */
const chooseTask = <P>(
  state: State<P>,
  choice: RunChoice,
  earlier: ReadonlyArray<AnyStep<P>>
): Task<P> | undefined =>
  choice.by === "id" || choice.by === "anyId"
    ? pickAll(runningTasks(state, true), [choice.position])[0]
    : (chooseRun(state, choice, earlier) as Task<P> | undefined)

/** One that has a wait to end. */
const chooseWaiter = <P>(state: State<P>, { by, position }: RunChoice): Task<P> | undefined => {
  const waiters = runningTasks(state, true).filter((task) => runOf(unbox(state), task)!.outsideWaits > 0)
  return by === "task" ? pickAll(waiters, [position])[0] : undefined
}

const idsToRemove = <P>(
  state: State<P>,
  { targets, also }: Extract<Operation<P>, { _tag: "removeNodes" }>
): Array<string> => {
  const ids = targetIds(state, targets)
  const core = unbox(state)
  if (also === undefined) return ids
  if (also === "staged") return [...ids, ...idsOf(stagedNodes(core))]
  const starts = [...new Set(ids)].flatMap((id) => Graph.slotOf(core.graph, id) ?? [])
  return [...ids, ...downstream(core.graph, starts).map((slot) => Graph.idAt(core.graph, slot))]
}

const dataToMerge = <P>(
  state: State<P>,
  { edits, prune, flaw }: Extract<Operation<P>, { _tag: "mergeDag" }>
): DAGData.DAGData<P> => {
  const before = declaredNodes(state)
  const after = edits.reduce(edited<P>, before)
  const untouched = new Set(before)
  const nodes = prune ? after : after.filter((node) => !untouched.has(node))
  return DAGData.make(withFlaw(nodes, flaw, idsOf(graphNodes(state))))
}

export const toCall = <P>(
  state: State<P>,
  operation: AnyOperation<P>,
  earlier: ReadonlyArray<AnyStep<P>>
): AnyCall<P> => {
  switch (operation._tag) {
    case "getReady":
    case "validate":
    case "close":
      return { name: operation._tag, args: [] }
    case "markDone":
    case "markFailed":
    case "release":
    case "releaseLater": {
      const run = chooseRun(state, operation.run, earlier)
      // Most sequences would otherwise spend their steps on reports with nothing to report.
      if (run === undefined) return { name: "getReady", args: [] }
      if (operation._tag === "release") return { name: "release", args: [run] }
      if (operation._tag === "releaseLater")
        return { name: "release", args: [run, { retryAfter: operation.retryAfter }] }
      if (operation._tag === "markDone")
        return { name: "markDone", args: [run, { digest: operation.digest }] }
      const { cascade, retry, retryAfter } = operation
      const error = `failure at step ${earlier.length}`
      return { name: "markFailed", args: [run, { error, cascade, retry, retryAfter }] }
    }
    case "cancel":
      return { name: "cancel", args: [targetIds(state, operation.targets), { cascade: operation.cascade }] }
    case "invalidate":
      return { name: "invalidate", args: [targetIds(state, operation.targets)] }
    case "addNodes": {
      const { flaw, sketches, validate } = operation
      const ids = idsOf(validate ? graphNodes(state) : allNodes(state))
      return { name: "addNodes", args: [withFlaw(batchOf(sketches, ids), flaw, ids), { validate }] }
    }
    case "removeNodes":
      return { name: "removeNodes", args: [idsToRemove(state, operation)] }
    case "mergeDag":
      return { name: "mergeDag", args: [dataToMerge(state, operation), { prune: operation.prune }] }
    case "restore": {
      const saved = earlier[earlier.length - 1 - operation.stepsBack]?.state ?? state
      const payloads = new Map(allNodes(saved).map((node) => [node.id, node.payload]))
      return {
        name: "restore",
        args: [QueueState.snapshot(saved), { payload: (id) => payloads.get(id) as P }]
      }
    }
    case "advance":
      return { name: "advance", args: [unbox(state).now + operation.by] }
    case "need": {
      const task = chooseTask(state, operation.run, earlier)
      if (task === undefined) return { name: "getReady", args: [] }
      return { name: "need", args: [task, toWanted(unbox(state), task.id, operation.asks, operation.flaw)] }
    }
    case "beginWait":
    case "endWait": {
      const { _tag, run } = operation
      const task =
        (_tag === "endWait" ? chooseWaiter(state, run) : undefined) ?? chooseTask(state, run, earlier)
      return task === undefined ? { name: "getReady", args: [] } : { name: _tag, args: [task] }
    }
    case "forceDone":
      return { name: "forceDone", args: [targetIds(state, [operation.target])[0]!] }
    case "setTargets":
      return { name: "setTargets", args: [operation.targets && targetIds(state, operation.targets)] }
    case "resize":
      return { name: "resize", args: [operation.pool, operation.capacity] }
  }
}
