/** Core's refusals, as Effect's errors. */
import { isRefusal, type Reasons, type Refusal } from "@topoqueue/core/Refusal"
import { type Effect, fail, succeed } from "effect/Effect"
import * as Result from "@topoqueue/compat/Result"
import { DecodeError, InvalidGraph, InvalidTransition, UnknownNode } from "../Errors.js"

export type RefusalTag = keyof Reasons

interface Errors {
  readonly InvalidGraph: InvalidGraph
  readonly UnknownNode: UnknownNode
  readonly InvalidTransition: InvalidTransition
  readonly DecodeError: DecodeError
}

export type ErrorOf<Tag extends RefusalTag> = Errors[Tag]

const classes: { readonly [Tag in RefusalTag]: new (reason: Reasons[Tag]) => Errors[Tag] } = {
  InvalidGraph,
  UnknownNode,
  InvalidTransition,
  DecodeError
}

export const toError = <Tag extends RefusalTag>({ tag, reason }: Refusal<Tag>): ErrorOf<Tag> =>
  new classes[tag](reason)

export const toResult = <A, Tag extends RefusalTag = never>(
  outcome: A | Refusal<Tag>
): Result.Result<A, ErrorOf<Tag>> =>
  isRefusal(outcome) ? Result.fail(toError(outcome)) : Result.succeed(outcome)

export const toEffect = <A, Tag extends RefusalTag = never>(
  outcome: A | Refusal<Tag>
): Effect<A, ErrorOf<Tag>> => (isRefusal(outcome) ? fail(toError(outcome)) : succeed(outcome))

/** Narrows the type of a report that names a task, which core never refuses. */
export const withoutRefusals = <A, E>(
  report: Effect<A, E>
): Effect<A, Exclude<E, UnknownNode | InvalidTransition>> => report as Effect<A, never>
