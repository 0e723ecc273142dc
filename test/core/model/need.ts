/** `need` in the model, and what becomes of its edges when the run ends. */
import { type Board, Refused, refuseFields, refuseIf } from "./Board.js"
import { differs, reshape, sortOut } from "./changes.js"
import { type Entry, isWaiting } from "./Entry.js"
import { closure, faultsOf, type Spec } from "./graph.js"
import { updateWaits } from "./settle.js"

const checkRedefinition = (board: Board, needer: string, id: string) => {
  const reached = board.downstream([id])
  const isDisputed = board.needersOf(reached).length > 0
  if (reached.has(needer) || (isDisputed && board.disputed.includes(id))) refuseFields([`${id} definition`])
  if (isDisputed) board.disputed = [...board.disputed, id]
  board.notes.push(isDisputed ? "redefinitions under another task" : "redefinitions")
}

const define = (board: Board, needer: Entry, given: ReadonlyArray<Spec>) => {
  const specs = given
    .filter(({ id }) => !board.nodes.has(id) || board.get(id).found)
    .filter((spec, i, all) => !all.slice(0, i).some((other) => other.id === spec.id && !differs(other, spec)))
  const { fresh, rewired, rerun } = sortOut(board, specs)
  const others = board.specs().filter(({ id }) => !specs.some((spec) => spec.id === id))
  refuseIf(faultsOf(others, specs, board.largest, [...fresh, ...rewired]))
  for (const { id } of rerun) checkRedefinition(board, needer.spec.id, id)
  const root = needer.found?.root ?? needer.spec.id
  reshape(board, specs, [])
  for (const { id } of specs) board.get(id).found = { root, hasPayload: true }
}

/** What a DIRTY node needed last time makes no cycle. If it would, that node is not reused. */
const checkCycles = (board: Board, needer: string, ids: ReadonlyArray<string>) => {
  const upstream = () => closure(ids, (id) => board.above(id))
  const waiters = board.downstream([needer])
  const stale = [...upstream()]
    .map((id) => board.get(id))
    .filter((node) => node.state === "DIRTY" && node.needs.some((id) => waiters.has(id)))
  for (const node of stale) board.forgetResult(node)
  if (stale.length > 0) board.notes.push("cycles through old needs")
  if (!upstream().has(needer)) return
  const edges = (id: string) => [...board.above(id), ...(id === needer ? ids : [])]
  const graph = new Map(board.specs().map((spec) => [spec.id, { ...spec, deps: edges(spec.id) }]))
  refuseIf({ problems: [], tangles: [[needer]], graph })
}

export const need = (
  board: Board,
  task: { id: string; runId: number },
  what: ReadonlyArray<string | Spec>
) => {
  const node = board.nodes.get(task.id)
  if (node?.run?.runId !== task.runId || node.run.superseded)
    throw new Refused({
      _tag: "InvalidTransition",
      id: task.id,
      state: node?.state ?? "CANCELED",
      operation: "need"
    })
  const ids = [...new Set(what.map((item) => (typeof item === "string" ? item : item.id)))]
  define(
    board,
    node,
    what.filter((item) => typeof item !== "string")
  )
  ids.forEach((id) => board.get(id))
  checkCycles(board, task.id, ids)
  if (ids.some((id) => node.keeps.includes(id) && board.get(id).state === "DONE"))
    board.notes.push("kept work used")
  if (node.found) board.notes.push("nested needs")
  node.needs = board.inOrder([...node.needs, ...ids])
  updateWaits(board, [node])
  return ids
}

/** A run that ends DONE or FAILED has edges to what has settled, but for stuck found nodes: to their reasons. */
export const closeNeeds = (board: Board, node: Entry) => {
  if (node.needs.length === 0) return
  const [isSettled, isBehind] = [board.settled(), board.behind("FAILED", "CANCELED")]
  const lasts = (id: string) => isSettled(id) && !(board.get(id).found && isWaiting(board.get(id)))
  const isReason = (id: string) => ["FAILED", "CANCELED"].includes(board.get(id).state) || isBehind(id)
  const reached = closure(node.needs, (id) => (lasts(id) ? [] : board.get(id).spec.deps.filter(isReason)))
  if (reached.size > node.needs.length) board.notes.push("edges moved to a failure")
  node.needs = board.inOrder(reached)
  board.dropNeeds(
    node,
    node.needs.filter((id) => !lasts(id))
  )
}
