/** The critical path by the time that nodes really took, whatever their `cost` said. */
import * as Graph from "@topoqueue/core/graph/Graph"
import * as Node from "@topoqueue/core/graph/Node"
import { criticalPath } from "@topoqueue/core/queries/Analysis"
import { isRefusal, type Refusal } from "@topoqueue/core/Refusal"
import { type Drawable, toFigure } from "./Figure.js"
import type { Run } from "./Timeline.js"

export const criticalPathOf = (
  runs: ReadonlyArray<Run>,
  graph: Drawable
): Array<string> | Refusal<"InvalidGraph"> => {
  const spent = new Map<string, number>()
  for (const { id, start, end } of runs) spent.set(id, (spent.get(id) ?? 0) + (end - start))

  const { boxes, arrows } = toFigure(graph)
  const deps = boxes.map((): Array<string> => [])
  for (const { from, to } of arrows) deps[to]!.push(boxes[from]!.id)
  const timed = Graph.make(
    boxes.map(({ id }, i) => Node.make(id, { deps: deps[i], cost: spent.get(id) ?? 0 }, undefined))
  )
  return isRefusal(timed) ? timed : criticalPath(timed).path.filter((id) => spent.has(id))
}
