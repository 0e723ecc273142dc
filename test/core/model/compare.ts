/** Holds what the library did and shows against the model. */
import assert from "node:assert/strict"
import { unbox } from "@topoqueue/runtime/internal/StateBox"
import { Either, Option } from "effect"
import { QueueState } from "topoqueue"
import type { Refused } from "./Board.js"
import { isOversize, ranked } from "./dispatch.js"
import { idsOf, isWaiting } from "./Entry.js"
import { type Faults, type Spec, waitsFor } from "./graph.js"
import type { Model } from "./Model.js"

export type State = QueueState.QueueState<number>

const looksSame = (a: any, b: any): boolean => {
  if (Object.is(a, b)) return true
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false
  if (Array.isArray(a)) {
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !looksSame(a[i], b[i])) return false
    return a.length === b.length
  }
  const [values, others] = [Object.values(a), Object.values(b)]
  return looksSame(values, others) && looksSame(Object.keys(a), Object.keys(b))
}

/** For plain data. `assert` alone is several times slower, and a soak run is mostly comparisons. */
export const same = (actual: unknown, expected: unknown, what: string) => {
  if (!looksSame(actual, expected)) assert.deepEqual({ [what]: actual }, { [what]: expected })
}

const fieldsOf = (node: Spec, state: string, attempts: number, runId?: number) => {
  const { id, deps, after, priority, maxRetries, cost, resources, fingerprint, payload } = node
  return [
    id,
    state,
    attempts,
    runId,
    deps,
    after,
    priority,
    maxRetries,
    cost,
    resources,
    fingerprint,
    payload
  ]
}

const checkDependencyOrder = (ids: ReadonlyArray<string>, model: Model) => {
  const later = new Set(ids)
  for (const id of ids) {
    // A found node may have gone in the step that lists it.
    if (model.nodes.has(id) && model.above(id).some((other) => later.has(other)))
      assert.fail(`"${id}" is listed too soon`)
    later.delete(id)
  }
}

const sorted = (items: Iterable<string>) => [...items].sort()

const checkProblems = (problems: ReadonlyArray<any>, faults: Faults) => {
  const lines = problems
    .filter(({ _tag }) => _tag !== "Cycle")
    .map(({ _tag, id, dependency, field }) => [_tag, id, ...[dependency ?? field ?? []].flat()].join(" "))
  same(sorted(new Set(lines)), sorted(new Set(faults.problems)), "problems")
  // With two nodes of one id, there is no saying which of them an edge means.
  if (lines.some((line) => line.startsWith("DuplicateId"))) return
  const paths: Array<Array<string>> = problems.flatMap(({ path }) => (path ? [path] : []))
  const tangleOf = (path: Array<string>) => faults.tangles.findIndex((ids) => ids.includes(path[0]))
  same(paths.map(tangleOf).sort(), [...faults.tangles.keys()].sort(), "cycles")
  for (const path of paths) {
    assert(path[0] === path.at(-1) && new Set(path).size === path.length - 1, "a cycle is not a simple loop")
    path.slice(1).forEach((id, i) => assert(waitsFor(faults.graph.get(path[i])!).includes(id)))
  }
}

export const compareRefusal = (error: any, { error: { faults, ...fields } }: Refused) => {
  same(Object.fromEntries(Object.keys(fields).map((key) => [key, error?.[key]])), fields, "refusal")
  if (faults) checkProblems(error.problems, faults)
}

export const compareValue = (name: string, value: any, expected: any, model: Model) => {
  if (name === "getReady") {
    const show = (task: any) => task && fieldsOf(task, task.state, task.attempts, task.runId)
    same(show(value), show(expected), "task")
  } else if (name === "invalidate") {
    same(sorted(value), sorted(expected), "invalidated")
    checkDependencyOrder(value, model)
  } else if (name === "mergeDag") {
    same({ ...value, invalidated: [] }, { ...expected, invalidated: [] }, "merge")
    compareValue("invalidate", value.invalidated, expected.invalidated, model)
  } else {
    same(value, expected, "value")
  }
}

const eventFields = [
  ...["_tag", "id", "time", "runId", "willRetry", "attempts", "error"],
  ...["added", "removed", "changed", "invalidated", "graphVersion"]
]

/** The order of a step's events is open, but for this: that which starts or ends a run comes first, and others follow the edges. */
export const compareEvents = (events: ReadonlyArray<any>, lastSeq: number, model: Model) => {
  const show = (event: any) =>
    JSON.stringify(
      event.invalidated ? { ...event, invalidated: sorted(event.invalidated) } : event,
      eventFields
    )
  same(sorted(events.map(show)), sorted(model.events.map(show)), "events")
  events.forEach((event, i) => {
    assert.equal(event.seq, lastSeq + i + 1)
    if ("runId" in event && !["NodeWaiting", "NodeResumed"].includes(event._tag))
      assert.equal(i, 0, "a run's event does not open its step")
  })
  for (const tag of ["NodeInvalidated", "NodeReused"]) {
    const ids = events.filter(({ _tag }) => _tag === tag).map(({ id }) => id)
    checkDependencyOrder(ids, model)
  }
}

