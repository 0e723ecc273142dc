/** Why a node is not running. */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import * as Cell from "../state/Cell.js"
import { countAt, linked } from "../need/Discovery.js"
import * as Pools from "../scheduling/Pools.js"
import { obstacles, unmetOf } from "../state/Progress.js"
import { compare } from "../scheduling/Ranking.js"
import {
  attemptsAt,
  cellAt,
  delayAt,
  nodeOf,
  runAt,
  stagedNodes,
  type State,
  type Ticket,
  ticketAt
} from "../state/State.js"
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
  | Said<"NotWanted">
  | Said<"Waiting">
  | (Said<"Running"> & { readonly superseded: boolean })
  | (Said<"Failed"> & { readonly attempts: number; readonly error: unknown })
  | (Said<"Canceled"> & Partial<Upstream>)
  | (Said<"Blocked"> & Upstream)
  | (Said<"WaitingForDeps"> & Upstream & { readonly waitingFor: ReadonlyArray<string> })
  | (Said<"WaitingForNeeds"> & Upstream & { readonly waitingFor: ReadonlyArray<string> })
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

/** What a node waits for that may yet move: of its listed nodes if there are any, and otherwise of its needs. */
const awaitedBy = <P>(state: State<P>, slot: number): Array<number> => {
  const isLive = (other: number): boolean => !Cell.isQuiet(cellAt(state, other))
  const listed = runAt(state, slot) === undefined ? unmetOf(state, slot).filter(isLive) : []
  if (listed.length > 0 || countAt(state, "awaited", slot) === 0) return listed
  return linked(state, "needs", slot).filter((other) => !Cell.isSettled(cellAt(state, other)))
}

/** To a FAILED or CANCELED node if it is stuck, and otherwise to the one that has to move first. */
const wayToRoot = <P>(state: State<P>, slot: number): Array<number> => {
  const cell = cellAt(state, slot)
  const isStuck = runAt(state, slot) === undefined && obstacleOf(cell) !== undefined
  const behind = (step: number): number | undefined => {
    const obstacle = obstacleOf(cellAt(state, step))
    if (obstacle === undefined) return undefined
    return Graph.predecessors(state.graph, step).find((other) =>
      Cell.obstructs(cellAt(state, other), obstacle)
    )
  }
  const way = [slot]
  if (!isStuck && !Cell.isUnfinished(cell)) return way
  for (const step of way) {
    const next = isStuck ? behind(step) : awaitedBy(state, step)[0]
    if (next !== undefined) way.push(next)
  }
  return way
}

/** The pools that are too full for a ticket's node, or that it must leave to one ranked above it. */
const poolsAwaited = <P>(state: State<P>, ticket: Ticket): Array<string> => {
  const node = nodeOf(state, ticket)
  const ahead = Pools.firstInEachLine(state).filter((other) => compare(other, ticket) < 0)
  const unavailable = new Set([
    ...Pools.tooFullFor(state.pools, node),
    ...ahead.flatMap((other) => Pools.reservedBy(state, other))
  ])
  return Pools.usedBy(node).filter((name) => unavailable.has(name))
}

const explainPools = <P>(state: State<P>, ticket: Ticket, standing: string): Explanation | undefined => {
  const { id, resources } = nodeOf(state, ticket)
  const pools = poolsAwaited(state, ticket)
  if (pools.length === 0) return undefined
  const small = pools.find((name) => resources[name]! > state.pools.get(name)!.capacity)
  const reason =
    small === undefined
      ? `waits for room in ${names(pools)}`
      : `needs ${resources[small]} of ${quote(small)}, which now holds ${state.pools.get(small)!.capacity}`
  return { _tag: "WaitingForResources", id, pools, message: `${quote(id)} ${standing} and ${reason}` }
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
      const { superseded, outsideWaits, returnTicket } = runAt(state, slot)!
      if (outsideWaits > 0 && !superseded)
        return {
          _tag: "Waiting",
          id,
          message: `${name} waits for something outside the graph, and holds no worker`
        }
      const returning = returnTicket && explainPools(state, returnTicket, "has what it needed")
      if (returning !== undefined) return returning
      const message = `${name} is running${superseded ? ", but was invalidated and will run again" : ""}`
      return { _tag: "Running", id, superseded, message }
    }
    case Cell.READY:
      return (
        explainPools(state, ticketAt(state, slot), "is ready") ?? {
          _tag: "Ready",
          id,
          message: `${name} is ready and waits for a worker`
        }
      )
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
  const cell = cellAt(state, slot)
  if (!Cell.isWanted(cell) && !Cell.isSettled(cell) && runAt(state, slot) === undefined)
    return { _tag: "NotWanted", id, message: `${name} is not a target, and no target waits for it` }
  const way = wayToRoot(state, slot)
  const rootCause = explainRoot(state, way.at(-1)!)
  if (way.length === 1) return rootCause

  const idAt = (other: number): string => Graph.idAt(state.graph, other)
  const path = way.map(idAt)
  const because = `${rootCause.message}${path.length > 2 ? ` (through ${names(path.slice(1, -1))})` : ""}`
  if (!Cell.isUnfinished(cell))
    return { _tag: "Canceled", id, path, rootCause, message: `${name} was canceled; upstream, ${because}` }
  if (Cell.isSettled(cell))
    return { _tag: "Blocked", id, path, rootCause, message: `${name} is blocked because ${because}` }
  const waitingFor = [...new Set(awaitedBy(state, slot))].map(idAt)
  return {
    _tag: runAt(state, slot) === undefined ? "WaitingForDeps" : "WaitingForNeeds",
    id,
    waitingFor,
    path,
    rootCause,
    message: `${name} waits for ${names(waitingFor)}; ${because}`
  }
}

/** For a node that has settled without being DONE: the error of the FAILED node that is the reason, if one is. */
export const rootErrorOf = <P>(state: State<P>, id: string): unknown =>
  Vector.get(state.errors, wayToRoot(state, Graph.slotOf(state.graph, id)!).at(-1)!)?.error
