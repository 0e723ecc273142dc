/** What a job is, and the types that follow a job's result, errors and services through its inputs. */
import { format } from "@topoqueue/compat/Effects"
import type { Codec } from "@topoqueue/compat/Parsing"
import type { RetrySchedule } from "@topoqueue/compat/Time"
import type { Resources } from "@topoqueue/core/graph/Node"
import { quote } from "@topoqueue/core/Wording"
import { type Effect, isEffect } from "effect/Effect"
import * as Inspectable from "effect/Inspectable"
import { type Pipeable, pipeArguments } from "effect/Pipeable"
import { hasProperty } from "effect/Predicate"
import { isSchedule } from "effect/Schedule"
import type { Covariant } from "effect/Types"

export const TypeId: unique symbol = Symbol.for("topoqueue/Job")

/** A piece of work that gives `A`, may fail with `E` and needs the services `R`. Those of its inputs are included. */
export interface Job<out A, out E = never, out R = never> extends Pipeable, Inspectable.Inspectable {
  /** Two jobs with one id are one job. */
  readonly id: string
  readonly [TypeId]: { readonly _A: Covariant<A>; readonly _E: Covariant<E>; readonly _R: Covariant<R> }
}

export type AnyJob = Job<unknown, unknown, unknown>

/** A record or an array of jobs. */
export type Jobs = ReadonlyArray<AnyJob> | { readonly [key: string]: AnyJob }

/** One job, or a record or an array of them. */
export type Target = AnyJob | Jobs

/** A job's result, or the results of a record or an array of jobs in the same shape. */
export type Result<T> = T extends AnyJob ? Part<T, "_A"> : { -readonly [K in keyof T]: Part<T[K], "_A"> }

type Members<T> = T extends AnyJob ? T : T extends ReadonlyArray<infer Member> ? Member : T[keyof T]

type Part<J, Name extends "_A" | "_E" | "_R"> = J extends AnyJob
  ? J[typeof TypeId][Name] extends Covariant<infer Type>
    ? Type
    : never
  : never

export type ErrorOf<T> = Part<Members<T>, "_E">

export type ServicesOf<T> = Part<Members<T>, "_R">

/** What `Job.need` requires. Only a job's body has it. */
export interface InsideAJob {
  readonly _tag: "Job.need can only be used inside the body of a job"
}

/** How a job that gives `A` and fails with `E` is run. `E2` to `R3` are those of its `fingerprint` and its `outputs`. */
export interface Options<
  A = unknown,
  E = unknown,
  R = never,
  Encoded = unknown,
  E2 = never,
  R2 = never,
  E3 = never,
  R3 = never
> {
  /** Among jobs that are ready, a higher one starts first. Default: 0. */
  readonly priority?: number | undefined
  /** Its expected duration, in any one unit. Default: 1. */
  readonly cost?: number | undefined
  /** The units that it holds of each pool while it runs. */
  readonly resources?: Resources | undefined
  /** When, and how often, to try again after a failure. No worker is held meanwhile. */
  readonly retry?: RetrySchedule<E | NoInfer<E2 | E3>, R> | undefined
  /** Encodes its result as JSON data, for the cache. */
  readonly schema?: Codec<A, Encoded> | undefined
  /**
   * Stands for all that it is made from but its inputs. With a `schema` too, a cache can skip the job. An Effect runs
   * once the inputs are done, and again after the body: if the two differ, the result is not cached.
   */
  readonly fingerprint?: string | Effect<string, E2, R2> | undefined
  /** Stands for what it leaves outside its result, such as files. If that changes, the job and its dependents run again. */
  readonly outputs?: Effect<string, E3, R3> | undefined
}

/** Jobs in a list, and the way back to the shape that they were given in. */
export interface Group {
  readonly jobs: ReadonlyArray<Description>
  readonly shape: "one" | "array" | ReadonlyArray<string>
}

export const isJob = (value: unknown): value is Description =>
  typeof value === "object" && value !== null && TypeId in value

export const noInputs: Group = { jobs: [], shape: "array" }

