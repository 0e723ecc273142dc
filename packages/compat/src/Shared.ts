/** The shapes that both majors' adapters give. */
import type { Cause } from "effect/Cause"
import type { Effect } from "effect/Effect"
import type { Stream } from "effect/Stream"

/** Effect's clock, in milliseconds. */
export interface Clock {
  readonly now: () => number
  readonly sleep: (millis: number) => Effect<void>
}

/** One run of a retry schedule. */
export interface Retries<Input, R> {
  /** Feeds it a failure. Gives the delay in milliseconds, or `undefined` once the schedule has ended. */
  readonly next: (now: number, input: Input) => Effect<number | undefined, never, R>
  /** Tells an attempt how far the schedule has come, as `Effect.retry` does. */
  readonly inform: <A, E, R2>(attempt: Effect<A, E, R2>) => Effect<A, E, R2>
}

/** Gives an effect back the interruptibility that a mask took away. */
export type Unmask = <A, E, R>(effect: Effect<A, E, R>) => Effect<A, E, R>

/** A mark on a fiber and on all that it forks. */
export interface FiberMark {
  readonly isSet: Effect<boolean>
  readonly around: <A>(effect: Effect<A>) => Effect<A>
}

/** Starts a fiber from plain code, once the caller has yielded. Gives the function that interrupts it. */
export type Fork = (effect: Effect<void>) => () => void

/** Is given the function that ends the wait, and may give back what to do if the wait is interrupted. */
export type Register<A, E> = (resume: (news: Effect<A, E>) => void) => Effect<void> | void

/** More operations than lie between taking a task and the caller's having it. */
export const OPS_TO_DELIVER = 64

/** One thing that a schema found wrong. */
export interface Complaint {
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}

/** Why a conversion refuses a value, and where in it. */
export interface Objection {
  readonly path: ReadonlyArray<string | number>
  readonly reason: string
}

/** The two directions of a schema. */
export interface Conversions<A, I, RD, RE> {
  readonly decode: (input: I) => Effect<A, Objection, RD>
  readonly encode: (value: A) => Effect<I, Objection, RE>
}

/** Runs an effect as though on the fiber that this was made on. */
export type OnBehalf<R> = <A, E>(effect: Effect<A, E, R>) => Effect<A, E>

export type Scalar = "string" | "boolean" | "finite" | "amount" | "count"

/** One field of a struct. */
export interface Member<Part> {
  readonly key: string
  readonly part: Part
  readonly isOptional: boolean
}

/** A stream that buffers what is offered. After `end`, it gives what it still has, and ends. */
export interface Feed<A> {
  readonly offer: (item: A) => void
  readonly end: Effect<unknown>
  readonly stream: Stream<A>
}

/** What follows an effect that gives `A` or fails with `E`. */
export interface Sequel<A, E, B, R> {
  onSuccess(value: A): Effect<B, never, R>
  onFailure(cause: Cause<E>): Effect<B, never, R>
}
