/** Applies the operations of `Arbitraries.operations` to a `QueueState`, through `Transition`. */
import type { DAGData } from "@topoqueue/effect/DAGData"
import type { DecodeError, InvalidGraph, InvalidTransition, UnknownNode } from "@topoqueue/effect/Errors"
import type { Node, Task } from "@topoqueue/effect/Node"
import type { QueueState } from "@topoqueue/effect/QueueState"
import type { Snapshot } from "@topoqueue/effect/Snapshot"
import * as Transition from "@topoqueue/effect/Transition"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import { toCall } from "./internal/calls.js"
import type * as Generated from "./internal/operations.js"

/** Something to do to a queue. It names nodes and runs by position, so it suits any state. */
export type Operation<P = undefined> = Generated.Operation<P>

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

/** What an operation came to in one state: `Transition[name](state, ...args)`. */
export type Call<P> = {
  [Name in keyof Arguments<P>]: { readonly name: Name; readonly args: Readonly<Arguments<P>[Name]> }
}[keyof Arguments<P>]

type Refusal = DecodeError | InvalidGraph | InvalidTransition | UnknownNode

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

type AnyTransition<P> = (
  state: QueueState<P>,
  ...args: ReadonlyArray<unknown>
) => Either.Either<Transition.Transition<P, unknown>, Refusal>

/**
 * Applies one operation. Late reports and restores draw on the `earlier` steps. A report that finds no run
 * to name takes a task instead.
 */
export const apply = <P>(
  state: QueueState<P>,
  operation: Operation<NoInfer<P>>,
  earlier: ReadonlyArray<Step<P>> = []
): Step<P> => {
  const call = toCall(state, operation, earlier)
  const idle = { call, before: state, state, value: undefined, events: [], task: undefined, error: undefined }
  if (call.name === "getReady") {
    return Option.match(Transition.getReady(state), {
      onNone: () => idle,
      onSome: (taken) => ({ ...idle, ...taken, task: taken.value })
    })
  }
  return Either.match((Transition[call.name] as AnyTransition<P>)(state, ...call.args), {
    onLeft: (error) => ({ ...idle, error }),
    onRight: (next) => ({ ...idle, ...next })
  })
}

/** Applies the operations in turn, and gives a step for each. */
export const applyAll = <P>(
  state: QueueState<P>,
  operations: Iterable<Operation<NoInfer<P>>>
): ReadonlyArray<Step<P>> => {
  const steps: Array<Step<P>> = []
  for (const operation of operations) steps.push(apply(steps.at(-1)?.state ?? state, operation, steps))
  return steps
}