const isRecord = (value: unknown): boolean =>
  !isEffect(value) && ["[object Object]", "[object Module]"].includes(Object.prototype.toString.call(value))

/** Throws on what is not a job: that is a mistake in the program. */
export const groupOf = (target: unknown, whose: string): Group => {
  if (isJob(target)) return { jobs: [target], shape: "one" }
  const isArray = Array.isArray(target)
  if (!isArray && !isRecord(target))
    throw new TypeError(`${whose} must be a job, or a record or an array of jobs`)
  const jobs: Array<unknown> = isArray ? target.slice() : Object.values(target as object)
  const shape = isArray ? "array" : Object.keys(target as object)
  for (let i = 0; i < jobs.length; i++) {
    if (!isJob(jobs[i]))
      throw new TypeError(`In ${whose}, ${shape === "array" ? `item ${i}` : quote(shape[i])} is not a job`)
  }
  return { jobs: jobs as Array<Description>, shape }
}

/** The queue checks the other options. A promise as a fingerprint would never be seen to change. */
export const checkOptions = ({ id, options: { fingerprint, outputs, retry, schema } }: Description): void => {
  if (fingerprint !== undefined && typeof fingerprint !== "string" && !isEffect(fingerprint))
    throw mustBe(id, "fingerprint", "a string, or an Effect of one")
  if (outputs !== undefined && !isEffect(outputs)) throw mustBe(id, "outputs", "an Effect of a string")
  if (retry !== undefined && !isSchedule(retry)) throw mustBe(id, "retry", "a Schedule")
  if (schema !== undefined && !hasProperty(schema, "ast")) throw mustBe(id, "schema", "a Schema")
}

const mustBe = (id: string, option: string, what: string): TypeError =>
  new TypeError(`The ${option} option of job ${quote(id)} must be ${what}`)

/** On Effect 4, running what is not an Effect would end all of the workers, and name no job. */
export const effectOf = (job: Description, inputs: Array<unknown>): Effect<unknown, unknown, unknown> => {
  const effect = job.body(inShape(job.inputs, inputs))
  if (!isEffect(effect)) throw new TypeError(`The body of job ${quote(job.id)} must return an Effect`)
  return effect
}

/** Values for a group's jobs, in the shape that those were given in. */
export const inShape = ({ shape }: Group, values: Array<unknown>): unknown => {
  if (typeof shape === "string") return shape === "one" ? values[0] : values
  if (shape.includes("__proto__")) return Object.fromEntries(shape.map((key, i) => [key, values[i]]))
  const record: Record<string, unknown> = {}
  for (let i = 0; i < shape.length; i++) record[shape[i]!] = values[i]
  return record
}

/** The places of a record's jobs in the order of their names, since the order of a record does not count. */
export const placesByName = (names: ReadonlyArray<string>): Array<number> =>
  names.map((_, i) => i).sort((a, b) => (names[a]! < names[b]! ? -1 : 1))

/** It has no result and no outputs, as its schema shows. So its digest is its key, which is known before it has run. */
export const isKnownByItsKey = ({ options: { schema, outputs } }: Description): boolean =>
  outputs === undefined && /^(Void|Undefined)(Keyword)?$/.test(schema?.ast._tag ?? "")

export class Description {
  constructor(
    readonly id: string,
    readonly inputs: Group,
    readonly body: (inputs: unknown) => Effect<unknown, unknown, unknown>,
    readonly options: Options<unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown>,
    /** It gives the `Exit` of its one input, and has no body. */
    readonly isExit = false
  ) {}

  get [TypeId](): object {
    return Description
  }

  pipe(): unknown {
    // eslint-disable-next-line prefer-rest-params -- pipeArguments takes the arguments object
    return pipeArguments(this, arguments)
  }

  toJSON(): unknown {
    return { _id: "Job", id: this.id, inputs: this.inputs.jobs.map((job) => job.id) }
  }

  toString(): string {
    return format(this.toJSON())
  }

  [Inspectable.NodeInspectSymbol](): unknown {
    return this.toJSON()
  }
}
