import type { Node } from "../graph/Node.js"

/** What a policy knows about a node's place in the graph. Read it only during `score`. */
export interface QueueContext {
  /** How many nodes list this one in `deps`. */
  readonly fanOut: number
  /** The queue's `graphVersion`. */
  readonly graphVersion: number
  /** Rises with each step that makes nodes READY. The nodes of one step share it. */
  readonly readyOrder: number
  /** The `cost` of the heaviest path from this node to an end, itself included. Computed when read. */
  readonly criticalPath: number
  /** The highest priority of this node and all that wait for it. Computed when read. */
  readonly inheritedPriority: number
}

/** Decides which READY node goes first. */
export interface Policy<in P> {
  /** Numbers compared left to right, lowest first. It should depend on its arguments alone. */
  readonly score: (node: Node<P>, context: QueueContext) => ReadonlyArray<number>
}

type Score<P> = Policy<P>["score"] & { readonly isBuiltIn?: true }

/**
 * For a score that never throws, keeps nothing that it is shown, and reads nothing of a node's progress. A step under
 * it needs no undo log. The mark is on the function, so that it goes wherever that is copied to, as into a Layer.
 */
export const builtIn = <P>(score: Policy<P>["score"]): Policy<P> => ({
  score: Object.assign(score, { isBuiltIn: true })
})

export const isBuiltIn = (policy: Policy<never>): boolean => (policy.score as Score<never>).isBuiltIn === true

// `0 - x` rather than `-x`, which gives -0: a boxed double in the commonest case.

export const byPriority: Policy<unknown> = builtIn((node, context) => [0 - node.priority, 0 - context.fanOut])

export const fifo: Policy<unknown> = builtIn(() => [])

export const criticalPath: Policy<unknown> = builtIn((node, context) => [
  0 - node.priority,
  0 - context.criticalPath
])

export const depthFirst: Policy<unknown> = builtIn((node, context) => [
  0 - node.priority,
  0 - context.readyOrder
])

export const inheritedPriority: Policy<unknown> = builtIn((_, context) => [
  0 - context.inheritedPriority,
  0 - context.fanOut
])
