/** The operations whose arguments need defaults, as core transitions. `Transition` and `DAGQueue` share them. */
import type * as Step from "@topoqueue/core/machine/Step"
import * as Cancel from "@topoqueue/core/transitions/Cancel"
import * as Merge from "@topoqueue/core/transitions/Merge"
import * as Reshape from "@topoqueue/core/transitions/Reshape"
import * as Restore from "@topoqueue/core/transitions/Restore"
import * as Runs from "@topoqueue/core/transitions/Runs"
import * as Duration from "effect/Duration"
import type { DAGData } from "../DAGData.js"
import type { Node } from "../Node.js"
import type { Snapshot } from "../Snapshot.js"
import type {
  AddOptions,
  CancelOptions,
  FailOptions,
  Ids,
  MergeOptions,
  MergeResult,
  RestoreOptions
} from "../Transition.js"
import { sameValue } from "./Equality.js"

export type ReportTag = "UnknownNode" | "InvalidTransition"
type RestoreTag = "DecodeError" | "InvalidGraph"

/** Fills an empty queue. Without data there is nothing to merge, so a snapshot is restored whole. */
export const start =
  <P>(data: DAGData<P> | undefined, resume: Snapshot | undefined): Step.Transition<P, void, RestoreTag> =>
  (draft) => {
    if (resume === undefined) return data && Reshape.load(draft, data)
    return data === undefined ? restore<P>(resume)(draft) : Restore.resume(draft, resume, data, sameValue)
  }

export const markFailed =
  <P>(run: Runs.RunRef, options: FailOptions = {}): Step.Transition<P, boolean, ReportTag> =>
  (draft) =>
    Runs.markFailed(draft, run, {
      ...options,
      retryAfter: Duration.toMillis(options.retryAfter ?? Duration.zero)
    })

export const cancel =
  <P>(ids: Ids, options?: CancelOptions): Step.Transition<P, ReadonlyArray<string>, "UnknownNode"> =>
  (draft) =>
    Cancel.cancel(draft, ids, options?.cascade ?? false)

export const addNodes =
  <P>(nodes: Iterable<Node<P>>, options?: AddOptions): Step.Transition<P, void, "InvalidGraph"> =>
  (draft) =>
    options?.validate === false ? Reshape.stage(draft, nodes) : Reshape.addNodes(draft, nodes)

export const mergeDag =
  <P>(data: DAGData<P>, options?: MergeOptions): Step.Transition<P, MergeResult, "InvalidGraph"> =>
  (draft) =>
    Merge.mergeDag(draft, data, { prune: options?.prune ?? true, equals: sameValue })

export const restore =
  <P>(snapshot: Snapshot, options?: Partial<RestoreOptions<P>>): Step.Transition<P, void, RestoreTag> =>
  (draft) =>
    Restore.restore(draft, snapshot, options?.payload ?? (() => undefined as P))
