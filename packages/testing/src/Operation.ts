/**
 * Applies the operations of `Arbitraries.operations` to a `QueueState`, through `Transition`.
 *
 * @module
 */
import * as Result from "@topoqueue/compat/Result"
import type { QueueState } from "@topoqueue/runtime/QueueState"
import * as Transition from "@topoqueue/runtime/Transition"
import * as Option from "effect/Option"
import { toCall } from "./internal/Calls.js"
import type * as Generated from "./internal/Operations.js"
import type { AnyCall, AnyStep, Call, Refusal, Step } from "./internal/Step.js"

/** Something to do to a queue. It names nodes and runs by position, so it suits any state. */
export type Operation<P = undefined> = Generated.Operation<P>

/** An `Operation`, or one of the kinds that come only when they are given a weight. */
export type AnyOperation<P = undefined> = Generated.AnyOperation<P>

export type { AnyCall, AnyStep, Call, Step }

type AnyTransition<P> = (
  state: QueueState<P>,
  ...args: ReadonlyArray<unknown>
) => Result.Result<Transition.Transition<P, unknown>, Refusal>

/**
 * Applies one operation. Late reports and restores draw on the `earlier` steps. A report that finds no run
 * to name takes a task instead.
 *
 * @example
 * const stateAfter = (operation: Operation.Operation<string>) => Operation.apply(state, operation).state
 */
export function apply<P>(
  state: QueueState<P>,
  operation: Operation<NoInfer<P>>,
  earlier?: ReadonlyArray<Step<P>>
): Step<P>
export function apply<P>(
  state: QueueState<P>,
  operation: AnyOperation<NoInfer<P>>,
  earlier?: ReadonlyArray<AnyStep<P>>
): AnyStep<P>
export function apply<P>(
  state: QueueState<P>,
  operation: AnyOperation<P>,
  earlier: ReadonlyArray<AnyStep<P>> = []
): AnyStep<P> {
  const call = toCall(state, operation, earlier)
  const idle = { call, before: state, state, value: undefined, events: [], task: undefined, error: undefined }
  if (call.name === "getReady") {
    return Option.match(Transition.getReady(state), {
      onNone: () => idle,
      onSome: (taken) => ({ ...idle, ...taken, task: taken.value })
    })
  }
  return (Transition[call.name] as AnyTransition<P>)(state, ...call.args).pipe(
    Result.map((next): AnyStep<P> => ({ ...idle, ...next })),
    Result.mapError((error): AnyStep<P> => ({ ...idle, error })),
    Result.merge
  )
}

/**
 * Applies the operations in turn, and gives a step for each.
 *
 * @example
 * const operations = Arbitraries.operations({ payload: fc.string() })
 * const isSound = (step: Operation.Step<string>) => Invariants.check(step.state).length === 0
 * fc.assert(fc.property(operations, (some) => Operation.applyAll(state, some).every(isSound)))
 */
export function applyAll<P>(
  state: QueueState<P>,
  operations: Iterable<Operation<NoInfer<P>>>
): ReadonlyArray<Step<P>>
export function applyAll<P>(
  state: QueueState<P>,
  operations: Iterable<AnyOperation<NoInfer<P>>>
): ReadonlyArray<AnyStep<P>>
export function applyAll<P>(
  state: QueueState<P>,
  operations: Iterable<AnyOperation<P>>
): ReadonlyArray<AnyStep<P>> {
  const steps: Array<AnyStep<P>> = []
  for (const operation of operations) steps.push(apply(steps.at(-1)?.state ?? state, operation, steps))
  return steps
}
