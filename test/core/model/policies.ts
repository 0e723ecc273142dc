/** Each policy twice: as the library gets it, and as the model scores. */
import { type QueueContext, QueuePolicy } from "topoqueue"
import type { Spec } from "./graph.js"

export interface ModelPolicy {
  score: (node: Spec & { attempts: number }, context: QueueContext) => ReadonlyArray<number>
  readsCriticalPath?: boolean
  /** Then it must not read the graph version: the model scores its nodes again at every step. */
  readsInheritedPriority?: boolean
}

const custom = (model: ModelPolicy) => ({ real: { score: model.score }, model })

export const policies: Record<string, { real?: QueuePolicy.QueuePolicy<number>; model: ModelPolicy }> = {
  default: { model: { score: (node, { fanOut }) => [-node.priority, -fanOut] } },
  fifo: { real: QueuePolicy.layerFifo, model: { score: () => [0] } },
  criticalPath: {
    real: QueuePolicy.layerCriticalPath,
    model: { score: (node, { criticalPath }) => [-node.priority, -criticalPath], readsCriticalPath: true }
  },
  depthFirst: {
    real: QueuePolicy.layerDepthFirst,
    model: { score: (node, { readyOrder }) => [-node.priority, -readyOrder] }
  },
  inheritedPriority: {
    real: QueuePolicy.layerInheritedPriority,
    model: {
      score: (_, { inheritedPriority, fanOut }) => [-inheritedPriority, -fanOut],
      readsInheritedPriority: true
    }
  },
  // The remainders make any input that is out of date likely to change the order.
  everyField: custom({
    score: (node, { fanOut, graphVersion, readyOrder, criticalPath }) => [
      (fanOut + graphVersion + readyOrder + 2 * criticalPath) % 3,
      (node.priority + node.attempts + node.payload + node.maxRetries + 2 * node.cost) % 2
    ],
    readsCriticalPath: true
  }),
  bothMemos: custom({
    score: (node, { inheritedPriority, criticalPath }) => [
      node.payload === 0 ? -Infinity : (inheritedPriority + 2) % 3,
      (2 * criticalPath) % 2
    ],
    readsCriticalPath: true,
    readsInheritedPriority: true
  }),
  ragged: custom({
    score: (node, { fanOut, graphVersion }) =>
      [graphVersion % 2, -fanOut, Infinity].slice(0, 1 + node.payload)
  })
}
