/**
 * The service that decides which READY node goes first.
 *
 * @module
 */
import { makeKey, type Service } from "@topoqueue/compat/Services"
import * as Core from "@topoqueue/core/scheduling/Policy"
import * as Layer from "effect/Layer"

export type { QueueContext } from "@topoqueue/core/scheduling/Policy"

/**
 * A score is taken when a node becomes READY, and again if a graph change alters the node, its fan-out, or
 * a critical path that the policy read. Ties go to the first to become READY, then to the first added.
 */
export type QueuePolicy<P = unknown> = Core.Policy<P>

/** The tag under which a queue looks for a policy when it is made. */
export const QueuePolicy: Service<QueuePolicy, QueuePolicy> = makeKey("topoqueue/QueuePolicy")

/** A Layer that is also the policy itself, so that `QueueState.make` and `Simulation.run` can take it too. */
export type PolicyLayer<P = unknown> = Layer.Layer<QueuePolicy> & QueuePolicy<P>

/**
 * Provides a policy. Nothing checks that `P` is the payload type of the queues that pick it up.
 *
 * @example
 * const cheapestFirst = QueuePolicy.layer({ score: (node) => [node.cost] })
 * const queue = yield* DAGQueue.make(data).pipe(Effect.provide(cheapestFirst))
 */
export const layer = <P = unknown>(policy: QueuePolicy<P>): PolicyLayer<P> =>
  Object.assign(Layer.succeed(QueuePolicy, policy as QueuePolicy), {
    score: Core.isBuiltIn(policy) ? policy.score : policy.score.bind(policy)
  })

/** Higher priority first, then larger fan-out. */
export const layerDefault: PolicyLayer = layer(Core.byPriority)

/** In the order that nodes became READY, whatever their priority. */
export const layerFifo: PolicyLayer = layer(Core.fifo)

/** Higher priority first, then the heaviest remaining path. */
export const layerCriticalPath: PolicyLayer = layer(Core.criticalPath)

/** Higher priority first, then the last to become READY, so a branch is finished before another is begun. */
export const layerDepthFirst: PolicyLayer = layer(Core.depthFirst)

/** Higher inherited priority first, so that what an urgent node waits for is urgent too. Then larger fan-out. */
export const layerInheritedPriority: PolicyLayer = layer(Core.inheritedPriority)
