/** The operations whose arguments need defaults, as core transitions. `Transition` and `DAGQueue` share them. */
import { type DurationInput, toMillis } from "@topoqueue/compat/Time"
import type { MergeResult } from "@topoqueue/core/Event"
import type { GraphData, Node } from "@topoqueue/core/graph/Node"
import type { Snapshot } from "@topoqueue/core/queries/Snapshot"
import type * as Step from "@topoqueue/core/state/Step"
import * as Cancel from "@topoqueue/core/transitions/Cancel"
import * as Control from "@topoqueue/core/transitions/Control"
import * as Merge from "@topoqueue/core/transitions/Merge"
import * as Need from "@topoqueue/core/transitions/Need"
import * as Reshape from "@topoqueue/core/transitions/Reshape"
import * as Restore from "@topoqueue/core/transitions/Restore"
import * as Runs from "@topoqueue/core/transitions/Runs"
import { sameValue } from "./Equality.js"

/** One id, or an iterable of ids. A string is always one id. */
export type Ids = string | Iterable<string>

/** Options of `markDone`. */
export interface DoneOptions {
  /** Stands for the result, for early cut-off. No digest means that it changed. */
  readonly digest?: string | undefined
}

/** Options of `markFailed`. */
export interface FailOptions {
  /** Goes into the event, and into `explain`. */
  readonly error?: unknown
  /** If the failure is final, cancel every unfinished node downstream. Default: `false`. */
  readonly cascade?: boolean | undefined
  /** `false` makes the failure final, whatever retries are left. */
  readonly retry?: boolean | undefined
  /** If there is a retry, keep the node PENDING for this long first. */
  readonly retryAfter?: DurationInput | undefined
}

/** Options of `release`. */
export interface ReleaseOptions {
  /** Keep the node PENDING for this long first, as between two polls. */
  readonly retryAfter?: DurationInput | undefined
}

/** Options of `cancel`. */
export interface CancelOptions {
  /** Also cancel every unfinished node downstream. Default: `false`. */
  readonly cascade?: boolean | undefined
}

/** Options of `addNodes`. */
export interface AddOptions {
  /** `false` only stages the nodes, until `validate`. */
  readonly validate?: boolean | undefined
}

/** Options of `mergeDag`. */
export interface MergeOptions {
  /** `false` keeps the nodes that the data does not have. */
  readonly prune?: boolean | undefined
}

/** Options of `restore`. */
export interface RestoreOptions<P> {
  /** Gives the payload of a node that the queue does not have. */
  readonly payload: (id: string) => P
}

export type ReportTag = "UnknownNode" | "InvalidTransition"
type RestoreTag = "DecodeError" | "InvalidGraph"

interface StartOptions<P> {
  readonly payload?: ((id: string) => P) | undefined
  readonly resume?: Snapshot | undefined
  readonly targets?: Ids | undefined
}

/** Fills an empty queue. Without data there is nothing to merge, so a snapshot is restored whole. */
export const start =
  <P>(
    data: GraphData<P> | undefined,
    options: StartOptions<P>
  ): Step.Transition<P, void, RestoreTag | "UnknownNode"> =>
  (draft) => {
    const { resume, targets } = options
    const refusal =
      resume === undefined
        ? data && Reshape.load(draft, data)
        : data === undefined
          ? restore<P>(resume, options)(draft)
          : Restore.resume(draft, resume, data, sameValue)
    return refusal ?? (targets === undefined ? undefined : Control.setTargets(draft, targets))
  }

export const markFailed =
  <P>(run: Runs.RunRef, options: FailOptions = {}): Step.Transition<P, boolean, ReportTag> =>
  (draft) =>
    Runs.markFailed(draft, run, {
      ...options,
      retryAfter: toMillis(options.retryAfter ?? 0)
    })

export const release =
  <P>(run: Runs.RunRef, options?: ReleaseOptions): Step.Transition<P, boolean, ReportTag> =>
  (draft) =>
    Runs.release(draft, run, toMillis(options?.retryAfter ?? 0))

export const need =
  <P>(task: Runs.TaskRef, what: Need.Wanted<P>): Step.Transition<P, ReadonlyArray<string>, Need.NeedTag> =>
  (draft) =>
    Need.need(draft, task, what, sameValue)

export const cancel =
  <P>(ids: Ids, options?: CancelOptions): Step.Transition<P, ReadonlyArray<string>, "UnknownNode"> =>
  (draft) =>
    Cancel.cancel(draft, ids, options?.cascade ?? false)

export const addNodes =
  <P>(nodes: Iterable<Node<P>>, options?: AddOptions): Step.Transition<P, void, "InvalidGraph"> =>
  (draft) =>
    options?.validate === false ? Reshape.stage(draft, nodes) : Reshape.addNodes(draft, nodes)

export const mergeDag =
  <P>(data: GraphData<P>, options?: MergeOptions): Step.Transition<P, MergeResult, "InvalidGraph"> =>
  (draft) =>
    Merge.mergeDag(draft, data, { prune: options?.prune ?? true, equals: sameValue })

export const restore =
  <P>(snapshot: Snapshot, options?: Pick<StartOptions<P>, "payload">): Step.Transition<P, void, RestoreTag> =>
  (draft) =>
    Restore.restore(draft, snapshot, options?.payload ?? (() => undefined as P))
