/** A queue's graph and progress, to store and restore. */
export type { Snapshot } from "@topoqueue/core/queries/Snapshot"
