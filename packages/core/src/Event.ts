/** What a merge did, as arrays of ids. */
export interface MergeResult {
  readonly added: ReadonlyArray<string>
  readonly removed: ReadonlyArray<string>
  /** Nodes that stayed and differ in any field. */
  readonly changed: ReadonlyArray<string>
  /** Nodes that stayed and must run again, in dependency order. */
  readonly invalidated: ReadonlyArray<string>
}

interface Stamped<Tag extends string> {
  readonly _tag: Tag
  /** Counts a queue's events from 1, in commit order. */
  readonly seq: number
  /** Milliseconds on the queue's clock. */
  readonly time: number
}

interface OfNode<Tag extends string> extends Stamped<Tag> {
  readonly id: string
}

interface OfRun<Tag extends string> extends OfNode<Tag> {
  readonly runId: number
}

export type RunEventTag = "NodeStarted" | "NodeDone" | "NodeReleased" | "NodeWaiting" | "NodeResumed"
export type NodeEventTag =
  "NodeInvalidated" | "NodeCanceled" | "NodeAdded" | "NodeRemoved" | "NodeReused" | "NodeForced"

/** A change to a queue. */
export type Event =
  | { [Tag in RunEventTag]: OfRun<Tag> }[RunEventTag]
  | { [Tag in NodeEventTag]: OfNode<Tag> }[NodeEventTag]
  | (OfRun<"NodeFailed"> & {
      readonly willRetry: boolean
      readonly attempts: number
      readonly error: unknown
    })
  | (Stamped<"DagMerged"> & MergeResult & { readonly graphVersion: number })
  | (Stamped<"QueueRestored"> & { readonly graphVersion: number })
