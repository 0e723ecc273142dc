/**
 * The overloads of `Job.make`. When a call fits none, the compiler lists each one that takes as many arguments, and
 * three arguments fit both forms. So each form looks at the second, and asks for too many if that belongs to the other
 * form. Only the form that was meant is left to blame.
 */
import type { Effect } from "effect/Effect"
import type { Pipeable } from "effect/Pipeable"
import type { AnyJob, ErrorOf, InsideAJob, Job, Jobs, Options, Result, ServicesOf } from "./Description.js"

/** Any value fits this, and makes `T` a `string`. With nothing to infer from, `T` stays `unknown`. */
interface Present<T> {
  readonly toString?: () => T
}

/** What an Effect, a function or a promise has, and jobs do not. */
type BodyKey =
  | Exclude<keyof Effect<unknown>, keyof AnyJob | keyof ReadonlyArray<unknown>>
  | typeof Symbol.hasInstance
  | typeof Symbol.toStringTag

/**
 * Always `never`, so it allows nothing and shows in no message. But the compiler infers from its other branch too. A test
 * of the argument's own type would not do: it has no answer where that type is generic.
 */
type Probe<T, Shape = Present<T>> = [T] extends [unknown] ? never : Shape

type BodyProbe<Body> = Probe<Body, { readonly [K in BodyKey]?: Present<Body> }>

/**
 * Wrong options end inference before a callback is read, with its errors and services still `never`. It may then return
 * any Effect, or it would get the blame. `Id` is `unknown` when type arguments are explicit.
 */
type WhileUnread<Id, Returned> = unknown extends Id ? never : unknown extends Returned ? Pipeable : never

/** As `NoInfer`, which would stay around a union of objects, so that none could be provided or caught alone. */
type Given<T> = [T][T extends unknown ? 0 : never]

/** More arguments than any call has. */
type TooMany = [otherForm: never, otherForm: never]

type UnlessInputs<Body, Second, Third> = unknown extends Second
  ? []
  : unknown extends Third
    ? []
    : unknown extends Body
      ? TooMany
      : []

type UnlessABody<Body> = unknown extends Body ? [] : TooMany

export type Make = {
  // First, so that options in the fourth place get their types from this form, and not from another's `_`.
  /** A job that is made from the results of its inputs, with options. */
  <
    const Inputs extends Jobs,
    A,
    E = never,
    R = never,
    R2 = never,
    Encoded = unknown,
    E3 = never,
    R3 = never,
    E4 = never,
    R4 = never,
    Id = unknown,
    Returned = unknown
  >(
    id: string | Probe<Id>,
    inputs: Inputs,
    f: (inputs: Result<Inputs>) => Effect<A, E, R> | Probe<Returned> | WhileUnread<Id, Returned>,
    options: Options<A, NoInfer<E>, R2, Encoded, E3, R3, E4, R4> | undefined
  ): Job<
    A,
    E | Given<E3 | E4> | ErrorOf<Inputs>,
    Exclude<R, InsideAJob> | Given<R2 | R3 | R4> | ServicesOf<Inputs>
  >
  /** A job that has no inputs. */
  <
    A,
    E = never,
    R = never,
    R2 = never,
    Encoded = unknown,
    E3 = never,
    R3 = never,
    E4 = never,
    R4 = never,
    Body = unknown,
    Second = unknown,
    Third = unknown
  >(
    id: string,
    effect: Effect<A, E, R> | BodyProbe<Body> | Probe<Second>,
    options?: Options<A, NoInfer<E>, R2, Encoded, E3, R3, E4, R4> | Probe<Third>,
    ..._: UnlessInputs<Body, Second, Third>
  ): Job<A, E | Given<E3 | E4>, Exclude<R, InsideAJob> | Given<R2 | R3 | R4>>
  /** A job that is made from the results of its inputs. */
  <
    const Inputs extends Jobs,
    A,
    E = never,
    R = never,
    R2 = never,
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- explicit type arguments keep their places
    Encoded = unknown,
    E3 = never,
    R3 = never,
    E4 = never,
    R4 = never,
    Body = unknown
  >(
    id: string,
    inputs: Inputs | BodyProbe<Body>,
    f: (inputs: Result<Inputs>) => Effect<A, E, R>,
    ..._: UnlessABody<Body>
  ): Job<
    A,
    E | Given<E3 | E4> | ErrorOf<Inputs>,
    Exclude<R, InsideAJob> | Given<R2 | R3 | R4> | ServicesOf<Inputs>
  >
}
