/** The heaviest path from each node to an end, by the edges that nodes list. */
import * as Graph from "../graph/Graph.js"
import * as Memo from "./Memo.js"
import type { Draft } from "../state/State.js"

type Host = Pick<Draft<unknown>, "graph" | "criticalPaths" | "edit">

const rule: Memo.Rule<"criticalPaths", Host> = {
  column: "criticalPaths",
  below: ({ graph }, slot) => Graph.successors(graph, slot),
  above: ({ graph }, slot) => Graph.predecessors(graph, slot),
  valueOf: ({ graph }, slot, heaviest) => Graph.nodeAt(graph, slot).cost + Math.max(0, heaviest)
}

export const from = (host: Host, start: number): number => Memo.read(rule, host, start)

export const forget = (host: Host, through: number): Array<number> => Memo.forget(rule, host, through)
