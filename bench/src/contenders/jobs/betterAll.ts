import { all } from "better-all"
import type { Contender } from "../contender.js"
import { checked } from "./work.js"

type Task = (this: { readonly $: Record<string, Promise<number>> }) => Promise<number>

/** It starts every task at once, so a task can await its deps one by one. It has no limit on concurrency. */
export const betterAll: Contender = checked(async ({ ids, deps }, step) => {
  const tasks: Record<string, Task> = {}
  ids.forEach((id, node) => {
    tasks[id] = async function () {
      const inputs: Array<number> = []
      for (const dep of deps[node]!) inputs.push(await this.$[dep]!)
      return step(id, inputs)
    }
  })
  return (await all(tasks))[ids.at(-1)!]!
})
