/**
 * Each operation of a queue as a pure function of a `QueueState`. `DAGQueue` documents the rules.
 * States hold no results, and know the time only from `advance`.
 *
 * @module
 */
import * as Step from "@topoqueue/core/state/Step"
import { isRefusal } from "@topoqueue/core/Refusal"
import * as Control from "@topoqueue/core/transitions/Control"
import * as Invalidate from "@topoqueue/core/transitions/Invalidate"
import type { Wanted } from "@topoqueue/core/transitions/Need"
import * as Reshape from "@topoqueue/core/transitions/Reshape"
import * as Runs from "@topoqueue/core/transitions/Runs"
import * as WaitFor from "@topoqueue/core/transitions/WaitFor"
import type { MergeResult } from "@topoqueue/core/Event"
import * as Result from "@topoqueue/compat/Result"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import type { DAGData } from "./DAGData.js"
import type { DecodeError, InvalidGraph, InvalidTransition, UnknownNode } from "./Errors.js"
import type {
  AddOptions,
  CancelOptions,
  DoneOptions,
  FailOptions,
  Ids,
  MergeOptions,
  ReleaseOptions,
  RestoreOptions
} from "./internal/Operations.js"
import * as operations from "./internal/Operations.js"
import { type ErrorOf, type RefusalTag, toError } from "./internal/Refusals.js"
import { box, unbox } from "./internal/StateBox.js"
import type { Node, Task } from "./Node.js"
import type { QueueEvent } from "./QueueEvent.js"
import { isQueueState, type QueueState } from "./QueueState.js"
import type { Snapshot } from "./Snapshot.js"

export type { AddOptions, CancelOptions, DoneOptions, FailOptions, Ids, MergeOptions, MergeResult }
export type { ReleaseOptions, RestoreOptions }

/** The next state, the operation's value, and the events that a queue would emit. */
export interface Transition<P, A> {
  readonly state: QueueState<P>
  readonly value: A
  readonly events: ReadonlyArray<QueueEvent>
}

/** A task names its own run. A bare id names whichever run its node has now. */
export type RunRef = Task<unknown> | string

/** Only a report by bare id can be refused. With a task, a late report just gives `false`. */
export type ReportError<Ref extends RunRef> = Ref extends string ? UnknownNode | InvalidTransition : never

/** `payload` may be left out only if `undefined` is a payload. */
export type RestoreArguments<P> = undefined extends P
  ? [options?: Partial<RestoreOptions<P>>]
  : [options: RestoreOptions<P>]

type NeedRefusal = InvalidGraph | UnknownNode | InvalidTransition

type Outcome<P, A, E = never> = Result.Result<Transition<P, A>, E>

const toTransition = <P, A>({ state, value, report }: Step.Step<P, A>): Transition<P, A> => ({
  state: box(state),
  value,
  events: report.events
})

const apply = <P, A, Tag extends RefusalTag = never>(
  self: QueueState<P>,
  transition: Step.Transition<P, A, Tag>,
  now: number = unbox(self).now
): Outcome<P, A, ErrorOf<Tag>> => {
  const step = Step.run(unbox(self), now, transition)
  return isRefusal(step) ? Result.fail(toError(step)) : Result.succeed(toTransition(step))
}

const isDataFirst = (args: IArguments): boolean => isQueueState(args[0])

/**
 * The best READY node becomes RUNNING. `None` if no node can start now.
 *
 * @example
 * const taken = Transition.getReady(state)
 * if (Option.isSome(taken)) Transition.markDone(taken.value.state, taken.value.value)
 */
export const getReady = <P>(self: QueueState<P>): Option.Option<Transition<P, Task<P>>> => {
  const state = unbox(self)
  const step = Step.run(state, state.now, Runs.getReady) as Step.Step<P, Task<P>>
  return step.value === undefined ? Option.none() : Option.some(toTransition(step))
}

/**
 * RUNNING becomes DONE. The value says whether the report counted.
 *
 * @example
 * const next = Transition.markDone(state, task)
 */
export const markDone: {
  <Ref extends RunRef>(
    run: Ref,
    options?: DoneOptions
  ): <P>(self: QueueState<P>) => Outcome<P, boolean, ReportError<Ref>>
  <P, Ref extends RunRef>(
    self: QueueState<P>,
    run: Ref,
    options?: DoneOptions
  ): Outcome<P, boolean, ReportError<Ref>>
} = dual(isDataFirst, <P>(self: QueueState<P>, run: RunRef, options?: DoneOptions) =>
  apply(self, (draft) => Runs.markDone(draft, run, options?.digest))
)

/**
 * RUNNING becomes READY again, or FAILED. The value says whether the report counted.
 *
 * @example
 * const next = Transition.markFailed(state, task, { error: "timed out", retryAfter: "5 seconds" })
 */
