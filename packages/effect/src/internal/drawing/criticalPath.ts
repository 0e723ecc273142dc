/** The critical path by the time that nodes really took, whatever their `cost` said. */
import * as Either from "effect/Either"
import { identity } from "effect/Function"
import * as DAGData from "../../DAGData.js"
import * as Node from "../../Node.js"
import type { Run } from "../../Timeline.js"
import type { VisualizationSnapshot } from "../../VisualizationSnapshot.js"
import { toFigure } from "./Figure.js"

export const criticalPathOf = (
  runs: ReadonlyArray<Run>,
  graph: DAGData.DAGData<unknown> | VisualizationSnapshot
): Array<string> => {
  const spent = new Map<string, number>()
  for (const { id, start, end } of runs) spent.set(id, (spent.get(id) ?? 0) + (end - start))

  const { boxes, arrows } = toFigure(graph)
  const deps = boxes.map((): Array<string> => [])
  for (const { from, to } of arrows) deps[to]!.push(boxes[from]!.id)
  const timed = DAGData.make(
    boxes.map(({ id }, i) => Node.make(id, { deps: deps[i], cost: spent.get(id) ?? 0 }))
  )

  // No queue can have run a cycle, so one is a mistake in the program rather than a failure.
  const { path } = Either.getOrThrowWith(DAGData.criticalPath(timed), identity)
  return path.filter((id) => spent.has(id))
}
