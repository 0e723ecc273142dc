/** Which READY nodes a change to the graph has the policy score again. */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import type { Definition } from "../graph/Node.js"
import * as Cell from "../state/Cell.js"
import * as CriticalPath from "./CriticalPath.js"
import * as InheritedPriority from "./InheritedPriority.js"
import { type Draft, stateAt } from "../state/State.js"

/** Has a node scored again at the end of the step, if it is READY. */
export const requestRescore = <P>(draft: Draft<P>, slot: number, scoredAt?: number): void => {
  if (stateAt(draft, slot) === Cell.READY) (draft.notes.rescores ??= new Map()).set(slot, scoredAt)
}

/** The cost of a node, or what lists it, has changed. */
export const rescorePathsThrough = <P>(draft: Draft<P>, slot: number): void => {
  if (draft.criticalPaths === Vector.empty) return
  for (const start of CriticalPath.forget(draft, slot)) requestRescore(draft, start)
}

/** The priority of a node, or what waits for it, has changed. */
export const rescoreHeirsOf = <P>(draft: Draft<P>, slot: number): void => {
  if (draft.inheritedPriorities === Vector.empty) return
  for (const heir of InheritedPriority.forget(draft, slot)) requestRescore(draft, heir)
}

const rescoreThrough = <P>(draft: Draft<P>, id: string, isDep: boolean): void => {
  const slot = Graph.slotOf(draft.graph, id)!
  if (isDep) requestRescore(draft, slot)
  rescorePathsThrough(draft, slot)
  rescoreHeirsOf(draft, slot)
}

/** A node has gained or lost its edges from these ids. */
export const rescoreUpstream = <P>(
  draft: Draft<P>,
  { deps, after }: Pick<Definition, "deps" | "after">
): void => {
  for (let i = 0; i < deps.length; i++) rescoreThrough(draft, deps[i]!, true)
  for (let i = 0; i < after.length; i++) rescoreThrough(draft, after[i]!, false)
}