export const markFailed: {
  <Ref extends RunRef>(
    run: Ref,
    options?: FailOptions
  ): <P>(self: QueueState<P>) => Outcome<P, boolean, ReportError<Ref>>
  <P, Ref extends RunRef>(
    self: QueueState<P>,
    run: Ref,
    options?: FailOptions
  ): Outcome<P, boolean, ReportError<Ref>>
} = dual(isDataFirst, <P>(self: QueueState<P>, run: RunRef, options?: FailOptions) =>
  apply(self, operations.markFailed(run, options))
)

/**
 * RUNNING becomes READY again, with no attempt counted. The value says whether the report counted.
 *
 * @example
 * const next = Transition.release(state, task)
 */
export const release: {
  <Ref extends RunRef>(
    run: Ref,
    options?: ReleaseOptions
  ): <P>(self: QueueState<P>) => Outcome<P, boolean, ReportError<Ref>>
  <P, Ref extends RunRef>(
    self: QueueState<P>,
    run: Ref,
    options?: ReleaseOptions
  ): Outcome<P, boolean, ReportError<Ref>>
} = dual(isDataFirst, <P>(self: QueueState<P>, run: RunRef, options?: ReleaseOptions) =>
  apply(self, operations.release(run, options))
)

/**
 * A running task asks for other nodes. The value is their ids, each once. If some have yet to settle, the events have
 * a `NodeWaiting`, and the step in which the task may go on has a `NodeResumed`.
 *
 * @example
 * const next = Transition.need(state, task, ["config"])
 */
export const need: {
  <P = never>(
    task: Task<unknown>,
    what: Wanted<P>
  ): <Q>(
    self: QueueState<Q> & ([P] extends [Q] ? unknown : never)
  ) => Outcome<Q, ReadonlyArray<string>, NeedRefusal>
  <P>(
    self: QueueState<P>,
    task: Task<unknown>,
    what: Wanted<NoInfer<P>>
  ): Outcome<P, ReadonlyArray<string>, NeedRefusal>
} = dual(3, <P>(self: QueueState<P>, task: Task<unknown>, what: Wanted<P>) =>
  apply(self, operations.need(task, what))
)

/**
 * A running task begins to wait for something outside the graph, as in `queue.waitFor`, and gives up its units. The
 * value is `false` if its run has ended.
 *
 * @example
 * const next = Transition.beginWait(state, task)
 */
export const beginWait: {
  (task: Task<unknown>): <P>(self: QueueState<P>) => Outcome<P, boolean, never>
  <P>(self: QueueState<P>, task: Task<unknown>): Outcome<P, boolean, never>
} = dual(2, <P>(self: QueueState<P>, task: Task<unknown>) =>
  apply(self, (draft) => WaitFor.beginWait(draft, task))
)

/**
 * Ends one such wait. The step in which the task may go on has a `NodeResumed`. The value is `false` if it has no such wait.
 *
 * @example
 * const next = Transition.endWait(state, task)
 */
export const endWait: typeof beginWait = dual(2, <P>(self: QueueState<P>, task: Task<unknown>) =>
  apply(self, (draft) => WaitFor.endWait(draft, task))
)

/**
 * A node whose deps are DONE becomes DONE without running.
 *
 * @example
 * const next = Transition.forceDone(state, "approval")
 */
export const forceDone: {
  (id: string): <P>(self: QueueState<P>) => Outcome<P, void, UnknownNode | InvalidTransition>
  <P>(self: QueueState<P>, id: string): Outcome<P, void, UnknownNode | InvalidTransition>
} = dual(2, <P>(self: QueueState<P>, id: string) => apply(self, (draft) => Control.forceDone(draft, id)))

/**
 * Only these nodes, and what they wait for, start from now on. With `undefined`, all do.
 *
 * @example
 * const next = Transition.setTargets(state, ["test"])
 */
export const setTargets: {
  (ids: Ids | undefined): <P>(self: QueueState<P>) => Outcome<P, void, UnknownNode>
  <P>(self: QueueState<P>, ids: Ids | undefined): Outcome<P, void, UnknownNode>
} = dual(isDataFirst, <P>(self: QueueState<P>, ids: Ids | undefined) =>
  apply(self, (draft) => Control.setTargets(draft, ids))
)

/** Changes a pool's capacity. */
export const resize: {
  (pool: string, capacity: number): <P>(self: QueueState<P>) => Outcome<P, void, InvalidGraph>
  <P>(self: QueueState<P>, pool: string, capacity: number): Outcome<P, void, InvalidGraph>
} = dual(3, <P>(self: QueueState<P>, pool: string, capacity: number) =>
  apply(self, (draft) => Control.resize(draft, pool, capacity))
)

/**
 * Unfinished nodes become CANCELED. The value is their ids.
 *
 * @example
 * const next = Transition.cancel(state, "deploy", { cascade: true })
 */
