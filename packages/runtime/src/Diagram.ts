/**
 * Draws a graph as text for Mermaid or Graphviz.
 *
 * @module
 */
import { dot } from "@topoqueue/drawing/Dot"
import { toFigure } from "@topoqueue/drawing/Figure"
import { mermaid } from "@topoqueue/drawing/Mermaid"
import type { DAGData } from "./DAGData.js"
import type { VisualizationSnapshot } from "./VisualizationSnapshot.js"

/**
 * A Mermaid flowchart, coloured by state, in which any id is plain text. Of a `DAGData`, `after` edges are
 * dashed, and an invalid one is drawn too, with its cycles and missing dependencies in red. A
 * `VisualizationSnapshot` also has the nodes and the edges that `need` made.
 *
 * @example
 * yield* Console.log(Diagram.toMermaid(yield* queue.visualizationSnapshot))
 */
export const toMermaid = (graph: DAGData<unknown> | VisualizationSnapshot): string => mermaid(toFigure(graph))

/**
 * The picture that `toMermaid` draws, in Graphviz's DOT language.
 *
 * @example
 * yield* Console.log(Diagram.toDot(data))
 */
export const toDot = (graph: DAGData<unknown> | VisualizationSnapshot): string => dot(toFigure(graph))
