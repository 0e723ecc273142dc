/** A graph as boxes and arrows, whatever it came from and whatever is wrong with it. */
import * as Batch from "@topoqueue/core/graph/Batch"
import type { GraphData, StateName } from "@topoqueue/core/graph/Node"
import type { VisualizationSnapshot } from "@topoqueue/core/queries/Query"
import { isRefusal } from "@topoqueue/core/Refusal"

export type Drawable = GraphData<unknown> | VisualizationSnapshot

/** `MISSING` is an id that an edge names and the graph lacks. */
export type Look = StateName | "MISSING"

export interface Box {
  readonly id: string
  readonly look: Look
}

/** Its ends are indexes of boxes, so that an id is only ever a label and never syntax. */
export interface Arrow {
  readonly from: number
  readonly to: number
  readonly isAfter: boolean
  readonly isOnCycle: boolean
}

export interface Figure {
  readonly boxes: ReadonlyArray<Box>
  readonly arrows: ReadonlyArray<Arrow>
}

// Each box has a fill of its own under dark text, so it reads the same on a light page and a dark one.
export const TEXT_COLOUR = "#1f2328"
export const FAULT_COLOUR = "#d1242f"
export const colours: Readonly<Record<Look, { readonly fill: string; readonly stroke: string }>> = {
  PENDING: { fill: "#f6f8fa", stroke: "#818b98" },
  READY: { fill: "#b6e3ff", stroke: "#0969da" },
  RUNNING: { fill: "#fae17d", stroke: "#9a6700" },
  DONE: { fill: "#aceebb", stroke: "#1a7f37" },
  DIRTY: { fill: "#e2c8ff", stroke: "#8250df" },
  FAILED: { fill: "#ff9492", stroke: "#a40e26" },
  CANCELED: { fill: "#b7bdc8", stroke: "#59636e" },
  MISSING: { fill: "#ffffff", stroke: FAULT_COLOUR }
}

/** For each id on a reported cycle, the one that it waits for there. No two reported cycles share an id. */
const cycleSteps = (data: GraphData<unknown>): Map<string, string> => {
  const steps = new Map<string, string>()
  const checked = Batch.make(data.nodes, Batch.alone)
  for (const problem of isRefusal(checked) ? checked.reason.problems : []) {
    if (problem._tag !== "Cycle") continue
    for (let i = 1; i < problem.path.length; i++) steps.set(problem.path[i - 1]!, problem.path[i]!)
  }
  return steps
}

export const toFigure = (graph: Drawable): Figure => {
  const boxes: Array<Box> = []
  const indexes = new Map<string, number>()
  const place = (id: string, look: Look = "MISSING"): number => {
    if (!indexes.has(id)) indexes.set(id, boxes.push({ id, look }) - 1)
    return indexes.get(id)!
  }

  if ("nodeIds" in graph) {
    for (const id of graph.nodeIds) place(id, graph.nodeStates[id])
    const arrows = graph.edges.map(([from, to]): Arrow => ({
      from: place(from),
      to: place(to),
      isAfter: false,
      isOnCycle: false
    }))
    return { boxes, arrows }
  }

  for (const { id, state } of graph.nodes) place(id, state)
  const steps = cycleSteps(graph)
  const arrows = graph.nodes.flatMap(({ id, deps, after }) => {
    const needed = new Set(deps)
    return Array.from(new Set([...deps, ...after]), (from): Arrow => ({
      from: place(from),
      to: place(id),
      isAfter: !needed.has(from),
      isOnCycle: steps.get(id) === from
    }))
  })
  return { boxes, arrows }
}