export const cancel: {
  (
    ids: Ids,
    options?: CancelOptions
  ): <P>(self: QueueState<P>) => Outcome<P, ReadonlyArray<string>, UnknownNode>
  <P>(self: QueueState<P>, ids: Ids, options?: CancelOptions): Outcome<P, ReadonlyArray<string>, UnknownNode>
} = dual(isDataFirst, <P>(self: QueueState<P>, ids: Ids, options?: CancelOptions) =>
  apply(self, operations.cancel(ids, options))
)

/**
 * These nodes and all downstream must run again. The value is their ids, in dependency order.
 *
 * @example
 * const next = Transition.invalidate(state, "compile")
 */
export const invalidate: {
  (ids: Ids): <P>(self: QueueState<P>) => Outcome<P, ReadonlyArray<string>, UnknownNode>
  <P>(self: QueueState<P>, ids: Ids): Outcome<P, ReadonlyArray<string>, UnknownNode>
} = dual(2, <P>(self: QueueState<P>, ids: Ids) => apply(self, (draft) => Invalidate.invalidate(draft, ids)))

/** Adds one node. */
export const addNode: {
  <P>(node: Node<P>): (self: QueueState<P>) => Outcome<P, void, InvalidGraph>
  <P>(self: QueueState<P>, node: Node<NoInfer<P>>): Outcome<P, void, InvalidGraph>
} = dual(2, <P>(self: QueueState<P>, node: Node<P>) => apply(self, operations.addNodes([node])))

/**
 * Adds all of the nodes or none, or stages them.
 *
 * @example
 * const next = Transition.addNodes(state, [Node.make("docs", { payload: "docs/" })])
 */
export const addNodes: {
  <P>(nodes: Iterable<Node<P>>, options?: AddOptions): (self: QueueState<P>) => Outcome<P, void, InvalidGraph>
  <P>(
    self: QueueState<P>,
    nodes: Iterable<Node<NoInfer<P>>>,
    options?: AddOptions
  ): Outcome<P, void, InvalidGraph>
} = dual(isDataFirst, <P>(self: QueueState<P>, nodes: Iterable<Node<P>>, options?: AddOptions) =>
  apply(self, operations.addNodes(nodes, options))
)

/** Admits all staged nodes, or none. */
export const validate = <P>(self: QueueState<P>): Outcome<P, void, InvalidGraph> =>
  apply<P, void, "InvalidGraph">(self, Reshape.validate)

/** Removes nodes that no other node waits for, or takes back staged ones. */
export const removeNodes: {
  (ids: Ids): <P>(self: QueueState<P>) => Outcome<P, void, UnknownNode | InvalidGraph>
  <P>(self: QueueState<P>, ids: Ids): Outcome<P, void, UnknownNode | InvalidGraph>
} = dual(2, <P>(self: QueueState<P>, ids: Ids) => apply(self, (draft) => Reshape.removeNodes(draft, ids)))

/**
 * Makes the graph equal to `data`, and keeps the progress that still holds.
 *
 * @example
 * const next = Transition.mergeDag(state, data)
 */
export const mergeDag: {
  <P>(
    data: DAGData<P>,
    options?: MergeOptions
  ): (self: QueueState<P>) => Outcome<P, MergeResult, InvalidGraph>
  <P>(
    self: QueueState<P>,
    data: DAGData<NoInfer<P>>,
    options?: MergeOptions
  ): Outcome<P, MergeResult, InvalidGraph>
} = dual(isDataFirst, <P>(self: QueueState<P>, data: DAGData<P>, options?: MergeOptions) =>
  apply(self, operations.mergeDag(data, options))
)

/** Replaces the graph and its progress with a snapshot's. */
export const restore: {
  <P>(
    snapshot: Snapshot,
    options: RestoreOptions<P>
  ): (self: QueueState<P>) => Outcome<P, void, DecodeError | InvalidGraph>
  (
    snapshot: Snapshot
  ): <P>(
    self: QueueState<P> & (undefined extends P ? unknown : never)
  ) => Outcome<P, void, DecodeError | InvalidGraph>
  <P>(
    self: QueueState<P>,
    snapshot: Snapshot,
    ...options: RestoreArguments<NoInfer<P>>
  ): Outcome<P, void, DecodeError | InvalidGraph>
} = dual(isDataFirst, <P>(self: QueueState<P>, snapshot: Snapshot, options?: RestoreOptions<P>) =>
  apply(self, operations.restore(snapshot, options))
)

/** Ends `keepOpen`. */
export const close = <P>(self: QueueState<P>): Outcome<P, void> => apply(self, Runs.close)

/**
 * Sets the state's time, in milliseconds, and ends the retry delays that have run out by then.
 *
 * @example
 * const later = Transition.advance(state, 5_000)
 */
export const advance: {
  (now: number): <P>(self: QueueState<P>) => Outcome<P, void>
  <P>(self: QueueState<P>, now: number): Outcome<P, void>
} = dual(2, <P>(self: QueueState<P>, now: number) => {
  if (!Number.isFinite(now)) throw new RangeError(`The time must be a finite number, and is ${now}`)
  return apply(self, Runs.advance, now)
})
