/** The work that every contender of the jobs table does: each node makes a number from those of its deps. */
import type { Graph } from "../../graphs.js"
import type { Contender } from "../contender.js"

export type Step = (id: string, inputs: Iterable<number>) => number

/** Depends on every input and on their order, and stays a small integer. */
const combine: Step = (id, inputs) => {
  let sum = id.length
  for (const input of inputs) sum = (sum * 31 + input) % 1_000_003
  return sum
}

/** Makes something of each node from what was made of its deps, which come before it. Gives that of the last. */
export const fold = <A>({ ids, deps }: Graph, make: (id: string, inputs: Array<A>) => A): A => {
  const made = new Map<string, A>()
  const madeOf = (id: string): A => made.get(id)!
  ids.forEach((id, node) => made.set(id, make(id, deps[node]!.map(madeOf))))
  return madeOf(ids.at(-1)!)
}

/** `run` gives the result of the last node, which needs all the others. */
export const checked =
  (run: (graph: Graph, step: Step) => Promise<number>): Contender =>
  async (graph, visit) => {
    const result = await run(graph, (id, inputs) => {
      visit(id)
      return combine(id, inputs)
    })
    return () => {
      if (result !== fold(graph, combine)) throw new Error("the result is wrong")
    }
  }
