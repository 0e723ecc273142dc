/**
 * Checkpoints, stores and graphs in files. On Effect 3, import `topoqueue/platform`.
 *
 * @module topoqueue/v4/platform
 */
export * as Checkpoint from "./Checkpoint.js"
export * as DAGFile from "./DAGFile.js"
export * as FileDigest from "./FileDigest.js"
export * as FileResultStore from "./FileResultStore.js"
export * as KeyValueResultStore from "./KeyValueResultStore.js"
export * as LogResultStore from "./LogResultStore.js"
export * as NdjsonEventSink from "./NdjsonEventSink.js"
