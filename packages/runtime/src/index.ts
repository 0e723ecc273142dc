/**
 * Jobs, queues and workers. On Effect 3, import `topoqueue`.
 *
 * @module topoqueue/v4
 */
export * as DAGData from "./DAGData.js"
export * as DAGQueue from "./DAGQueue.js"
export * as Diagram from "./Diagram.js"
export * as EventSink from "./EventSink.js"
export * as Job from "./Job.js"
export * as Limits from "./Limits.js"
export * as Node from "./Node.js"
export * as QueueEvent from "./QueueEvent.js"
export * as QueuePolicy from "./QueuePolicy.js"
export * as QueueState from "./QueueState.js"
export * as ResultStore from "./ResultStore.js"
export * as Simulation from "./Simulation.js"
export * as Snapshot from "./Snapshot.js"
export * as State from "./State.js"
export * as Timeline from "./Timeline.js"
export * as Transition from "./Transition.js"
export * as VisualizationSnapshot from "./VisualizationSnapshot.js"
export * as Workers from "./Workers.js"

export * from "./Errors.js"

export type { Task } from "./Node.js"
export type { QueueContext } from "./QueuePolicy.js"
export type { Explanation, Stats } from "./QueueState.js"