const compareDiscoveries = (state: State, model: Model) => {
  if (
    unbox(state).discovery === undefined &&
    !model.all().some((node) => node.found || node.needs.length > 0)
  )
    return
  same(
    QueueState.snapshot(state).nodes.map(({ id, found = false, needs = [], keeps = [], seen }) => ({
      id,
      found,
      needs,
      keeps,
      isReusable: !!seen
    })),
    model.all().map(({ spec: { id }, found, needs, keeps, seen }) => ({
      id,
      found: !!found,
      needs,
      keeps: model.inOrder(keeps),
      isReusable: !!seen
    })),
    "discoveries"
  )
}

export const compareState = (state: State, model: Model) => {
  const nodes = model.all()
  const wanted = model.wanted()
  const inState = (name: string, among = wanted) => among.filter((node) => node.state === name)
  const picture = QueueState.visualizationSnapshot(state)
  const actual = picture.nodeIds.map((id) => Either.getOrThrow(QueueState.node(state, id)))
  same(
    actual.map((node) => fieldsOf(node, node.state, node.attempts)),
    nodes.map((node) => fieldsOf(node.spec, node.state, node.attempts)),
    "nodes"
  )
  same(picture.readyIds, idsOf(ranked(inState("READY", nodes))), "dispatch order")
  same(picture.runningIds, idsOf(inState("RUNNING", nodes)), "running")
  same(QueueState.ids(state, "DONE"), idsOf(inState("DONE", nodes)), "ids")
  same(picture.dirtyOrPendingIds, idsOf(nodes.filter(isWaiting)), "waiting")
  same(QueueState.graphVersion(state), model.graphVersion, "graph version")
  compareDiscoveries(state, model)

  const isBlocked = model.behind("FAILED")
  const names = ["pending", "ready", "running", "done", "dirty", "failed", "canceled"]
  const stats = {
    ...Object.fromEntries(names.map((name) => [name, inState(name.toUpperCase()).length])),
    blocked: idsOf(inState("PENDING")).filter(isBlocked).length,
    total: wanted.length
  }
  same(QueueState.stats(state), stats, "stats")

  const retries = nodes.flatMap((node) => node.retryAt ?? [])
  const unfinished = [
    ...inState("READY"),
    ...inState("RUNNING"),
    ...model.staged,
    ...wanted.filter((node) => node.retryAt !== undefined)
  ]
  same(QueueState.isFinished(state), unfinished.length === 0, "finished")
  assert.equal(
    Option.getOrElse(QueueState.nextRetryAt(state), () => Infinity),
    Math.min(...retries)
  )
}

const explanationsOf = (id: string, model: Model) => {
  const node = model.get(id)
  const isSettled = model.settled()
  if (!node.run && !isSettled(id) && !model.wanted().includes(node)) return ["NotWanted"]
  if (node.run?.outsideWaits && !node.run.superseded && node.needs.every(isSettled)) return ["Waiting"]
  if (node.run?.isWaiting && !node.run.superseded)
    return [node.needs.every(isSettled) ? "WaitingForResources" : "WaitingForNeeds"]
  if (node.retryAt !== undefined) return ["WaitingToRetry"]
  if (isWaiting(node)) return [isSettled(id) ? "Blocked" : "WaitingForDeps"]
  if (node.state !== "READY") return [node.state[0] + node.state.slice(1).toLowerCase()]
  if (isOversize(model, node)) return ["WaitingForResources"]
  return Object.values(node.spec.resources).some(Boolean) ? ["Ready", "WaitingForResources"] : ["Ready"]
}

export const compareAnswers = (state: State, model: Model, id: string) => {
  const rebuilt = Either.getOrThrow(QueueState.rebuildSet(state, id))
  compareValue("invalidate", rebuilt, model.downstream([id]), model)

  const said: any = Either.getOrThrow(QueueState.explain(state, id))
  assert(explanationsOf(id, model).includes(said._tag), `wrong: ${said.message}`)
  if (!["Blocked", "WaitingForDeps", "WaitingForNeeds"].includes(said._tag)) return
  const { path, rootCause } = said
  same([path[0], path.at(-1)], [id, rootCause.id], "ends of the path")
  path.slice(1).forEach((next: string, i: number) => assert(model.above(path[i]).includes(next)))
  const causes =
    said._tag === "Blocked"
      ? ["Failed", "Canceled"]
      : ["Ready", "Running", "Waiting", "WaitingForResources", "WaitingToRetry"]
  assert(causes.includes(rootCause._tag), `no root cause: ${said.message}`)
  assert(explanationsOf(rootCause.id, model).includes(rootCause._tag), `wrong: ${said.message}`)
}
