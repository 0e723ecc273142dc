/** The critical path by the time that nodes really took, whatever their `cost` said. */
import * as Graph from "@topoqueue/core/graph/Graph"
import * as Node from "@topoqueue/core/graph/Node"
import { criticalPath } from "@topoqueue/core/queries/Analysis"
import { isRefusal, type Refusal } from "@topoqueue/core/Refusal"
import { type Drawable, toFigure } from "./Figure.js"
import { workingTime } from "./Spans.js"
import type { Run } from "./Timeline.js"

export const criticalPathOf = (
  runs: ReadonlyArray<Run>,
  graph: Drawable
): Array<string> | Refusal<"InvalidGraph"> => {
  const spent = new Map<string, number>()
  // The time that a node waited is that of the nodes which it needed. Rounding may leave a hair less than none.
  for (const run of runs) spent.set(run.id, (spent.get(run.id) ?? 0) + Math.max(0, workingTime(run)))

  const { boxes, arrows } = toFigure(graph)
  const deps = boxes.map((): Array<string> => [])
  for (const { from, to } of arrows) deps[to]!.push(boxes[from]!.id)
  const timed = Graph.make(
    boxes.map(({ id }, i) => Node.make(id, { deps: deps[i], cost: spent.get(id) ?? 0 }, undefined))
  )
  return isRefusal(timed) ? timed : criticalPath(timed).path.filter((id) => spent.has(id))
}
