/** What applying an operation gives. */
import type { DAGData } from "@topoqueue/runtime/DAGData"
import type { DecodeError, InvalidGraph, InvalidTransition, UnknownNode } from "@topoqueue/runtime/Errors"
import type { Node, Task } from "@topoqueue/runtime/Node"
import type { QueueState } from "@topoqueue/runtime/QueueState"
import type { Snapshot } from "@topoqueue/runtime/Snapshot"
import type * as Transition from "@topoqueue/runtime/Transition"

interface Arguments<P> {
  readonly getReady: []
  readonly markDone: [run: Transition.RunRef, options: Transition.DoneOptions]
  readonly markFailed: [run: Transition.RunRef, options: Transition.FailOptions]
  readonly release: [run: Transition.RunRef]
  readonly cancel: [ids: ReadonlyArray<string>, options: Transition.CancelOptions]
  readonly invalidate: [ids: ReadonlyArray<string>]
  readonly addNodes: [nodes: ReadonlyArray<Node<P>>, options: Transition.AddOptions]
  readonly validate: []
  readonly removeNodes: [ids: ReadonlyArray<string>]
  readonly mergeDag: [data: DAGData<P>, options: Transition.MergeOptions]
  readonly restore: [snapshot: Snapshot, options: Transition.RestoreOptions<P>]
  readonly advance: [now: number]
  readonly close: []
}

interface OptionalArguments<P> {
  readonly need: [task: Task<P>, what: ReadonlyArray<string | Node<P>>]
  readonly release: [run: Transition.RunRef, options: Transition.ReleaseOptions]
  readonly forceDone: [id: string]
  readonly setTargets: [ids: ReadonlyArray<string> | undefined]
  readonly resize: [pool: string, capacity: number]
  readonly beginWait: [task: Task<P>]
  readonly endWait: [task: Task<P>]
}

type Named<A> = { [Name in keyof A]: { readonly name: Name; readonly args: Readonly<A[Name]> } }[keyof A]

/** What an operation came to in one state: `Transition[name](state, ...args)`. */
export type Call<P> = Named<Arguments<P>>

/** A `Call`, or that of an operation which comes only when it is given a weight. */
export type AnyCall<P> = Call<P> | Named<OptionalArguments<P>>

export type Refusal = DecodeError | InvalidGraph | InvalidTransition | UnknownNode

/** One operation, applied. If it was refused or found no task, the state is the same and there are no events. */
export interface Step<P> extends Transition.Transition<P, unknown> {
  readonly call: Call<P>
  /** The state that the call was made on. */
  readonly before: QueueState<P>
  /** What a `getReady` took. */
  readonly task: Task<P> | undefined
  /** Why the call was refused. */
  readonly error: Refusal | undefined
}

/** A `Step` of any kind of operation. */
export interface AnyStep<P> extends Omit<Step<P>, "call"> {
  readonly call: AnyCall<P>
}
