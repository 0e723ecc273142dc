/** What is said when a run ends. It stays short however large the graph. */
import * as Effect from "effect/Effect"
import type { Graph } from "./Job.js"
import { idsIn, type Queue } from "./state.js"
import { count, duration, firstFew, printable } from "./text.js"

const openings = {
  finished: "Finished in",
  drained: "Stopped by a failure after",
  interrupted: "Interrupted after"
}

export interface Ending {
  readonly how: keyof typeof openings
  readonly seconds: number
  /** Nodes that were done before this run began. */
  readonly skipped: number
  readonly retries: number
}

const MAX_LISTED = 10

const section = (queue: Queue, title: string, ids: ReadonlyArray<string>): Effect.Effect<Array<string>> =>
  Effect.gen(function* () {
    if (ids.length === 0) return []
    const explanations = yield* Effect.orDie(
      Effect.forEach(ids.slice(0, MAX_LISTED), (id) => queue.explain(id))
    )
    const lines = firstFew(ids, MAX_LISTED, (_, index) => printable(explanations[index]!.message))
    return [`${title}:`, ...lines.map((line) => `  ${line}`)]
  })

export const summarize = (queue: Queue, graph: Graph, ending: Ending): Effect.Effect<Array<string>> =>
  Effect.gen(function* () {
    const { how, seconds, skipped, retries } = ending
    const isCutShort = how !== "finished"
    const done = yield* idsIn(queue, graph, "DONE")
    const failed = yield* idsIn(queue, graph, "FAILED")
    const blocked = isCutShort ? [] : yield* idsIn(queue, graph, "PENDING", "DIRTY")
    const total = graph.nodes.length
    const left = total - done.length - failed.length
    const figures = [
      `${done.length} of ${total} done${skipped > 0 ? ` (${skipped} in an earlier run)` : ""}`,
      ...(failed.length > 0 ? [`${failed.length} failed`] : []),
      ...(left > 0 ? [`${left} ${isCutShort ? "left" : "blocked"}`] : []),
      ...(retries > 0 ? [count(retries, "retry", "retries")] : [])
    ]
    return [
      "",
      `${openings[how]} ${duration(seconds)}: ${figures.join(", ")}`,
      ...(yield* section(queue, "Failed", failed)),
      ...(yield* section(queue, "Blocked", blocked))
    ]
  })
