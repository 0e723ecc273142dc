/** How the model changes its graph, for a merge, a `need` and a sweep alike. */
import type { Board } from "./Board.js"
import { idsOf } from "./Entry.js"
import { closure, inverse, sameSet, type Spec, waitsFor } from "./graph.js"

export const isRewired = (a: Spec, b: Spec) => !sameSet(a.deps, b.deps) || !sameSet(a.after, b.after)

export const mustRerun = (a: Spec, b: Spec) =>
  isRewired(a, b) || a.priority !== b.priority || a.fingerprint !== b.fingerprint

const units = (spec: Spec) => Object.entries(spec.resources).map(String)

/** A restored found node has no payload to differ in. */
export const differs = (a: Spec, b: Spec) =>
  mustRerun(a, b) ||
  a.maxRetries !== b.maxRetries ||
  a.cost !== b.cost ||
  (a.payload !== undefined && a.payload !== b.payload) ||
  !sameSet(units(a), units(b))

export const insert = (board: Board, spec: Spec) =>
  board.nodes.set(spec.id, {
    spec,
    added: ++board.added,
    state: "PENDING",
    attempts: 0,
    needs: [],
    keeps: []
  })

export const invalidate = (board: Board, ids: ReadonlyArray<string>, spared: ReadonlyArray<string> = []) => {
  const named = ids.map((id) => board.get(id))
  const reached = [...board.downstream(ids)].filter((id) => !spared.includes(id))
  for (const node of named) board.forgetResult(node)
  for (const id of reached) {
    const node = board.get(id)
    if (node.needs.length > 0 && !ids.includes(id)) board.notes.push("needers invalidated")
    if (!node.seen) {
      board.dropNeeds(node)
      node.digest = undefined
    }
    if (node.run) node.run = { ...node.run, superseded: true }
    else node.state = node.state === "DONE" || node.state === "DIRTY" ? "DIRTY" : "PENDING"
    node.attempts = 0
    node.retryAt = undefined
    board.emit("NodeInvalidated", { id })
  }
  return reached
}

/** Makes a change, and notes the nodes whose score it may alter. */
const noticing = <A>(board: Board, change: () => A, followsPaths = true) => {
  const view = () => ({
    costs: new Map(board.specs().map((spec) => [spec.id, spec.cost])),
    dependents: inverse(board.specs(), (spec) => spec.deps),
    followers: inverse(board.specs(), (spec) => spec.after)
  })
  const before = view()
  const value = change()
  const after = view()
  const differ = (part: keyof typeof before) =>
    [...board.nodes.keys()].filter(
      (id) => JSON.stringify(before[part].get(id)) !== JSON.stringify(after[part].get(id))
    )
  board.moved.push(...differ("dependents"))
  if (!board.policy.readsCriticalPath || !followsPaths) return value
  const ends = [...differ("costs"), ...differ("dependents"), ...differ("followers")]
  board.moved.push(...closure(ends, (id) => waitsFor(board.get(id).spec)))
  return value
}

/** Takes out these nodes and those that list them. Whoever kept one keeps what that one held. */
const takeOut = (board: Board, ids: ReadonlyArray<string>) => {
  if (ids.length === 0) return { removed: [], needers: [] }
  const [dependents, followers] = [
    inverse(board.specs(), (spec) => spec.deps),
    inverse(board.specs(), (spec) => spec.after)
  ]
  const leaving = closure(ids, (id) => [...dependents.get(id)!, ...followers.get(id)!])
  const needers = board.needersOf(leaving).filter((node) => !leaving.has(node.spec.id))
  for (const node of needers) {
    board.dropNeeds(
      node,
      node.needs.filter((id) => leaving.has(id))
    )
    board.forgetInputs(node)
  }
  for (const id of leaving) board.dropNeeds(board.get(id))
  const heldBy = (id: string) =>
    leaving.has(id) ? [...waitsFor(board.get(id).spec), ...board.get(id).keeps] : []
  for (const node of board.all()) {
    if (leaving.has(node.spec.id) || !node.keeps.some((id) => leaving.has(id))) continue
    const held = [...closure(node.keeps, heldBy)]
    const own = node.keeps.filter((id) => !leaving.has(id))
    node.keeps = []
    board.keep(
      node,
      held.filter((id) => !leaving.has(id))
    )
    if (node.keeps.length > own.length) board.notes.push("finished work passed on")
  }
  for (const id of leaving) {
    board.nodes.delete(id)
    board.emit("NodeRemoved", { id })
  }
  return { removed: [...leaving], needers: idsOf(needers) }
}

/** The scores of a restore are taken at its end, so no path has been worked out that a sweep could alter. */
export const sweepOut = (board: Board, ids: ReadonlyArray<string>, isRestore: boolean) =>
  noticing(board, () => takeOut(board, ids), !isRestore)

/** Sorts the nodes of a merge or a `need` by what they would do to the graph. */
export const sortOut = (board: Board, specs: ReadonlyArray<Spec>) => {
  const known = specs.filter((spec) => board.nodes.has(spec.id))
  const which = (test: typeof differs) => known.filter((spec) => test(board.get(spec.id).spec, spec))
  const fresh = specs.filter((spec) => !board.nodes.has(spec.id))
  return { fresh, known, changed: which(differs), rewired: which(isRewired), rerun: which(mustRerun) }
}

/** Applies a valid change: these nodes are added or brought up to date, and those are removed. */
export const reshape = (board: Board, specs: ReadonlyArray<Spec>, absent: ReadonlyArray<string>) => {
  const { fresh, known, ...kinds } = sortOut(board, specs)
  const [added, changed, rewired, rerun] = [fresh, kinds.changed, kinds.rewired, kinds.rerun].map((some) =>
    some.map(({ id }) => id)
  )
  // Any need edge below a new edge might close a cycle with it.
  const cut = rewired.length === 0 ? [] : board.needersOf(board.downstream(rewired))
  for (const node of cut) board.dropNeeds(node)
  if (cut.length > 0) board.notes.push("needs cut by rewiring")
  const { removed, needers } = noticing(board, () => {
    for (const spec of fresh) insert(board, spec)
    for (const spec of known) board.get(spec.id).spec = spec
    for (const id of added) board.emit("NodeAdded", { id })
    return takeOut(board, absent)
  })
  board.moved.push(...changed)
  if (added.length + changed.length + removed.length > 0) board.graphVersion++
  const starts = [...rerun, ...idsOf(cut), ...needers].filter((id) => board.nodes.has(id))
  return { added, removed, changed, invalidated: invalidate(board, starts, added) }
}
