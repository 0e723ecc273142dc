/** The highest priority of each node and all that wait for it: those that list it, and running tasks that need it. */
import * as Graph from "../graph/Graph.js"
import { linked } from "../need/Discovery.js"
import { above } from "../state/Edges.js"
import * as Memo from "./Memo.js"
import { type Draft, runAt } from "../state/State.js"

type Host = Draft<unknown>

const rule: Memo.Rule<"inheritedPriorities", Host> = {
  column: "inheritedPriorities",
  below: (draft, slot) =>
    Graph.successors(draft.graph, slot).concat(
      linked(draft, "needers", slot).filter((needer) => runAt(draft, needer))
    ),
  above: (draft, slot) => (runAt(draft, slot) ? above(draft, slot) : Graph.predecessors(draft.graph, slot)),
  valueOf: ({ graph }, slot, highest) => Math.max(Graph.nodeAt(graph, slot).priority, highest)
}

export const of = <P>(draft: Draft<P>, slot: number): number => Memo.read(rule, draft as Host, slot)

export const forget = <P>(draft: Draft<P>, through: number): Array<number> =>
  Memo.forget(rule, draft as Host, through)
