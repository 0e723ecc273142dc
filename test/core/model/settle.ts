/** The end of each of the model's steps: reuse, the sweep of found nodes, promotion, scores and waits. */
import type { Board } from "./Board.js"
import { sweepOut } from "./changes.js"
import { dispatch, heldBy, take } from "./dispatch.js"
import { type Entry, hasEnded, idsOf, isWaiting } from "./Entry.js"
import { closure, inverse, memo, waitsFor } from "./graph.js"

/** Those that list nothing which they still wait for. */
const free = (board: Board) => {
  const isQuiet = board.quiet()
  return board
    .all()
    .filter(
      (node) =>
        isWaiting(node) &&
        node.retryAt === undefined &&
        node.spec.deps.every((id) => board.get(id).state === "DONE") &&
        node.spec.after.every(isQuiet)
    )
}

/** Says whether it reused anything. */
const reuse = (board: Board) => {
  const isSettled = board.settled()
  const candidates = free(board).filter((node) => node.seen)
  for (const node of candidates) {
    const areSame = (ids: ReadonlyArray<string>) =>
      ids.every((id) => board.outcome(id) === node.seen!.get(id))
    if (!areSame(waitsFor(node.spec))) board.forgetResult(node)
    else if (!node.needs.every(isSettled)) board.notes.push("waits for old needs")
    else if (!areSame(node.needs)) board.forgetResult(node)
    else {
      node.state = "DONE"
      board.emit("NodeReused", { id: node.spec.id })
      if (node.needs.length > 0) board.notes.push("needers reused")
    }
  }
  return candidates.some((node) => node.state === "DONE")
}

/** A found node that has finished leaves what it kept to its root. A declared one that is DONE keeps nothing. */
const letGo = (board: Board) => {
  for (const node of board.all()) {
    if (!node.found || !hasEnded(node) || node.keeps.length === 0) continue
    const root = board.nodes.get(node.found.root!)
    if (root && !root.found) board.keep(root, node.keeps)
    node.keeps = []
    board.notes.push("kept work left to a root")
  }
  for (const node of board.all()) if (!node.found && node.state === "DONE") node.keeps = []
}

const withoutReasonToStay = (board: Board) => {
  const found = board.all().filter((node) => node.found)
  if (found.length === 0) return []
  const inDemand = closure(board.demanded(), (id) => {
    const node = board.get(id)
    return node.found && node.state !== "DONE" && node.state !== "FAILED" ? waitsFor(node.spec) : []
  })
  const listed = new Set(board.specs().flatMap(waitsFor))
  const held = new Set(board.all().flatMap((node) => [...node.needs, ...node.keeps]))
  const isQuiet = board.quiet()
  return found.filter((node) => {
    const { id } = node.spec
    if (hasEnded(node) || node.seen) return !listed.has(id) && !held.has(id)
    return inDemand.has(id) ? !node.found!.hasPayload : !(listed.has(id) && isQuiet(id))
  })
}

const score = (
  board: Board,
  nodes: Array<Entry>,
  when: (node: Entry) => { readyOrder: number; graphVersion: number }
) => {
  if (nodes.length === 0) return
  const dependents = inverse(board.specs(), (spec) => spec.deps)
  const listers = inverse(board.specs(), waitsFor)
  const waiters = inverse(board.specs(), (spec) =>
    board.get(spec.id).run ? board.above(spec.id) : waitsFor(spec)
  )
  const path = memo<number>(
    (id, self) => board.get(id).spec.cost + Math.max(0, ...listers.get(id)!.map(self))
  )
  const urgency = memo<number>((id, self) =>
    Math.max(board.get(id).spec.priority, ...waiters.get(id)!.map(self))
  )
  for (const node of nodes) {
    const { spec, added, attempts } = node
    const { readyOrder, graphVersion } = when(node)
    const fanOut = dependents.get(spec.id)!.length
    const context = {
      readyOrder,
      graphVersion,
      fanOut,
      criticalPath: path(spec.id),
      inheritedPriority: urgency(spec.id)
    }
    node.rank = { score: board.policy.score({ ...spec, attempts }, context), readyOrder, graphVersion, added }
  }
}

const setWaiting = (board: Board, node: Entry, isWaiting: boolean) => {
  node.run = { ...node.run!, isWaiting }
  board.emit(isWaiting ? "NodeWaiting" : "NodeResumed", { id: node.spec.id, runId: node.run.runId })
}

/** Gives the runs that have nothing left to wait for but their units. */
export const updateWaits = (board: Board, nodes: Array<Entry>) => {
  const isSettled = board.settled()
  const returning: Array<Entry> = []
  for (const node of nodes) {
    if (!node.run || node.run.superseded) continue
    const mustWait = node.run.outsideWaits > 0 || !node.needs.every(isSettled)
    if (mustWait === node.run.isWaiting) continue
    if (mustWait || !Object.values(node.run.units).some(Boolean)) setWaiting(board, node, mustWait)
    else returning.push(node)
  }
  return returning
}

const grantUnits = (board: Board, returning: Array<Entry>) => {
  for (const pool of board.lastTurns.keys())
    if (!board.all().some((node) => heldBy(node, pool) > 0)) board.lastTurns.delete(pool)
  for (const node of returning) node.rank = { ...node.rank!, isReturning: true }
  while (returning.length > 0) {
    const node = dispatch(board, returning)
    if (!node) return void board.notes.push("waits to take units back")
    take(board, node)
    setWaiting(board, node, false)
    board.notes.push("units taken back")
    returning.splice(returning.indexOf(node), 1)
  }
}

export const settle = (board: Board, isRestore = false) => {
  const version = board.graphVersion
  for (;;) {
    while (board.earlyCutoff && reuse(board));
    letGo(board)
    const leaving = withoutReasonToStay(board)
    if (leaving.length === 0) break
    board.graphVersion = version + 1
    board.notes.push("sweeps")
    sweepOut(board, idsOf(leaving), isRestore)
  }

  const moved = new Set(board.moved.splice(0))
  const isStale = ({ spec }: Entry) => isRestore || board.policy.readsInheritedPriority || moved.has(spec.id)
  score(
    board,
    board.all().filter((node) => node.state === "READY" && isStale(node)),
    ({ spec, rank }) => ({ ...rank!, ...(moved.has(spec.id) && { graphVersion: board.graphVersion }) })
  )

  const ready = free(board).filter((node) => !node.seen)
  for (const node of ready) node.state = "READY"
  if (ready.length > 0) board.readyOrder++
  score(board, ready, () => board)
  grantUnits(board, updateWaits(board, board.all()))
}
