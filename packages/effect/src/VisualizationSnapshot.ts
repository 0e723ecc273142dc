/** A read-only picture of a queue. */
export type { VisualizationSnapshot } from "@topoqueue/core/queries/Query"
