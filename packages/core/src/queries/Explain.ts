/** Why a node is not running. */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import * as Cell from "../machine/Cell.js"
import * as Pools from "../machine/Pools.js"
import { obstacles, unmetOf } from "../machine/Progress.js"
import { compare } from "../machine/Ranking.js"
import { attemptsAt, cellAt, delayAt, runAt, stagedNodes, type State, ticketAt } from "../machine/State.js"
import { type Refusal, unknownNode } from "../Refusal.js"
import { list, messageOf, quote } from "../Wording.js"

interface Said<Tag extends string> {
  readonly _tag: Tag
  readonly id: string
  /** One readable line, down to the root cause. */
  readonly message: string
}

/** The way upstream to the node that is the reason. */
interface Upstream {
  /** From the node that was asked about to the root cause, each waiting for the next. */
  readonly path: ReadonlyArray<string>
  readonly rootCause: Explanation
}

/** Where a node stands, and why. */
export type Explanation =
  | Said<"Done">
  | Said<"Staged">
  | Said<"Ready">
  | (Said<"Running"> & { readonly superseded: boolean })
  | (Said<"Failed"> & { readonly attempts: number; readonly error: unknown })
  | (Said<"Canceled"> & Partial<Upstream>)
  | (Said<"Blocked"> & Upstream)
  | (Said<"WaitingForDeps"> & Upstream & { readonly waitingFor: ReadonlyArray<string> })
  | (Said<"WaitingForResources"> & { readonly pools: ReadonlyArray<string> })
  | (Said<"WaitingToRetry"> & { readonly retryAt: number; readonly attempts: number })

const names = (ids: ReadonlyArray<string>): string => list(ids, quote, ", ", 5)

const tries = (attempts: number): string => `${attempts} ${attempts === 1 ? "attempt" : "attempts"}`

const describeError = (error: unknown): string => {
  const text = typeof error === "number" ? error : messageOf(error)
  return text === undefined ? "" : `: ${quote(text)}`
}

const obstacleOf = (cell: Cell.Cell): Cell.Obstacle | undefined =>
  obstacles.find((code) => Cell.isBehind(cell, code))

/** The next node upstream on the way to the root cause. */
const reasonFor = <P>(state: State<P>, slot: number): number | undefined => {
  const cell = cellAt(state, slot)
  const obstacle = obstacleOf(cell)
  if (obstacle === undefined) return Cell.isWaiting(cell) ? unmetOf(state, slot)[0] : undefined
  return Graph.predecessors(state.graph, slot).find((other) => Cell.obstructs(cellAt(state, other), obstacle))
}

/** The way ends at a superseded run, unless the node is stuck through it behind something further up. */
const wayToRoot = <P>(state: State<P>, slot: number): Array<number> => {
  const isStuck = runAt(state, slot) === undefined && obstacleOf(cellAt(state, slot)) !== undefined
  const way = [slot]
  for (const step of way) {
    const next = isStuck || runAt(state, step) === undefined ? reasonFor(state, step) : undefined
    if (next !== undefined) way.push(next)
  }
  return way
}

/** The pools that are too full for a READY node, or that it must leave to one ranked above it. */
const poolsAwaited = <P>(state: State<P>, slot: number): Array<string> => {
  const node = Graph.nodeAt(state.graph, slot)
  const ticket = ticketAt(state, slot)
  const ahead = Pools.firstInEachLine(state).filter((other) => compare(other, ticket) < 0)
  const unavailable = new Set([
    ...Pools.tooFullFor(state.pools, node),
    ...ahead.flatMap((other) => Pools.reservedBy(state, other))
  ])
  return Pools.usedBy(node).filter((name) => unavailable.has(name))
}

/** Of a node whose reason is in itself. */
const explainRoot = <P>(state: State<P>, slot: number): Explanation => {
  const id = Graph.idAt(state.graph, slot)
  const name = quote(id)
  const attempts = attemptsAt(state, slot)
  switch (Cell.state(cellAt(state, slot))) {
    case Cell.DONE:
      return { _tag: "Done", id, message: `${name} is done` }
    case Cell.CANCELED:
      return { _tag: "Canceled", id, message: `${name} was canceled` }
    case Cell.FAILED: {
      const error = Vector.get(state.errors, slot)?.error
      return {
        _tag: "Failed",
        id,
        attempts,
        error,
        message: `${name} failed after ${tries(attempts)}${describeError(error)}`
      }
    }
    case Cell.RUNNING: {
      const { superseded } = runAt(state, slot)!
      const message = `${name} is running${superseded ? ", but was invalidated and will run again" : ""}`
      return { _tag: "Running", id, superseded, message }
    }
    case Cell.READY: {
      const pools = poolsAwaited(state, slot)
      return pools.length === 0
        ? { _tag: "Ready", id, message: `${name} is ready and waits for a worker` }
        : {
            _tag: "WaitingForResources",
            id,
            pools,
            message: `${name} is ready and waits for room in ${names(pools)}`
          }
    }
    default: {
      const retryAt = delayAt(state, slot)!.until
      const message = `${name} waits ${Math.ceil(Math.max(0, retryAt - state.now))} ms to retry after ${tries(attempts)}`
      return { _tag: "WaitingToRetry", id, retryAt, attempts, message }
    }
  }
}

export const explain = <P>(state: State<P>, id: string): Explanation | Refusal<"UnknownNode"> => {
  const name = quote(id)
  const slot = Graph.slotOf(state.graph, id)
  if (slot === undefined) {
    const isStaged = stagedNodes(state).some((node) => node.id === id)
    return isStaged
      ? { _tag: "Staged", id, message: `${name} is staged and waits for validate` }
      : unknownNode(id)
  }
  const way = wayToRoot(state, slot)
  const rootCause = explainRoot(state, way.at(-1)!)
  if (way.length === 1) return rootCause

  const idAt = (other: number): string => Graph.idAt(state.graph, other)
  const path = way.map(idAt)
  const because = `${rootCause.message}${path.length > 2 ? ` (through ${names(path.slice(1, -1))})` : ""}`
  const cell = cellAt(state, slot)
  if (!Cell.isWaiting(cell))
    return { _tag: "Canceled", id, path, rootCause, message: `${name} was canceled; upstream, ${because}` }
  if (Cell.isSettled(cell))
    return { _tag: "Blocked", id, path, rootCause, message: `${name} is blocked because ${because}` }
  const waitingFor = [...new Set(unmetOf(state, slot))].map(idAt)
  return {
    _tag: "WaitingForDeps",
    id,
    waitingFor,
    path,
    rootCause,
    message: `${name} waits for ${names(waitingFor)}; ${because}`
  }
}
