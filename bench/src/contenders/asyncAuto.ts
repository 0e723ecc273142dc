import async, { type AsyncAutoTasks } from "async"
import { type Contender, WORKERS } from "./contender.js"

/** The tasks are async functions, which its docs advise so that quick ones do not overflow the stack. */
export const asyncAuto: Contender = ({ ids, deps }, visit) => {
  const tasks = Object.fromEntries(ids.map((id, node) => [id, [...deps[node]!, async () => visit(id)]]))
  return async.auto(tasks as AsyncAutoTasks<Record<string, unknown>, Error>, WORKERS)
}
